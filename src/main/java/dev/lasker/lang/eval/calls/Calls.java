package dev.lasker.lang.eval.calls;

import dev.lasker.lang.eval.calls.Call.Argument;
import dev.lasker.lang.eval.context.Expressions;
import dev.lasker.lang.eval.context.Outcome;
import dev.lasker.lang.eval.context.Outcome.Factors;
import dev.lasker.lang.eval.context.Outcome.Several;
import dev.lasker.lang.eval.context.Remarks;
import dev.lasker.lang.eval.context.Scopes;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Vocabulary;
import dev.lasker.lang.value.PolyValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.rings.BaseRing;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** What round brackets after a word mean: a call, an index of a name, or a factor. */
public final class Calls {
  private final Caller caller;
  private final Scopes scopes;
  private final Remarks remarks;
  private final NameResolver names;
  private final Expressions evaluator;

  public Calls(Caller caller, NameResolver names, Expressions evaluator) {
    this.caller = caller;
    this.scopes = caller.scopes();
    this.remarks = caller.remarks();
    this.names = names;
    this.evaluator = evaluator;
  }

  public Outcome resolve(Expr.Call whole) {
    Deque<Expr.Call> brackets = new ArrayDeque<>(2);
    Expr head = whole;
    while (head instanceof Expr.Call call) {
      brackets.push(call);
      head = call.head();
    }
    Command command = names.command(brackets.getFirst());
    Outcome outcome;
    if (command != null) {
      outcome = invoke(command, Vocabulary.unqualified(((Expr.Word) head).text()), brackets.pop());
    } else if (head instanceof Expr.Word word && scopes.hasFamily(word.text())) {
      outcome = members(word, brackets);
    } else {
      outcome = evaluator.outcome(head);
    }
    for (Expr.Call call : brackets) {
      outcome = follow(evaluator.factors(outcome, call.head()), call);
    }
    return outcome;
  }

  private Outcome invoke(Callable callee, String name, Expr.Call call) {
    List<Argument> arguments = callee.read(call.arguments(), evaluator, scopes);
    List<Value> results;
    try {
      results = callee.apply(new Call(callee, name, arguments, call.span(), caller));
    } catch (RuntimeException problem) {
      throw Mistake.located(call.span(), problem);
    }
    return results.size() > 1 ? new Several(results, Type.LIST) : Outcome.of(Call.single(results));
  }

  private Outcome members(Expr.Word stem, Deque<Expr.Call> brackets) {
    List<String> members = List.of(stem.text());
    while (!brackets.isEmpty() && scopes.hasFamily(members.get(0))) {
      members = names.indexed(members, brackets.pop(), Limits::length);
    }
    List<Value> values = new ArrayList<>();
    for (String name : members) {
      Value value = names.named(scopes.resolve(name), stem);
      if (value == null) {
        throw names.undefined(name);
      }
      values.add(value);
    }
    boolean polynomials = values.stream().allMatch(value -> value.type() == Type.POLY);
    return values.size() == 1
        ? Outcome.of(values.get(0))
        : new Several(values, polynomials ? Type.IDEAL : Type.LIST);
  }

  private Outcome follow(List<Value> before, Expr.Call call) {
    List<Value> factors = new ArrayList<>(before);
    Value last = factors.get(factors.size() - 1);
    Callable callee = Callable.of(last);
    if (callee == null) {
      factors.add(factor(last, call));
      return new Factors(factors);
    }
    String name =
        call.head() instanceof Expr.Word word
            ? Vocabulary.unqualified(word.text())
            : call.head().span().excerpt();
    Outcome result = invoke(callee, name, call);
    if (factors.size() == 1) {
      return result;
    }
    factors.set(factors.size() - 1, evaluator.one(result, call));
    return new Factors(factors);
  }

  /** The value in the brackets, by which the one before them is to be multiplied. */
  private Value factor(Value before, Expr.Call call) {
    if (call.arguments().size() != 1 || !before.standsFor().type().isAlgebraic()) {
      String name = call.head().span().excerpt();
      throw new Mistake(
          "`%s` is %s, which cannot be called. %s"
              .formatted(
                  name,
                  before.type().withArticle(),
                  before.type().isScalar()
                      ? "To put in values, write " + substitution(before, call)
                      : "An index goes in square brackets"));
    }
    Expr argument = call.arguments().get(0);
    Value factor = evaluator.value(argument);
    String word = call.head() instanceof Expr.Word head ? head.text() : "";
    if (word.length() > 2 && !scopes.inLibrary() && caller.catalog().find(word).isPresent()) {
      remarks.noteInCell("hidden " + word, () -> hidden(word, call));
    } else if ((factor.type() == Type.INT || scopes.get(word) != null)
        && before.type() != Type.INT) {
      remarks.noteInCell(
          "call",
          () ->
              "`%s` is read as the product %s*(%s). To put in a value write %s, and for an index use [ ]."
                  .formatted(
                      call.span().excerpt(),
                      call.head().span().excerpt(),
                      argument.span().excerpt(),
                      substitution(before, call)));
    }
    return factor;
  }

  /** The call as it would be written if its arguments were values for the variables. */
  private String substitution(Value target, Expr.Call call) {
    List<String> variables = target.home().map(BaseRing::variables).orElse(List.of());
    if (call.arguments().size() < variables.size()
        && target.standsFor() instanceof PolyValue poly
        && !poly.element().isConstant()) {
      BitSet occurring = poly.element().numerator().support();
      variables =
          IntStream.range(0, variables.size())
              .filter(occurring::get)
              .mapToObj(variables::get)
              .toList();
    }
    StringJoiner text = new StringJoiner(", ", call.head().span().excerpt() + "(", ")");
    text.setEmptyValue(call.head().span().excerpt() + "(x=1)");
    for (int i = 0; i < Math.min(variables.size(), call.arguments().size()); i++) {
      text.add(variables.get(i) + "=" + call.arguments().get(i).span().excerpt());
    }
    return text.toString();
  }

  private String hidden(String word, Expr.Call call) {
    return "`%s` is read as a product, since `%s` is %s here. For the command, write Lasker::%2$s(...)."
        .formatted(
            call.span().excerpt(),
            word,
            scopes.get(word) == null ? "made of the ring's variables" : "your own name");
  }
}
