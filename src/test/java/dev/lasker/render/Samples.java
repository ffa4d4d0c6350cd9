package dev.lasker.render;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.decompose.Component;
import dev.lasker.decompose.Decomposition;
import dev.lasker.decompose.PaperAlgorithm;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyText;
import dev.lasker.poly.Ring;
import dev.lasker.render.notation.Document;
import dev.lasker.render.views.ExplanationView;
import dev.lasker.rings.BaseRing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Inputs that the tests of this package share. */
final class Samples {
  static final Ring ZXY = Ring.of(Coefficients.INTEGERS, "x", "y");
  static final BaseRing PLAIN = BaseRing.of(ZXY);

  /** Every character that means something to HTML, TeX or MathJax, and some that LaTeX lacks. */
  static final String HOSTILE =
      "<img src=x onerror=\"alert('&')\"></script> $x$ \\input{x} %#_^~{} ^^5c [1] é Ж 𝔽 α";

  private Samples() {}

  static Poly poly(String text) {
    return PolyText.read(ZXY, text);
  }

  static Submodule module(Ring ring, int rank, String... generators) {
    return Submodule.of(
        ring, rank, Arrays.stream(generators).map(text -> PolyText.read(ring, text)).toList());
  }

  static Ideal ideal(String... generators) {
    return module(ZXY, 1, generators).asIdeal();
  }

  static Submodule paperModule() {
    return module(
        ZXY, 3, "[0,0,x*y^2-x^2-x*y]", "[0,y,x]", "[0,x,2*x*y-x]", "[x,0,-x*y]", "[0,0,18*x]");
  }

  static Document explanation(Submodule module) {
    return ExplanationView.of(BaseRing.of(module.ring()), PaperAlgorithm.explain(module));
  }

  /** The shape of a large answer: each component has one generator for each basis vector. */
  static Decomposition wide(int rank, int componentCount) {
    List<Component> components = new ArrayList<>();
    for (int i = 0; i < componentCount; i++) {
      Ideal prime = ideal("x-" + (i + 1));
      Submodule primary = Submodule.free(ZXY, rank).times(prime);
      components.add(new Component(primary, prime, false));
    }
    return new Decomposition(Submodule.zero(ZXY, rank), components);
  }
}
