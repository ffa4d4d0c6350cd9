package dev.lasker.render.pictures;

import dev.lasker.control.Computation;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.render.notation.Diagram.Point;
import java.util.ArrayList;
import java.util.List;

/** Where a polynomial in two variables changes its sign in a window, by marching squares. */
final class Contour {
  private static final int CELLS = 160;

  private final Window window;
  private final Poly polynomial;
  private final double[] coefficients;

  /** The further variables of the polynomial's ring are roots, with these real values. */
  private Contour(Window window, Poly polynomial, List<Double> roots) {
    this.window = window;
    this.polynomial = polynomial;
    this.coefficients = new double[polynomial.size()];
    int excess = 0;
    for (int i = 0; i < coefficients.length; i++) {
      excess = Math.max(excess, polynomial.coefficient(i).bitLength() - 900);
    }
    for (int i = 0; i < coefficients.length; i++) {
      coefficients[i] = polynomial.coefficient(i).shiftRight(excess).doubleValue();
      for (int root = 0; root < roots.size(); root++) {
        coefficients[i] *=
            StrictMath.pow(roots.get(root), polynomial.monomial(i).exponent(2 + root));
      }
    }
  }

  /** Short segments, in pixels. */
  static List<List<Point>> of(Window window, Poly polynomial, List<Double> roots) {
    return new Contour(window, polynomial, roots).segments();
  }

  private List<List<Point>> segments() {
    double[][] values = new double[CELLS + 1][CELLS + 1];
    for (int i = 0; i <= CELLS; i++) {
      Computation.checkpoint();
      for (int j = 0; j <= CELLS; j++) {
        values[i][j] = valueAt(i, j);
      }
    }
    List<List<Point>> segments = new ArrayList<>();
    for (int i = 0; i < CELLS; i++) {
      for (int j = 0; j < CELLS; j++) {
        List<Point> crossings = crossings(values, i, j);
        // With four crossings, the sign in the middle tells which corners are joined.
        int first =
            crossings.size() == 4 && (valueAt(i + 0.5, j + 0.5) < 0) != (values[i][j] < 0) ? 1 : 0;
        for (int k = first; k < crossings.size(); k += 2) {
          segments.add(List.of(crossings.get(k), crossings.get((k + 1) % crossings.size())));
        }
      }
    }
    return segments;
  }

  /** On the four edges of a cell in turn, from its lower left corner. */
  private List<Point> crossings(double[][] values, int i, int j) {
    int[] across = {i, i + 1, i + 1, i, i};
    int[] up = {j, j, j + 1, j + 1, j};
    List<Point> crossings = new ArrayList<>();
    for (int edge = 0; edge < 4; edge++) {
      double from = values[across[edge]][up[edge]];
      double to = values[across[edge + 1]][up[edge + 1]];
      if ((from < 0) != (to < 0) && Double.isFinite(from - to)) {
        double part = from / (from - to);
        crossings.add(
            window.pixel(
                x(across[edge] + part * (across[edge + 1] - across[edge])),
                y(up[edge] + part * (up[edge + 1] - up[edge]))));
      }
    }
    return crossings;
  }

  private double valueAt(double i, double j) {
    double sum = 0;
    for (int term = 0; term < coefficients.length; term++) {
      Monomial monomial = polynomial.monomial(term);
      sum +=
          coefficients[term]
              * Math.pow(x(i), monomial.exponent(0))
              * Math.pow(y(j), monomial.exponent(1));
    }
    return sum;
  }

  private double x(double i) {
    return window.left() + (window.right() - window.left()) * i / CELLS;
  }

  private double y(double j) {
    return window.bottom() + (window.top() - window.bottom()) * j / CELLS;
  }
}
