package dev.lasker.algebra.torsion;

import dev.lasker.arith.Coefficients;
import dev.lasker.groebner.Basis;
import dev.lasker.groebner.buchberger.NormalForms;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyBuilder;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A basis modulo n of forms over Z, up to some degree, whose elements know how they are made from
 * the forms. Each form is stacked above a basis vector of its own, which records its weight.
 */
final class Cofactors {
  private final List<Poly> forms;
  private final Ring integers;
  private final Ring stacked;
  private final int rank;

  /** The forms stand from this component on, and their weights below it. */
  private final int offset;

  private final List<Poly> rows = new ArrayList<>();
  private NormalForms division;
  private int completeDegree = -1;

  /** So many further forms can be added. */
  Cofactors(List<Poly> forms, Ring modular, int rank, int room) {
    this.forms = new ArrayList<>(forms);
    this.rank = rank;
    integers = modular.withCoefficients(Coefficients.INTEGERS);
    offset = forms.size() + room;
    stacked = modular.withOrdering(Ordering.upperComponents(offset).then(modular.ordering()));
    division = new NormalForms(stacked, List.of(), offset + rank);
  }

  int room() {
    return offset - forms.size();
  }

  /** Builds the basis up to a degree. The reduced basis tells when each degree is complete. */
  void completeUpTo(int degree, Basis known) {
    while (completeDegree < degree) {
      int next = ++completeDegree;
      long count = known.elements().stream().filter(g -> g.degree() == next).count();
      if (count > 0) {
        LinearSpan span = new LinearSpan();
        List<Supplier<Poly>> candidates = candidates(next);
        for (int i = 0; span.dimension() < count; i++) {
          Poly rest = span.reduce(division.of(candidates.get(i).get()));
          if (hasUpperPart(rest)) {
            ZeroDivisorFound.unlessLeadIsUnit(rest);
            span.add(rest);
            rows.add(rest.monic());
          }
        }
        division = new NormalForms(stacked, List.copyOf(rows), offset + rank);
      }
    }
  }

  /** The forms and S-vectors of a degree. Where it is complete they yield all new relations. */
  List<Supplier<Poly>> candidates(int degree) {
    List<Supplier<Poly>> candidates = new ArrayList<>();
    IntStream.range(0, forms.size())
        .filter(i -> forms.get(i).degree() == degree)
        .forEach(i -> candidates.add(() -> upper(forms.get(i)).plus(stacked.basisVector(i))));
    candidates.addAll(
        SyzygyPairs.ofDegree(rows.stream().filter(g -> g.degree() < degree).toList(), degree));
    return candidates;
  }

  /** The multiple of n over Z that the relation from a candidate of a complete degree gives. */
  Poly multiple(Poly candidate) {
    return combination(division.of(candidate));
  }

  /**
   * Subtracts a combination of the forms that leaves a multiple of n. If there is none, the vector
   * becomes a form, and the result is empty.
   */
  Optional<Poly> reduceOrAdd(Poly vector) {
    Poly rest = division.of(upper(vector));
    if (!hasUpperPart(rest)) {
      return Optional.of(vector.plus(combination(rest)));
    }
    ZeroDivisorFound.unlessLeadIsUnit(rest);
    rows.add(rest.plus(stacked.basisVector(forms.size())).monic());
    forms.add(vector);
    division = new NormalForms(stacked, List.copyOf(rows), offset + rank);
    return Optional.empty();
  }

  private Poly upper(Poly vector) {
    return vector.in(stacked).shifted(offset);
  }

  private boolean hasUpperPart(Poly vector) {
    return !vector.isZero() && vector.leadingMonomial().component() >= offset;
  }

  private Poly combination(Poly weights) {
    PolyBuilder sum = new PolyBuilder(integers);
    for (int i = 0; i < forms.size(); i++) {
      sum.addProduct(weights.entry(i).in(integers), forms.get(i));
    }
    return sum.build();
  }
}
