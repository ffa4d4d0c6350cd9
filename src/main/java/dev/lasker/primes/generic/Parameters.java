package dev.lasker.primes.generic;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Multiplicity;
import dev.lasker.poly.Poly;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;

/** Chooses the independent variables to work over. The choice affects only the time taken. */
public final class Parameters {
  private static final int EASY_DEGREE = 8;

  private Parameters() {}

  /** Whether any choice will do, so that looking for a good one would only cost time. */
  public static boolean areEasy(Ideal ideal) {
    return ideal.multiplicity().degree().compareTo(BigInteger.valueOf(EASY_DEGREE)) <= 0
        || ideal.standardBasis().elements().stream().allMatch(g -> g.size() <= 2);
  }

  /**
   * Exchanges one variable at a time for as long as a random fibre gets fewer points. An unlucky
   * fibre may make the result dependent after all.
   */
  public static BitSet best(Ideal ideal) {
    Ideal image = FiniteImage.of(ideal).ideal();
    Sections sections = new Sections(image.ring());
    int count = ideal.ring().variableCount();
    BitSet best = ideal.independentSet();
    long fewest = points(image.generators(), sections.fibre(best));
    for (BitSet start = null; !best.equals(start) && fewest > 1; ) {
      start = best;
      for (int leaving : start.stream().toArray()) {
        for (int entering = start.nextClearBit(0);
            entering < count && fewest > 1;
            entering = start.nextClearBit(entering + 1)) {
          BitSet candidate = (BitSet) start.clone();
          candidate.clear(leaving);
          candidate.set(entering);
          long points = points(image.generators(), sections.fibre(candidate));
          if (points < fewest) {
            best = candidate;
            fewest = points;
          }
        }
      }
    }
    return best;
  }

  private static long points(List<Poly> generators, Sections.Section section) {
    Multiplicity size = section.cut(generators).multiplicity();
    return size.dimension() == 0 ? size.degree().longValue() / section.degree() : Long.MAX_VALUE;
  }
}
