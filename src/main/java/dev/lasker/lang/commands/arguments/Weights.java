package dev.lasker.lang.commands.arguments;

import dev.lasker.homology.Grading;
import dev.lasker.lang.eval.calls.Call;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Ordering;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A weight for each variable, by which degrees are counted. */
public record Weights(List<Integer> values) {
  /** Those of the ring's ordering, and 1 for a variable to which it gives none. */
  public static Weights of(BaseRing ring) {
    int[] weights = new int[ring.variableCount()];
    for (Ordering.Key key : ring.polynomialRing().ordering().keys()) {
      if (key instanceof Ordering.Degree degree) {
        for (int v = 0; v < degree.weights().size(); v++) {
          weights[v] += degree.weights().get(v);
        }
      }
    }
    return new Weights(Arrays.stream(weights).mapToObj(w -> Math.max(w, 1)).toList());
  }

  /** The positive weights in an argument, or all 1 if the call ends before it. */
  public static Weights given(Call call, int index) {
    int count = call.ring().variableCount();
    if (index >= call.count()) {
      return new Weights(Collections.nCopies(count, 1));
    }
    List<BigInteger> weights = call.intvec(index);
    if (weights.size() != count
        || weights.stream().anyMatch(w -> w.signum() <= 0 || w.bitLength() > 30)) {
      throw call.mistake(
          index, call.name() + " needs a weight for each variable here, from 1 up to 2^30 - 1");
    }
    return new Weights(weights.stream().map(BigInteger::intValue).toList());
  }

  public long degree(Monomial monomial) {
    return new Ordering.Degree(values).valueAt(monomial);
  }

  /** The degrees of the basis vectors for which each generator is homogeneous, if there are any. */
  public Optional<List<Long>> shiftsFor(BaseModule module) {
    return new Grading(module.ring(), values).shiftsFor(module);
  }
}
