package dev.lasker.algebra.torsion;

import dev.lasker.control.Computation;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The S-vectors of one degree, for Schreyer's generators of the syzygies of the leading terms. */
final class SyzygyPairs {
  /** Two elements by their places in a list, and the monomial in which they meet. */
  record Pair(int first, int second, Monomial lcm) {}

  private SyzygyPairs() {}

  /** The elements must be homogeneous, of lower degree, and have units as leading coefficients. */
  static List<Supplier<Poly>> ofDegree(List<Poly> lower, int degree) {
    return pairs(lower, degree).stream()
        .<Supplier<Poly>>map(
            pair ->
                () ->
                    monicMultiple(lower.get(pair.first), pair.lcm)
                        .minus(monicMultiple(lower.get(pair.second), pair.lcm)))
        .toList();
  }

  static List<Pair> pairs(List<Poly> lower, int degree) {
    List<Pair> pairs = new ArrayList<>();
    List<Monomial> leads = lower.stream().map(Poly::leadingMonomial).toList();
    for (int j = 0; j < lower.size(); j++) {
      Computation.checkpoint();
      int second = j;
      Monomial lead = leads.get(j);
      List<Pair> partners =
          IntStream.range(0, j)
              .filter(i -> leads.get(i).component() == lead.component())
              .mapToObj(i -> new Pair(i, second, lead.lcm(leads.get(i))))
              .filter(pair -> pair.lcm.degree() <= degree)
              .sorted(Comparator.comparingInt(pair -> pair.lcm.degree()))
              .toList();
      List<Monomial> minimal = new ArrayList<>();
      for (Pair pair : partners) {
        Monomial lcm = pair.lcm;
        if (minimal.stream().noneMatch(earlier -> earlier.divides(lcm))) {
          minimal.add(lcm);
          if (lcm.degree() == degree) {
            pairs.add(pair);
          }
        }
      }
    }
    return pairs;
  }

  private static Poly monicMultiple(Poly element, Monomial lead) {
    return element.times(lead.dividedBy(element.leadingMonomial())).monic();
  }
}
