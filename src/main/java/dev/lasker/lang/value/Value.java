package dev.lasker.lang.value;

import dev.lasker.decompose.Component;
import dev.lasker.decompose.Decomposition;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.render.Display;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import dev.lasker.rings.RingMap;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** A value of the language. All are immutable, but for the names that a ring holds. */
public sealed interface Value
    permits Value.IntValue,
        Value.TruthValue,
        Value.NumberValue,
        Value.PolyValue,
        Value.VectorValue,
        Value.IdealValue,
        Value.ModuleValue,
        Value.MatrixValue,
        Value.IntVecValue,
        Value.StringValue,
        Value.MapValue,
        Value.ProcValue,
        Value.DecompositionValue,
        Value.ReportValue,
        Value.NoValue,
        ListValue,
        RingValue {

  Type type();

  /** What {@code typeof} says. */
  default String typeName() {
    return type().word();
  }

  /** The ring that this value belongs to, if it needs one. */
  default Optional<BaseRing> home() {
    return Optional.empty();
  }

  static Value of(long integer) {
    return new IntValue(BigInteger.valueOf(integer));
  }

  static Value of(BigInteger integer) {
    return new IntValue(integer);
  }

  static Value of(boolean truth) {
    return new TruthValue(truth);
  }

  static Value of(String text) {
    return new StringValue(text);
  }

  /** An {@code int}, or a {@code bigint}, which an int becomes where it would overflow. */
  record IntValue(BigInteger value, boolean big) implements Value {
    public IntValue {
      big |= Limits.integer(value).bitLength() >= Integer.SIZE;
    }

    public IntValue(BigInteger value) {
      this(value, false);
    }

    @Override
    public Type type() {
      return Type.INT;
    }

    @Override
    public String typeName() {
      return big ? "bigint" : "int";
    }
  }

  /** An int that is shown as {@code true} or {@code false}. */
  record TruthValue(boolean value) implements Value {
    @Override
    public Type type() {
      return Type.INT;
    }
  }

  /** A coefficient: an element in which no variable occurs. */
  record NumberValue(Element element) implements Value {
    @Override
    public Type type() {
      return Type.NUMBER;
    }

    @Override
    public Optional<BaseRing> home() {
      return Optional.of(element.ring());
    }
  }

  record PolyValue(Element element) implements Value {
    @Override
    public Type type() {
      return Type.POLY;
    }

    @Override
    public Optional<BaseRing> home() {
      return Optional.of(element.ring());
    }
  }

  /** A vector with its number of entries, which is raised to hold the element and is at least 1. */
  record VectorValue(Element element, int rank) implements Value {
    public VectorValue {
      rank = Limits.rank(Math.max(Math.max(rank, 1), element.rank()));
    }

    @Override
    public Type type() {
      return Type.VECTOR;
    }

    @Override
    public Optional<BaseRing> home() {
      return Optional.of(element.ring());
    }
  }

  record IdealValue(BaseModule module) implements Value {
    public IdealValue {
      if (module.rank() != 1) {
        throw new IllegalArgumentException("an ideal has rank 1");
      }
    }

    @Override
    public Type type() {
      return Type.IDEAL;
    }

    @Override
    public Optional<BaseRing> home() {
      return Optional.of(module.ring());
    }
  }

  record ModuleValue(BaseModule module) implements Value {
    @Override
    public Type type() {
      return Type.MODULE;
    }

    @Override
    public Optional<BaseRing> home() {
      return Optional.of(module.ring());
    }
  }

  record MatrixValue(Matrix matrix) implements Value {
    @Override
    public Type type() {
      return Type.MATRIX;
    }

    @Override
    public Optional<BaseRing> home() {
      return Optional.of(matrix.ring());
    }
  }

  record IntVecValue(List<BigInteger> entries) implements Value {
    public IntVecValue {
      Limits.length(entries.size());
      entries = List.copyOf(entries);
    }

    @Override
    public Type type() {
      return Type.INTVEC;
    }
  }

  record StringValue(String text) implements Value {
    @Override
    public Type type() {
      return Type.STRING;
    }
  }

  /** A ring map. It belongs to its target, and reads its argument among the source's names. */
  record MapValue(RingValue source, RingMap map) implements Value {
    @Override
    public Type type() {
      return Type.MAP;
    }

    @Override
    public Optional<BaseRing> home() {
      return Optional.of(map.target());
    }
  }

  record ProcValue(Expr.Proc definition) implements Value {
    @Override
    public Type type() {
      return Type.PROC;
    }
  }

  /**
   * The decomposition of {@code module.lifted()}. It serves as a list of pairs, whose components
   * are ideals if an ideal was decomposed.
   */
  record DecompositionValue(BaseModule module, boolean ofIdeal, Decomposition decomposition)
      implements Value {
    @Override
    public Type type() {
      return Type.DECOMPOSITION;
    }

    @Override
    public Optional<BaseRing> home() {
      return Optional.of(module.ring());
    }

    /** The ideal or module that was decomposed. */
    public Value input() {
      return like(module);
    }

    /** The list of a component and its prime; the index counts from 0. */
    public ListValue pair(int index) {
      Component component = decomposition.components().get(index);
      return ListValue.of(
          like(module.ring().present(component.primary())),
          new IdealValue(module.ring().present(component.prime())));
    }

    private Value like(BaseModule other) {
      return ofIdeal ? new IdealValue(other) : new ModuleValue(other);
    }
  }

  /**
   * Something to look at, such as an explanation or a plot. One with a verdict also counts as a
   * truth value. It is written as the call that made it, which the evaluator fills in.
   */
  record ReportValue(
      String typeName,
      Display display,
      Optional<Boolean> verdict,
      String command,
      ListValue arguments)
      implements Value {
    public static ReportValue of(String typeName, Display display) {
      return new ReportValue(typeName, display, Optional.empty(), "", ListValue.of());
    }

    public static ReportValue withVerdict(String typeName, Display display, boolean verdict) {
      return new ReportValue(typeName, display, Optional.of(verdict), "", ListValue.of());
    }

    public ReportValue madeBy(String name, List<Value> values) {
      return new ReportValue(typeName, display, verdict, name, ListValue.of(values));
    }

    @Override
    public Type type() {
      return Type.REPORT;
    }

    @Override
    public Optional<BaseRing> home() {
      return arguments.home();
    }
  }

  /** The result of a call that returns nothing, and a gap in a list. */
  enum NoValue implements Value {
    NONE;

    @Override
    public Type type() {
      return Type.NONE;
    }
  }
}
