package dev.lasker.groebner.f4;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lasker.arith.WordModulus;
import dev.lasker.linalg.SparseRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ReducedRowsTest {
  @Property(tries = 150, seed = "77")
  void rowsFoursAndBlocksAgree(@ForAll long seed) {
    Random random = new Random(seed);
    int prime = List.of(2, 3, 32003, 16777213, 536870909, Integer.MAX_VALUE).get(random.nextInt(6));
    int width = 1 + random.nextInt(120);
    List<SparseRow<int[]>> reducers = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      reducers.add(random.nextInt(4) == 0 ? null : row(random, prime, column, width));
    }
    List<SparseRow<int[]>> pending =
        Stream.generate(() -> row(random, prime, random.nextInt(width), width))
            .limit(1 + random.nextInt(11))
            .toList();
    MatrixImage<int[]> image =
        new MatrixImage<>(
            new MacaulayMatrix<>(reducers, pending), new WordModulus(prime), residues -> residues);
    List<String> expected = spelled(new RowReduction<>(image, pending, true));
    assertEquals(expected, spelled(new NarrowReduction<>(image, pending, true)));
    assertEquals(expected, spelled(new BlockReduction<>(image, pending)));
  }

  private static SparseRow<int[]> row(Random random, int prime, int lead, int width) {
    int[] support =
        IntStream.range(lead, width).filter(c -> c == lead || random.nextBoolean()).toArray();
    int[] residues = random.ints(support.length, 1, prime).toArray();
    residues[0] = prime < 1 << 24 ? residues[0] : 1;
    return new SparseRow<>(support, residues);
  }

  private static List<String> spelled(ReducedRows rows) {
    return Stream.concat(rows.remainders().stream(), rows.multipliers().stream())
        .map(row -> Arrays.toString(row.support) + Arrays.toString(row.coefficients))
        .toList();
  }
}
