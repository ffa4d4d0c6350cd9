package dev.lasker.groebner.rational;

import dev.lasker.arith.ChineseRemainder;
import dev.lasker.arith.Integers;
import dev.lasker.arith.WordModulus;
import dev.lasker.control.Computation;
import dev.lasker.groebner.f4.MacaulayMatrix;
import dev.lasker.groebner.f4.MatrixImage;
import dev.lasker.groebner.f4.ReducedRows;
import dev.lasker.linalg.IntegerVector;
import dev.lasker.linalg.LiftingPrimes;
import dev.lasker.linalg.ResidueWalk;
import dev.lasker.linalg.SparseRow;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Decides whether rows over Q are combinations of a matrix's reducers, by residues and a bound.
 *
 * <p>Let a row C reduce to zero modulo primes with product M, so that C ≡ Σ Y·R over the reducers
 * R. For an integer d ≠ 0 let y be the residue of d·Y of least magnitude. The integer vector d·C −
 * Σ y·R is divisible by M. If d·C and Σ y·R both stay below M/2, it is zero, which proves the
 * claim. How d was found does not matter; the common denominator of the true multipliers will do.
 */
final class SpanProof {
  private static final int SPARE_BITS = 16;

  // The multipliers are held for all primes at once, so these bound the memory of a thread.
  private static final int MOST_RESIDUES_FOR_A_BLOCK = 1 << 24;
  private static final int MOST_RESIDUES_FOR_A_ROW = 1 << 26;

  private final MacaulayMatrix<IntegerVector> matrix;
  private final MatrixImages primes;
  private final List<SparseRow<IntegerVector>> rows;
  private final int longestBits;

  /** For each prime and row. */
  private final List<List<SparseRow<int[]>>> multipliers = new ArrayList<>();

  private ChineseRemainder remainder;

  // The d of the last row is kept, as it often serves for the next.
  private BigInteger denominator = BigInteger.ONE;
  private boolean isInherited;
  private ChineseRemainder timesDenominator;
  private SizeTest sizeTest;

  /** The multiplier at which the primes last proved too few. With more, the search resumes here. */
  private int stuck;

  private SpanProof(
      MacaulayMatrix<IntegerVector> matrix,
      MatrixImages primes,
      List<SparseRow<IntegerVector>> rows,
      int longestBits) {
    this.matrix = matrix;
    this.primes = primes;
    this.rows = rows;
    this.longestBits = longestBits;
  }

  static boolean reducersSpanPendingRows(MacaulayMatrix<IntegerVector> matrix) {
    MatrixImages primes = new MatrixImages(matrix);
    int bits = matrix.sources.stream().mapToInt(source -> source.bits).max().orElse(0);
    int fewestPrimes = (bits + SPARE_BITS) / LiftingPrimes.BITS + 2;
    return !MatrixImage.map(
            MatrixImage.blocks(matrix, matrix.pending, fewestPrimes),
            MatrixImage.work(matrix, matrix.pending) * fewestPrimes,
            block -> new SpanProof(matrix, primes, block, bits).holds(fewestPrimes))
        .contains(false);
  }

  private boolean holds(int fewestPrimes) {
    int row = 0;
    for (int count = fewestPrimes; row < rows.size(); count = LiftingPrimes.more(count)) {
      long residues = (long) count * rows.size() * matrix.pivotColumns.length;
      if (residues > MOST_RESIDUES_FOR_A_BLOCK && rows.size() > 1) {
        int middle = (row + rows.size() + 1) / 2;
        return part(row, middle).holds(count) && part(middle, rows.size()).holds(count);
      }
      if (residues > MOST_RESIDUES_FOR_A_ROW) {
        throw new LiftingPrimes.Exhausted();
      }
      if (!reducesToZero(count)) {
        return false;
      }
      while (row < rows.size() && isProved(row)) {
        row++;
      }
    }
    return true;
  }

  private SpanProof part(int first, int end) {
    multipliers.clear();
    return new SpanProof(matrix, primes, rows.subList(first, end), longestBits);
  }

  /** Goes on to this many primes, unless one leaves a remainder. */
  private boolean reducesToZero(int primeCount) {
    List<WordModulus> further = primes.range(multipliers.size(), primeCount);
    long work = MatrixImage.work(matrix, rows) * further.size();
    for (Optional<List<SparseRow<int[]>>> image :
        MatrixImage.map(further, work, this::multipliersModulo)) {
      if (image.isEmpty()) {
        return false;
      }
      multipliers.add(image.get());
    }
    remainder = ChineseRemainder.of(primes.range(0, primeCount));
    scale(remainder.times(denominator));
    return true;
  }

  private Optional<List<SparseRow<int[]>>> multipliersModulo(WordModulus prime) {
    ReducedRows reduced = primes.image(prime).reduce(rows, true);
    return reduced.remainders().stream().allMatch(rest -> rest.size() == 0)
        ? Optional.of(reduced.multipliers())
        : Optional.empty();
  }

  private void scale(ChineseRemainder scaled) {
    timesDenominator = scaled;
    sizeTest =
        new SizeTest(primes.range(0, multipliers.size()), scaled, longestBits + Integer.SIZE + 1);
  }

  private boolean isProved(int row) {
    if (findDenominator(row)) {
      isInherited = !denominator.equals(BigInteger.ONE);
      return true;
    }
    if (!isInherited) {
      return false;
    }
    isInherited = false;
    denominator = BigInteger.ONE;
    scale(remainder);
    stuck = 0;
    return isProved(row);
  }

  /** Succeeds only after one whole pass in which d stayed the same and every y was small. */
  private boolean findDenominator(int row) {
    // With n reducers it is enough that each |y·R| is at most M/2n.
    int shareBits = 1 + Integer.SIZE - Integer.numberOfLeadingZeros(matrix.pivotColumns.length);
    Computation computation = Computation.current();
    for (boolean isSettled = false; !isSettled; stuck = 0) {
      isSettled = stuck == 0;
      for (ResidueWalk walk = new ResidueWalk(multipliers, row, stuck); walk.advance(); ) {
        computation.check();
        IntegerVector reducer = matrix.reducer(matrix.pivotColumns[walk.place()]).coefficients;
        if (!sizeTest.isSmall(walk.residues, reducer.bits + shareBits)) {
          isSettled = false;
          if (!growDenominator(walk.residues, reducer.get(0))) {
            stuck = walk.place();
            return false;
          }
        }
      }
    }
    return denominator.bitLength() + rows.get(row).coefficients.bits + 2
        <= remainder.modulus().bitLength();
  }

  /**
   * If d clears the multipliers before it, this one can lack only a factor of its reducer's lead.
   */
  private boolean growDenominator(int[] residues, BigInteger lead) {
    BigInteger cleared = timesDenominator.times(lead).combine(residues);
    int room = remainder.modulus().bitLength() - SPARE_BITS;
    if (cleared.bitLength() > room) {
      return false;
    }
    BigInteger missing = lead.divide(Integers.gcd(cleared, lead));
    if (missing.equals(BigInteger.ONE)) {
      return false;
    }
    denominator = denominator.multiply(missing);
    scale(timesDenominator.times(missing));
    return denominator.bitLength() <= room;
  }
}
