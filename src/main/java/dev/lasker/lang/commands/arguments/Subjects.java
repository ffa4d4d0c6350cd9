package dev.lasker.lang.commands.arguments;

import dev.lasker.decompose.Decomposition;
import dev.lasker.lang.eval.calls.Call;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.homology.PresentedValue;
import dev.lasker.lang.value.results.DecompositionValue;
import dev.lasker.rings.BaseModule;

/** Reads a first argument that is a module N, its quotient M/N, or the result of decomposing N. */
public final class Subjects {
  private Subjects() {}

  public static BaseModule module(Call call) {
    if (call.value(0) instanceof DecompositionValue known) {
      return known.module();
    }
    if (call.value(0) instanceof PresentedValue presented) {
      return presented.relations();
    }
    if (call.value(0).type() == Type.RING) {
      throw call.mistake(
          0,
          "%1$s needs an ideal or a module, not a ring; for R/I write %1$s(I)"
              .formatted(call.name()));
    }
    return call.module(0);
  }

  public static boolean isIdeal(Call call) {
    if (call.value(0) instanceof PresentedValue presented) {
      return presented.relations().rank() == 1;
    }
    return call.value(0) instanceof DecompositionValue known ? known.ofIdeal() : call.isIdeal(0);
  }

  /** A complete decomposition. */
  public static Decomposition decomposition(Call call) {
    Decomposition decomposition = perhapsPartial(call);
    if (!decomposition.isComplete()) {
      throw call.mistake(
          0,
          call.name()
              + " needs all components, but this decomposition is partial;"
              + " the primes that it has are D[1][2], D[2][2], …");
    }
    return decomposition;
  }

  public static Decomposition perhapsPartial(Call call) {
    return call.value(0) instanceof DecompositionValue known
        ? known.decomposition()
        : Decomposition.of(module(call).lifted());
  }

  /**
   * Lets the integers and strings pass with which Singular chooses a method, and says so. After a
   * polynomial they are refused: {@code radical(x, 4)} was surely meant for two generators.
   */
  public static void skipMethodChoices(Call call) {
    for (int i = 1; i < call.count(); i++) {
      Type type = call.value(i).type();
      if (!call.value(0).type().isGenerated() || (type != Type.INT && type != Type.STRING)) {
        throw call.mistake(i, call.name() + " takes one ideal or module; write it as <f, g>");
      }
    }
    if (call.count() > 1) {
      call.note(
          call.name() + " ignores the further arguments, with which Singular chooses a method");
    }
  }
}
