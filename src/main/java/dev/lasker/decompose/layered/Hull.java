package dev.lasker.decompose.layered;

import dev.lasker.algebra.Duality;
import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.ParametricBasis;
import dev.lasker.algebra.RegularSequences;
import dev.lasker.algebra.Submodule;
import dev.lasker.control.Allowance;
import dev.lasker.control.Alternation;
import dev.lasker.control.Audit;
import dev.lasker.control.Computation;
import dev.lasker.decompose.Extraction;
import dev.lasker.factor.Factorization;
import dev.lasker.factor.Factorization.Factor;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The primary component of a module C with a single minimal prime, over a field or Z/p^e.
 *
 * <p>There are two ways. {@link Duality} needs graded orderings only, while the block ordering of
 * an {@link Extraction} triangulates a large matrix, at great cost. For ideals extraction is the
 * faster. For modules either may be, so they take turns.
 */
final class Hull {
  private static final int LARGEST_SMALL_RANK = 5;
  private static final long CHECKPOINTS_OF_AN_AUDIT = 20_000;

  private Hull() {}

  /**
   * @param powers polynomials that kill M/C, one power of each element of the prime's basis
   */
  static Submodule of(Submodule module, Ideal prime, List<Poly> powers) {
    int dimension = prime.multiplicity().dimension();
    if (dimension == 0) {
      return module;
    }
    Supplier<Submodule> byExtraction = () -> extracted(module, prime);
    List<Poly> regular = module.rank() == 1 ? List.of() : regularSequence(prime, powers);
    if (regular.isEmpty() && !prime.isZero()) {
      return byExtraction.get();
    }
    Supplier<Submodule> byDuality = () -> Duality.hull(module, regular);
    Audit.check("both ways give the same hull", () -> agree(byDuality, byExtraction));
    return regular.size() == powers.size() || module.rank() > LARGEST_SMALL_RANK
        ? Alternation.first(byDuality, byExtraction)
        : Alternation.first(byExtraction, byDuality);
  }

  /** The work is bounded, and kept apart so that it uses up no allowance of the caller's. */
  private static boolean agree(Supplier<Submodule> first, Supplier<Submodule> second) {
    return new Computation()
        .run(
            () -> Allowance.within(CHECKPOINTS_OF_AN_AUDIT, () -> first.get().equals(second.get())))
        .orElse(true);
  }

  /**
   * Over a field a minimal basis over K(u) is enough. Dividing its vectors by the factors of their
   * leading coefficients does most of the saturation at once.
   */
  private static Submodule extracted(Submodule module, Ideal prime) {
    Ring ring = module.ring();
    if (!ring.coefficients().isField()) {
      return Extraction.of(module, prime).component();
    }
    BitSet parameters = prime.independentSet();
    Basis basis = module.basis(Ordering.over(parameters, ring.variableCount()));
    Map<Poly, List<Factor>> known = new HashMap<>();
    List<Poly> divided = new ArrayList<>();
    SortedSet<Poly> denominators = new TreeSet<>();
    for (ParametricBasis.Member member : ParametricBasis.of(basis, parameters).members()) {
      Poly vector = member.vector().in(ring);
      Poly rest = vector;
      for (Factor factor :
          known.computeIfAbsent(
              member.coefficient().in(ring), c -> Factorization.of(c).factors())) {
        for (int i = 0; i < factor.multiplicity(); i++) {
          Optional<Poly> quotient = Polys.exactQuotient(rest, factor.base());
          if (quotient.isEmpty()) {
            denominators.add(factor.base());
            break;
          }
          rest = quotient.get();
        }
      }
      if (!rest.equals(vector)) {
        divided.add(rest);
      }
    }
    return module.plus(divided).saturateByProduct(List.copyOf(denominators));
  }

  /** Powers that form a regular sequence of the prime's height; none if a greedy search fails. */
  private static List<Poly> regularSequence(Ideal prime, List<Poly> powers) {
    List<Poly> elements = prime.standardBasis().elements();
    Optional<BitSet> positions = RegularSequences.inBasisOf(prime);
    if (positions.isEmpty()) {
      return List.of();
    }
    List<Poly> regular = positions.get().stream().mapToObj(powers::get).toList();
    Audit.check(
        "powers of a regular sequence are one",
        () -> RegularSequences.isRegular(Ideal.of(prime.ring(), regular)));
    // Over Z/p^e the power of p cuts the coefficients down to a ring that is Gorenstein too.
    return IntStream.range(0, powers.size())
        .filter(i -> positions.get().get(i) || elements.get(i).isConstant())
        .mapToObj(powers::get)
        .toList();
  }
}
