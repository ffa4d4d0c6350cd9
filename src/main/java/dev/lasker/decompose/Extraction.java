package dev.lasker.decompose;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.arith.Content;
import dev.lasker.arith.Integers;
import dev.lasker.factor.Factorization;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * The extraction lemma at work: N·A[x∖u] ∩ M = N : h^∞, where u is a maximal independent set of a
 * prime P of characteristic p and A is Z[u] localised at ⟨p⟩. If P is the only minimal prime of N,
 * this is the P-primary component.
 *
 * @param basis of N, in an ordering that compares u last, even after the component
 * @param leadingCoefficients for each basis element its polynomial in u, rid of its power of p
 * @param factors the distinct factors of h; its integer part counts as one factor
 */
public record Extraction(
    BitSet independentSet,
    Basis basis,
    List<Poly> leadingCoefficients,
    List<Poly> factors,
    Submodule component) {

  public static Extraction of(Submodule module, Ideal prime) {
    return of(module, prime.characteristic(), prime.independentSet());
  }

  /** The same, for a caller who has a quicker way from the factors of h to N : h^∞. */
  public static Extraction of(
      Submodule module, Ideal prime, Function<List<Poly>, Submodule> saturation) {
    return of(module, prime.characteristic(), prime.independentSet(), saturation);
  }

  /** The extraction at any prime that has this characteristic and this maximal independent set. */
  public static Extraction of(Submodule module, BigInteger characteristic, BitSet independentSet) {
    return of(module, characteristic, independentSet, module::saturateByProduct);
  }

  private static Extraction of(
      Submodule module,
      BigInteger characteristic,
      BitSet independentSet,
      Function<List<Poly>, Submodule> saturation) {
    Ring ring = module.ring();
    Basis basis =
        basis(module, characteristic, Ordering.over(independentSet, ring.variableCount()));
    List<Poly> leadingCoefficients = new ArrayList<>();
    for (Poly element : basis.elements()) {
      Poly coefficient = Polys.leadingCoefficientOver(element, independentSet);
      leadingCoefficients.add(withoutPower(coefficient, characteristic).in(ring));
    }
    List<Poly> factors = factors(ring, leadingCoefficients, characteristic);
    Submodule component = saturation.apply(factors);
    return new Extraction(independentSet, basis, leadingCoefficients, factors, component);
  }

  /** Where p kills M/N, the strong basis is the one over F_p, whose engine is far quicker. */
  private static Basis basis(Submodule module, BigInteger p, Ordering ordering) {
    Ring ring = module.ring();
    if (!ring.coefficients().isIntegers()
        || p.signum() == 0
        || !module.contains(
            Submodule.zero(ring, module.rank()).plusMultiples(List.of(ring.constant(p))))) {
      return module.basis(ordering);
    }
    Submodule image = Integral.modulo(module, ring.withCoefficients(Coefficients.modulo(p)));
    return Integral.lift(image.basis(ordering), module.rank());
  }

  /** The result has coefficients in Z, so that the division is exact over Z/n too. */
  private static Poly withoutPower(Poly poly, BigInteger prime) {
    Poly integral = poly.in(poly.ring().withCoefficients(Coefficients.INTEGERS));
    BigInteger content = integral.content();
    return integral.dividedBy(content.divide(Content.withoutPower(content, prime)));
  }

  /** Over Z/n it is enough to factor modulo p, since a power of p kills what survives. */
  private static List<Poly> factors(Ring ring, List<Poly> coefficients, BigInteger prime) {
    Coefficients domain = ring.coefficients();
    Ring factoring = domain.isModular() ? ring.withCoefficients(Coefficients.modulo(prime)) : ring;
    BigInteger integer =
        domain.isModular() ? Content.withoutPower(domain.characteristic(), prime) : BigInteger.ONE;
    SortedSet<Poly> factors = new TreeSet<>();
    for (Poly coefficient : new TreeSet<>(coefficients)) {
      factors.addAll(Polys.in(Factorization.of(coefficient.in(factoring)).bases(), ring));
      if (domain.isIntegers()) {
        integer = Integers.lcm(integer, coefficient.content());
      }
    }
    if (!integer.equals(BigInteger.ONE)) {
      factors.add(ring.constant(integer));
    }
    return List.copyOf(factors);
  }
}
