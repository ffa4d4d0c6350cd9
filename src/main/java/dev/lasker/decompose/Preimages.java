package dev.lasker.decompose;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.List;

/** A question over Z/n is answered for the preimage over Z, which has the same quotient M/N. */
public final class Preimages {
  private Preimages() {}

  /** The preimage if the module lies over Z/n with n composite, and otherwise the module. */
  public static Submodule of(Submodule module) {
    Coefficients domain = module.ring().coefficients();
    return domain.isModular() && !domain.isField() ? Integral.lift(module) : module;
  }

  public static Ideal of(Ideal ideal) {
    return of((Submodule) ideal).asIdeal();
  }

  /** An extraction over Z, modulo the n of the ring. The elements n·e_i leave its basis. */
  static Step.Extract image(Step.Extract step, Ring ring) {
    List<Poly> basis = new ArrayList<>();
    List<Poly> leadingCoefficients = new ArrayList<>();
    for (int i = 0; i < step.basis().size(); i++) {
      Poly element = step.basis().get(i);
      Poly image = element.in(element.ring().withCoefficients(ring.coefficients()));
      if (!image.isZero()) {
        basis.add(image);
        leadingCoefficients.add(step.leadingCoefficients().get(i).in(ring));
      }
    }
    return new Step.Extract(
        step.module().in(ring).reduced(),
        step.prime().in(ring).reduced(),
        step.independentSet(),
        List.copyOf(basis),
        List.copyOf(leadingCoefficients),
        step.h().in(ring),
        step.index(),
        step.multiplier().in(ring),
        step.component().in(ring).reduced(),
        step.remainder().in(ring).reduced());
  }
}
