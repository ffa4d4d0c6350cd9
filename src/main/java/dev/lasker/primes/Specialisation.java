package dev.lasker.primes;

import dev.lasker.algebra.Ideal;
import dev.lasker.factor.Factorization;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Proves that a generic fibre is a field by giving values to its parameters.
 *
 * <p>Where no leading coefficient vanishes the quotient is free over the parameters. If a special
 * fibre there is reduced, so is the generic one, and the degree of each of its points is a sum of
 * degrees of special points. When no proper sum is possible in all fibres tried, it is a field.
 */
final class Specialisation {
  private static final int ATTEMPTS_OVER_Q = 2;
  private static final int ATTEMPTS_OVER_FP = 6;
  private static final int MOST_NOT_REDUCED = 2;

  /** Values are drawn from a field of at least this size, so that few are unlucky. */
  private static final int LEAST_FIELD_SIZE = 24;

  private final GenericFibre fibre;
  private final Ring ring;
  private final Random random = new Random(0);

  private Specialisation(GenericFibre fibre, Ring ring) {
    this.fibre = fibre;
    this.ring = ring;
  }

  /** False means only that no proof was found. */
  static boolean provesField(GenericFibre fibre, Ring ring) {
    return new Specialisation(fibre, ring).provesField();
  }

  private boolean provesField() {
    int attempts = ring.coefficients().isModular() ? ATTEMPTS_OVER_FP : ATTEMPTS_OVER_Q;
    BigInteger possible = BigInteger.ONE.negate();
    long degree = fibre.degree();
    for (int attempt = 0, notReduced = 0;
        attempt < attempts && notReduced < MOST_NOT_REDUCED;
        attempt++) {
      Values values = values();
      List<Poly> equations = new ArrayList<>(values.equations());
      fibre.basis().forEach(g -> equations.add(Polys.substitute(g, ring, values.images())));
      BigInteger sums = BigInteger.ONE;
      for (Points.Point point : Points.of(Ideal.of(ring, equations))) {
        sums = sums.or(sums.shiftLeft(point.degree() / values.degree()));
      }
      if (sums.bitLength() - 1 < degree) {
        notReduced++;
        continue;
      }
      possible = possible.and(sums);
      if (possible.bitCount() == 2) {
        return true;
      }
    }
    return false;
  }

  /**
   * A point of the parameter space, in a field of the given degree that the first parameter
   * generates. The equations fix that parameter, and set the others, now unused, to zero.
   */
  private record Values(List<Poly> images, List<Poly> equations, int degree) {}

  private Values values() {
    int first = fibre.parameters().nextSetBit(0);
    List<Poly> coefficients = fibre.leadingCoefficients();
    for (int attempt = 0; ; attempt++) {
      int size = LEAST_FIELD_SIZE + attempt * attempt;
      int degree = extensionDegree(size);
      List<Poly> images = new ArrayList<>();
      List<Poly> equations = new ArrayList<>();
      for (int v = 0; v < ring.variableCount(); v++) {
        Poly variable = ring.variable(v);
        if (!fibre.parameters().get(v)) {
          images.add(variable);
        } else if (v == first && degree > 1) {
          images.add(variable);
          equations.add(irreducible(variable, degree));
        } else {
          images.add(below(degree, ring.variable(first), size));
          equations.add(variable);
        }
      }
      Ideal point = Ideal.of(ring, equations);
      if (coefficients.stream().noneMatch(c -> point.contains(Polys.substitute(c, ring, images)))) {
        return new Values(images, equations, degree);
      }
    }
  }

  private int extensionDegree(int size) {
    BigInteger p = ring.coefficients().characteristic();
    int degree = 1;
    while (p.signum() != 0 && p.pow(degree).compareTo(BigInteger.valueOf(size)) < 0) {
      degree++;
    }
    return degree;
  }

  private Poly irreducible(Poly variable, int degree) {
    while (true) {
      Poly candidate = variable.power(degree).plus(below(degree, variable, LEAST_FIELD_SIZE));
      if (Factorization.of(candidate).bases().get(0).degree() == degree) {
        return candidate;
      }
    }
  }

  /** A random polynomial of lower degree. */
  private Poly below(int degree, Poly variable, int size) {
    int range = ring.coefficients().isModular() ? 1 << 20 : size;
    Poly sum = ring.zero();
    for (int i = 0; i < degree; i++) {
      sum = sum.times(variable).plus(ring.constant(random.nextInt(-range, range + 1)));
    }
    return sum;
  }
}
