package dev.lasker.groebner;

import dev.lasker.control.Computation;
import dev.lasker.groebner.monomials.GoodPrimes;
import dev.lasker.groebner.monomials.LeadingTerms;
import dev.lasker.groebner.monomials.Problem;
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
    List<Poly> forms = problem.generators().stream().map(g -> Polys.homogenized(g, cone)).toList();
    // A basis whose leading terms have the top degree reduces its pairs just as before.
    boolean staysBasis =
        problem.known().stream().allMatch(g -> g.leadingMonomial().degree() == g.degree());
    int known = staysBasis ? problem.known().size() : 0;
    // A basis of the forms modulo a good prime gives one of the generators there, which is enough.
    GoodPrimes good =
        problem.goodPrimes().codimension() == 0 ? problem.goodPrimes() : GoodPrimes.NONE;
    Problem homogeneous =
        new Problem(
            cone,
            forms.subList(0, known),
            forms.subList(known, forms.size()),
            Integer.MAX_VALUE,
            good);
    List<Poly> minimal = new ArrayList<>();
    for (Poly form : engine.apply(homogeneous)) {
      Computation.checkpoint();
      Poly element = form.in(ring);
      if (minimal.stream().noneMatch(kept -> leadDivides(kept, element))) {
        minimal.removeIf(kept -> leadDivides(element, kept));
        minimal.add(element);
      }
    }
    return engine.apply(new Problem(ring, minimal, List.of(), problem.wantedRank()));
  }

  private static boolean leadDivides(Poly a, Poly b) {
    return a.leadingMonomial().divides(b.leadingMonomial())
        && (a.ring().coefficients().isField()
            || LeadingTerms.divides(a.leadingCoefficient(), b.leadingCoefficient()));
  }
}
