package dev.lasker.render.pictures;

import dev.lasker.arith.Coefficients;
import dev.lasker.decompose.Decomposition;
import dev.lasker.render.notation.Document;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Pictures of the geometry. An input that has none is refused by an {@link ArithmeticException}.
 */
public final class Drawings {
  private Drawings() {}

  /** Whether the ideal has two variables, and monomials with no coefficient as its generators. */
  public static boolean isMonomial(BaseModule ideal) {
    BaseRing ring = ideal.ring();
    return ideal.rank() == 1
        && ring.variableCount() == 2
        && ring.relations().isEmpty()
        && ring.roots().isDomain()
        && !ideal.isZero()
        && ideal.std().generators().stream()
            .allMatch(g -> g.terms().size() == 1 && g.leadingTerm().coefficient().isOne());
  }

  /** The staircase of the leading monomials, for the ring's ordering. */
  public static Document staircase(BaseModule ideal) {
    if (ideal.rank() != 1 || ideal.ring().variableCount() != 2) {
      throw new ArithmeticException("a staircase is drawn for an ideal in two variables");
    }
    return StaircaseDrawing.of(ideal);
  }

  /** The zero set. The decomposition, in the cover, is asked for only if the ring has a picture. */
  public static Document zeros(
      BaseRing ring, Supplier<Decomposition> decomposition, Optional<Window> window) {
    Coefficients domain = ring.coefficients();
    boolean isPlane = ring.variableCount() == 2 && !ring.hasParameters() && ring.roots().isDomain();
    Supplier<List<Piece>> pieces = () -> Piece.of(ring, decomposition.get());
    if (isPlane && !domain.isModular()) {
      return RealPlane.of(ring, pieces.get(), window);
    }
    if (window.isPresent()) {
      throw new ArithmeticException("only the real plane has a window to choose");
    }
    if (domain.isIntegers() && ring.cover().variableCount() == 1) {
      return ArithmeticSurface.of(ring, pieces.get());
    }
    if (isPlane
        && !ring.hasRoots()
        && domain.characteristic().compareTo(BigInteger.valueOf(FinitePlane.LARGEST_PRIME)) <= 0) {
      return FinitePlane.of(ring, pieces.get());
    }
    throw new ArithmeticException(
        "there is no picture of %s. draw shows ZZ[x], an order with one root, and two variables over ZZ, QQ or GF(p) for p up to %s; plot works in every ring"
            .formatted(ring, FinitePlane.LARGEST_PRIME));
  }
}
