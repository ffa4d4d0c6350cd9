package dev.lasker.algebra;

import dev.lasker.algebra.torsion.Contraction;
import dev.lasker.algebra.torsion.IntegerTorsion;
import dev.lasker.arith.Coefficients;
import dev.lasker.arith.Integers;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Passage between modules over Z and modules over Q or Z/n. */
public final class Integral {
  private static final BigInteger FIRST_GOOD_PRIME = BigInteger.valueOf(32003);

  private Integral() {}

  /** The preimage over Z of a module over Z/n. */
  public static Submodule lift(Submodule modular) {
    Ring ring = modular.ring().withCoefficients(Coefficients.INTEGERS);
    return Submodule.ofBasis(ring, modular.rank(), lift(modular.standardBasis(), modular.rank()));
  }

  /** The basis of that preimage, in the same ordering. */
  public static Basis lift(Basis modular, int rank) {
    Ring ring = modular.ring().withCoefficients(Coefficients.INTEGERS);
    List<Poly> elements = new ArrayList<>(modular.elements());
    List<Monomial> leads = modular.leadingMonomials();
    for (int i = 0; i < rank; i++) {
      Monomial unit = ring.unitMonomial(i);
      if (!leads.contains(unit)) {
        elements.add(ring.term(modular.ring().coefficients().characteristic(), unit));
      }
    }
    return Basis.trusted(ring, elements);
  }

  /** The image over Z/n of a module over Z that contains n·M, read off the basis over Z. */
  public static Submodule modulo(Submodule integral, Ring modular) {
    BigInteger n = modular.coefficients().characteristic();
    List<Poly> elements =
        integral.standardBasis().elements().stream()
            .filter(element -> !element.leadingCoefficient().equals(n))
            .toList();
    return Submodule.ofBasis(modular, integral.rank(), Basis.trusted(modular.standard(), elements));
  }

  /** The vectors with integer coefficients in a module over Q. */
  public static Submodule contract(Submodule rational) {
    Ring ring = rational.ring().withCoefficients(Coefficients.INTEGERS);
    return contract(rational, Submodule.zero(ring, rational.rank()));
  }

  /**
   * The same, given a part of the answer. A basis over Q alone generates a module with much torsion
   * at the chance primes of its leading coefficients; a part with small coefficients prevents that.
   */
  public static Submodule contract(Submodule rational, Submodule part) {
    Ring ring = part.ring();
    if (Contraction.isImmediate(rational)) {
      Basis basis = Basis.trusted(ring.standard(), rational.standardBasis().elements());
      return Submodule.ofBasis(ring, rational.rank(), basis).contractionOf(rational);
    }
    return Submodule.of(ring, rational.rank(), Contraction.generators(rational, part))
        .contractionOf(rational);
  }

  /** The same for a part that generates the module over Q, and has torsion at given primes only. */
  public static Submodule contractWithin(Submodule rational, Submodule part, BigInteger suspects) {
    return Submodule.of(
            part.ring(), rational.rank(), Contraction.completed(rational, part, suspects))
        .contractionOf(rational);
  }

  /** The module over Q that a module over Z generates. */
  public static Submodule extend(Submodule integral) {
    return integral
        .contracted()
        .or(() -> integral.knownBasis().map(basis -> ofRationalBasis(integral, basis.elements())))
        .orElseGet(() -> integral.in(integral.ring().withCoefficients(Coefficients.RATIONALS)));
  }

  /** The same, given ascending vectors that are a basis of it, perhaps not a minimal one. */
  public static Submodule ofRationalBasis(Submodule integral, List<Poly> basis) {
    Ring ring = integral.ring().withCoefficients(Coefficients.RATIONALS);
    List<Poly> minimal = new ArrayList<>();
    for (Poly element : Polys.in(basis, ring.standard())) {
      if (minimal.stream().noneMatch(g -> g.leadingMonomial().divides(element.leadingMonomial()))) {
        minimal.add(element.primitive());
      }
    }
    return Submodule.ofBasis(ring, integral.rank(), Basis.ofMinimal(ring.standard(), minimal))
        .generatedBy(integral.generators());
  }

  /** The image over Z/n of a module over Z, whose basis will come from the basis over Z. */
  public static Submodule image(Submodule integral, Ring modular) {
    return Submodule.of(modular, integral.rank(), integral.standardBasis().elements())
        .generatedBy(integral.generators());
  }

  /** A prime field in which a basis over Q keeps its leading terms, and so remains a basis. */
  public static Coefficients goodReduction(Basis rational) {
    BigInteger prime = FIRST_GOOD_PRIME;
    while (dividesALeadingCoefficient(prime, rational)) {
      prime = prime.nextProbablePrime();
    }
    return Coefficients.modulo(prime);
  }

  private static boolean dividesALeadingCoefficient(BigInteger prime, Basis basis) {
    return basis.elements().stream().anyMatch(g -> g.leadingCoefficient().mod(prime).signum() == 0);
  }

  /** The vectors that have a non-zero integer multiple in a module over Z. */
  public static Submodule torsionFree(Submodule module) {
    return Fibration.of(module).torsionFree();
  }

  /** The least positive integer that kills the Z-torsion of M/N. */
  public static BigInteger torsionExponent(Submodule module) {
    return IntegerTorsion.of(module).exponent();
  }

  /** The least positive c with c·U ⊆ N, for modules over Z that are equal over Q. */
  public static BigInteger exponent(Submodule module, Submodule larger) {
    Basis basis = module.standardBasis();
    BigInteger exponent = BigInteger.ONE;
    for (Poly generator : Polys.in(larger.generators(), basis.ring())) {
      Poly rest = basis.normalForm(generator.times(exponent));
      while (!rest.isZero()) {
        BigInteger least = leastLeadingCoefficient(basis, rest.leadingMonomial());
        BigInteger factor = least.divide(Integers.gcd(least, rest.leadingCoefficient()));
        exponent = exponent.multiply(factor);
        rest = basis.normalForm(rest.times(factor));
      }
    }
    return exponent;
  }

  private static BigInteger leastLeadingCoefficient(Basis basis, Monomial monomial) {
    return basis.elements().stream()
        .filter(element -> element.leadingMonomial().divides(monomial))
        .map(Poly::leadingCoefficient)
        .min(BigInteger::compareTo)
        .orElseThrow(() -> new IllegalArgumentException("the modules differ over Q"));
  }
}
