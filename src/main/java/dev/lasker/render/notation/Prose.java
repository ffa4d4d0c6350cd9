package dev.lasker.render.notation;

import java.util.ArrayList;
import java.util.List;

/** A run of words and formulas. */
public record Prose(List<Inline> parts) implements Inline {
  /** The template with each {@code {}} filled in turn. Users' text belongs in the fillings. */
  public static Prose of(String template, Inline... fillings) {
    String[] between = template.split("\\{}", -1);
    if (between.length != fillings.length + 1) {
      throw new IllegalArgumentException(fillings.length + " fillings do not fit: " + template);
    }
    List<Inline> parts = new ArrayList<>();
    for (int i = 0; i < between.length; i++) {
      if (!between[i].isEmpty()) {
        parts.add(Words.of(between[i]));
      }
      if (i < fillings.length) {
        parts.add(fillings[i]);
      }
    }
    return new Prose(parts);
  }

  /** As in "a, b and c". */
  public static Prose enumeration(List<? extends Inline> items) {
    List<Inline> parts = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      if (i > 0) {
        parts.add(Words.of(i == items.size() - 1 ? " and " : ", "));
      }
      parts.add(items.get(i));
    }
    return new Prose(parts);
  }
}
