package dev.lasker.homology;

import dev.lasker.control.Computation;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The degrees in a ring. Variables have degree 1, or their weights if the ordering is one weighted
 * block. Parameters and roots have degree 0.
 */
public final class Grading {
  private final BaseRing ring;
  private final List<Integer> weights;

  Grading(BaseRing ring) {
    this.ring = ring;
    int count = ring.variableCount();
    weights =
        ring.polynomialRing().ordering().keys().stream()
            .filter(Ordering.Degree.class::isInstance)
            .map(key -> ((Ordering.Degree) key).weights())
            .filter(given -> given.size() == count && !given.contains(0))
            .findFirst()
            .orElse(Collections.nCopies(count, 1));
  }

  /** The grading with other positive weights. */
  public Grading(BaseRing ring, List<Integer> weights) {
    this.ring = ring;
    this.weights = weights;
  }

  List<Integer> weights() {
    return weights;
  }

  long degree(Monomial monomial) {
    long degree = 0;
    for (int v = 0; v < weights.size(); v++) {
      degree += (long) weights.get(v) * monomial.exponent(v);
    }
    return degree;
  }

  /** The degree of a homogeneous vector that is not zero, given those of the basis vectors. */
  long degree(Element vector, List<Long> shifts) {
    return degree(vector.numerator().leadingMonomial(), shifts);
  }

  private long degree(Monomial monomial, List<Long> shifts) {
    return degree(monomial) + shifts.get(monomial.component());
  }

  /** Whether the ring's relations are homogeneous. */
  boolean gradesRing() {
    return ring.relations().stream().allMatch(relation -> isHomogeneous(relation, List.of(0L)));
  }

  /** Whether the ring is graded, and each vector has terms of one degree. */
  boolean areHomogeneous(List<Element> vectors, List<Long> shifts) {
    return gradesRing() && vectors.stream().allMatch(vector -> isHomogeneous(vector, shifts));
  }

  private boolean isHomogeneous(Element vector, List<Long> shifts) {
    Computation.checkpoint();
    Poly poly = vector.numerator();
    long degree = poly.isZero() ? 0 : degree(vector, shifts);
    return IntStream.range(1, poly.size())
        .allMatch(t -> degree(poly.monomial(t), shifts) == degree);
  }

  /**
   * Degrees of the basis vectors for which the generators are homogeneous. Among the basis vectors
   * that the generators tie together, the least degree is 0.
   */
  public Optional<List<Long>> shiftsFor(BaseModule module) {
    int rank = module.rank();
    long[] shifts = new long[rank];
    List<List<Integer>> groups = new ArrayList<>();
    IntStream.range(0, rank).forEach(i -> groups.add(new ArrayList<>(List.of(i))));
    for (Element generator : module.generators()) {
      Computation.checkpoint();
      Poly poly = generator.numerator();
      for (int t = 1; t < poly.size(); t++) {
        tie(poly.monomial(0), poly.monomial(t), shifts, groups);
      }
    }
    List<Long> found = new ArrayList<>(Collections.nCopies(rank, 0L));
    for (int i = 0; i < rank; i++) {
      List<Integer> group = groups.get(i);
      if (group.get(0) == i) {
        long least = group.stream().mapToLong(j -> shifts[j]).min().orElseThrow();
        group.forEach(j -> found.set(j, shifts[j] - least));
      }
    }
    return areHomogeneous(module.generators(), found) ? Optional.of(found) : Optional.empty();
  }

  /** Gives two terms one degree, if their components are still free to move against each other. */
  private void tie(Monomial a, Monomial b, long[] shifts, List<List<Integer>> groups) {
    List<Integer> staying = groups.get(a.component());
    List<Integer> moving = groups.get(b.component());
    if (staying.get(0).equals(moving.get(0))) {
      return;
    }
    if (staying.size() < moving.size()) {
      tie(b, a, shifts, groups);
      return;
    }
    long step = degree(a) + shifts[a.component()] - degree(b) - shifts[b.component()];
    for (int component : moving) {
      shifts[component] += step;
      groups.set(component, staying);
    }
    staying.addAll(moving);
  }

  /** The degrees of a tensor product's basis, in which the second index runs fastest. */
  static List<Long> sums(List<Long> first, List<Long> second) {
    return first.stream().flatMap(a -> second.stream().map(b -> a + b)).toList();
  }
}
