package dev.lasker.groebner;

import java.util.List;

/** Pending rows after the reducers have been applied to them, modulo a prime. */
sealed interface ReducedRows permits BlockReduction, RowReduction {
  /** For each row what is left of it, counting through the free columns. */
  List<Line<int[]>> remainders();

  /** For each row the multiples of the reducers taken off it, counting through the pivots. */
  List<Line<int[]>> multipliers();
}
