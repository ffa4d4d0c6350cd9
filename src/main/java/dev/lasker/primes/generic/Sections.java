package dev.lasker.primes.generic;

import dev.lasker.algebra.Ideal;
import dev.lasker.factor.Factorization;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyBuilder;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Draws linear spaces on which to cut an ideal down to finitely many points. */
final class Sections {
  /** Values come from a field of at least this size, so that few are unlucky. */
  private static final int LEAST_FIELD_SIZE = 24;

  /**
   * A linear space over a field of the given degree, as a substitution for the parameters. The
   * equations make one parameter a generator of that field, and set those not in use to zero.
   */
  static final class Section {
    private static final int LONGEST_RUN = 32;

    private final Ideal equations;
    private final BitSet parameters;
    private final List<Poly> images;
    private final int degree;
    private final Map<Monomial, Poly> values = new HashMap<>();

    private Section(Ideal equations, BitSet parameters, List<Poly> images, int degree) {
      this.equations = equations;
      this.parameters = parameters;
      this.images = images;
      this.degree = degree;
      values.put(equations.ring().unitMonomial(0), equations.ring().one());
    }

    int degree() {
      return degree;
    }

    Ideal cut(List<Poly> polys) {
      if (degree == 1 && !images.stream().allMatch(image -> image.size() <= 1)) {
        // Powers of linear forms are long, and the engines expand them faster.
        Ring ring = equations.ring();
        return Ideal.of(
                ring,
                parameters.stream().mapToObj(u -> ring.variable(u).minus(images.get(u))).toList())
            .plus(polys);
      }
      return equations.plus(polys.stream().map(this::restricted).toList());
    }

    Poly restricted(Poly poly) {
      Ring ring = equations.ring();
      PolyBuilder sum = new PolyBuilder(ring);
      for (int i = 0; i < poly.size(); i++) {
        Monomial kept = Polys.without(poly.monomial(i), parameters);
        Poly value = valueOf(poly.monomial(i).dividedBy(kept));
        for (int j = 0; j < value.size(); j++) {
          sum.add(
              poly.coefficient(i).multiply(value.coefficient(j)), kept.times(value.monomial(j)));
        }
      }
      return sum.build();
    }

    private Poly valueOf(Monomial monomial) {
      Poly value = values.get(monomial);
      if (value == null) {
        int v = parameters.stream().filter(u -> monomial.exponent(u) > 0).findFirst().orElseThrow();
        // Single steps keep one factor short; halving keeps a huge exponent from deep recursion.
        int step = monomial.exponent(v) > LONGEST_RUN ? monomial.exponent(v) / 2 : 1;
        Monomial part = equations.ring().unitMonomial(0).withExponent(v, step);
        value =
            (step == 1 ? images.get(v) : valueOf(part)).times(valueOf(monomial.dividedBy(part)));
        value = degree > 1 ? equations.normalForm(value) : value;
        values.put(monomial, value);
      }
      return value;
    }
  }

  private final Ring ring;
  private final Random random = new Random(0);
  private final Map<Poly, Poly> moduli = new HashMap<>();
  private int fieldSize = LEAST_FIELD_SIZE;

  Sections(Ring ring) {
    this.ring = ring;
  }

  /** Gives each parameter a value. */
  Section fibre(BitSet parameters) {
    return draw(parameters, false, true);
  }

  /** The same, at a point where none of the polynomials in the parameters vanishes. */
  Section fibreAvoiding(BitSet parameters, List<Poly> polys) {
    Section section = fibre(parameters);
    while (polys.stream().map(section::restricted).anyMatch(Poly::isZero)) {
      fieldSize += fieldSize / 8;
      section = fibre(parameters);
    }
    return section;
  }

  /** Makes each parameter a linear function of the other variables. */
  Section oblique(BitSet parameters) {
    return draw(parameters, true, true);
  }

  /** Makes each parameter a linear form in the other variables. */
  Section throughOrigin(BitSet parameters) {
    return draw(parameters, true, false);
  }

  private Section draw(BitSet parameters, boolean oblique, boolean shifted) {
    int first = parameters.nextSetBit(0);
    Poly generator = ring.variable(first);
    int degree = extensionDegree();
    List<Poly> images = new ArrayList<>();
    List<Poly> equations = new ArrayList<>();
    for (int v = 0; v < ring.variableCount(); v++) {
      Poly image = ring.variable(v);
      if (parameters.get(v)) {
        equations.add(
            v == first && degree > 1
                ? moduli.computeIfAbsent(
                    generator.power(degree), power -> irreducible(generator, degree))
                : image);
        image = shifted ? value(generator, degree) : ring.zero();
        for (int other = 0; oblique && other < ring.variableCount(); other++) {
          if (!parameters.get(other)) {
            image = image.plus(ring.variable(other).times(value(generator, degree)));
          }
        }
      }
      images.add(image);
    }
    return new Section(Ideal.of(ring, equations), parameters, images, degree);
  }

  private int extensionDegree() {
    BigInteger p = ring.coefficients().characteristic();
    int degree = 1;
    while (p.signum() != 0 && p.pow(degree).compareTo(BigInteger.valueOf(fieldSize)) < 0) {
      degree++;
    }
    return degree;
  }

  private Poly irreducible(Poly variable, int degree) {
    while (true) {
      Poly candidate = variable.power(degree).plus(value(variable, degree));
      if (Factorization.of(candidate).bases().get(0).degree() == degree) {
        return candidate;
      }
    }
  }

  /** A random polynomial in the generator, below the given degree. */
  private Poly value(Poly generator, int degree) {
    int range = ring.coefficients().isModular() ? 1 << 20 : fieldSize;
    Poly sum = ring.zero();
    for (int i = 0; i < degree; i++) {
      sum = sum.times(generator).plus(ring.constant(random.nextInt(-range, range + 1)));
    }
    return sum;
  }
}
