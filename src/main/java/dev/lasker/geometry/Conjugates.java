package dev.lasker.geometry;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Multiplicity;
import dev.lasker.control.Computation;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import dev.lasker.primes.MinimalPrimes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/**
 * Bounds the number of components of a prime over the algebraic closure of Q or F_p.
 *
 * <p>A smooth point lies on one such component only, so its residue field contains that component's
 * field. Hence the number of components divides the degree of every smooth point.
 */
final class Conjugates {
  private static final int SECTIONS = 8;

  private final Random random = new Random(0);

  /** At least the number of components. Over Q they can only split further modulo a good prime. */
  long bound(Ideal prime) {
    if (prime.ring().coefficients().isModular()) {
      BigInteger gcd = BigInteger.ZERO;
      for (int i = 0; i < SECTIONS && !gcd.equals(BigInteger.ONE); i++) {
        gcd = smoothPoints(prime).stream().map(Conjugates::degree).reduce(gcd, BigInteger::gcd);
      }
      return gcd.longValueExact();
    }
    var basis = prime.basis(prime.ring().standard().ordering());
    Ring modular = basis.ring().withCoefficients(Integral.goodReduction(basis));
    Ideal image = Ideal.of(modular, basis.elements().stream().map(g -> g.in(modular)).toList());
    List<Ideal> primes = MinimalPrimes.of(image);
    return isGenericallyReduced(image, primes)
        ? primes.stream().mapToLong(this::bound).sum()
        : degree(prime).longValueExact();
  }

  /** A smooth point, of as low a degree as a few attempts give. */
  Ideal smoothPoint(Ideal prime) {
    List<Ideal> points = new ArrayList<>();
    for (int i = 0; i < SECTIONS; i++) {
      points.addAll(smoothPoints(prime));
    }
    return points.stream().min(Comparator.comparing(Conjugates::degree)).orElseThrow();
  }

  /** The points of a reduced section by dim P equations, which are then regular parameters. */
  private List<Ideal> smoothPoints(Ideal prime) {
    Ring ring = prime.ring();
    for (int failures = 0; ; failures++) {
      Computation.checkpoint();
      List<Poly> equations = new ArrayList<>();
      while (equations.size() < prime.multiplicity().dimension()) {
        equations.add(randomEquation(ring, failures));
      }
      Ideal section = prime.plus(equations);
      if (section.multiplicity().dimension() == 0) {
        List<Ideal> points = MinimalPrimes.of(section);
        if (isGenericallyReduced(section, points)) {
          return points;
        }
      }
    }
  }

  /** Linear at first. Over a small field all hyperplanes may be tangent, so the degree grows. */
  private Poly randomEquation(Ring ring, int failures) {
    Poly sum = ring.zero();
    for (int degree = 1; degree <= 1 + failures / 16; degree++) {
      Poly product = ring.one();
      for (int k = 0; k < degree; k++) {
        int range = ring.coefficients().isModular() ? 1 << 15 : 1 + failures;
        Poly form = ring.constant(random.nextInt(-range, range + 1));
        for (int v = 0; v < ring.variableCount(); v++) {
          form =
              form.plus(ring.variable(v).times(ring.constant(random.nextInt(-range, range + 1))));
        }
        product = product.times(form);
      }
      sum = sum.plus(product);
    }
    return sum;
  }

  private static boolean isGenericallyReduced(Ideal ideal, List<Ideal> primes) {
    Multiplicity whole = ideal.multiplicity();
    return primes.stream()
        .map(prime -> prime.multiplicity().degreeInDimension(whole.dimension()))
        .reduce(BigInteger.ZERO, BigInteger::add)
        .equals(whole.degree());
  }

  private static BigInteger degree(Ideal ideal) {
    return ideal.multiplicity().degree();
  }
}
