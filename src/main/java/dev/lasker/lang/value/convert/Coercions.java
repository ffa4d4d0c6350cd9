package dev.lasker.lang.value.convert;

import dev.lasker.lang.value.FractionValue;
import dev.lasker.lang.value.IntValue;
import dev.lasker.lang.value.IntVecValue;
import dev.lasker.lang.value.NumberValue;
import dev.lasker.lang.value.PolyValue;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.IntMatValue;
import dev.lasker.lang.value.algebra.MatrixValue;
import dev.lasker.lang.value.algebra.Tabular;
import dev.lasker.lang.value.algebra.VectorValue;
import dev.lasker.render.notation.Lazy;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A value read as one of a wider type: int, number, poly, then vector or ideal, module, matrix. The
 * supplier gives the basering, and is asked only where an integer has to enter it.
 */
public final class Coercions {
  private Coercions() {}

  /** An int, or a truth value as 1 or 0. */
  public static Optional<BigInteger> integer(Value value) {
    return value.standsFor() instanceof IntValue integer
        ? Optional.of(integer.value())
        : Optional.empty();
  }

  /**
   * An int, or a number or polynomial that is an integer. A residue class is none, or else 7/2
   * would pass for one in characteristic p.
   */
  public static Optional<BigInteger> wholeNumber(Value value) {
    return isResidue(value) ? Optional.empty() : representative(value);
  }

  /** Whether the value is a number or polynomial with coefficients modulo some n. */
  public static boolean isResidue(Value value) {
    return value.type().isScalar()
        && value.home().filter(ring -> ring.coefficients().isModular()).isPresent();
  }

  /** As {@link #wholeNumber}, but a residue class gives its member of least size. */
  public static Optional<BigInteger> representative(Value value) {
    if (value instanceof NumberValue number) {
      return number.element().asInteger();
    }
    return value instanceof PolyValue poly ? poly.element().asInteger() : integer(value);
  }

  public static Optional<Element> poly(Value value, Supplier<BaseRing> ring) {
    if (value.standsFor() instanceof PolyValue poly) {
      return Optional.of(poly.element());
    }
    if (value.standsFor() instanceof NumberValue number) {
      return Optional.of(number.element());
    }
    if (value.standsFor() instanceof FractionValue fraction) {
      return Optional.of(fraction.in(ring.get()));
    }
    return integer(value).map(integer -> ring.get().constant(integer));
  }

  public static Optional<VectorValue> vector(Value value, Supplier<BaseRing> ring) {
    return value instanceof VectorValue vector
        ? Optional.of(vector)
        : poly(value, ring).map(poly -> new VectorValue(poly, 1));
  }

  /** A matrix of one column, which a matrix times a vector is, as a vector; else the value. */
  public static Value column(Value value) {
    return value instanceof MatrixValue matrix && matrix.matrix().columnCount() == 1
        ? new VectorValue(matrix.matrix().columns().get(0), matrix.matrix().rowCount())
        : value;
  }

  /** A polynomial, an ideal, a module of rank 1, or the entries of a matrix. */
  public static Optional<BaseModule> ideal(Value value, Supplier<BaseRing> ring) {
    if (value instanceof MatrixValue || value instanceof IntMatValue) {
      return matrix(value, ring).map(matrix -> BaseModule.of(matrix.ring(), 1, matrix.entries()));
    }
    return module(value, ring).filter(module -> module.rank() == 1);
  }

  /** A polynomial, a vector, an ideal, a module, or the columns of a matrix. */
  public static Optional<BaseModule> module(Value value, Supplier<BaseRing> ring) {
    if (value instanceof Tabular table) {
      return Optional.of(table.module());
    } else if (value instanceof IntMatValue integers) {
      return Optional.of(integers.in(ring.get()).columnModule());
    }
    return vector(value, ring)
        .map(v -> BaseModule.of(v.element().ring(), v.rank(), List.of(v.element())));
  }

  public static Optional<Matrix> matrix(Value value, Supplier<BaseRing> ring) {
    if (value instanceof IntVecValue column) {
      List<Element> entries = column.entries().stream().map(ring.get()::constant).toList();
      return matrix(new VectorValue(ring.get().vector(entries), entries.size()), ring);
    }
    if (value instanceof MatrixValue matrix) {
      return Optional.of(matrix.matrix());
    }
    return value instanceof IntMatValue integers
        ? Optional.of(integers.in(ring.get()))
        : module(value, ring).map(Matrix::of);
  }

  public static Optional<List<BigInteger>> intvec(Value value) {
    return value instanceof IntVecValue intvec
        ? Optional.of(intvec.entries())
        : integer(value).map(List::of);
  }

  /** The items of a list, or of what serves as one. */
  public static Optional<List<Value>> list(Value value) {
    return value instanceof Value.Sequence list ? Optional.of(list.items()) : Optional.empty();
  }

  /** What a value is made of, in order: items, entries row by row, or generators. */
  public static Optional<List<Value>> members(Value value) {
    if (value instanceof IntVecValue intvec) {
      return Optional.of(Lazy.map(intvec.entries(), Value::of));
    } else if (value instanceof IntMatValue intmat) {
      return Optional.of(Lazy.map(intmat.entries(), Value::of));
    } else if (value instanceof MatrixValue matrix) {
      return Optional.of(Lazy.map(matrix.matrix().entries(), PolyValue::new));
    } else if (value instanceof Tabular table) {
      return Optional.of(Lazy.list(table.columnCount(), i -> table.part(i + 1)));
    } else if (value instanceof VectorValue vector) {
      return Optional.of(Lazy.map(vector.element().entries(vector.rank()), PolyValue::new));
    }
    return list(value);
  }

  /** The generators as indexing sees them: the zero module has the one generator 0. */
  public static List<Element> generators(BaseModule module) {
    return module.generators().isEmpty() ? List.of(module.ring().zero()) : module.generators();
  }
}
