package dev.lasker.render.notation;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Lists whose items are made when they are read, so that what is cut is never built. */
public final class Lazy {
  private Lazy() {}

  public static <T> List<T> list(int size, IntFunction<? extends T> item) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return item.apply(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  public static <S, T> List<T> map(List<S> sources, Function<? super S, ? extends T> item) {
    return list(sources.size(), i -> item.apply(sources.get(i)));
  }
}
