package dev.lasker.lang.value;

import dev.lasker.arith.Coefficients;
import dev.lasker.control.Computation;
import dev.lasker.lang.value.Value.DecompositionValue;
import dev.lasker.lang.value.Value.IdealValue;
import dev.lasker.lang.value.Value.IntValue;
import dev.lasker.lang.value.Value.IntVecValue;
import dev.lasker.lang.value.Value.MapValue;
import dev.lasker.lang.value.Value.MatrixValue;
import dev.lasker.lang.value.Value.ModuleValue;
import dev.lasker.lang.value.Value.NumberValue;
import dev.lasker.lang.value.Value.PolyValue;
import dev.lasker.lang.value.Value.ProcValue;
import dev.lasker.lang.value.Value.ReportValue;
import dev.lasker.lang.value.Value.StringValue;
import dev.lasker.lang.value.Value.TruthValue;
import dev.lasker.lang.value.Value.VectorValue;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;

/** Writes each value as an expression that gives it back, type and all, in the value's ring. */
public final class Literals {
  private final Function<RingValue, String> ringNames;

  /** The function says how to refer to a ring. */
  public Literals(Function<RingValue, String> ringNames) {
    this.ringNames = ringNames;
  }

  /** Spells rings out in full. */
  public static Literals anonymous() {
    return new Literals(Literals::ring);
  }

  /** As {@link #write}, but an integer, number or polynomial is bare, and reads back as equal. */
  public String plain(Value value) {
    if (value instanceof NumberValue number) {
      return number.element().toString();
    } else if (value instanceof PolyValue poly) {
      return poly.element().toString();
    } else if (value instanceof RingValue ring) {
      return ring(ring);
    }
    return value instanceof IntValue integer ? integer.value().toString() : write(value);
  }

  public String write(Value value) {
    if (value instanceof IntValue integer) {
      boolean evident = integer.equals(new IntValue(integer.value()));
      return evident ? plain(value) : "bigint(" + plain(value) + ")";
    } else if (value instanceof TruthValue truth) {
      return Boolean.toString(truth.value());
    } else if (value instanceof NumberValue) {
      return "number(" + plain(value) + ")";
    } else if (value instanceof PolyValue poly) {
      return poly.element().isConstant() ? "poly(" + plain(value) + ")" : plain(value);
    } else if (value instanceof VectorValue vector) {
      return vector(vector.element(), vector.rank());
    } else if (value instanceof IdealValue ideal) {
      return ideal(ideal.module().generators());
    } else if (value instanceof ModuleValue module) {
      return module(module.module());
    } else if (value instanceof MatrixValue matrix) {
      return "matrix(" + module(matrix.matrix().columnModule()) + ")";
    } else if (value instanceof IntVecValue intvec) {
      return joined("intvec(", intvec.entries(), Object::toString, ",", ")");
    } else if (value instanceof StringValue string) {
      return quoted(string.text());
    } else if (value instanceof ListValue list) {
      return call("list", list.items());
    } else if (value instanceof RingValue ring) {
      return ringNames.apply(ring);
    } else if (value instanceof MapValue map) {
      return "map(" + write(map.source()) + ", " + ideal(map.map().images()) + ")";
    } else if (value instanceof ProcValue proc) {
      return "proc " + proc.definition().span().text();
    } else if (value instanceof DecompositionValue pairs) {
      List<Value> parts = new ArrayList<>(List.of(pairs.input()));
      parts.addAll(Coercions.list(pairs).orElseThrow());
      return call("decomposition", parts);
    } else if (value instanceof ReportValue report) {
      return call(report.command(), report.arguments().items());
    }
    return "none";
  }

  /** The ring in full, such as {@code ring(integer,(x),dp)/<x^2+5>}. */
  public static String ring(RingValue value) {
    BaseRing ring = value.ring();
    String ambient =
        value.ordering().equals("dp")
            ? ring.ambient().toString()
            : "ring(%s,(%s),%s)"
                .formatted(domain(ring), String.join(",", ring.variables()), value.ordering());
    return ring.relations().isEmpty() ? ambient : ambient + "/" + ideal(ring.relations());
  }

  private static String domain(BaseRing ring) {
    Coefficients domain = ring.coefficients();
    if (!domain.isField()) {
      return domain.isIntegers() ? "integer" : "(integer," + domain.characteristic() + ")";
    }
    return ring.hasParameters()
        ? "(" + domain.characteristic() + "," + String.join(",", ring.parameters()) + ")"
        : domain.characteristic().toString();
  }

  public static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  private String call(String name, List<Value> arguments) {
    return joined(name + "(", arguments, this::write, ", ", ")");
  }

  private static String vector(Element vector, int rank) {
    return joined("[", vector.entries(rank), Element::toString, ",", "]");
  }

  private static String ideal(List<Element> generators) {
    return generators.isEmpty() ? "<0>" : joined("<", generators, Element::toString, ", ", ">");
  }

  private static String module(BaseModule module) {
    return joined("<", Coercions.generators(module), g -> vector(g, module.rank()), ", ", ">");
  }

  private static <T> String joined(
      String open, List<T> items, Function<T, String> writer, String separator, String close) {
    StringJoiner text = new StringJoiner(separator, open, close);
    for (T item : items) {
      Computation.checkpoint();
      text.add(writer.apply(item));
    }
    return text.toString();
  }
}
