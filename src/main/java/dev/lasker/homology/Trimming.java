package dev.lasker.homology;

import dev.lasker.control.Allowance;
import dev.lasker.control.Computation;
import dev.lasker.poly.Monomial;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Generators;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Picks few generators out of many. Where they are graded over a field, it picks the fewest. */
public final class Trimming {
  /** The checkpoints that a search for fewer generators may take where nothing promises success. */
  private static final long ALLOWANCE = 100_000;

  private final BaseModule base;
  private final List<Element> kept = new ArrayList<>();

  /** Whether a leading coefficient that is no unit kept the elimination from being complete. */
  private boolean incomplete;

  private Trimming(BaseModule base) {
    this.base = base;
  }

  /** The same module with few generators. The given ones are preferred. */
  public static BaseModule of(BaseModule module) {
    return relationsOf(PresentedModule.quotientBy(module));
  }

  /** The generators as a textbook lists them: ⟨2, x, y⟩, and not ⟨−y, x, 2⟩. */
  static BaseModule tidied(BaseModule module) {
    Comparator<Monomial> order =
        Comparator.comparingInt(Monomial::degree)
            .thenComparingInt(Monomial::component)
            .thenComparing(module.ring().cover().ordering().reversed());
    return BaseModule.of(
        module.ring(),
        module.rank(),
        module.generators().stream()
            .map(Generators::cleared)
            .sorted(Comparator.comparing(g -> g.leadingTerm().monomial(), order))
            .toList());
  }

  /** Few generators of the relations, homogeneous if the quotient is graded. */
  static BaseModule relationsOf(PresentedModule quotient) {
    BaseModule module = quotient.gradedRelations();
    BaseRing ring = module.ring();
    BaseModule zero = Spans.zero(ring, module.rank());
    Optional<List<Long>> degrees = quotient.degrees();
    List<Element> fewest = modulo(zero, module.generators(), degrees);
    if (fewest.size() > 1 && !(degrees.isPresent() && ring.coefficients().isField())) {
      // A basis may have what no subset has: ⟨6, 10⟩ is ⟨2⟩.
      BaseModule fresh = BaseModule.of(ring, module.rank(), fewest);
      int count = fewest.size();
      fewest =
          Allowance.within(ALLOWANCE, () -> modulo(zero, Spans.basis(fresh), degrees))
              .filter(fromBasis -> fromBasis.size() < count)
              .orElse(fewest);
    }
    return BaseModule.of(ring, module.rank(), fewest);
  }

  /**
   * Some of the vectors, which with the base generate as much as all of them do.
   *
   * @param shifts the degrees of the basis vectors, if everything is homogeneous for them
   */
  static List<Element> modulo(BaseModule base, List<Element> vectors, Optional<List<Long>> shifts) {
    Trimming trimming = new Trimming(base);
    Grading grading = new Grading(base.ring());
    SortedMap<Long, List<Element>> byDegree = new TreeMap<>();
    for (Element vector : vectors) {
      if (!vector.isZero()) {
        long degree = shifts.isPresent() ? grading.degree(vector, shifts.get()) : vector.degree();
        byDegree.computeIfAbsent(degree, unused -> new ArrayList<>()).add(vector);
      }
    }
    BaseModule span = base;
    for (List<Element> ofOneDegree : byDegree.values()) {
      List<Element> fresh = trimming.independent(ofOneDegree, span);
      trimming.kept.addAll(fresh);
      span = Spans.extended(span, fresh);
    }
    if (shifts.isEmpty() || trimming.incomplete) {
      Allowance.within(ALLOWANCE, trimming::dropRedundant);
    }
    return List.copyOf(trimming.kept);
  }

  /** Gaussian elimination on the remainders, with the pivots that are units. */
  private List<Element> independent(List<Element> vectors, BaseModule span) {
    Map<Monomial, Element> pivots = new HashMap<>();
    List<Element> fresh = new ArrayList<>();
    for (Element vector : vectors) {
      Computation.checkpoint();
      Element rest = Spans.remainder(vector, span);
      while (!rest.isZero() && pivots.containsKey(rest.leadingTerm().monomial())) {
        Computation.checkpoint();
        Element.Term lead = rest.leadingTerm();
        rest = rest.minus(lead.coefficient().times(pivots.get(lead.monomial())));
      }
      if (!rest.isZero()) {
        fresh.add(vector);
        Element monic = Generators.normalized(rest);
        if (monic.leadingTerm().coefficient().isOne()) {
          pivots.put(monic.leadingTerm().monomial(), monic);
        } else {
          incomplete = true;
        }
      }
    }
    return fresh;
  }

  /** Tries the largest generators first. What is dropped stays dropped if the work is cut short. */
  private List<Element> dropRedundant() {
    Comparator<Element> bySize =
        Comparator.comparingInt(Element::degree).thenComparingInt(g -> g.numerator().size());
    List<Element> candidates = kept.stream().sorted(bySize).toList();
    for (int i = candidates.size() - 1; i >= 0 && kept.size() > 1; i--) {
      List<Element> others = new ArrayList<>(kept);
      others.remove(candidates.get(i));
      if (Spans.remainder(candidates.get(i), Spans.extended(base, others)).isZero()) {
        kept.remove(candidates.get(i));
      }
    }
    return kept;
  }
}
