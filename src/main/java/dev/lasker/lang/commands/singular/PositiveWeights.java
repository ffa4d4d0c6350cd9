package dev.lasker.lang.commands.singular;

import dev.lasker.control.Computation;
import dev.lasker.poly.Monomial;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.Element;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Finds positive weights that make polynomials homogeneous. The differences of exponents give
 * equations A·w = 0, and the simplex method solves them for w = 1 + u with u ≥ 0.
 */
final class PositiveWeights {
  private final int count;

  /** Equations in u with their right sides last. Each is known up to a positive factor. */
  private final List<BigInteger[]> rows = new ArrayList<>();

  /** For each row, the unknown that it alone holds. */
  private final List<Integer> basic = new ArrayList<>();

  private PositiveWeights(int count) {
    this.count = count;
  }

  /** The weights, without a common divisor; or zeros. */
  static List<BigInteger> of(BaseModule ideal) {
    PositiveWeights system = new PositiveWeights(ideal.ring().variableCount());
    for (Element generator : ideal.generators()) {
      List<Element.Term> terms = generator.terms();
      for (int t = 1; t < terms.size(); t++) {
        if (!system.require(terms.get(0).monomial(), terms.get(t).monomial())) {
          return Collections.nCopies(system.count, BigInteger.ZERO);
        }
      }
    }
    return system.solution();
  }

  /** Asks for two monomials to have one degree. False if the system then has no solution. */
  private boolean require(Monomial a, Monomial b) {
    Computation.checkpoint();
    BigInteger[] row = new BigInteger[count + 1];
    Arrays.setAll(
        row,
        v ->
            BigInteger.valueOf(
                v < count ? a.exponent(v) - b.exponent(v) : b.degree() - a.degree()));
    for (int i = 0; i < rows.size(); i++) {
      clear(row, rows.get(i), basic.get(i));
    }
    int column = IntStream.range(0, count).filter(v -> row[v].signum() != 0).findFirst().orElse(-1);
    if (column < 0) {
      return row[count].signum() == 0;
    }
    rows.add(row);
    basic.add(column);
    pivot(rows.size() - 1, column);
    return makeFeasible();
  }

  /** The dual method. Taking the least index at each choice, as Bland does, prevents cycles. */
  private boolean makeFeasible() {
    while (true) {
      Computation.checkpoint();
      Optional<Integer> negative =
          IntStream.range(0, rows.size())
              .filter(i -> rows.get(i)[count].signum() < 0)
              .boxed()
              .min(Comparator.comparing(basic::get));
      if (negative.isEmpty()) {
        return true;
      }
      BigInteger[] row = rows.get(negative.get());
      OptionalInt column = IntStream.range(0, count).filter(v -> row[v].signum() < 0).findFirst();
      if (column.isEmpty()) {
        return false;
      }
      pivot(negative.get(), column.getAsInt());
    }
  }

  private void pivot(int index, int column) {
    BigInteger[] row = rows.get(index);
    if (row[column].signum() < 0) {
      Arrays.setAll(row, v -> row[v].negate());
    }
    basic.set(index, column);
    for (int i = 0; i < rows.size(); i++) {
      if (i != index) {
        clear(rows.get(i), row, column);
      }
    }
  }

  private static void clear(BigInteger[] row, BigInteger[] by, int column) {
    BigInteger entry = row[column];
    if (entry.signum() != 0) {
      Arrays.setAll(row, v -> row[v].multiply(by[column]).subtract(by[v].multiply(entry)));
      removeContent(row);
    }
  }

  private static void removeContent(BigInteger[] row) {
    BigInteger content = Arrays.stream(row).reduce(BigInteger.ZERO, BigInteger::gcd);
    Arrays.setAll(row, v -> row[v].divide(content.max(BigInteger.ONE)));
  }

  private List<BigInteger> solution() {
    BigInteger scale = BigInteger.ONE;
    for (int i = 0; i < rows.size(); i++) {
      scale = scale.multiply(rows.get(i)[basic.get(i)]);
    }
    BigInteger[] weights = new BigInteger[count];
    for (int v = 0; v < count; v++) {
      int column = v;
      boolean tied = rows.stream().anyMatch(row -> row[column].signum() != 0);
      weights[v] = tied ? scale : BigInteger.ZERO;
    }
    for (int i = 0; i < rows.size(); i++) {
      int v = basic.get(i);
      weights[v] = scale.add(scale.multiply(rows.get(i)[count]).divide(rows.get(i)[v]));
    }
    removeContent(weights);
    // A variable that no equation holds gets the weight 1.
    return Arrays.stream(weights).map(BigInteger.ONE::max).toList();
  }
}
