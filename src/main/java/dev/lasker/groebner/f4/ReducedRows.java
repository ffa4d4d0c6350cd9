package dev.lasker.groebner.f4;

import dev.lasker.linalg.SparseRow;
import java.util.List;

/** Pending rows after the reducers have been applied to them, modulo a prime. */
public sealed interface ReducedRows permits BlockReduction, NarrowReduction, RowReduction {
  /** For each row what is left of it, counting through the free columns. */
  List<SparseRow<int[]>> remainders();

  /** For each row the multiples of the reducers taken off it, counting through the pivots. */
  List<SparseRow<int[]>> multipliers();
}
