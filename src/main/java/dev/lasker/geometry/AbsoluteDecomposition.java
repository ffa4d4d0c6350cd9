package dev.lasker.geometry;

import dev.lasker.algebra.Ideal;
import dev.lasker.control.Computation;
import dev.lasker.decompose.Component;
import dev.lasker.decompose.Decomposition;
import dev.lasker.decompose.Invariants;
import dev.lasker.geometry.points.ResidueFields;
import dev.lasker.poly.Ring;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Generators;
import dev.lasker.rings.RingMap;
import dev.lasker.rings.Roots;
import dev.lasker.rings.numbers.Extensions;
import dev.lasker.rings.numbers.SquareRoots;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Primary decomposition over the algebraic closure of a field K.
 *
 * <p>Over the residue field of a smooth point of a prime, the component through that point is
 * absolutely irreducible. The coefficients of its reduced basis generate its field of definition.
 */
public final class AbsoluteDecomposition {
  private final BaseRing ring;
  private final String rootName;

  private AbsoluteDecomposition(BaseRing ring) {
    this.ring = ring;
    this.rootName =
        IntStream.iterate(0, i -> i + 1)
            .mapToObj(i -> (char) ('a' + i % 26) + (i < 26 ? "" : Integer.toString(i / 26)))
            .filter(name -> !ring.cover().variables().contains(name))
            .findFirst()
            .orElseThrow();
  }

  /**
   * One row for each component over K, in the same order. A quotient's relations join the ideals.
   */
  public static List<AbsoluteComponent> of(BaseModule ideal) {
    BaseRing ring = ideal.ring();
    if (!ring.coefficients().isField() || ring.hasParameters()) {
      throw new ArithmeticException(
          "an absolute decomposition needs QQ, a number field or a finite field as coefficients. Carry the ideal to such a ring with imap");
    }
    AbsoluteDecomposition absolute = new AbsoluteDecomposition(ring.ambient());
    return Decomposition.of(ideal.lifted()).components().stream().map(absolute::split).toList();
  }

  private AbsoluteComponent split(Component component) {
    BaseModule prime = absolutePrime(component.prime());
    int conjugates = (int) (prime.ring().roots().degree() / ring.roots().degree());
    BaseModule primary =
        component.primary().contains(component.prime())
            ? prime
            : partAt(extended(ring.present(component.primary()), prime.ring()), prime, conjugates);
    return new AbsoluteComponent(primary, prime, conjugates, component.embedded());
  }

  private BaseModule absolutePrime(Ideal prime) {
    BaseModule given = ring.present(prime);
    long fieldDegree = ring.roots().degree();
    if (prime.isZero() || degree(given).longValueExact() == fieldDegree) {
      return given;
    }
    if (prime.multiplicity().dimension() == 0) {
      return overResidueField(prime);
    }
    Conjugates conjugates = new Conjugates();
    if (conjugates.bound(prime) < 2 * fieldDegree) {
      return given;
    }
    BaseModule point = overResidueField(conjugates.smoothPoint(prime));
    BaseModule whole = extended(given, point.ring());
    BaseModule part =
        Invariants.minAss(whole.lifted()).stream()
            .map(point.ring()::present)
            .filter(point::contains)
            .findFirst()
            .orElseThrow();
    int count = degree(whole).divide(degree(part)).intValueExact();
    return count == 1 ? given : overFieldOf(primitiveCoefficient(part, count), part);
  }

  /** One of the points of a maximal ideal, over its residue field. */
  private BaseModule overResidueField(Ideal maximal) {
    BaseModule point = ring.present(maximal);
    return degree(point).longValueExact() == ring.roots().degree()
        ? point
        : overFieldOf(ring.element(ResidueFields.generator(maximal).element()), point);
  }

  /**
   * A number of that degree over K, made from the coefficients; a short one if there is a choice.
   */
  private Element primitiveCoefficient(BaseModule prime, int degree) {
    List<Element> coefficients =
        prime.generators().stream()
            .flatMap(generator -> Generators.normalized(generator).terms().stream())
            .map(term -> term.coefficient().negated())
            .filter(number -> !number.numerator().isConstant())
            .distinct()
            .toList();
    BaseModule zero = BaseModule.of(prime.ring(), 1, List.of());
    Random random = new Random(0);
    List<Element> candidates = coefficients;
    for (int round = 1; ; round++) {
      Computation.checkpoint();
      var best =
          candidates.stream()
              .filter(number -> minimalPolynomial(number, zero).degree() == degree)
              .min(Comparator.comparingInt(n -> minimalPolynomial(n, zero).toString().length()));
      if (best.isPresent()) {
        return best.get();
      }
      // Over Q some linear combination serves. A small field may need products too.
      Element mixed = prime.ring().zero();
      for (Element number : coefficients) {
        Element weight = prime.ring().constant(random.nextInt(round + 1));
        mixed = mixed.plus(number.power(1 + random.nextInt(1 + round / 8)).times(weight));
      }
      candidates = List.of(mixed);
    }
  }

  /** Monic, over K, of an element that is algebraic modulo the prime. */
  private Element minimalPolynomial(Element element, BaseModule prime) {
    BaseRing line = Extensions.ringFor(ring.roots(), rootName);
    return Generators.normalized(
        RingMap.of(line, prime.ring(), List.of(element)).preimage(prime).generators().get(0));
  }

  /** The polynomials over K(γ) that lie in the prime, where the new root stands for γ. */
  private BaseModule overFieldOf(Element gamma, BaseModule prime) {
    List<String> names = Stream.concat(ring.variables().stream(), Stream.of(rootName)).toList();
    BaseRing flat =
        BaseRing.of(
            Ring.of(ring.coefficients(), names.toArray(String[]::new)), List.of(), ring.roots());
    BaseModule relations = RingMap.of(flat, prime.ring(), variablesAnd(gamma)).preimage(prime);
    Element root = root(minimalPolynomial(gamma, prime));
    BaseModule image = RingMap.of(flat, root.ring(), variablesAnd(root)).apply(relations);
    return root.ring().present(image.covering());
  }

  private static List<Element> variablesAnd(Element last) {
    List<Element> images = new ArrayList<>();
    for (int v = 0; v < last.ring().variableCount(); v++) {
      images.add(last.ring().variable(v));
    }
    images.add(last);
    return images;
  }

  /** A root in the ring over the larger field, by the quadratic formula where that applies. */
  private Element root(Element polynomial) {
    BaseRing line = polynomial.ring();
    boolean quadratic =
        polynomial.degree() == 2
            && line.coefficients().isRationals()
            && polynomial.numerator().support().cardinality() == 1;
    if (!quadratic) {
      Roots roots = ring.roots().plus(polynomial.numerator(), true);
      return BaseRing.of(ring.polynomialRing(), List.of(), roots).root(roots.count() - 1);
    }
    BigInteger[] abc = {BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO};
    for (Element.Term term : polynomial.primitive().terms()) {
      abc[2 - term.monomial().degree()] = term.coefficient().asInteger().orElseThrow();
    }
    BigInteger discriminant = abc[1].pow(2).subtract(abc[0].multiply(abc[2]).shiftLeft(2));
    BigInteger radicand = discriminant.divide(SquareRoots.outside(discriminant).pow(2));
    BaseRing larger =
        BaseRing.of(
            ring.polynomialRing(), List.of(), Extensions.bySquareRoot(ring.roots(), radicand));
    return SquareRoots.of(larger, discriminant)
        .orElseThrow()
        .minus(larger.constant(abc[1]))
        .dividedBy(larger.constant(abc[0].shiftLeft(1)))
        .orElseThrow();
  }

  /** The component of an extended primary ideal at one prime, which takes an equal share of it. */
  private static BaseModule partAt(BaseModule whole, BaseModule prime, int conjugates) {
    if (conjugates == 1) {
      return whole;
    }
    for (int exponent = 2; ; exponent *= 2) {
      int k = exponent;
      List<Element> powers = prime.generators().stream().map(g -> g.power(k)).toList();
      BaseModule near = whole.plus(BaseModule.of(prime.ring(), 1, powers));
      if (degree(near).multiply(BigInteger.valueOf(conjugates)).equals(degree(whole))) {
        return prime.ring().present(Invariants.equidimMax(near.lifted()));
      }
    }
  }

  private BaseModule extended(BaseModule ideal, BaseRing larger) {
    return larger.equals(ring) ? ideal : RingMap.byName(ring, larger).apply(ideal);
  }

  /** Over the prime field. */
  private static BigInteger degree(BaseModule ideal) {
    return ideal.lifted().multiplicity().degree();
  }
}
