package dev.lasker.lang.eval;

import static dev.lasker.lang.syntax.Mistake.located;

import dev.lasker.control.Computation;
import dev.lasker.lang.eval.calls.Caller;
import dev.lasker.lang.eval.calls.Calls;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.eval.calls.NameResolver;
import dev.lasker.lang.eval.context.Expressions;
import dev.lasker.lang.eval.context.Outcome;
import dev.lasker.lang.eval.context.Outcome.Factors;
import dev.lasker.lang.eval.context.Outcome.Several;
import dev.lasker.lang.eval.context.Remarks;
import dev.lasker.lang.eval.context.Scopes;
import dev.lasker.lang.eval.operators.Arithmetic;
import dev.lasker.lang.eval.operators.Comparisons;
import dev.lasker.lang.eval.operators.Indexing;
import dev.lasker.lang.eval.rings.RingBuilder;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Expr.Link;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Operator;
import dev.lasker.lang.value.ProcValue;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.VectorValue;
import dev.lasker.lang.value.convert.Coercions;
import dev.lasker.lang.value.convert.Conversions;
import dev.lasker.rings.Element;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/** The values of expressions. */
final class Evaluator implements Expressions {
  private final Scopes scopes;
  private final Remarks remarks;
  private final Conversions conversions;
  private final Arithmetic arithmetic;
  private final Comparisons comparisons;
  private final Indexing indexing;
  private final NameResolver names;
  private final Calls calls;
  private final RingBuilder rings;

  Evaluator(Caller caller) {
    scopes = caller.scopes();
    remarks = caller.remarks();
    conversions = new Conversions(scopes::ring);
    arithmetic = new Arithmetic(scopes);
    comparisons = new Comparisons(scopes::ring, arithmetic);
    indexing = new Indexing(conversions);
    names = new NameResolver(scopes, caller.catalog(), this);
    calls = new Calls(caller, names, this);
    rings = new RingBuilder(scopes, remarks, this);
  }

  @Override
  public List<String> names(Expr expr, LongConsumer limit) {
    return names.names(expr, limit);
  }

  /** The mistake of using a name that means nothing. */
  Mistake undefined(String name) {
    return names.undefined(name);
  }

  @Override
  public Value value(Expr expr) {
    return located(expr.span(), () -> evaluate(expr));
  }

  @Override
  public List<Value> values(List<Expr> expressions) {
    List<Value> values = new ArrayList<>();
    for (Expr expr : expressions) {
      if (expr instanceof Expr.Group group) {
        values.addAll(values(group.items()));
      } else {
        Outcome outcome = outcome(expr);
        values.addAll(outcome instanceof Several ? outcome.values() : List.of(one(outcome, expr)));
      }
      Limits.length(values.size());
    }
    return values;
  }

  boolean holds(Expr condition) {
    Value value = value(condition);
    return Coercions.integer(value)
            .orElseThrow(
                () ->
                    new Mistake(
                        condition.span(),
                        "expected a truth value or an int, but got %s. Compare it, as in f != 0"
                            .formatted(value.type().withArticle())))
            .signum()
        != 0;
  }

  @Override
  public BigInteger integer(Expr expr, String purpose) {
    Value value = value(expr);
    return Coercions.wholeNumber(value)
        .orElseThrow(
            () -> Conversions.notAnInteger("an integer as " + purpose, value).at(expr.span()));
  }

  @Override
  public Value preferringRing(Expr expr) {
    return expr instanceof Expr.Word word && scopes.ringNamed(word.text()).isPresent()
        ? scopes.ringNamed(word.text()).orElseThrow()
        : value(expr);
  }

  @Override
  public Outcome outcome(Expr expr) {
    if (expr instanceof Expr.Call call) {
      return located(expr.span(), () -> calls.resolve(call));
    } else if (expr instanceof Expr.Index index) {
      return located(expr.span(), () -> index(index));
    } else if (expr instanceof Expr.Power power) {
      return located(expr.span(), () -> power(power));
    }
    return Outcome.of(value(expr));
  }

  @Override
  public Value one(Outcome outcome, Expr expr) {
    return located(
        expr.span(),
        () ->
            outcome instanceof Several several
                ? conversions.gather(several.together(), several.values())
                : arithmetic.product(outcome.values()));
  }

  private List<Value> factors(Expr expr) {
    return factors(outcome(expr), expr);
  }

  private Value evaluate(Expr expr) {
    if (expr instanceof Expr.Numeral numeral) {
      return Value.of(numeral.value());
    } else if (expr instanceof Expr.Word word) {
      return arithmetic.product(names.pieces(word));
    } else if (expr instanceof Expr.Chain chain) {
      return chain(chain);
    } else if (expr instanceof Expr.Text text) {
      return Value.of(text.value());
    } else if (expr instanceof Expr.Group group) {
      return group(group);
    } else if (expr instanceof Expr.Column column) {
      return column(column);
    } else if (expr instanceof Expr.Generated generated) {
      return generated(generated.generators());
    } else if (expr instanceof Expr.Negation negation) {
      return arithmetic.negate(value(negation.operand()));
    } else if (expr instanceof Expr.Not not) {
      return Value.of(!holds(not.operand()));
    } else if (expr instanceof Expr.RingForm ring) {
      return rings.of(ring);
    } else if (expr instanceof Expr.Proc proc) {
      return new ProcValue(proc, scopes.inLibrary());
    }
    return one(outcome(expr), expr);
  }

  private Value group(Expr.Group group) {
    if (group.items().size() != 1) {
      throw new Mistake(
          "expected one value in these brackets. Write <f, g> for an ideal, [f, g] for a vector or"
              + " list(f, g) for a list");
    }
    return value(group.items().get(0));
  }

  private Value generated(List<Expr> generators) {
    for (Expr generator : generators) {
      if (generator instanceof Expr.Group tuple && tuple.items().size() > 1) {
        throw new Mistake(
            tuple.span(), "a vector is written in square brackets, as in <[a,b], [c,d]>");
      }
    }
    return conversions.generated(values(generators));
  }

  private Value column(Expr.Column column) {
    List<Element> entries = new ArrayList<>();
    for (Expr entry : column.entries()) {
      for (Value value : values(List.of(entry))) {
        String advice = value.type() == Type.VECTOR ? ". A module is written <[a,b], [c,d]>" : "";
        entries.add(
            Coercions.poly(value, scopes::ring)
                .orElseThrow(
                    () ->
                        new Mistake(
                            entry.span(),
                            "the entries of a vector are polynomials, but this is "
                                + value.type().withArticle()
                                + advice)));
      }
    }
    int rank = Limits.rank(entries.size());
    return new VectorValue(scopes.ring().vector(entries), rank);
  }

  private Outcome index(Expr.Index index) {
    Command command = index.target() instanceof Expr.Call call ? names.command(call) : null;
    if (command != null && !command.indexRefusal().isEmpty()) {
      throw new Mistake(command.indexRefusal());
    }
    List<Value> factors = new ArrayList<>(factors(index.target()));
    Value target = factors.remove(factors.size() - 1);
    if (target.type().isScalar() && index.indices().size() > 1) {
      factors.add(target);
      factors.add(column(new Expr.Column(index.indices(), index.span())));
      return new Factors(factors);
    }
    Outcome part = indexing.get(target, index.indices().stream().map(this::value).toList());
    factors.addAll(factors.isEmpty() ? List.of() : factors(part, index));
    return factors.isEmpty() ? part : new Factors(factors);
  }

  /** A power takes the last factor before it and the first after it: {@code xy^n(y+1)}. */
  private Outcome power(Expr.Power power) {
    List<Value> factors =
        new ArrayList<>(
            power.base() instanceof Expr.Word word
                ? located(word.span(), () -> names.pieces(word))
                : factors(power.base()));
    List<Value> after = factors(power.exponent());
    Value base = factors.remove(factors.size() - 1);
    factors.add(arithmetic.power(base, after.get(0)));
    if (power.base() instanceof Expr.Word && factors.size() > 1) {
      noteExponent(power.span().excerpt());
      factors = new ArrayList<>(List.of(arithmetic.product(factors)));
    }
    factors.addAll(after.subList(1, after.size()));
    return new Factors(factors);
  }

  private void noteExponent(String written) {
    if (written.contains("^") || written.contains("**")) {
      remarks.noteOnce(
          "exponent",
          () ->
              "in `%s` the exponent belongs to the last variable alone, as on a blackboard."
                      .formatted(written)
                  + " Singular would raise the whole monomial; for that, add brackets.");
    }
  }

  private Value chain(Expr.Chain chain) {
    return switch (chain.links().get(0).operator()) {
      case OR, AND -> logical(chain);
      case TIMES, DIVIDE, DIV, MOD -> product(chain);
      default -> fold(chain);
    };
  }

  private Value logical(Expr.Chain chain) {
    boolean decisive = chain.links().get(0).operator() == Operator.OR;
    boolean decided =
        holds(chain.first()) == decisive
            || chain.links().stream().anyMatch(link -> holds(link.operand()) == decisive);
    return Value.of(decided == decisive);
  }

  private Value fold(Expr.Chain chain) {
    List<Link> links = chain.links();
    List<Value> operands = new ArrayList<>(List.of(value(chain.first())));
    for (Link link : links) {
      Computation.checkpoint();
      operands.add(value(link.operand()));
    }
    if (links.size() > 1 && Arithmetic.isSumOfElements(operands, links)) {
      return arithmetic.sumOfElements(operands, links);
    }
    Value result = operands.get(0);
    for (int i = 0; i < links.size(); i++) {
      result = apply(links.get(i), links.get(i).operator(), result, operands.get(i + 1));
    }
    return result;
  }

  private Value product(Expr.Chain chain) {
    Value result = value(chain.first());
    for (int i = 0; i < chain.links().size(); i++) {
      Link link = chain.links().get(i);
      if (result instanceof RingValue ring && link.operator() == Operator.DIVIDE) {
        result = located(link.operand().span(), () -> rings.quotient(ring, link.operand()));
        continue;
      }
      Operator operator = link.operator();
      for (Value factor : factors(link.operand())) {
        noteJuxtaposition(chain, i, factor);
        result = apply(link, operator, result, factor);
        operator = Operator.TIMES;
      }
    }
    return result;
  }

  /** Singular reads a coefficient that touches a monomial as one word with it. */
  private void noteJuxtaposition(Expr.Chain chain, int index, Value factor) {
    Expr operand = chain.links().get(index).operand();
    Expr before = index == 0 ? chain.first() : chain.links().get(index - 1).operand();
    Expr coefficient = before instanceof Expr.Negation negation ? negation.operand() : before;
    if (factor.type() == Type.INT
        || !(coefficient instanceof Expr.Numeral)
        || before.span().end() != operand.span().start()) {
      return;
    }
    if (operand instanceof Expr.Power power && power.base() instanceof Expr.Word) {
      noteExponent(coefficient.span().to(operand.span()).excerpt());
    }
    boolean divides = index > 0 && chain.links().get(index - 1).operator() == Operator.DIVIDE;
    Expr first =
        chain.first() instanceof Expr.Negation negation ? negation.operand() : chain.first();
    if (divides && !(index == 1 && first instanceof Expr.Numeral)) {
      String divisor = before.span().to(operand.span()).excerpt();
      remarks.noteOnce(
          "divisor",
          () ->
              "`/%s` divides by %s and then multiplies by %s. To divide by both, write /(%s)."
                  .formatted(divisor, before.span().excerpt(), operand.span().excerpt(), divisor));
    }
  }

  private Value apply(Link link, Operator operator, Value left, Value right) {
    Computation.checkpoint();
    return located(
        link.place(),
        () ->
            switch (operator) {
              case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST, IN, NOT_IN ->
                  Value.of(comparisons.test(operator, left, right));
              default -> arithmetic.apply(operator, left, right);
            });
  }
}
