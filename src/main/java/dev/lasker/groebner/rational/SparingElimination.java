package dev.lasker.groebner.rational;

import dev.lasker.arith.WordModulus;
import dev.lasker.groebner.f4.MacaulayMatrix;
import dev.lasker.groebner.f4.MatrixImage;
import dev.lasker.linalg.IntegerVector;
import dev.lasker.linalg.LiftingPrimes;
import dev.lasker.linalg.SparseRow;
import java.math.BigInteger;
import java.util.List;

/**
 * Leaves out the rows of a large matrix that are dependent modulo one fixed prime, the witness.
 * Most rows are, and proving them dependent over Q is the dearest part of F4.
 *
 * <p>The new rows still lie in the module. If the witness divides no leading coefficient, and no
 * matrix that was proved in full loses a row modulo it, the whole run is, modulo the witness, a run
 * of F4 that left nothing out.
 */
final class SparingElimination extends RationalElimination {
  private final WordModulus witness = witness();
  private final long leastWork;
  private boolean hasSpared;
  private boolean hasWitness = true;

  /** Matrices that take fewer multiplications modulo a prime are proved in full. */
  SparingElimination(long leastWork) {
    this.leastWork = leastWork;
  }

  static WordModulus witness() {
    return LiftingPrimes.prime(0);
  }

  /** Whether any row was left out. */
  boolean hasSpared() {
    return hasSpared;
  }

  /** Whether the run so far is one of F4 modulo the witness. */
  boolean hasWitness() {
    return hasWitness;
  }

  @Override
  public IntegerVector coefficients(BigInteger[] integers) {
    IntegerVector primitive = super.coefficients(integers);
    note(primitive);
    return primitive;
  }

  @Override
  public List<SparseRow<IntegerVector>> newRows(MacaulayMatrix<IntegerVector> matrix) {
    // Long numbers need more primes, and more work for each.
    long words =
        matrix.sources.stream().mapToInt(source -> source.bits).max().orElse(0) / Long.SIZE;
    boolean isLarge = matrix.entryCount * matrix.pending.size() >= leastWork / (1 + words * words);
    List<SparseRow<IntegerVector>> rows =
        hasWitness && isLarge ? fromIndependentRows(matrix) : super.newRows(matrix);
    rows.forEach(row -> note(row.coefficients));
    return rows;
  }

  /** That prime is the witness. Modulo it, the new row need not lie in the generators' span. */
  @Override
  void noteRowLostModuloFirstPrime() {
    hasWitness = false;
  }

  private void note(IntegerVector coefficients) {
    hasWitness &= witness.reduce(coefficients.get(0)) != 0;
  }

  private List<SparseRow<IntegerVector>> fromIndependentRows(MacaulayMatrix<IntegerVector> matrix) {
    List<SparseRow<IntegerVector>> independent =
        new MatrixImage<>(matrix, witness, source -> source.residues(witness))
            .eliminate(matrix.pending)
            .independent();
    hasSpared |= independent.size() < matrix.pending.size();
    if (independent.isEmpty()) {
      return List.of();
    }
    MacaulayMatrix.Part<IntegerVector> part = matrix.partFor(independent);
    return part.inWhole(super.newRows(part.matrix()));
  }
}
