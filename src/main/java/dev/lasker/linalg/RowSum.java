package dev.lasker.linalg;

/**
 * A dense vector modulo a prime in which rows are summed. It is all that {@link EchelonForm} knows
 * of the arithmetic, and it serves one thread.
 *
 * @param <C> how the coefficients of a row are stored
 */
public interface RowSum<C> {
  void add(SparseRow<C> row);

  void subtractOne(int column);

  /** The first column from this one on whose entry is not zero, or the width. */
  int nextNonzero(int column);

  /**
   * Subtracts the multiple of a monic row that cancels the entry just found in its first column.
   */
  void cancel(SparseRow<C> pivot);

  /** Takes out the sum, and leaves zero. */
  SparseRow<C> take();

  /** The same, divided by its first entry. */
  SparseRow<C> takeMonic();
}
