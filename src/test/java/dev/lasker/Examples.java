package dev.lasker;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyText;
import dev.lasker.poly.Ring;
import java.util.Arrays;
import java.util.List;

/** Short ways to write down test inputs. */
public final class Examples {
  public static final Ring ZXY = Ring.of(Coefficients.INTEGERS, "x", "y");

  private Examples() {}

  public static List<Poly> polys(Ring ring, String... texts) {
    return Arrays.stream(texts).map(text -> PolyText.read(ring, text)).toList();
  }

  public static Ideal ideal(Ring ring, String... generators) {
    return Ideal.of(ring, polys(ring, generators));
  }

  public static Submodule module(Ring ring, int rank, String... generators) {
    return Submodule.of(ring, rank, polys(ring, generators));
  }

  /** The example of Idrees, Pfister and Sadiq. */
  public static Submodule paperModule(Ring ring) {
    return module(
        ring, 3, "[0,0,x*y^2-x^2-x*y]", "[0,y,x]", "[0,x,2*x*y-x]", "[x,0,-x*y]", "[0,0,18*x]");
  }
}
