package dev.lasker.algebra.torsion;

import dev.lasker.algebra.Sizes;
import dev.lasker.control.Computation;
import dev.lasker.groebner.buchberger.NormalForms.Multiple;
import dev.lasker.linalg.SparseRow;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The arithmetic of {@link Cofactors} in one degree, on arrays of words. With few variables and
 * short numbers, that spares the look-ups of monomials, which otherwise take most of the time.
 *
 * <p>It holds one stacked vector modulo n. Vectors over Z are arrays by column, where the columns
 * are the monomials of the upper part in descending order.
 */
final class DenseDegree {
  private static final int MOST_PLACES = 1 << 24;
  private static final int MOST_PLACES_FOR_A_TERM = 400;

  /** A sum has fewer products of residues than there are places, so it fits a word. */
  private static final int MODULUS_BITS = 16;

  private static final double LARGEST_SUM = 0x1p61;

  private final Computation computation = Computation.current();
  private final Ring stacked;
  private final int offset;
  private final int degree;
  private final long modulus;
  private final DenseLayout layout;
  private final long[] sums;

  /** The lists of {@link Cofactors}, which grow. */
  private final List<Poly> forms;

  private final List<Poly> rows;
  private final IdentityHashMap<Poly, SparseRow<long[]>> packed = new IdentityHashMap<>();

  // By column: its place, the shortest row that reduces it, and how many rows were considered.
  private final int[] columns;
  private final Poly[] reducers;
  private final int[] searched;

  /** The places of the lower part. */
  private final int[] weights;

  /** The magnitudes of the coefficients of the first so many forms, added up. */
  private double norm;

  private int formsInNorm;

  private DenseDegree(Ring stacked, int rank, List<Poly> forms, List<Poly> rows, int[] degrees) {
    this.stacked = stacked;
    this.forms = forms;
    this.rows = rows;
    offset = degrees.length - rank;
    modulus = stacked.coefficients().characteristic().longValueExact();
    layout = new DenseLayout(stacked.variableCount(), degrees);
    sums = new long[layout.length()];
    columns = layout.places(offset, degrees.length);
    weights = layout.places(0, offset);
    degree = degrees[offset];
    reducers = new Poly[columns.length];
    searched = new int[columns.length];
  }

  /** Nothing if the arrays would be too large or mostly empty. */
  static Optional<DenseDegree> of(
      int degree, Ring stacked, int offset, int rank, List<Poly> forms, List<Poly> rows) {
    int[] degrees = new int[offset + rank];
    Arrays.setAll(
        degrees, c -> c >= offset ? degree : c < forms.size() ? degree - forms.get(c).degree() : 0);
    int variables = stacked.variableCount();
    BigInteger modulus = stacked.coefficients().characteristic();
    boolean suits =
        variables >= 2
            && modulus.bitLength() <= MODULUS_BITS
            && DenseLayout.length(variables, degrees)
                <= Math.min(MOST_PLACES, MOST_PLACES_FOR_A_TERM * Sizes.terms(rows));
    return suits
        ? Optional.of(new DenseDegree(stacked, rank, forms, rows, degrees))
        : Optional.empty();
  }

  int degree() {
    return degree;
  }

  /** Whether vectors over Z fit words. Dividing by n keeps their entries below the norm. */
  boolean fitsWords() {
    for (; formsInNorm < forms.size(); formsInNorm++) {
      Poly form = forms.get(formsInNorm);
      for (int i = 0; i < form.size() && form.degree() <= degree; i++) {
        norm += Math.abs(form.coefficient(i).doubleValue());
      }
    }
    return norm * modulus < LARGEST_SUM;
  }

  /** The stacked remainder of a candidate of this degree. */
  Poly remainder(Cofactors.Candidate candidate) {
    load(candidate);
    divide();
    return take();
  }

  /** The combination of the forms that a candidate without remainder gives, divided by n. */
  long[] quotient(Cofactors.Candidate candidate) {
    load(candidate);
    divide();
    long[] vector = new long[columns.length];
    clearDigit(vector);
    return vector;
  }

  /**
   * The stacked remainder of a vector over Z, if it is no combination of the forms modulo n.
   * Otherwise the vector loses that combination, and is divided by n.
   */
  Optional<Poly> remainderOrDivide(long[] vector) {
    for (int column = 0; column < columns.length; column++) {
      sums[columns[column]] = vector[column];
    }
    if (divide()) {
      return Optional.of(take());
    }
    clearDigit(vector);
    return Optional.empty();
  }

  private void load(Cofactors.Candidate candidate) {
    add(1, pack(candidate.vector(), 0), 0);
    for (Multiple multiple : candidate.multiples()) {
      addRow(
          residue(multiple.factor().longValueExact()),
          rows.get(multiple.element()),
          layout.place(multiple.lead(), multiple.lead().component()));
    }
  }

  /** Divides by the rows, and tells whether an upper part is left. */
  private boolean divide() {
    boolean isLeft = false;
    for (int column = 0; column < columns.length; column++) {
      long value = residue(sums[columns[column]]);
      sums[columns[column]] = value;
      if (value != 0) {
        Poly reducer = reducer(column);
        isLeft |= reducer == null;
        if (reducer != null) {
          addRow(-value, reducer, columns[column]);
        }
      }
    }
    return isLeft;
  }

  private Poly reducer(int column) {
    if (searched[column] < rows.size()) {
      Monomial monomial = layout.monomial(columns[column]);
      for (Poly row : rows.subList(searched[column], rows.size())) {
        if (row.leadingMonomial().divides(monomial)
            && (reducers[column] == null || row.size() < reducers[column].size())) {
          reducers[column] = row;
        }
      }
      searched[column] = rows.size();
    }
    return reducers[column];
  }

  private void addRow(long factor, Poly row, int leadPlace) {
    SparseRow<long[]> terms = packed.computeIfAbsent(row, same -> pack(row, 0));
    add(factor, terms, leadPlace - terms.lead());
  }

  private void add(long factor, SparseRow<long[]> terms, int shift) {
    computation.check();
    long[] target = sums;
    int[] places = terms.support;
    long[] coefficients = terms.coefficients;
    for (int i = 0; i < places.length; i++) {
      target[places[i] + shift] += factor * coefficients[i];
    }
  }

  private SparseRow<long[]> pack(Poly vector, int rise) {
    int[] places = new int[vector.size()];
    long[] coefficients = new long[places.length];
    for (int i = 0; i < places.length; i++) {
      places[i] = layout.place(vector.monomial(i), vector.monomial(i).component() + rise);
      coefficients[i] = vector.coefficient(i).longValueExact();
    }
    return new SparseRow<>(places, coefficients);
  }

  /**
   * Takes out the weights that a division without remainder has left. The vector plus the forms
   * with these weights is a multiple of n, and the quotient replaces it.
   */
  private void clearDigit(long[] vector) {
    for (int place : weights) {
      long weight = take(place);
      if (weight != 0) {
        Poly form = forms.get(layout.component(place));
        add(weight, packed.computeIfAbsent(form, same -> pack(form, offset)), layout.key(place));
      }
    }
    for (int column = 0; column < columns.length; column++) {
      long sum = vector[column] + sums[columns[column]];
      sums[columns[column]] = 0;
      vector[column] = sum / modulus;
      if (vector[column] * modulus != sum) {
        throw new IllegalStateException("a relation modulo n has left a remainder");
      }
    }
  }

  /** Takes out the stacked vector. */
  private Poly take() {
    int[] places = IntStream.concat(Arrays.stream(columns), Arrays.stream(weights)).toArray();
    return poly(stacked, places, Arrays.stream(places).mapToLong(this::take).toArray(), 0);
  }

  private long take(int place) {
    long value = residue(sums[place]);
    sums[place] = 0;
    return value;
  }

  Poly poly(long[] vector, Ring integers) {
    return poly(integers, columns, vector, offset);
  }

  private Poly poly(Ring ring, int[] places, long[] values, int fall) {
    int[] used = IntStream.range(0, values.length).filter(i -> values[i] != 0).toArray();
    Monomial[] monomials = new Monomial[used.length];
    BigInteger[] coefficients = new BigInteger[used.length];
    for (int i = 0; i < used.length; i++) {
      Monomial monomial = layout.monomial(places[used[i]]);
      monomials[i] = fall == 0 ? monomial : monomial.withComponent(monomial.component() - fall);
      coefficients[i] = BigInteger.valueOf(values[used[i]]);
    }
    return Poly.ofSorted(ring, monomials, coefficients, BigInteger.ONE);
  }

  /** The one in (−n/2, n/2], as in a polynomial. */
  private long residue(long value) {
    long residue = value == 0 ? 0 : Math.floorMod(value, modulus);
    return 2 * residue > modulus ? residue - modulus : residue;
  }
}
