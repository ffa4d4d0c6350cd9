package dev.lasker.homology;

import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Submodule;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Regular sequences on a module, and how long they can be. */
public final class Depths {
  private Depths() {}

  /** The depth of a graded module in the ideal of the variables. */
  public static int of(PresentedModule module) {
    if (module.degrees().isEmpty()) {
      throw new ArithmeticException(
          "depth needs a graded module, or else an ideal to take it in: depth(M, P)");
    }
    return atOrigin(module)
        .orElseThrow(() -> new ArithmeticException("the zero module has infinite depth"));
  }

  /** The depth in the ideal of the variables, unless it is infinite. */
  public static OptionalInt atOrigin(PresentedModule module) {
    BaseRing ring = module.ring().ambient();
    PresentedModule lifted =
        module.ring().relations().isEmpty()
            ? module
            : PresentedModule.quotientBy(ring.present(module.relations().covering()));
    int count = ring.variableCount();
    if (ring.coefficients().isField() && lifted.degrees().isPresent() && !lifted.isZero()) {
      // The formula of Auslander and Buchsbaum.
      return OptionalInt.of(count - lifted.resolution().length());
    }
    // The last homology of the Koszul complex on the variables measures the depth.
    List<Element> variables = IntStream.range(0, count).mapToObj(ring::variable).toList();
    PresentedModule origin = PresentedModule.quotientBy(BaseModule.of(ring, 1, variables));
    if (lifted.degrees().isPresent()) {
      lifted.resolution(count + 1);
    }
    return IntStream.rangeClosed(0, count)
        .filter(depth -> !Functors.tor(count - depth, lifted, origin).isZero())
        .findFirst();
  }

  /** The length of the longest regular sequence in an ideal I. It is infinite if IM = M. */
  public static OptionalInt inIdeal(PresentedModule module, BaseModule ideal) {
    PresentedModule quotient = PresentedModule.quotientBy(ideal);
    if (Functors.tensor(quotient, module).isZero()) {
      return OptionalInt.empty();
    }
    return IntStream.rangeClosed(0, ideal.generators().size())
        .filter(depth -> !Functors.ext(depth, quotient, module).isZero())
        .findFirst();
  }

  /** Whether each element is no zero divisor modulo those before it, and something is left. */
  public static boolean isRegularSequence(List<Element> sequence, PresentedModule module) {
    if (module.isZero()) {
      return false;
    }
    BaseModule free = BaseModule.free(module.ring(), module.generatorCount());
    BaseModule relations = module.relations();
    for (Element element : sequence) {
      BaseModule principal = BaseModule.of(module.ring(), 1, List.of(element));
      if (!relations.contains(relations.quotient(principal))) {
        return false;
      }
      relations = relations.plus(principal.times(free));
    }
    return !relations.isWhole();
  }

  /**
   * Whether the module is Cohen–Macaulay at every prime. Over a regular ring S, that is so if no
   * prime is in the support of Ext^i(M, S) for two i.
   */
  public static boolean isCohenMacaulay(PresentedModule module) {
    if (module.isZero()) {
      return true;
    }
    PresentedModule lifted = overRegularRing(module);
    BaseRing ring = lifted.ring();
    lifted.resolution();
    List<BaseModule> supports = new ArrayList<>();
    for (int i = 0; i <= Resolution.longest(ring); i++) {
      PresentedModule ext = Functors.ext(i, lifted, PresentedModule.free(ring, 1));
      if (!ext.isZero()) {
        supports.add(ext.relations());
      }
    }
    for (int i = 1; i < supports.size(); i++) {
      BaseModule annihilator = supports.get(i).annihilator();
      for (BaseModule earlier : supports.subList(0, i)) {
        if (!earlier.plus(annihilator.times(BaseModule.free(ring, earlier.rank()))).isWhole()) {
          return false;
        }
      }
    }
    return true;
  }

  /** The same module over a polynomial ring over Z or a field, of which its ring is a quotient. */
  private static PresentedModule overRegularRing(PresentedModule module) {
    BaseRing ambient = module.ring().ambient();
    if (Resolution.alwaysEnds(module.ring())) {
      return module;
    }
    Submodule covering = module.relations().covering();
    if (Resolution.alwaysEnds(ambient)) {
      return PresentedModule.quotientBy(ambient.present(covering));
    }
    Submodule integral = ambient.coefficients().isModular() ? Integral.lift(covering) : covering;
    return PresentedModule.quotientBy(BaseRing.of(integral.ring()).present(integral));
  }
}
