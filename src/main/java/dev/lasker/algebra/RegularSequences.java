package dev.lasker.algebra;

import dev.lasker.poly.Poly;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Searches for regular sequences. A polynomial ring over a field or Z/p^e is Cohen–Macaulay, so a
 * sequence is regular as soon as each element raises the height.
 */
public final class RegularSequences {
  private static final int SINGLE_ELEMENTS_TRIED = 3;
  private static final int COMBINATIONS_TRIED = 4;

  private static final int WIDEST = 3;
  private static final int SMALL_DEGREE = 24;

  private RegularSequences() {}

  /**
   * The positions in an ideal's basis of a regular sequence as long as its height, if a greedy
   * choice finds one. A constant is nilpotent, and is passed over.
   */
  public static Optional<BitSet> inBasisOf(Ideal ideal) {
    List<Poly> elements = ideal.standardBasis().elements();
    BitSet chosen = new BitSet();
    Ideal part = Ideal.of(ideal.ring());
    for (int i = 0; i < elements.size() && height(part) < height(ideal); i++) {
      Optional<Ideal> larger = continued(part, elements.get(i));
      chosen.set(i, larger.isPresent());
      part = larger.orElse(part);
    }
    return height(part) == height(ideal) ? Optional.of(chosen) : Optional.empty();
  }

  /** Over a field, an ideal inside this one that has its height and just that many generators. */
  public static Optional<Ideal> completeIntersectionIn(Ideal ideal) {
    int height = height(ideal);
    List<Poly> generators = ideal.generators().stream().filter(g -> !g.isZero()).toList();
    if (generators.size() == height) {
      return Optional.of(
          generators.equals(ideal.generators()) ? ideal : Ideal.of(ideal.ring(), generators));
    }
    Random random = new Random(0);
    Optional<Ideal> frame = Optional.of(Ideal.of(ideal.ring()));
    for (int i = 0; i < height; i++) {
      frame = frame.flatMap(part -> extended(part, ideal, random));
    }
    return frame;
  }

  /** One more generator that raises the height: of low degree, and sparse if possible. */
  private static Optional<Ideal> extended(Ideal part, Ideal ideal, Random random) {
    List<Poly> basis = ideal.standardBasis().elements();
    Poly mixture = part.ring().zero();
    int tried = 0;
    for (int i = 0; i < basis.size() + COMBINATIONS_TRIED; i++) {
      Poly element = basis.get(i < basis.size() ? i : random.nextInt(basis.size()));
      if (part.contains(element)) {
        continue;
      }
      if (isTooWide(part, element.degree(), ideal)) {
        break;
      }
      mixture = element.plus(mixture.times(BigInteger.valueOf(random.nextInt(1, 4))));
      boolean single = tried++ < SINGLE_ELEMENTS_TRIED;
      if (single || i + 1 >= basis.size() || basis.get(i + 1).degree() > element.degree()) {
        Optional<Ideal> larger = continued(part, single ? element : mixture);
        if (larger.isPresent()) {
          return larger;
        }
      }
    }
    return Optional.empty();
  }

  /** Whether further generators of this degree promise a link much larger than the ideal itself. */
  private static boolean isTooWide(Ideal part, int degree, Ideal ideal) {
    double bezout =
        part.multiplicity().degree().doubleValue()
            * Math.pow(degree, height(ideal) - part.generators().size());
    return bezout > WIDEST * Math.max(SMALL_DEGREE, ideal.multiplicity().degree().doubleValue());
  }

  /** The ideal of a regular sequence with one more element, if the sequence stays regular. */
  private static Optional<Ideal> continued(Ideal part, Poly element) {
    return Optional.of(part.plus(List.of(element))).filter(RegularSequences::isRegular);
  }

  /** Whether the generators of a proper ideal form a regular sequence. */
  public static boolean isRegular(Ideal ideal) {
    return height(ideal) == ideal.generators().size();
  }

  private static int height(Ideal ideal) {
    return ideal.ring().variableCount() - ideal.multiplicity().dimension();
  }
}
