package dev.lasker.lang.eval.calls;

import dev.lasker.lang.eval.calls.Command.Reading;
import dev.lasker.lang.eval.context.Expressions;
import dev.lasker.lang.eval.context.Scopes;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Span;
import dev.lasker.lang.value.ListValue;
import dev.lasker.lang.value.NoValue;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.StringValue;
import dev.lasker.lang.value.TruthValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.IdealValue;
import dev.lasker.lang.value.algebra.MatrixValue;
import dev.lasker.lang.value.algebra.ModuleValue;
import dev.lasker.lang.value.algebra.VectorValue;
import dev.lasker.lang.value.convert.Coercions;
import dev.lasker.lang.value.convert.Conversions;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The arguments of one call, counted from 0. Each typed reader widens as {@link Coercions} does, or
 * throws a {@link Mistake} that points at the argument and says what was expected.
 */
public final class Call {
  /** A value, and the expression that it comes from. */
  public record Argument(Value value, Expr written) {
    static Argument of(Expr expr, Expressions evaluator) {
      return new Argument(evaluator.value(expr), expr);
    }

    Span place() {
      return written.span();
    }

    /** The arguments, with each range or group standing for all its members. */
    static List<Argument> spread(List<Expr> written, Expressions evaluator) {
      List<Argument> arguments = new ArrayList<>(written.size());
      for (Expr expr : written) {
        for (Value value : evaluator.values(List.of(expr))) {
          arguments.add(new Argument(value, expr));
        }
      }
      return arguments;
    }
  }

  private final Callable callee;
  private final String name;
  private final List<Argument> arguments;
  private final Span place;
  private final Caller caller;

  Call(Callable callee, String name, List<Argument> arguments, Span place, Caller caller) {
    this.place = place;
    this.callee = callee;
    this.name = name;
    this.arguments = arguments;
    this.caller = caller;
  }

  /** The name or alias by which the command was called. */
  public String name() {
    return name;
  }

  /** Where the whole call was written. */
  public Span place() {
    return place;
  }

  public int count() {
    return arguments.size();
  }

  public Value value(int index) {
    return arguments.get(index).value();
  }

  /** The argument as it was written, which a command may evaluate when it chooses. */
  public Expr written(int index) {
    return arguments.get(index).written();
  }

  public List<Value> values() {
    return arguments.stream().map(Argument::value).toList();
  }

  /** The basering. */
  public BaseRing ring() {
    return scopes().ring();
  }

  public RingValue ring(int index) {
    if (value(index) instanceof RingValue ring) {
      return ring;
    }
    throw expected(index, "a ring");
  }

  public void note(String text) {
    caller.remarks().note(text);
  }

  /** The session that makes the call. */
  public Caller caller() {
    return caller;
  }

  public Scopes scopes() {
    return caller.scopes();
  }

  public Conversions conversions() {
    return new Conversions(this::ring);
  }

  /** Calls the argument, which is a procedure, a command or a map, with these values. */
  public Value apply(int index, List<Value> values) {
    Callable function = or(Optional.ofNullable(Callable.of(value(index))), index, "a proc");
    Expr written = written(index);
    List<Argument> given = values.stream().map(value -> new Argument(value, written)).toList();
    return single(
        function.apply(new Call(function, written.span().excerpt(), given, place, caller)));
  }

  /** The results of a call as one value, which for several is their list. */
  public static Value single(List<Value> results) {
    return results.size() > 1
        ? ListValue.of(results)
        : results.isEmpty() ? NoValue.NONE : results.get(0);
  }

  /** Refuses too few or too many arguments. The usage, if there is one, ends the message. */
  void requireCount(int fewest, int most, String usage) {
    if (count() >= fewest && count() <= most) {
      return;
    }
    String range =
        fewest == most
            ? "" + most
            : most == Callable.MANY
                ? "at least " + fewest
                : fewest + (most == fewest + 1 ? " or " : " to ") + most;
    String noun = range.equals("1") || range.equals("at least 1") ? "argument" : "arguments";
    throw new Mistake(
        place,
        "%s takes %s %s, but got %s%s"
            .formatted(name, range, noun, count(), usage.isEmpty() ? "" : ". Usage: " + usage));
  }

  public BigInteger integer(int index) {
    return or(Coercions.wholeNumber(value(index)), index, "an integer");
  }

  /** An integer between two bounds, both allowed. */
  public int integer(int index, int least, int greatest) {
    BigInteger integer = integer(index);
    if (integer.compareTo(BigInteger.valueOf(least)) < 0
        || integer.compareTo(BigInteger.valueOf(greatest)) > 0) {
      throw mistake(index, name + " needs an integer from " + least + " to " + greatest + " here");
    }
    return integer.intValue();
  }

  public Element poly(int index) {
    return or(Coercions.poly(value(index), ringOf(index)), index, "a polynomial");
  }

  /** The index of the ring's variable that the argument is. */
  public int variable(int index) {
    return Coercions.poly(value(index), ringOf(index))
        .flatMap(poly -> poly.asVariable().stream().boxed().findFirst())
        .orElseThrow(() -> mistake(index, name + " needs a variable of the ring here"));
  }

  public VectorValue vector(int index) {
    return or(Coercions.vector(value(index), ringOf(index)), index, "a polynomial or a vector");
  }

  public BaseModule ideal(int index) {
    if (value(index) instanceof VectorValue vector && vector.rank() > 1) {
      throw mistake(
          index,
          "%s needs an ideal here, but got a vector. For the ideal of its entries, write %s"
              .formatted(name, asIdeal(index)));
    }
    return or(Coercions.ideal(value(index), ringOf(index)), index, "an ideal");
  }

  /** An ideal or a module. */
  public BaseModule module(int index) {
    if (index == 0 && isLoneVector()) {
      caller
          .remarks()
          .noteInCell(
              "vector",
              () ->
                  "`%s` is one vector. For the ideal of its entries, write %s."
                      .formatted(written(0).span().excerpt(), asIdeal(0)));
    }
    if (value(index) instanceof TruthValue) {
      caller
          .remarks()
          .noteInCell(
              "equation",
              () ->
                  "a comparison counts as 1 or 0 here. For the equation f = g, take the polynomial f - g.");
    }
    return or(Coercions.module(value(index), ringOf(index)), index, "an ideal or a module");
  }

  /** Other systems write a list of generators as we write a vector. */
  private boolean isLoneVector() {
    return value(0) instanceof VectorValue vector
        && vector.rank() > 1
        && !vector.open()
        && !scopes().inLibrary()
        && callee instanceof Command command
        && command.group() != Group.POLYNOMIALS
        && arguments.stream()
            .skip(1)
            .noneMatch(
                other ->
                    other.value() instanceof VectorValue
                        || other.value() instanceof ModuleValue
                        || other.value() instanceof MatrixValue);
  }

  private String asIdeal(int index) {
    String text = written(index).span().excerpt();
    if (!(written(index) instanceof Expr.Column)) {
      return "ideal(" + text + ")";
    }
    return text.endsWith("]") ? "<" + text.substring(1, text.length() - 1) + ">" : "<f, g>";
  }

  public Matrix matrix(int index) {
    return or(Coercions.matrix(value(index), ringOf(index)), index, "a matrix");
  }

  public List<BigInteger> intvec(int index) {
    return or(Coercions.intvec(value(index)), index, "an intvec");
  }

  /** The items of a list, or the pairs of a decomposition. */
  public List<Value> list(int index) {
    return or(Coercions.list(value(index)), index, "a list");
  }

  public String string(int index) {
    if (value(index) instanceof StringValue string) {
      return string.text();
    }
    throw expected(index, "a string");
  }

  /** Whether the argument is an ideal or a polynomial, as against a module, vector or matrix. */
  public boolean isIdeal(int index) {
    Type type = value(index).standsFor().type();
    return type == Type.IDEAL || type.isScalar();
  }

  /** The result as an ideal if the argument is one and the rank allows, otherwise as a module. */
  public Value like(int index, BaseModule result) {
    return isIdeal(index) && result.rank() == 1 ? new IdealValue(result) : new ModuleValue(result);
  }

  /** A mistake that points at an argument. */
  public Mistake mistake(int index, String message) {
    return new Mistake(arguments.get(index).place(), message);
  }

  /** The mistake of an argument that is not what is wanted, such as "an ideal or a list". */
  public Mistake expected(int index, String wanted) {
    return mistake(
        index,
        "%s needs %s here, but got %s. Usage: %s"
            .formatted(name, wanted, value(index).type().withArticle(), callee.signature()));
  }

  private <T> T or(Optional<T> read, int index, String wanted) {
    return read.orElseThrow(() -> expected(index, wanted));
  }

  private Supplier<BaseRing> ringOf(int index) {
    boolean foreign =
        callee instanceof Command command && command.reading() == Reading.IN_FIRST_RING;
    return foreign && index > 0 ? ring(0)::ring : this::ring;
  }
}
