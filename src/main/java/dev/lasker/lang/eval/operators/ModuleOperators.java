package dev.lasker.lang.eval.operators;

import dev.lasker.homology.Functors;
import dev.lasker.homology.PresentedModule;
import dev.lasker.lang.eval.context.Scopes;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Operator;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.ModuleValue;
import dev.lasker.lang.value.convert.Coercions;
import dev.lasker.lang.value.homology.PresentedValue;
import dev.lasker.rings.BaseModule;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Optional;

/** The operators that make presented modules: R^n, M^n, M/N, M/I and N/L; and I*R^n. */
final class ModuleOperators {
  private final Scopes scopes;

  ModuleOperators(Scopes scopes) {
    this.scopes = scopes;
  }

  /** The power of a ring or of a presented module. */
  Value power(Value base, BigInteger exponent) {
    if (exponent.signum() < 0) {
      throw new Mistake("a module has no negative powers; for a twist write coker(A, degrees)");
    }
    int count = Limits.rank(exponent);
    if (base instanceof RingValue ring) {
      requireBasering(ring);
    } else if (count > 0) {
      PresentedModule module = ((PresentedValue) base).module();
      Limits.rank(exponent.multiply(BigInteger.valueOf(Math.max(1, module.generatorCount()))));
      return new PresentedValue(Functors.directSum(Collections.nCopies(count, module)));
    }
    return new PresentedValue(PresentedModule.free(scopes.ring(), count));
  }

  private void requireBasering(RingValue ring) {
    if (scopes.currentRing().isEmpty()) {
      scopes.setRing(ring);
    } else if (!ring.ring().equals(scopes.ring())) {
      throw new Mistake(
          "a module lies over the basering, %s, and not over %s. Make that the basering first"
              .formatted(scopes.ring(), ring.ring()));
    }
  }

  /** The result, if the operator concerns presented modules and is defined for the operands. */
  Optional<Value> apply(Operator operator, Value left, Value right) {
    if (operator == Operator.DIVIDE && left instanceof PresentedValue presented) {
      return quotient(presented.module(), right).map(PresentedValue::new);
    }
    if (operator == Operator.DIVIDE && left.type().isGenerated() && right.type().isGenerated()) {
      return Optional.of(subquotient(module(left), module(right)));
    }
    if (operator == Operator.TIMES
        && (left.type().isScalar() || left.type() == Type.IDEAL)
        && right instanceof PresentedValue presented
        && presented.relations().isZero()) {
      return Optional.of(new ModuleValue(multiples(module(left), presented.module())));
    }
    return Optional.empty();
  }

  private static BaseModule multiples(BaseModule ideal, PresentedModule module) {
    Limits.length((long) ideal.generators().size() * module.generatorCount());
    return ideal.times(BaseModule.free(module.ring(), module.generatorCount()));
  }

  private Optional<PresentedModule> quotient(PresentedModule module, Value by) {
    if (!by.type().isAlgebraic()) {
      return Optional.empty();
    }
    int rank = module.generatorCount();
    BaseModule further = module(by);
    if (by.type().isScalar() || by.type() == Type.IDEAL) {
      further = rank == 1 ? further : multiples(further, module);
    } else if (further.rank() > rank || (by.type() == Type.MATRIX && further.rank() < rank)) {
      throw new Mistake(
          "the module has %d generators, but these relations have %d entries"
              .formatted(rank, further.rank()));
    }
    BaseModule relations =
        module.relations().isZero() ? further.withRank(rank) : module.relations().plus(further);
    return Optional.of(PresentedModule.quotientBy(relations).gradedLike(module));
  }

  private static Value subquotient(BaseModule numerator, BaseModule denominator) {
    Limits.rank(numerator.generators().size());
    if (!numerator.withRank(Math.max(numerator.rank(), denominator.rank())).contains(denominator)) {
      throw new Mistake(
          "I/J is a module only if J lies in I. For the ideal quotient write I : J, for the image"
              + " of I modulo J (I + J)/J, and for a quotient ring R/J");
    }
    return new PresentedValue(PresentedModule.subquotient(numerator, denominator).pruned());
  }

  private BaseModule module(Value value) {
    return Coercions.module(value, scopes::ring).orElseThrow();
  }
}
