package dev.lasker.homology;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Ring;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Generators;
import dev.lasker.rings.Matrix;
import dev.lasker.rings.Minors;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The form is unique, so it is right if it meets its definition. */
class SmithMatricesTest {
  static Stream<BaseRing> rings() {
    return Stream.of(
        SampleModules.ring(Coefficients.INTEGERS, ""),
        SampleModules.ring(Coefficients.RATIONALS, ""),
        SampleModules.ring(Coefficients.RATIONALS, "xy"),
        SampleModules.ring(Coefficients.modulo(2), "x"),
        BaseRing.of(Ring.of(Coefficients.modulo(5), "x"), List.of("t")));
  }

  @ParameterizedTest
  @MethodSource("rings")
  void theFormMeetsItsDefinition(BaseRing ring) {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 25; round++) {
      int inner = 1 + random.nextInt(3);
      Matrix matrix =
          drawn(ring, random.nextInt(4), inner, random)
              .times(drawn(ring, inner, random.nextInt(5), random));
      SmithMatrices form = SmithMatrices.of(matrix);
      assertEquals(form.diagonal(), form.left().times(matrix).times(form.right()));
      for (Matrix transformation : List.of(form.left(), form.right())) {
        assertTrue(ideal(Minors.determinant(transformation)).isWhole());
      }
      Element previous = ring.one();
      for (int j = 0; j < matrix.columnCount(); j++) {
        Element column = form.diagonal().columns().get(j);
        Element entry = column.entry(j);
        assertEquals(Generators.normalized(entry).shifted(j), column);
        assertTrue(ideal(previous).contains(entry));
        previous = entry;
      }
    }
  }

  private static BaseModule ideal(Element generator) {
    return BaseModule.of(generator.ring(), 1, List.of(generator));
  }

  private static Matrix drawn(BaseRing ring, int rows, int columns, SplittableRandom random) {
    Element number =
        ring.cover().variableCount() > ring.variableCount()
            ? ring.element(ring.cover().variable(ring.variableCount()))
            : ring.constant(2);
    Element variable = ring.variableCount() > 0 ? ring.variable(0) : ring.constant(6);
    return Matrix.ofEntries(
        ring,
        rows,
        columns,
        Stream.generate(
                () ->
                    variable
                        .power(random.nextInt(3))
                        .times(ring.constant(random.nextInt(-1, 3)))
                        .plus(number.times(ring.constant(random.nextInt(2)))))
            .limit((long) rows * columns)
            .toList());
  }
}
