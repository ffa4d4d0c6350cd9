package dev.lasker.algebra.torsion;

import dev.lasker.control.Computation;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** The S-vectors of one degree, for Schreyer's generators of the syzygies of the leading terms. */
final class SyzygyPairs {
  private SyzygyPairs() {}

  /** The elements must be homogeneous, of lower degree, and have units as leading coefficients. */
  static List<Supplier<Poly>> ofDegree(List<Poly> lower, int degree) {
    List<Supplier<Poly>> vectors = new ArrayList<>();
    for (int j = 0; j < lower.size(); j++) {
      Computation.checkpoint();
      Poly second = lower.get(j);
      Monomial lead = second.leadingMonomial();
      List<Poly> partners =
          lower.subList(0, j).stream()
              .filter(g -> g.leadingMonomial().component() == lead.component())
              .filter(g -> lead.lcm(g.leadingMonomial()).degree() <= degree)
              .sorted(Comparator.comparingInt(g -> lead.lcm(g.leadingMonomial()).degree()))
              .toList();
      List<Monomial> minimal = new ArrayList<>();
      for (Poly first : partners) {
        Monomial lcm = lead.lcm(first.leadingMonomial());
        if (minimal.stream().noneMatch(earlier -> earlier.divides(lcm))) {
          minimal.add(lcm);
          if (lcm.degree() == degree) {
            vectors.add(() -> monicMultiple(first, lcm).minus(monicMultiple(second, lcm)));
          }
        }
      }
    }
    return vectors;
  }

  private static Poly monicMultiple(Poly element, Monomial lead) {
    return element.times(lead.dividedBy(element.leadingMonomial())).monic();
  }
}
