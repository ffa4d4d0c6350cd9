package dev.lasker.decompose;

import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Submodule;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds a small divisor g of h^k that multiplies Q = N : h^k into N. Then N = Q ∩ (N + g·M) too,
 * and every factor left out of g spares the recursion primes that would be pruned in the end.
 */
final class Multiplier {
  private Multiplier() {}

  static Poly of(Submodule module, Extraction extraction, Poly h, int index) {
    Ring ring = module.ring();
    if (index == 0) {
      return ring.one();
    }
    boolean integral = ring.coefficients().isIntegers();
    List<Poly> factors = new ArrayList<>();
    for (Poly factor : extraction.factors()) {
      int copies = factor.isConstant() ? 0 : index * multiplicity(factor, h);
      factors.addAll(Collections.nCopies(copies, factor));
    }
    Residues gap = Residues.of(extraction.component(), module);
    Residues gapAfterContent = integral ? gap.times(ring.constant(h.content().pow(index))) : gap;
    for (Poly factor : factors.stream().distinct().sorted(Comparator.reverseOrder()).toList()) {
      factors.removeIf(factor::equals);
      int needed = gapAfterContent.times(factors).index(List.of(factor));
      factors.addAll(Collections.nCopies(needed, factor));
    }
    BigInteger integer =
        integral
            ? Integral.exponent(
                module, Submodule.of(ring, module.rank(), gap.times(factors).vectors()))
            : BigInteger.ONE;
    return factors.stream().reduce(ring.constant(integer), Poly::times);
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
