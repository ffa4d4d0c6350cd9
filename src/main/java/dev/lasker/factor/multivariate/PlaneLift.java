package dev.lasker.factor.multivariate;

import dev.lasker.control.Computation;
import dev.lasker.factor.univariate.DensePolys;
import dev.lasker.factor.univariate.Field;
import dev.lasker.factor.univariate.Remainders;
import dev.lasker.factor.univariate.Unlucky;
import java.util.ArrayList;
import java.util.List;

/**
 * Hensel's lifting of the factors of f(x, 0) to power series in y. Products are formed at fixed
 * values of x, which makes the work cubic in the degrees and not quartic.
 */
final class PlaneLift {
  private final Field field;
  private final DensePolys polys;
  private final int degree;

  /** For each node its powers, from the highest down. */
  private final long[][] powers;

  /** The monic polynomial that vanishes at the nodes. */
  private final long[] vanishing;

  /** For each power of x its coefficients in Lagrange's polynomials, from the last node down. */
  private final long[][] lagrange;

  /** For polynomials of this degree in x, which the field must have as many elements as. */
  PlaneLift(Field field, int degree) {
    this.field = field;
    this.polys = new DensePolys(field);
    this.degree = degree;
    this.powers = new long[degree][];
    this.lagrange = new long[degree][];
    long[] nodes = field.zeros(degree);
    for (int t = 0; t < degree; t++) {
      Computation.checkpoint();
      field.copy(nodes, degree - 1 - t, field.numbered(t), 0);
      powers[t] = polys.reversed(field.powers(field.numbered(t), degree));
    }
    this.vanishing = polys.withRoots(nodes);
    long[] weights =
        field.inverses(
            Vandermonde.quotients(field, vanishing, nodes, (row, k) -> lagrange[k] = row));
    for (long[] row : lagrange) {
      field.multiplyEach(row, weights);
    }
  }

  /** The monic factors, but for the first, which takes the leading coefficient of f. */
  List<Plane> lift(Plane f, List<long[]> starts, int precision) {
    List<long[]> leads = new ArrayList<>(List.of(f.column(degree)));
    while (leads.size() < starts.size()) {
      leads.add(field.one());
    }
    return lift(f, starts, leads, precision);
  }

  /**
   * The factors modulo y^precision that begin with multiples of the starts and have the given
   * polynomials in y as leading coefficients. The product of these is that of f, up to a scalar.
   *
   * @throws Unlucky if the starts are not coprime, or a leading coefficient vanishes at 0
   */
  List<Plane> lift(Plane f, List<long[]> starts, List<long[]> leads, int precision) {
    List<Series> factors = new ArrayList<>();
    List<long[]> firsts = new ArrayList<>();
    for (int i = 0; i < starts.size(); i++) {
      Unlucky.unless(starts.get(i).length > 0 && !field.isZero(leads.get(i), 0));
      firsts.add(field.times(polys.monic(starts.get(i)), field.get(leads.get(i), 0)));
    }
    long[] product = polys.product(firsts);
    Unlucky.unless(polys.degree(product) == degree);
    long[] scale = field.times(polys.lead(product), field.inverse(field.get(f.row(0), degree)));
    for (int i = 0; i < starts.size(); i++) {
      Series previous = i == 0 ? null : factors.get(i - 1);
      factors.add(new Series(firsts.get(i), leads.get(i), product, previous, precision));
    }
    Series last = factors.get(factors.size() - 1);
    for (int k = 1; k < precision; k++) {
      Computation.checkpoint();
      for (Series factor : factors) {
        factor.begin(k);
      }
      long[] error = error(field.times(f.row(k), scale), last.products, k, precision);
      for (Series factor : factors) {
        if (error.length > 0) {
          factor.correct(k, error, factor != last);
        }
      }
    }
    return factors.stream().map(factor -> new Plane(field, factor.span, factor.rows)).toList();
  }

  /**
   * What the product lacks of a row. Their leading coefficients agree, so it is of lower degree.
   */
  private long[] error(long[] row, long[] products, int k, int precision) {
    long[] values = field.zeros(degree);
    for (int t = 0; t < degree; t++) {
      field.copy(values, t, products, t * precision + k);
    }
    long[] reached = field.zeros(degree);
    field.addMultiple(reached, 0, vanishing, 0, degree, row, degree);
    for (int c = 0; c < degree; c++) {
      field.convolve(reached, c, values, 0, lagrange[c], degree - 1, degree);
    }
    return polys.minus(field.slice(row, 0, degree), reached);
  }

  /** One factor, with the series that it and the product up to it give at each node. */
  private final class Series {
    final int span;
    final List<long[]> rows = new ArrayList<>();
    final long[] products;
    private final long[] values;
    private final long[] lead;
    private final Series previous;
    private final int precision;
    private final Remainders remainders;
    private final long[] cofactorInverse;

    Series(long[] first, long[] lead, long[] product, Series previous, int precision) {
      this.span = field.length(first);
      this.lead = field.slice(lead, 0, precision);
      this.previous = previous;
      this.precision = precision;
      this.remainders = new Remainders(polys, first);
      this.cofactorInverse = polys.inverse(polys.quotient(product, first), first);
      this.values = field.zeros(Math.multiplyExact(degree, precision));
      this.products = previous == null ? values : new long[values.length];
      rows.add(first);
      addValues(0, first);
      multiply(0);
    }

    void begin(int k) {
      long[] row = field.zeros(span);
      rows.add(row);
      if (!field.isZero(lead, k)) {
        field.copy(row, span - 1, lead, k);
        addValues(k, row);
      }
      multiply(k);
    }

    /** No later step reads the product of all the factors, so the last need not renew it. */
    void correct(int k, long[] error, boolean renewProduct) {
      long[] change = remainders.times(remainders.of(error), cofactorInverse);
      field.add(rows.get(k), 0, change, 0, field.length(change));
      addValues(k, change);
      if (renewProduct) {
        multiply(k);
      }
    }

    private void addValues(int k, long[] poly) {
      for (int t = 0; t < degree; t++) {
        field.convolve(
            values, t * precision + k, poly, 0, powers[t], degree - 1, field.length(poly));
      }
    }

    private void multiply(int k) {
      long[] zero = field.zeros(1);
      for (int t = 0; previous != null && t < degree; t++) {
        int at = t * precision;
        field.copy(products, at + k, zero, 0);
        field.convolve(products, at + k, previous.products, at, values, at + k, k + 1);
      }
    }
  }
}
