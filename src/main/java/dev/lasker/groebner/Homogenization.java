package dev.lasker.groebner;

import dev.lasker.control.Computation;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Bases by way of homogeneous generators. In an ordering that does not go by degree, this keeps
 * reducers from raising the degree, and coefficients from swelling between the steps.
 */
final class Homogenization {
  private Homogenization() {}

  static List<Poly> basis(Problem problem, Function<Problem, List<Poly>> engine) {
    Ring ring = problem.ring();
    // Compared last, the new variable leaves the order of each generator's terms as it was.
    Ring cone =
        ring.extended(1).withOrdering(ring.ordering().then(Ordering.lex(ring.variableCount())));
    List<Poly> forms = problem.generators().map(g -> Polys.homogenized(g, cone)).toList();
    List<Poly> minimal = new ArrayList<>();
    for (Poly form : engine.apply(new Problem(cone, List.of(), forms, Integer.MAX_VALUE))) {
      Computation.checkpoint();
      Monomial lead = form.term(0).in(ring).leadingMonomial();
      // The forms ascend, so divisors come before their multiples.
      if (minimal.stream().noneMatch(kept -> kept.leadingMonomial().divides(lead))) {
        minimal.add(form.in(ring));
      }
    }
    return engine.apply(new Problem(ring, minimal, List.of(), problem.wantedRank()));
  }
}
