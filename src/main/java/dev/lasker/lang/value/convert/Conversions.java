package dev.lasker.lang.value.convert;

import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.value.IntValue;
import dev.lasker.lang.value.IntVecValue;
import dev.lasker.lang.value.ListValue;
import dev.lasker.lang.value.Namespace.Binding;
import dev.lasker.lang.value.NoValue;
import dev.lasker.lang.value.NumberValue;
import dev.lasker.lang.value.PolyValue;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.StringValue;
import dev.lasker.lang.value.TruthValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.IdealValue;
import dev.lasker.lang.value.algebra.IntMatValue;
import dev.lasker.lang.value.algebra.MapValue;
import dev.lasker.lang.value.algebra.MatrixValue;
import dev.lasker.lang.value.algebra.ModuleValue;
import dev.lasker.lang.value.algebra.Tabular;
import dev.lasker.render.notation.Lazy;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import dev.lasker.rings.RingMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Makes a value of a given type from a list of values, as a declaration does. */
public final class Conversions {
  private final Supplier<BaseRing> ring;

  public Conversions(Supplier<BaseRing> ring) {
    this.ring = ring;
  }

  public static Mistake expected(String wanted, Value found) {
    return new Mistake("expected " + wanted + ", but got " + found.type().withArticle());
  }

  /**
   * The mistake of a value that is no integer. It may well have come from a division by {@code /}.
   */
  public static Mistake notAnInteger(String wanted, Value found) {
    String advice =
        found.type() != Type.NUMBER
            ? ""
            : ". To divide ints, use div"
                + (Coercions.isResidue(found) ? "; to lift a residue class, int(...)" : "");
    return new Mistake(expected(wanted, found).getMessage() + advice);
  }

  /** What a declaration with this type word, which may be "", makes of the values. */
  public Binding binding(String type, List<Value> values) {
    boolean free = type.isEmpty() || type.equals("def");
    if (free && values.size() > 1) {
      throw new Mistake(
          "these are several values. Write <f, g> for an ideal, [f, g] for a vector or list(f, g) for a list");
    }
    Value value = !free ? convert(type, values) : values.isEmpty() ? NoValue.NONE : values.get(0);
    // The name of a ring or a procedure is free to take any other value later.
    return new Binding(value.type() == Type.RING || value.type() == Type.PROC ? "" : type, value);
  }

  /** The value of {@code word name = values}, for any type word but {@code def}. */
  public Value convert(String word, List<Value> values) {
    if (values.size() == 1
        && values.get(0).typeName().equals(word)
        && !(values.get(0) instanceof TruthValue)) {
      return values.get(0);
    }
    Type type = Type.declaredBy(word);
    if (type == Type.LIST
        && values.size() == 1
        && values.get(0) instanceof Value.Sequence sequence) {
      return sequence.declaredAsList();
    }
    Value value = gather(type, values);
    return word.equals("bigint") ? new IntValue(((IntValue) value).value(), true) : value;
  }

  /** One value of the type from all the values. From none, it is the type's zero. */
  public Value gather(Type type, List<Value> values) {
    return switch (type) {
      case LIST -> ListValue.of(values);
      case IDEAL -> appended(type, values).orElseGet(() -> new IdealValue(ideal(values)));
      case MODULE -> appended(type, values).orElseGet(() -> new ModuleValue(module(values)));
      case INTMAT -> intmat(values);
      case INTVEC -> intvec(values);
      case STRING -> string(values);
      case MAP -> map(values);
      default -> {
        if (values.size() > 1) {
          String advice =
              type == Type.MATRIX ? ". Give its size, as in matrix m[2][2] = 1,2,3,4" : "";
          throw new Mistake(
              "%s takes one value, but got %s%s"
                  .formatted(type.withArticle(), values.size(), advice));
        }
        yield single(type, values.isEmpty() ? Value.of(0) : values.get(0));
      }
    };
  }

  /** {@code I = I, f} in time that does not grow with I. */
  private Optional<Value> appended(Type type, List<Value> values) {
    if (values.size() != 2
        || values.get(0).type() != type
        || !(values.get(0) instanceof Tabular table)) {
      return Optional.empty();
    }
    return Coercions.vector(values.get(1), ring)
        .filter(vector -> type == Type.MODULE || values.get(1).type().isScalar())
        .map(
            vector ->
                table.with(
                    table.columns().with(table.columnCount(), vector.element(), vector.rank())));
  }

  /** An intmat as it is, a matrix of integers, or else one column. */
  private IntMatValue intmat(List<Value> values) {
    if (values.size() == 1 && values.get(0).standsFor() instanceof IntMatValue same) {
      return same;
    } else if (values.size() == 1 && values.get(0) instanceof MatrixValue matrix) {
      return IntMatValue.of(matrix.matrix())
          .orElseThrow(() -> new Mistake("the entries of an intmat are integers"));
    }
    List<BigInteger> entries = intvec(values).entries();
    return IntMatValue.of(entries.size(), 1, entries);
  }

  /** An intmat of the given size, filled row by row. A single matrix keeps its own size. */
  public Value intmat(int rows, int columns, List<Value> values) {
    if (values.size() == 1
        && (values.get(0).type() == Type.INTMAT || values.get(0).type() == Type.MATRIX)) {
      return intmat(values);
    }
    return IntMatValue.of(rows, columns, values.isEmpty() ? List.of() : intvec(values).entries());
  }

  private Value single(Type type, Value value) {
    Optional<? extends Value> converted =
        switch (type) {
          case INT -> Coercions.wholeNumber(value).map(IntValue::new);
          case NUMBER ->
              Coercions.poly(value, ring).filter(Element::isConstant).map(NumberValue::new);
          case POLY -> Coercions.poly(value, ring).map(PolyValue::new);
          case VECTOR -> Coercions.vector(Coercions.column(value), ring);
          case MATRIX -> Coercions.matrix(value, ring).map(MatrixValue::new);
          default -> Optional.of(value).filter(same -> same.type() == type);
        };
    if (converted.isEmpty() && type == Type.NUMBER && value.type() == Type.POLY) {
      throw new Mistake("expected a number, but this poly is not constant");
    }
    return converted.orElseThrow(
        () ->
            type == Type.INT ? notAnInteger("an int", value) : expected(type.withArticle(), value));
  }

  public Element poly(Value value) {
    return ((PolyValue) single(Type.POLY, value)).element();
  }

  /** What angle brackets make: an ideal from polynomials and ideals, and otherwise a module. */
  public Value generated(List<Value> values) {
    boolean ideal =
        values.stream().allMatch(v -> v.standsFor().type().isScalar() || v.type() == Type.IDEAL);
    return gather(ideal ? Type.IDEAL : Type.MODULE, values);
  }

  public BaseModule ideal(List<Value> values) {
    List<BaseModule> parts = new ArrayList<>();
    for (Value value : values) {
      if (value instanceof IntVecValue range) {
        parts.add(
            BaseModule.of(
                ring.get(), 1, range.entries().stream().map(ring.get()::constant).toList()));
      } else {
        parts.add(Coercions.ideal(value, ring).orElseThrow(() -> notAnIdeal(value)));
      }
    }
    return joined(parts);
  }

  private static Mistake notAnIdeal(Value value) {
    return value.type() == Type.VECTOR || value.type() == Type.MODULE
        ? new Mistake("an ideal is generated by polynomials. For vectors, declare a module")
        : expected("polynomials or ideals", value);
  }

  private BaseModule module(List<Value> values) {
    return joined(
        values.stream()
            .map(
                v ->
                    Coercions.module(v, ring)
                        .orElseThrow(() -> expected("polynomials, vectors, ideals or modules", v)))
            .toList());
  }

  /** All generators in turn. A single module is kept, with the bases it knows. */
  private BaseModule joined(List<BaseModule> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    List<Element> generators = new ArrayList<>();
    int rank = 1;
    for (BaseModule part : parts) {
      generators.addAll(Coercions.generators(part));
      Limits.length(generators.size());
      rank = Math.max(rank, part.rank());
    }
    return BaseModule.of(
        ring.get(), rank, parts.isEmpty() ? List.of(ring.get().zero()) : generators);
  }

  /**
   * A matrix of the given size, filled row by row. A single matrix or module keeps its own size.
   */
  public Value matrix(int rows, int columns, List<Value> values) {
    if (values.size() == 1) {
      Type type = values.get(0).type();
      boolean fills =
          type.isScalar()
              || ((type == Type.IDEAL || type == Type.INTVEC) && rows * (long) columns > 1);
      if (!fills) {
        return single(Type.MATRIX, values.get(0));
      }
    }
    Limits.length((long) rows * columns);
    return new MatrixValue(
        Matrix.ofEntries(
            ring.get(), rows, columns, values.isEmpty() ? List.of() : ideal(values).generators()));
  }

  private static IntVecValue intvec(List<Value> values) {
    if (values.size() == 2
        && values.get(0) instanceof IntVecValue start
        && values.get(1) instanceof IntValue last) {
      return start.with(start.entries().size(), last.value());
    }
    List<BigInteger> entries = new ArrayList<>();
    for (Value value : values) {
      entries.addAll(
          Coercions.intvec(value)
              .or(
                  () ->
                      value instanceof IntMatValue intmat
                          ? Optional.of(intmat.entries())
                          : Optional.empty())
              .or(() -> Coercions.wholeNumber(value).map(List::of))
              .orElseThrow(() -> expected("integers", value)));
      Limits.length(entries.size());
    }
    return new IntVecValue(values.isEmpty() ? List.of(BigInteger.ZERO) : entries);
  }

  private static Value string(List<Value> values) {
    StringBuilder text = new StringBuilder();
    for (Value value : values) {
      if (!(value instanceof StringValue string)) {
        throw new Mistake(
            "expected a string, but got "
                + value.type().withArticle()
                + ". Convert it with string(...)");
      }
      text.append(string.text());
    }
    return Value.of(text.toString());
  }

  private Value map(List<Value> values) {
    if (values.size() == 1 && values.get(0).type() == Type.MAP) {
      return values.get(0);
    }
    if (values.isEmpty() || !(values.get(0) instanceof RingValue source)) {
      throw new Mistake(
          "a map is a ring and then the images of its variables, as in map f = R, x+y, y");
    }
    List<Value> images = values.subList(1, values.size());
    List<Element> elements =
        images.isEmpty() || source.ring().variableCount() == 0
            ? List.of()
            : ideal(images).generators();
    if (images.size() == 1 && images.get(0).type() == Type.IDEAL && areAllVariables(elements)) {
      // Singular's scripts embed a smaller ring by maxideal(1). Any other surplus is a mistake.
      elements = elements.subList(0, Math.min(elements.size(), source.ring().variableCount()));
    }
    return new MapValue(source, RingMap.of(source.ring(), ring.get(), elements));
  }

  private boolean areAllVariables(List<Element> elements) {
    return elements.equals(Lazy.list(ring.get().variableCount(), ring.get()::variable));
  }
}
