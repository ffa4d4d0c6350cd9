package dev.lasker.algebra;

import dev.lasker.control.Computation;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** The last of x, f·x, f²·x, … before a test holds, and the exponent of f in it. */
public record PowerSearch<T>(T last, int exponent) {
  /**
   * The test must fail for the start, and hold from some power on.
   *
   * @param factors their product is f. Powers of terms cost nothing, so for them the stride
   *     doubles.
   */
  public static <T> PowerSearch<T> of(
      T start, List<Poly> factors, BiFunction<T, Poly, T> times, Predicate<T> test) {
    boolean gallops = factors.stream().allMatch(factor -> factor.size() == 1);
    // A stride that overshoots must not pass the limit on degrees.
    int longest =
        Monomial.MAX_DEGREE / 16 / Math.max(1, factors.stream().mapToInt(Poly::degree).sum());
    T last = start;
    int exponent = 0;
    for (int stride = 1; stride > 0; ) {
      Computation.checkpoint();
      T next = last;
      for (Poly factor : factors) {
        next = times.apply(next, factor.power(stride));
      }
      if (test.test(next)) {
        stride /= 2;
        gallops = false;
      } else {
        last = next;
        exponent += stride;
        stride = Math.max(1, gallops ? Math.min(2 * stride, longest) : stride / 2);
      }
    }
    return new PowerSearch<>(last, exponent);
  }
}
