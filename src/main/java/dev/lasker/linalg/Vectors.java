package dev.lasker.linalg;

import dev.lasker.arith.Coefficients;
import dev.lasker.arith.WordModulus;
import java.util.Optional;
import java.util.function.IntFunction;

/** Linear algebra over a prime field, on immutable vectors of type V and of bounded length. */
public interface Vectors<V> {
  /** A growing list of independent vectors. */
  interface Span<V> {
    /** The weights that make the vector from the list; if there are none, it joins the list. */
    Optional<V> expressOrAdd(V vector);
  }

  static Vectors<?> over(Coefficients field, int length) {
    return field.isModular() && field.characteristic().bitLength() < Integer.SIZE
        ? new WordVectors(new WordModulus(field.characteristic().intValue()), length)
        : new BigVectors(field, length);
  }

  V of(Coordinates coordinates);

  Coordinates coordinates(V vector);

  /** The places of the entries that are not zero. */
  int[] support(V vector);

  /** The sum of the vectors times their weights. Those of weight zero are not asked for. */
  V combination(V weights, IntFunction<V> vectors);

  Span<V> span();
}
