package dev.lasker.factor.univariate;

import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The factors of x^n ± 1 over Z: cyclotomic polynomials, which Gauss proved irreducible. */
final class CyclotomicFactors {
  private CyclotomicFactors() {}

  static List<BigInteger[]> of(int n, boolean plus) {
    List<BigInteger[]> factors = new ArrayList<>();
    for (int order = 1; order <= 2 * n; order++) {
      if (plus ? 2 * n % order == 0 && n % order != 0 : n % order == 0) {
        factors.add(cyclotomic(order));
      }
    }
    return factors;
  }

  /**
   * The product of (1 − x^(n/d))^μ(d) over the divisors d, as a series. For n = 1 that is 1 − x.
   */
  private static BigInteger[] cyclotomic(int n) {
    List<Integer> signedExponents = new ArrayList<>(List.of(n));
    for (int p = 2, rest = n; rest > 1; p++) {
      if (rest % p == 0) {
        for (int exponent : List.copyOf(signedExponents)) {
          signedExponents.add(-exponent / p);
        }
        while (rest % p == 0) {
          rest /= p;
        }
      }
    }
    int degree = signedExponents.stream().mapToInt(Integer::intValue).sum();
    BigInteger[] series = new BigInteger[degree + 1];
    Arrays.fill(series, BigInteger.ZERO);
    series[0] = BigInteger.ONE;
    for (int exponent : signedExponents) {
      Computation.checkpoint();
      int gap = Math.abs(exponent);
      for (int k = gap; k <= degree; k++) {
        int i = exponent > 0 ? degree + gap - k : k;
        series[i] =
            exponent > 0 ? series[i].subtract(series[i - gap]) : series[i].add(series[i - gap]);
      }
    }
    return series;
  }
}
