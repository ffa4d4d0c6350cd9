package dev.lasker.lang.eval;

import dev.lasker.control.Computation;
import dev.lasker.lang.eval.Outcome.Several;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.value.Coercions;
import dev.lasker.lang.value.ListValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.Value.DecompositionValue;
import dev.lasker.lang.value.Value.IdealValue;
import dev.lasker.lang.value.Value.IntValue;
import dev.lasker.lang.value.Value.IntVecValue;
import dev.lasker.lang.value.Value.MapValue;
import dev.lasker.lang.value.Value.MatrixValue;
import dev.lasker.lang.value.Value.ModuleValue;
import dev.lasker.lang.value.Value.NoValue;
import dev.lasker.lang.value.Value.PolyValue;
import dev.lasker.lang.value.Value.StringValue;
import dev.lasker.lang.value.Value.VectorValue;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import dev.lasker.rings.RingMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Reads and replaces the parts of values. Indices count from 1. */
final class Indexing {
  private final Conversions conversions;

  Indexing(Conversions conversions) {
    this.conversions = conversions;
  }

  /** Each way to take one integer from every index; an index may be a range. */
  static List<List<Integer>> positions(List<Value> indices) {
    List<List<Integer>> positions = List.of(List.of());
    for (Value index : indices) {
      List<BigInteger> choices =
          Coercions.intvec(index)
              .or(() -> Coercions.wholeNumber(index).map(List::of))
              .orElseThrow(
                  () -> Conversions.notAnInteger("an integer or a range as the index", index));
      Limits.length((long) positions.size() * choices.size());
      List<List<Integer>> longer = new ArrayList<>();
      for (List<Integer> position : positions) {
        for (BigInteger choice : choices) {
          Computation.checkpoint();
          if (choice.signum() <= 0) {
            throw new Mistake(
                "indices count from 1, so there is no index "
                    + choice.max(BigInteger.valueOf(Long.MIN_VALUE)));
          }
          List<Integer> next = new ArrayList<>(position);
          next.add(Limits.length(choice));
          longer.add(next);
        }
      }
      positions = longer;
    }
    return positions;
  }

  Outcome get(Value target, List<Value> indices) {
    List<Value> parts =
        positions(indices).stream().map(position -> part(target, position)).toList();
    if (indices.stream().noneMatch(index -> index.type() == Type.INTVEC)) {
      return Outcome.of(parts.get(0));
    }
    return switch (target.type()) {
      case STRING -> Outcome.of(conversions.gather(Type.STRING, parts));
      case POLY ->
          Outcome.of(
              new PolyValue(
                  target.home().orElseThrow().sum(parts.stream().map(conversions::poly).toList())));
      case INTVEC -> new Several(parts, Type.INTVEC);
      case LIST, DECOMPOSITION -> new Several(parts, Type.LIST);
      default -> new Several(parts, parts.get(0).type() == Type.VECTOR ? Type.MODULE : Type.IDEAL);
    };
  }

  Value part(Value target, List<Integer> position) {
    Computation.checkpoint();
    int index = position.get(0);
    if (position.size() == 2 && target instanceof StringValue string) {
      return substring(string.text(), index, position.get(1));
    } else if (position.size() > 1) {
      return new PolyValue(table(target, position).get(index - 1, position.get(1) - 1));
    } else if (target instanceof ListValue list) {
      return item(list.items(), index, "the list");
    } else if (target instanceof DecompositionValue pairs) {
      return pairs.pair(
          within(
              index, pairs.decomposition().components().size(), "the decomposition", "component"));
    } else if (target instanceof IdealValue ideal) {
      return new PolyValue(generator(ideal.module(), index, "the ideal", "generator"));
    } else if (target instanceof ModuleValue module) {
      return new VectorValue(
          generator(module.module(), index, "the module", "generator"), module.module().rank());
    } else if (target instanceof MatrixValue matrix) {
      return new VectorValue(
          generator(matrix.matrix().columnModule(), index, "the matrix", "column"),
          matrix.matrix().rowCount());
    } else if (target instanceof VectorValue vector) {
      return new PolyValue(vector.element().entry(index - 1));
    } else if (target instanceof PolyValue poly) {
      return new PolyValue(term(poly.element(), index - 1));
    } else if (target instanceof IntVecValue intvec) {
      return Value.of(item(intvec.entries(), index, "the intvec"));
    } else if (target instanceof StringValue string) {
      return substring(string.text(), index, 1);
    } else if (target instanceof MapValue map) {
      return new PolyValue(item(map.map().images(), index, "the map"));
    }
    throw new Mistake(target.type().withArticle() + " cannot be indexed");
  }

  private static Element term(Element poly, int index) {
    if (!poly.ring().hasParameters()) {
      return index < poly.numerator().size()
          ? poly.ring().element(poly.numerator().term(index))
          : poly.ring().zero();
    }
    List<Element.Term> terms = poly.terms();
    return index < terms.size()
        ? terms.get(index).coefficient().times(terms.get(index).monomial())
        : poly.ring().zero();
  }

  /** The characters from a place on, filled up with spaces as in Singular. */
  private static Value substring(String text, int first, int count) {
    int length = text.codePointCount(0, text.length());
    int start = text.offsetByCodePoints(0, within(first, length, "the string", "character"));
    int taken = Math.min(count, length - first + 1);
    return Value.of(
        text.substring(start, text.offsetByCodePoints(start, taken)) + " ".repeat(count - taken));
  }

  /** The matrix or module as a matrix, in which the row and column are known to lie. */
  private static Matrix table(Value target, List<Integer> position) {
    if (position.size() > 2 || (target.type() != Type.MATRIX && target.type() != Type.MODULE)) {
      throw new Mistake(
          target.type().withArticle()
              + " cannot take "
              + position.size()
              + " indices. For a part of a part, write L[i][j]");
    }
    Matrix matrix = Coercions.matrix(target, target.home()::orElseThrow).orElseThrow();
    within(position.get(0), matrix.rowCount(), "the " + target.typeName(), "row");
    within(position.get(1), matrix.columnCount(), "the " + target.typeName(), "column");
    return matrix;
  }

  private static Element generator(BaseModule module, int index, String whole, String part) {
    List<Element> generators = Coercions.generators(module);
    return generators.get(within(index, generators.size(), whole, part));
  }

  private static <T> T item(List<T> items, int index, String whole) {
    return items.get(within(index, items.size(), whole, "item"));
  }

  /** The index, counted from 0. */
  private static int within(int index, int size, String whole, String part) {
    if (index > size) {
      throw new Mistake(
          "there is no %s %s: %s has %s".formatted(part, index, whole, size == 0 ? "none" : size));
    }
    return index - 1;
  }

  /** The target with one part replaced. An index past the end makes it longer. */
  Value with(Value target, List<Integer> position, Value part) {
    int index = position.get(0);
    if (position.size() > 1) {
      Matrix changed =
          table(target, position).with(index - 1, position.get(1) - 1, conversions.poly(part));
      return target.type() == Type.MATRIX
          ? new MatrixValue(changed)
          : new ModuleValue(changed.columnModule());
    } else if (Coercions.list(target).isPresent()) {
      return ListValue.of(
          replaced(Coercions.list(target).orElseThrow(), index, part, NoValue.NONE));
    } else if (target instanceof IdealValue ideal) {
      return new IdealValue(withGenerator(ideal.module(), index, conversions.poly(part), 1));
    } else if (target instanceof ModuleValue module) {
      VectorValue vector = (VectorValue) conversions.gather(Type.VECTOR, List.of(part));
      return new ModuleValue(
          withGenerator(module.module(), index, vector.element(), vector.rank()));
    } else if (target instanceof VectorValue vector) {
      Element change = conversions.poly(part).minus(vector.element().entry(Limits.rank(index) - 1));
      return new VectorValue(
          vector.element().plus(change.shifted(index - 1)), Math.max(vector.rank(), index));
    } else if (target instanceof IntVecValue intvec) {
      BigInteger entry = ((IntValue) conversions.gather(Type.INT, List.of(part))).value();
      return new IntVecValue(replaced(intvec.entries(), index, entry, BigInteger.ZERO));
    } else if (target instanceof MapValue map) {
      RingMap old = map.map();
      List<Element> images =
          replaced(old.images(), index, conversions.poly(part), old.target().zero());
      return new MapValue(map.source(), RingMap.of(old.source(), old.target(), images));
    } else if (target instanceof StringValue string && part instanceof StringValue letter) {
      List<String> letters = string.text().codePoints().mapToObj(Character::toString).toList();
      within(index, letters.size(), "the string", "character");
      return Value.of(String.join("", replaced(letters, index, letter.text(), "")));
    }
    String advice = target.type() == Type.MATRIX ? " in this way. Write m[row, column] = ..." : "";
    throw new Mistake(
        "a part of "
            + target.type().withArticle()
            + " cannot be set to "
            + part.type().withArticle()
            + advice);
  }

  private static BaseModule withGenerator(
      BaseModule module, int index, Element generator, int rank) {
    List<Element> generators =
        replaced(module.generators(), index, generator, module.ring().zero());
    return BaseModule.of(module.ring(), Math.max(rank, module.rank()), generators);
  }

  private static <T> List<T> replaced(List<T> items, int index, T item, T filler) {
    List<T> changed = new ArrayList<>(items);
    changed.addAll(Collections.nCopies(Math.max(0, index - items.size()), filler));
    changed.set(index - 1, item);
    return changed;
  }
}
