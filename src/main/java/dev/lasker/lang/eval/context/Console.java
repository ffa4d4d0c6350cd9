package dev.lasker.lang.eval.context;

import dev.lasker.lang.value.Value;

/** Where a running statement shows values and remarks. */
public interface Console {
  void show(Value value);

  void print(Value value);

  void note(String text);
}
