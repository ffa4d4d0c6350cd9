package dev.lasker.homology;

import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * A free resolution F_0 ← F_1 ← … of a module, or its beginning. It is immutable, though a map may
 * be worked out only when it is first asked for.
 */
public final class Resolution {
  private final PresentedModule module;
  private final boolean graded;
  private final boolean pruned;

  /** The degrees of each basis, as far as they are wanted and not empty; F_0 is always there. */
  private final List<List<Long>> bases;

  private final int wanted;
  private final IntFunction<Matrix> maps;

  /** The bases go on to the wanted length, or up to the last one that is not empty. */
  Resolution(
      PresentedModule module,
      boolean graded,
      boolean pruned,
      List<List<Long>> bases,
      int wanted,
      IntFunction<Matrix> maps) {
    this.module = module;
    this.graded = graded;
    this.pruned = pruned;
    this.bases = List.copyOf(bases);
    this.wanted = wanted;
    this.maps = maps;
  }

  /** A resolution of R^m/N that has R^m as F_0, and few generators of N in its first map. */
  public static Resolution withGeneratorsOf(PresentedModule module, int length) {
    return Resolver.keepingGenerators(module, length);
  }

  /** A resolution of R^m/N that has the given generators of N, but for zeros, as its first map. */
  public static Resolution withRelationsOf(PresentedModule module, int length) {
    return Resolver.keepingRelations(module, length);
  }

  /** Whether the ring is a polynomial ring over Z or a field, where resolutions are finite. */
  public static boolean alwaysEnds(BaseRing ring) {
    return ring.relations().isEmpty()
        && (ring.coefficients().isField() || (ring.coefficients().isIntegers() && ring.isPlain()));
  }

  /** A length that asks for the whole resolution. It is refused where that may be infinite. */
  public static int wholeLength(BaseRing ring) {
    if (!alwaysEnds(ring)) {
      throw new ArithmeticException(
          "a free resolution over " + ring + " may be infinite; give a length, as in res(M, 4)");
    }
    return Integer.MAX_VALUE;
  }

  /** The length that no pruned resolution exceeds. */
  static int longest(BaseRing ring) {
    return alwaysEnds(ring)
        ? ring.variableCount() + (ring.coefficients().isField() ? 0 : 1)
        : Integer.MAX_VALUE;
  }

  Resolution upTo(int length) {
    return new Resolution(
        module, graded, pruned, bases.subList(0, Math.min(length, length()) + 1), length, maps);
  }

  /** The module that is resolved. The cokernel of the first map is isomorphic to it. */
  public PresentedModule module() {
    return module;
  }

  public BaseRing ring() {
    return module.ring();
  }

  /** The number of maps. */
  public int length() {
    return bases.size() - 1;
  }

  /** Whether it is known to end here. Otherwise it was cut at the length that was asked for. */
  public boolean isComplete() {
    return length() < wanted || (pruned && wanted >= longest(ring()));
  }

  /** Whether it was made small throughout, and not held to the module's presentation. */
  public boolean isPruned() {
    return pruned;
  }

  /** Whether it is known to be the graded minimal one, which is unique up to isomorphism. */
  public boolean isMinimal() {
    return pruned && graded && ring().coefficients().isField();
  }

  /** The rank of F_i. */
  public int rank(int index) {
    return basis(index).size();
  }

  /** The degrees of the basis of F_i, if the module is graded: R(−d) has a basis of degree d. */
  public Optional<List<Long>> degrees(int index) {
    return graded ? Optional.of(basis(index)) : Optional.empty();
  }

  private List<Long> basis(int index) {
    if (index > length() && !isComplete()) {
      throw new ArithmeticException(
          "the resolution was taken only to length " + length() + "; ask res for a longer one");
    }
    return index < 0 || index > length() ? List.of() : bases.get(index);
  }

  /** The map F_i → F_(i−1). Outside the resolution it has no rows or no columns. */
  public Matrix map(int index) {
    if (rank(index) > 0 && index > 0) {
      return maps.apply(index);
    }
    List<Element> zeros = Collections.nCopies(rank(index), ring().zero());
    return Matrix.ofColumns(ring(), rank(index - 1), zeros);
  }

  public BettiTable betti() {
    return BettiTable.of(bases, graded && ring().variableCount() > 0);
  }

  /** As in {@code R^1 <- R^3 <- R^2}. */
  @Override
  public String toString() {
    return bases.stream().map(basis -> "R^" + basis.size()).collect(Collectors.joining(" <- "));
  }
}
