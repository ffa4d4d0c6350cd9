package dev.lasker.lang.commands.homology;

import dev.lasker.arith.Coefficients;
import dev.lasker.homology.PresentedModule;
import dev.lasker.lang.eval.calls.Call;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.homology.PresentedValue;
import dev.lasker.lang.value.results.DecompositionValue;
import dev.lasker.poly.Ring;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Reads arguments as presented modules. */
final class ModuleArguments {
  private ModuleArguments() {}

  /** An ideal, submodule or matrix stands for the quotient by it, as it does in {@code dim}. */
  static PresentedModule quotient(Call call, int index) {
    Value value = call.value(index);
    if (value instanceof DecompositionValue known) {
      return PresentedModule.quotientBy(known.module());
    }
    return value instanceof PresentedValue || value instanceof RingValue
        ? itself(call, index)
        : PresentedModule.quotientBy(submodule(call, index));
  }

  /** An ideal or submodule stands for itself. */
  static PresentedModule itself(Call call, int index) {
    Value value = call.value(index);
    if (value instanceof PresentedValue presented) {
      return presented.module();
    } else if (value instanceof RingValue ring) {
      return asModule(call, index, ring.ring());
    } else if (value.type().isGenerated()) {
      if (call.place().source().looksLikeSingular() || HomologLibrary.isLoaded(call)) {
        call.caller()
            .remarks()
            .noteInCell(
                "homolog.lib",
                () ->
                    call.name()
                        + " takes an ideal or submodule N as a module in itself here. For the"
                        + " quotient by it, as in Singular's homolog.lib, write coker(N)");
      }
      return PresentedModule.of(call.module(index));
    } else if (value.type() == Type.MATRIX || value.type() == Type.INTMAT) {
      throw call.mistake(index, "a matrix A could mean two modules; write coker(A) or image(A)");
    }
    throw call.expected(index, "a module, an ideal or a ring");
  }

  static Matrix matrix(Call call, int index) {
    enterIfNoRing(call, integers());
    return call.matrix(index);
  }

  private static BaseModule submodule(Call call, int index) {
    return call.value(index).type().isGenerated()
        ? call.module(index)
        : matrix(call, index).columnModule();
  }

  /** The basering, or a quotient of it such as R/I or ZZ/4, as a cyclic module. */
  private static PresentedModule asModule(Call call, int index, BaseRing given) {
    boolean isResidueRing = given.cover().variableCount() == 0 && given.coefficients().isModular();
    enterIfNoRing(call, isResidueRing ? integers() : new RingValue(given.ambient(), "dp"));
    BaseRing ring = call.ring();
    if (given.equals(ring)) {
      return PresentedModule.free(ring, 1);
    }
    List<Element> relations = new ArrayList<>();
    BigInteger modulus = given.coefficients().characteristic();
    boolean isQuotient = given.ambient().equals(ring.ambient());
    if (!isQuotient && ring.isPlain() && given.ambient().isPlain() && modulus.signum() > 0) {
      isQuotient =
          !ring.coefficients().isField()
              && ring.coefficients().characteristic().mod(modulus).signum() == 0
              && ring.variables().equals(given.variables());
      relations.add(ring.constant(modulus));
    }
    if (!isQuotient
        || !ring.relations().stream().allMatch(r -> given.element(r.numerator()).isZero())) {
      throw call.mistake(
          index,
          "%s is not the basering, %s, nor a quotient of it, so it is no module here"
              .formatted(given, ring));
    }
    given.relations().forEach(relation -> relations.add(ring.element(relation.numerator())));
    return PresentedModule.quotientBy(BaseModule.of(ring, 1, relations));
  }

  private static RingValue integers() {
    return new RingValue(BaseRing.of(Ring.of(Coefficients.INTEGERS)), "dp");
  }

  /** A question about abelian groups should need no declaration. */
  private static void enterIfNoRing(Call call, RingValue ring) {
    if (call.scopes().currentRing().isEmpty()) {
      call.scopes().setRing(ring);
      call.note("there was no basering, so it is now " + ring.ring());
    }
  }
}
