package dev.lasker.decompose.paper;

import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Residues;
import dev.lasker.algebra.Submodule;
import dev.lasker.decompose.Extraction;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Finds a small divisor g of h^k that multiplies Q = N : h^k into N. Then N = Q ∩ (N + g·M) too,
 * and every factor left out of g spares the recursion primes that would be pruned in the end.
 */
public final class Multiplier {
  private Multiplier() {}

  static Poly of(Submodule module, Extraction extraction, Poly h, int index) {
    Ring ring = module.ring();
    if (index == 0) {
      return ring.one();
    }
    boolean integral = ring.coefficients().isIntegers();
    Map<Poly, Integer> exponents = new TreeMap<>(Comparator.reverseOrder());
    for (Poly factor : extraction.factors()) {
      if (!factor.isConstant()) {
        exponents.put(factor, Math.multiplyExact(index, multiplicity(factor, h)));
      }
    }
    Residues gap = Residues.of(extraction.component(), module);
    Residues gapAfterContent = integral ? gap.times(ring.constant(h.content()).power(index)) : gap;
    for (Poly factor : List.copyOf(exponents.keySet())) {
      exponents.remove(factor);
      exponents.put(factor, gapAfterContent.times(exponents).index(List.of(factor)));
    }
    Submodule left = Submodule.of(ring, module.rank(), gap.times(exponents).vectors());
    Poly integer = ring.constant(integral ? Integral.exponent(module, left) : BigInteger.ONE);
    return exponents.entrySet().stream()
        .map(power -> power.getKey().power(power.getValue()))
        .reduce(integer, Poly::times);
  }

  /** Factors whose product is h, up to a unit. One at a time, they keep products short. */
  static List<Poly> factors(Extraction extraction, Poly h) {
    List<Poly> factors = new ArrayList<>();
    if (h.ring().coefficients().isIntegers()) {
      factors.add(h.ring().constant(h.content()));
    }
    for (Poly factor : extraction.factors()) {
      if (!factor.isConstant()) {
        int times = multiplicity(factor, h);
        factors.addAll(
            factor.size() == 1 ? List.of(factor.power(times)) : Collections.nCopies(times, factor));
      }
    }
    return factors;
  }

  private static int multiplicity(Poly factor, Poly product) {
    int count = 0;
    for (Optional<Poly> rest = Polys.exactQuotient(product, factor);
        rest.isPresent();
        rest = Polys.exactQuotient(rest.get(), factor)) {
      count++;
    }
    return count;
  }
}
