package dev.lasker.lang.eval.operators;

import dev.lasker.control.Computation;
import dev.lasker.lang.eval.context.Outcome;
import dev.lasker.lang.eval.context.Outcome.Several;
import dev.lasker.lang.eval.context.Outcome.Stretch;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.value.IntValue;
import dev.lasker.lang.value.IntVecValue;
import dev.lasker.lang.value.ListValue;
import dev.lasker.lang.value.PersistentList;
import dev.lasker.lang.value.PolyValue;
import dev.lasker.lang.value.StringValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.IdealValue;
import dev.lasker.lang.value.algebra.IntMatValue;
import dev.lasker.lang.value.algebra.MapValue;
import dev.lasker.lang.value.algebra.ModuleValue;
import dev.lasker.lang.value.algebra.Tabular;
import dev.lasker.lang.value.algebra.VectorValue;
import dev.lasker.lang.value.convert.Coercions;
import dev.lasker.lang.value.convert.Conversions;
import dev.lasker.rings.Element;
import dev.lasker.rings.RingMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads and replaces the parts of values. Indices count from 1. */
public final class Indexing {
  private final Conversions conversions;

  public Indexing(Conversions conversions) {
    this.conversions = conversions;
  }

  /** Each way to take one integer from every index; an index may be a range. */
  public static List<List<Integer>> positions(List<Value> indices) {
    List<Integer> single = single(indices);
    if (single != null) {
      return List.of(single);
    }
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

  /** The one position that plain, small ints give, or else null. */
  private static List<Integer> single(List<Value> indices) {
    Integer[] position = new Integer[indices.size()];
    for (int i = 0; i < position.length; i++) {
      if (!(indices.get(i) instanceof IntValue index)
          || index.big()
          || index.value().signum() <= 0) {
        return null;
      }
      position[i] = Limits.length(index.value().longValue());
    }
    return Arrays.asList(position);
  }

  public Outcome get(Value target, List<Value> indices) {
    List<Integer> single = single(indices);
    if (single != null) {
      return Outcome.of(part(target, single));
    }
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
      case VECTOR -> new Stretch(restricted((VectorValue) target, indices), parts);
      case INTVEC, INTMAT -> new Several(parts, Type.INTVEC);
      case IDEAL, MODULE, MATRIX, MAP ->
          new Several(parts, parts.get(0).type() == Type.VECTOR ? Type.MODULE : Type.IDEAL);
      default -> new Several(parts, Type.LIST);
    };
  }

  /**
   * As in Singular, a range of a vector is the vector with all other entries set to 0. It ends with
   * the range.
   */
  private static Value restricted(VectorValue vector, List<Value> indices) {
    Element whole = vector.element();
    List<Integer> places = positions(indices).stream().map(p -> p.get(0) - 1).distinct().toList();
    List<Element> kept = places.stream().map(i -> whole.entry(i).shifted(i)).toList();
    int length = Math.min(vector.rank(), places.stream().reduce(0, Math::max) + 1);
    return new VectorValue(whole.ring().sum(kept), length, vector.open() || length < vector.rank());
  }

  public Value part(Value target, List<Integer> position) {
    Computation.checkpoint();
    int index = position.get(0);
    if (position.size() == 1) {
      return target.part(index);
    } else if (position.size() == 2 && target.type() == Type.BETTI_TABLE) {
      return target.part(index).part(position.get(1));
    } else if (position.size() == 2 && target instanceof StringValue string) {
      return string.substring(index, position.get(1));
    } else if (position.size() == 2 && target instanceof IntMatValue intmat) {
      return Value.of(intmat.entries().get(intmat.place(index, position.get(1))));
    }
    return new PolyValue(table(target, position).columns().get(index - 1, position.get(1) - 1));
  }

  /** The matrix or module, in which the row and column are known to lie. */
  private static Tabular table(Value target, List<Integer> position) {
    if (position.size() > 2 || (target.type() != Type.MATRIX && target.type() != Type.MODULE)) {
      throw new Mistake(
          target.type().withArticle()
              + " cannot take "
              + position.size()
              + " indices. For a part of a part, write L[i][j]");
    }
    Tabular table = (Tabular) target;
    Value.within(position.get(0), table.columns().rank(), "the " + target.typeName(), "row");
    Value.within(position.get(1), table.columnCount(), "the " + target.typeName(), "column");
    return table;
  }

  /** The target with one part replaced. An index past the end makes it longer. */
  public Value with(Value target, List<Integer> position, Value part) {
    int index = position.get(0);
    if (position.size() == 2 && target instanceof IntMatValue intmat) {
      return intmat.with(
          intmat.entries().with(intmat.place(index, position.get(1)), integer(part)));
    } else if (position.size() > 1) {
      Tabular table = table(target, position);
      return table.with(
          table.columns().with(index - 1, position.get(1) - 1, conversions.poly(part)));
    } else if (target instanceof Value.Sequence list) {
      return ListValue.copyOf(list).with(index - 1, part);
    } else if (target instanceof IdealValue ideal) {
      return new IdealValue(ideal.columns().with(index - 1, conversions.poly(part), 1));
    } else if (target instanceof ModuleValue module) {
      VectorValue vector = (VectorValue) conversions.gather(Type.VECTOR, List.of(part));
      return new ModuleValue(module.columns().with(index - 1, vector.element(), vector.rank()));
    } else if (target instanceof VectorValue vector) {
      Element change = conversions.poly(part).minus(vector.element().entry(Limits.rank(index) - 1));
      return new VectorValue(
          vector.element().plus(change.shifted(index - 1)),
          Math.max(vector.rank(), index),
          vector.open());
    } else if (target instanceof IntVecValue intvec) {
      return intvec.with(index - 1, integer(part));
    } else if (target instanceof MapValue map) {
      RingMap old = map.map();
      List<Element> images =
          PersistentList.of(old.images(), old.target().zero())
              .with(index - 1, conversions.poly(part));
      return new MapValue(map.source(), RingMap.of(old.source(), old.target(), images));
    } else if (target instanceof StringValue string && part instanceof StringValue letter) {
      List<String> letters = string.text().codePoints().mapToObj(Character::toString).toList();
      int place = Value.within(index, letters.size(), "the string", "character");
      return Value.of(String.join("", PersistentList.of(letters, "").with(place, letter.text())));
    }
    String advice = target.type() == Type.MATRIX ? " in this way. Write m[row, column] = ..." : "";
    throw new Mistake(
        "a part of "
            + target.type().withArticle()
            + " cannot be set to "
            + part.type().withArticle()
            + advice);
  }

  private BigInteger integer(Value value) {
    return ((IntValue) conversions.gather(Type.INT, List.of(value))).value();
  }
}
