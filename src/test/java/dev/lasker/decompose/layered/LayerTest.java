package dev.lasker.decompose.layered;

import static dev.lasker.Examples.ideal;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lasker.algebra.Ideal;
import dev.lasker.arith.Coefficients;
import dev.lasker.control.Allowance;
import dev.lasker.control.Audit;
import dev.lasker.decompose.Decomposition;
import dev.lasker.poly.Ring;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayerTest {
  /** Powers take turns with separators, and a turn may end between any two exponents. */
  @Test
  void aLayerGoesOnWhereItsTurnEnded() {
    Ring ring = Ring.of(Coefficients.RATIONALS, "x", "y", "z");
    Ideal ideal = ideal(ring, "x^6+x^3*y^3*z", "z^5+z^4*y");
    Decomposition expected = Decomposition.of(ideal);
    Task task = Task.overField(ideal);
    boolean finished = false;
    for (long turn = 1; !finished; turn += 1 + turn / 4) {
      Layer layer = new Layer(task, task.larger(), List.of());
      layer.primes();
      long checkpoints = turn;
      finished =
          Audit.suspended(() -> Allowance.within(checkpoints, layer::components)).isPresent();
      assertEquals(expected, Decomposition.assemble(ideal, Audit.suspended(layer::components)));
    }
  }
}
