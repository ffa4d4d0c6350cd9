package dev.lasker.algebra;

import dev.lasker.arith.Coefficients;
import dev.lasker.arith.Integers;
import dev.lasker.groebner.Basis;
import dev.lasker.groebner.monomials.GoodPrimes;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The ways to compute N : f^∞. */
final class Saturator {
  private Saturator() {}

  static Submodule byPolynomial(Submodule module, Poly polynomial) {
    Poly f = polynomial.in(module.ring().standard());
    if (f.size() == 1 && !f.isConstant()) {
      Submodule saturated = byPolynomial(module, f.ring().constant(f.leadingCoefficient()));
      for (int variable : f.support().stream().toArray()) {
        saturated = byVariable(saturated, variable);
      }
      return saturated;
    }
    Submodule current = module;
    while (!isPlainlyRegular(current, f) && !isRegularByCounting(current, f)) {
      Submodule next = current.quotient(f);
      if (next.equals(current)) {
        break;
      }
      current = next;
    }
    return current;
  }

  static Saturation withIndex(Submodule module, Poly polynomial) {
    Submodule saturated = byPolynomial(module, polynomial);
    return new Saturation(saturated, Residues.of(saturated, module).index(List.of(polynomial)));
  }

  static Saturation byRepeatedQuotients(Submodule module, List<Poly> polynomials) {
    Submodule current = module;
    for (int index = 0; ; index++) {
      Submodule next = Kernels.quotient(current, polynomials);
      if (next.equals(current)) {
        return new Saturation(next, index);
      }
      current = next;
    }
  }

  /** Whether f's leading term is coprime to all of N's, so that f is no zero divisor on M/N. */
  private static boolean isPlainlyRegular(Submodule module, Poly f) {
    if (f.isZero()) {
      return false;
    }
    BigInteger coefficient = f.leadingCoefficient();
    BitSet variables = f.term(0).support();
    boolean field = f.ring().coefficients().isField();
    BigInteger modulus = f.ring().coefficients().characteristic();
    return (modulus.signum() == 0 || areCoprime(coefficient, modulus))
        && module.standardBasis().elements().stream()
            .allMatch(
                g ->
                    variables.stream().allMatch(v -> g.leadingMonomial().exponent(v) == 0)
                        && (field || areCoprime(coefficient, g.leadingCoefficient())));
  }

  /**
   * A form of degree d is no zero divisor just if it multiplies the Hilbert series by 1 − t^d. That
   * takes a graded basis and no quotient. Over Q it is tried modulo a prime that keeps the leading
   * terms, where only a yes is a proof; over Z it is not tried.
   */
  private static boolean isRegularByCounting(Submodule module, Poly f) {
    Coefficients domain = module.ring().coefficients();
    boolean hardToFactor = !domain.isField() && domain.characteristic().bitLength() > Long.SIZE;
    if (domain.isIntegers() || hardToFactor || f.isConstant()) {
      return false;
    }
    Submodule cone = ProjectiveClosure.of(module);
    Poly form = Polys.homogenized(domain.isRationals() ? f.primitive() : f, cone.ring());
    if (domain.isRationals()) {
      Ring finite = cone.ring().withCoefficients(Integral.goodReduction(cone.standardBasis()));
      List<Poly> monic = cone.generators().stream().map(g -> g.in(finite).monic()).toList();
      cone = Submodule.ofBasis(finite, cone.rank(), Basis.trusted(finite, monic));
    }
    HilbertSeries cut = cone.plusMultiples(List.of(form)).hilbertSeries();
    return cut.hasNumeratorOf(module.hilbertSeries().cut(f.degree()));
  }

  private static boolean areCoprime(BigInteger a, BigInteger b) {
    return Integers.gcd(a, b).equals(BigInteger.ONE);
  }

  /**
   * Bayer's method: in a reverse lexicographic basis of a homogeneous module, the last variable
   * divides an element as often as it divides the leading term.
   */
  private static Submodule byVariable(Submodule module, int variable) {
    if (isPlainlyRegular(module, module.ring().standard().variable(variable))) {
      return module;
    }
    int count = module.ring().variableCount();
    int[] order =
        IntStream.concat(
                IntStream.rangeClosed(0, count).filter(v -> v != variable), IntStream.of(variable))
            .toArray();
    Basis basis =
        ProjectiveClosure.of(module)
            .basis(Ordering.degRevLex(order).then(Ordering.components(false)));
    Ring homogeneous = basis.ring();
    List<Poly> divided = new ArrayList<>();
    for (Poly element : basis.elements()) {
      int power = element.leadingMonomial().exponent(variable);
      if (power > 0) {
        Monomial divisor = homogeneous.unitMonomial(0).withExponent(variable, power);
        divided.add(element.map(homogeneous, m -> m.dividedBy(divisor)));
      }
    }
    Basis saturated =
        module.standardBasis().plus(divided, module.rank(), GoodPrimes.ofBasis(basis.elements()));
    return Submodule.ofBasis(module.ring(), module.rank(), saturated);
  }
}
