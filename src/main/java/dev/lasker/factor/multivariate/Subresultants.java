package dev.lasker.factor.multivariate;

import dev.lasker.control.Computation;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import java.util.Arrays;
import java.util.List;

/** Resultants over Z, Q or F_p by the sequence of subresultants, with Ducos's exact divisions. */
public final class Subresultants {
  private Subresultants() {}

  /** The determinant of Sylvester's matrix of two polynomials that are not zero. */
  public static Poly resultant(Poly a, Poly b, int variable) {
    int m = a.degreeIn(variable);
    int n = b.degreeIn(variable);
    if (m < n) {
      Poly swapped = resultant(b, a, variable);
      return (m & n & 1) == 1 ? swapped.negated() : swapped;
    }
    if (n == 0) {
      return b.power(m);
    }
    Poly[] previous = coefficients(b, variable);
    Poly scale = previous[n].power(m - n);
    Poly[] current =
        pseudoRemainder(coefficients(a, variable), coefficients(b.negated(), variable));
    while (current.length > 0) {
      Poly[] regular = regular(current, scale, previous.length - current.length);
      if (current.length == 1) {
        return regular[0];
      }
      current = next(previous, current, regular, scale);
      previous = regular;
      scale = regular[regular.length - 1];
    }
    return a.ring().zero();
  }

  private static Poly[] coefficients(Poly poly, int variable) {
    Poly[] coefficients = new Poly[poly.degreeIn(variable) + 1];
    Arrays.fill(coefficients, poly.ring().zero());
    for (List<Integer> group : Supports.groups(poly, variable)) {
      coefficients[poly.monomial(group.get(0)).exponent(variable)] =
          Supports.coefficient(poly, group, variable);
    }
    return coefficients;
  }

  private static Poly[] trimmed(Poly[] coefficients, int most) {
    int length = most;
    while (length > 0 && coefficients[length - 1].isZero()) {
      length--;
    }
    return Arrays.copyOf(coefficients, length);
  }

  private static Poly divide(Poly dividend, Poly divisor) {
    return divisor.isOne() ? dividend : Polys.exactQuotient(dividend, divisor).orElseThrow();
  }

  /** Each coefficient is scaled only when the divisor reaches it, so a long dividend is cheap. */
  private static Poly[] pseudoRemainder(Poly[] dividend, Poly[] divisor) {
    int n = divisor.length - 1;
    Poly[] rest = dividend.clone();
    Poly power = divisor[n].ring().one();
    for (int top = rest.length - 1; top >= n; top--) {
      Computation.checkpoint();
      rest[top - n] = rest[top - n].times(power);
      for (int j = 0; j < n; j++) {
        rest[top - n + j] = rest[top - n + j].times(divisor[n]).minus(rest[top].times(divisor[j]));
      }
      power = top > n ? power.times(divisor[n]) : power;
    }
    return trimmed(rest, n);
  }

  /** Lazard's formula for the subresultant at the far end of a gap in the degrees. */
  private static Poly[] regular(Poly[] defective, Poly scale, int gap) {
    if (gap == 1) {
      return defective;
    }
    Poly lead = defective[defective.length - 1];
    Poly factor = lead;
    for (int i = 2; i < gap; i++) {
      factor = divide(factor.times(lead), scale);
    }
    Poly multiplier = factor;
    return Arrays.stream(defective)
        .map(c -> divide(c.times(multiplier), scale))
        .toArray(Poly[]::new);
  }

  /**
   * The next subresultant. The powers of the variable, times the regular one's leading coefficient,
   * are reduced by the current one, so that nothing grows past the size of the result squared.
   */
  private static Poly[] next(Poly[] previous, Poly[] current, Poly[] regular, Poly scale) {
    int d = previous.length - 1;
    int e = current.length - 1;
    Poly zero = scale.ring().zero();
    Poly[] power = new Poly[e];
    Poly[] sum = new Poly[e];
    for (int i = 0; i < e; i++) {
      power[i] = regular[i].negated();
      sum[i] = previous[i].times(regular[e]).plus(previous[e].times(power[i]));
    }
    for (int j = e + 1; j < d; j++) {
      Computation.checkpoint();
      Poly top = power[e - 1];
      for (int i = e - 1; i >= 0; i--) {
        power[i] = (i == 0 ? zero : power[i - 1]).minus(divide(top.times(current[i]), current[e]));
        sum[i] = sum[i].plus(previous[j].times(power[i]));
      }
    }
    Poly[] next = new Poly[e];
    for (int i = 0; i < e; i++) {
      Computation.checkpoint();
      Poly shifted = (i == 0 ? zero : power[i - 1]).plus(divide(sum[i], previous[d]));
      Poly value = divide(current[e].times(shifted).minus(power[e - 1].times(current[i])), scale);
      next[i] = (d - e) % 2 == 0 ? value.negated() : value;
    }
    return trimmed(next, e);
  }
}
