package dev.lasker.groebner.f4;

import dev.lasker.arith.WordModulus;
import dev.lasker.linalg.SparseRow;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** Linear algebra over a prime field whose characteristic is below 2^31. */
public final class PrimeElimination implements Elimination<int[]> {
  private final WordModulus modulus;

  public PrimeElimination(int prime) {
    modulus = new WordModulus(prime);
  }

  @Override
  public int[] coefficients(BigInteger[] integers) {
    int inverse = modulus.inverse(modulus.reduce(integers[0]));
    int[] residues = new int[integers.length];
    Arrays.setAll(residues, i -> modulus.multiply(modulus.reduce(integers[i]), inverse));
    return residues;
  }

  @Override
  public BigInteger[] integers(int[] residues) {
    int prime = modulus.value();
    BigInteger[] integers = new BigInteger[residues.length];
    Arrays.setAll(
        integers, i -> BigInteger.valueOf(residues[i] - (residues[i] > prime / 2 ? prime : 0)));
    return integers;
  }

  @Override
  public List<SparseRow<int[]>> newRows(MacaulayMatrix<int[]> matrix) {
    MatrixImage<int[]> image = new MatrixImage<>(matrix, modulus, residues -> residues);
    return image.eliminate(matrix.pending).rows().stream()
        .map(row -> row.renumbered(matrix.freeColumns))
        .toList();
  }
}
