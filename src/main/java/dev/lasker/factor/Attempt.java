package dev.lasker.factor;

import dev.lasker.control.LimitExceeded;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * One way to put a problem to Rings. Later attempts allow more steps and shuffle the variables, and
 * every other one shears them as well, which breaks up the sparse patterns on which Rings stalls.
 */
final class Attempt {
  /** Rings stores a coefficient for every power. */
  private static final int MOST_DEGREE = 1 << 20;

  private static final long STEPS = 1 << 16;
  private static final long STEPS_PER_TERM = 1 << 12;

  private final long allowance;
  private final List<Integer> order;

  /** What is added to the first variable. */
  private final Poly shear;

  Attempt(Poly poly, int number) {
    Ring ring = poly.ring();
    Random random = new Random(31L * number * Integer.MAX_VALUE);
    this.order = new ArrayList<>(poly.support().stream().boxed().toList());
    if (number > 0) {
      Collections.shuffle(order, random);
    }
    this.shear =
        number % 2 == 1 && order.size() > 1
            ? ring.variable(order.get(1)).plus(ring.constant(random.nextInt(3)))
            : ring.zero();
    // In one variable over F_p nothing stalls, so there a limit would only waste work.
    this.allowance =
        order.size() == 1 && ring.coefficients().isModular()
            ? Long.MAX_VALUE
            : (long) Math.scalb((double) (STEPS + STEPS_PER_TERM * poly.size()), number);
  }

  long allowance() {
    return allowance;
  }

  /** The variables that occur in any of the polynomials. */
  List<Integer> variables(Poly... polys) {
    BitSet occurring = new BitSet();
    for (Poly poly : polys) {
      occurring.or(poly.support());
    }
    return order.stream().filter(occurring::get).toList();
  }

  Poly changed(Poly poly) {
    if (poly.degree() > MOST_DEGREE) {
      throw new LimitExceeded("factorisation and gcd are limited to degree " + MOST_DEGREE);
    }
    return sheared(poly, shear);
  }

  Poly restored(Poly poly) {
    return sheared(poly, shear.negated());
  }

  private Poly sheared(Poly poly, Poly by) {
    int variable = order.get(0);
    return by.isZero()
        ? poly
        : Polys.substitute(poly, variable, poly.ring().variable(variable).plus(by)).primitive();
  }
}
