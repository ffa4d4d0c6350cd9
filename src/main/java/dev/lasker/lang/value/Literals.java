package dev.lasker.lang.value;

import dev.lasker.arith.Coefficients;
import dev.lasker.control.Computation;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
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
    } else if (value instanceof FractionValue fraction) {
      return fraction.toString();
    } else if (value instanceof PolyValue poly) {
      return poly.element().toString();
    } else if (value instanceof RingValue ring) {
      return ring(ring);
    }
    return value instanceof IntValue integer ? integer.value().toString() : write(value);
  }

  public String write(Value value) {
    return value.literal(this);
  }

  String nameOf(RingValue ring) {
    return ringNames.apply(ring);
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
    if (ring.hasRoots()) {
      return ring.roots()
          + (ring.hasParameters() ? "(" + String.join(",", ring.parameters()) + ")" : "");
    }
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

  /** As in {@code name(a, b)}. */
  public String call(String name, List<Value> arguments) {
    return joined(name + "(", arguments, this::write, ", ", ")");
  }

  public static String vector(Element vector, int rank) {
    return joined("[", vector.entries(rank), Element::toString, ",", "]");
  }

  public static String ideal(List<Element> generators) {
    return generators.isEmpty() ? "<0>" : joined("<", generators, Element::toString, ", ", ">");
  }

  public static String module(BaseModule module) {
    if (module.rank() == 0) {
      return module.generators().size() <= 1
          ? "freemodule(0)"
          : "module(matrix(0, 0, " + module.generators().size() + "))";
    }
    List<Element> generators =
        module.generators().isEmpty() ? List.of(module.ring().zero()) : module.generators();
    return joined("<", generators, g -> vector(g, module.rank()), ", ", ">");
  }

  public static <T> String joined(
      String open, List<T> items, Function<T, String> writer, String separator, String close) {
    StringJoiner text = new StringJoiner(separator, open, close);
    for (T item : items) {
      Computation.checkpoint();
      text.add(writer.apply(item));
    }
    return text.toString();
  }
}
