package dev.lasker.groebner.f4;

import dev.lasker.arith.WordModulus;
import dev.lasker.control.Workers;
import dev.lasker.linalg.DoubleResidues;
import dev.lasker.linalg.EchelonForm;
import dev.lasker.linalg.SparseRow;
import dev.lasker.linalg.WordSum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** A matrix modulo a prime that divides none of its leading coefficients. */
public final class MatrixImage<C> {
  private static final int MOST_ROWS_IN_A_BLOCK = 192;
  private static final int FEWEST_ROWS_IN_A_BLOCK = 16;

  /** With fewer entries to a column, rows share so few reducers that most lanes would idle. */
  private static final int SPARSEST_BLOCK = 6;

  private static final int LANES_OF_OVERHEAD = 24;

  /** How many of a block's products cost as much as one of a single row's, for a narrow prime. */
  private static final int SPEED_OF_A_BLOCK = 20;

  private static final int MOST_VALUES_IN_A_BLOCK = 1 << 23;
  private static final long WORK_WORTH_A_THREAD = 2_000_000;

  private enum Method {
    SINGLY,
    BY_FOURS,
    BLOCK
  }

  final MacaulayMatrix<C> matrix;
  final WordModulus modulus;

  /** For each source of the matrix: its residues, and the inverse of the first. */
  final int[][] residues;

  final int[] inverses;

  /** The residues of a wide prime must be monic. */
  public MatrixImage(MacaulayMatrix<C> matrix, WordModulus modulus, Function<C, int[]> residuesOf) {
    this.matrix = matrix;
    this.modulus = modulus;
    residues = new int[matrix.sources.size()][];
    inverses = new int[residues.length];
    for (int source = 0; source < residues.length; source++) {
      residues[source] = residuesOf.apply(matrix.sources.get(source));
      inverses[source] = modulus.inverse(residues[source][0]);
    }
  }

  public ReducedRows reduce(List<SparseRow<C>> rows, boolean withMultipliers) {
    return switch (methodFor(rows.size())) {
      case SINGLY -> new RowReduction<>(this, rows, withMultipliers);
      case BY_FOURS -> new NarrowReduction<>(this, rows, withMultipliers);
      case BLOCK -> new BlockReduction<>(this, rows);
    };
  }

  /** Rows that go together pay for every reducer, but far less than one pays for those it needs. */
  private Method methodFor(int height) {
    if (height <= 1 || matrix.entryCount < (long) SPARSEST_BLOCK * matrix.width) {
      return Method.SINGLY;
    }
    long pass = matrix.entryCount + 8L * matrix.width;
    int passes = DoubleResidues.isWide(modulus.value()) ? 2 : 1;
    long byBlock = pass * (passes * height + LANES_OF_OVERHEAD) / SPEED_OF_A_BLOCK;
    long byFours = pass * ((height - 1) / NarrowReduction.LANES + 1);
    long together = Math.min(byBlock, byFours);
    if (together >= leastProducts() * height
        && together >= matrix.productsPerRow(this::sampleProducts) * height) {
      return Method.SINGLY;
    }
    return byBlock < byFours && height >= FEWEST_ROWS_IN_A_BLOCK ? Method.BLOCK : Method.BY_FOURS;
  }

  /** What a row spends on the reducers of its own terms. That often decides without a trial. */
  private long leastProducts() {
    List<SparseRow<C>> sample = sample();
    long products = 0;
    for (SparseRow<C> row : sample) {
      for (int column : row.support) {
        products += matrix.reducerSource[column] < 0 ? 0 : matrix.reducerSupport[column].length;
      }
    }
    return products / sample.size();
  }

  private long sampleProducts() {
    List<SparseRow<C>> sample = sample();
    return new RowReduction<>(this, sample, false).products() / sample.size();
  }

  private List<SparseRow<C>> sample() {
    List<SparseRow<C>> sample = new ArrayList<>();
    int count = Math.min(8, 1 + matrix.pending.size() / 64);
    for (long i = 0; i < count; i++) {
      sample.add(matrix.pending.get((int) ((2 * i + 1) * matrix.pending.size() / (2L * count))));
    }
    return sample;
  }

  /** The echelon form of what the reducers leave of these pending rows, and the rows it needed. */
  public Image<C> eliminate(List<SparseRow<C>> rows) {
    EchelonForm<int[]> echelon = new EchelonForm<>(matrix.freeColumns.length);
    List<SparseRow<C>> independent = new ArrayList<>();
    // Rows that start late are the simplest, so they get the first chance to be independent.
    List<List<SparseRow<C>>> blocks = blocks(matrix, rows, 1);
    Collections.reverse(blocks);
    if (blocks.size() > 1 && methodFor(blocks.get(0).size()) == Method.BLOCK) {
      // Now, while the other cores are free to help.
      ColumnIndex unused = matrix.columnIndex();
    }
    map(blocks, work(matrix, rows), block -> insert(block, echelon)).forEach(independent::addAll);
    return new Image<>(
        modulus, echelon.reducedRows(new WordSum(modulus, matrix.freeColumns.length)), independent);
  }

  /** The columns of the rows count through the matrix's free columns. */
  public record Image<C>(
      WordModulus modulus, List<SparseRow<int[]>> rows, List<SparseRow<C>> independent) {}

  private List<SparseRow<C>> insert(List<SparseRow<C>> block, EchelonForm<int[]> echelon) {
    List<SparseRow<int[]>> remainders = reduce(block, false).remainders();
    WordSum sum = new WordSum(modulus, matrix.freeColumns.length);
    List<SparseRow<C>> independent = new ArrayList<>();
    for (int i = block.size() - 1; i >= 0; i--) {
      if (echelon.insert(remainders.get(i), sum)) {
        independent.add(block.get(i));
      }
    }
    return independent;
  }

  /** Cuts rows into blocks of even size, small enough to be held for this many primes. */
  public static <C> List<List<SparseRow<C>>> blocks(
      MacaulayMatrix<C> matrix, List<SparseRow<C>> rows, int primes) {
    int affordable = MOST_VALUES_IN_A_BLOCK / matrix.width / primes;
    int size = Math.max(FEWEST_ROWS_IN_A_BLOCK, Math.min(MOST_ROWS_IN_A_BLOCK, affordable));
    int count = (rows.size() + size - 1) / size;
    if (work(matrix, rows) * primes >= WORK_WORTH_A_THREAD) {
      int threads = Workers.threads();
      int even = (count + threads - 1) / threads * threads;
      count = Math.max(count, Math.min(even, rows.size() / FEWEST_ROWS_IN_A_BLOCK));
    }
    List<List<SparseRow<C>>> blocks = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      blocks.add(
          rows.subList((int) (i * rows.size() / count), (int) ((i + 1) * rows.size() / count)));
    }
    return blocks;
  }

  /** About how many multiplications it takes to reduce the rows modulo one prime. */
  public static long work(MacaulayMatrix<?> matrix, List<?> rows) {
    return (matrix.entryCount + 32L * matrix.width) * (rows.size() + 16);
  }

  /** Applies the function to each item, on all cores if the work repays waking them. */
  public static <T, R> List<R> map(List<T> items, long work, Function<T, R> function) {
    if (work >= WORK_WORTH_A_THREAD) {
      return Workers.map(items, function);
    }
    List<R> results = new ArrayList<>(items.size());
    items.forEach(item -> results.add(function.apply(item)));
    return results;
  }
}
