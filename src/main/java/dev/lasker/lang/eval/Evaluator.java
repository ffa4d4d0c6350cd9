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
import dev.lasker.lang.eval.context.Outcome.Stretch;
import dev.lasker.lang.eval.context.Scopes;
import dev.lasker.lang.eval.operators.Arithmetic;
import dev.lasker.lang.eval.operators.Comparisons;
import dev.lasker.lang.eval.operators.FractionArithmetic;
import dev.lasker.lang.eval.operators.Indexing;
import dev.lasker.lang.eval.rings.RingBuilder;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Expr.Link;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Operator;
import dev.lasker.lang.value.PolyValue;
import dev.lasker.lang.value.ProcValue;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.TruthValue;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.convert.Coercions;
import dev.lasker.lang.value.convert.Conversions;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.RingMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.LongConsumer;

/** The values of expressions. */
final class Evaluator implements Expressions {
  private final Scopes scopes;
  private final Misreadings misreadings;
  private final Conversions conversions;
  private final Arithmetic arithmetic;
  private final Comparisons comparisons;
  private final Indexing indexing;
  private final NameResolver names;
  private final Calls calls;
  private final RingBuilder rings;
  private final SquareBrackets brackets;

  Evaluator(Caller caller) {
    scopes = caller.scopes();
    misreadings = new Misreadings(caller.remarks());
    conversions = new Conversions(scopes::ring);
    arithmetic = new Arithmetic(scopes);
    comparisons = new Comparisons(scopes::ring, arithmetic);
    indexing = new Indexing(conversions);
    names = new NameResolver(scopes, caller.catalog(), this);
    calls = new Calls(caller, names, this);
    brackets = new SquareBrackets(scopes, this);
    rings = new RingBuilder(scopes, caller.remarks(), this);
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
    try {
      return evaluate(expr);
    } catch (RuntimeException problem) {
      throw located(expr.span(), problem);
    }
  }

  @Override
  public List<Value> values(List<Expr> expressions) {
    return spread(expressions, false);
  }

  @Override
  public List<Value> entries(List<Expr> expressions) {
    return spread(expressions, true);
  }

  private List<Value> spread(List<Expr> expressions, boolean polynomialsWanted) {
    List<Value> values = new ArrayList<>();
    for (Expr expr : expressions) {
      if (expr instanceof Expr.Group group) {
        values.addAll(spread(group.items(), polynomialsWanted));
      } else if (expr instanceof Expr.Word) {
        values.add(valueOrCommand(expr));
      } else {
        Outcome outcome = outcome(expr);
        if (polynomialsWanted && outcome instanceof Stretch stretch) {
          values.addAll(stretch.entries());
        } else {
          values.addAll(
              outcome instanceof Several ? outcome.values() : List.of(one(outcome, expr)));
        }
      }
      Limits.length(values.size());
    }
    return values;
  }

  @Override
  public Value valueOrCommand(Expr expr) {
    Value command =
        expr instanceof Expr.Word word
            ? located(expr.span(), () -> names.commandValue(word)).orElse(null)
            : null;
    return command == null ? value(expr) : command;
  }

  @Override
  public boolean holds(Expr condition) {
    Value value = value(condition);
    if (value instanceof TruthValue truth) {
      return truth.value();
    }
    return Coercions.integer(value)
            .orElseThrow(
                () ->
                    new Mistake(
                        condition.span(),
                        "expected a truth value or an int, but got %s. Compare it, as in f != 0%s"
                            .formatted(
                                value.type().withArticle(),
                                value.type().isGenerated()
                                    ? ". An intersection is intersect(I, J)"
                                    : "")))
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
    if (expr instanceof Expr.Call call && extendsRing(call)) {
      RingValue field = (RingValue) value(call.head());
      return located(
          expr.span(), () -> Outcome.of(rings.extended(field, call.arguments(), List.of())));
    } else if (expr instanceof Expr.Call call) {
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
    if (!(outcome instanceof Several) && outcome.values().size() == 1) {
      return outcome.values().get(0);
    }
    return located(
        expr.span(),
        () ->
            outcome instanceof Several several
                ? conversions.gather(several.together(), several.values())
                : arithmetic.product(outcome.values()));
  }

  /** One value for each expression. */
  List<Value> each(List<Expr> expressions) {
    List<Value> values = new ArrayList<>(expressions.size());
    for (Expr expr : expressions) {
      values.add(value(expr));
    }
    return values;
  }

  /** Whether this is a ring followed by brackets, as in {@code A[x,y]} or {@code K(t)[x]}. */
  boolean extendsRing(Expr expr) {
    if (expr instanceof Expr.Call call) {
      return call.head() instanceof Expr.Word word
          ? namesRing(word) && !scopes.hasFamily(word.text()) && names.command(call) == null
          : extendsRing(call.head());
    }
    return expr instanceof Expr.Index index
        && (index.target() instanceof Expr.Word word
            ? namesRing(word)
            : extendsRing(index.target())
                || (index.target() instanceof Expr.Group group
                    && group.items().size() == 1
                    && group.items().get(0) instanceof Expr.Chain));
  }

  private boolean namesRing(Expr.Word word) {
    return scopes.value(scopes.resolve(word)) instanceof RingValue;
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
      return brackets.of(column);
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
    } else if (expr instanceof Expr.Decimal decimal) {
      return FractionArithmetic.decimal(
          decimal.numerator(), decimal.denominator(), scopes.currentRing().map(RingValue::ring));
    } else if (expr instanceof Expr.Substitution substitution) {
      return substituted(substitution);
    } else if (expr instanceof Expr.Refused refused) {
      throw new Mistake(refused.reason());
    }
    return one(outcome(expr), expr);
  }

  /** All values are put in at once, so {@code f(x=y, y=x)} swaps. */
  private Value substituted(Expr.Substitution substitution) {
    Value target = value(substitution.target());
    BaseRing ring = scopes.ring();
    Map<Integer, Element> images = new HashMap<>();
    for (int i = 0; i < substitution.variables().size(); i++) {
      Expr variable = substitution.variables().get(i);
      Expr image = substitution.values().get(i);
      if (images.put(
              variableIndex(variable), located(image.span(), () -> conversions.poly(value(image))))
          != null) {
        throw new Mistake(
            variable.span(), "`" + variable.span().excerpt() + "` is given two values");
      }
    }
    return Arithmetic.substituted(target, RingMap.substituting(ring, images));
  }

  /** Its place among the variables and parameters. Its name counts even where another hides it. */
  private int variableIndex(Expr variable) {
    BaseRing ring = scopes.ring();
    int count = ring.variableCount() + ring.parameters().size();
    int named =
        variable instanceof Expr.Word word ? ring.cover().variables().indexOf(word.text()) : -1;
    OptionalInt index =
        named >= 0
            ? OptionalInt.of(named)
            : value(variable) instanceof PolyValue poly
                ? poly.element().asVariable()
                : OptionalInt.empty();
    if (index.orElse(count) >= count) {
      throw new Mistake(
          variable.span(), "expected a variable or parameter of " + ring + " before `=`");
    }
    return index.getAsInt();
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
    return conversions.generated(entries(generators));
  }

  private Outcome index(Expr.Index index) {
    Command command = index.target() instanceof Expr.Call call ? names.command(call) : null;
    if (command != null && !command.indexRefusal().isEmpty()) {
      throw new Mistake(command.indexRefusal());
    }
    List<Value> factors = new ArrayList<>(factors(index.target()));
    Value target = factors.remove(factors.size() - 1);
    if (target instanceof RingValue ring && factors.isEmpty()) {
      return Outcome.of(rings.extended(ring, List.of(), index.indices()));
    }
    if (target.type().isScalar() && index.indices().size() > 1) {
      factors.add(target);
      factors.add(brackets.of(new Expr.Column(index.indices(), index.span())));
      return new Factors(factors);
    }
    misreadings.entry(index, scopes);
    Outcome part = indexing.get(target, each(index.indices()));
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
      misreadings.exponent(power.span());
      factors = new ArrayList<>(List.of(arithmetic.product(factors)));
    }
    factors.addAll(after.subList(1, after.size()));
    return new Factors(factors);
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
    if (links.size() == 1) {
      Link link = links.get(0);
      return apply(link, link.operator(), value(chain.first()), value(link.operand()));
    }
    List<Value> operands = new ArrayList<>(List.of(value(chain.first())));
    for (Link link : links) {
      Computation.checkpoint();
      operands.add(value(link.operand()));
    }
    if (Arithmetic.isSumOfElements(operands, links)) {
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
      if (operator == Operator.DIVIDE && misreadings.dropsRemainder(link.operand())) {
        operator = Operator.DIV;
      }
      for (Value factor : factors(link.operand())) {
        misreadings.juxtaposition(chain, i, factor);
        if (operator == Operator.MOD) {
          misreadings.modulus(chain, i, result, factor);
        }
        result = apply(link, operator, result, factor);
        operator = Operator.TIMES;
      }
    }
    return result;
  }

  private Value apply(Link link, Operator operator, Value left, Value right) {
    Computation.checkpoint();
    try {
      return switch (operator) {
        case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST, IN, NOT_IN ->
            Value.of(comparisons.test(operator, left, right));
        default -> arithmetic.apply(operator, left, right);
      };
    } catch (RuntimeException problem) {
      throw located(link.place(), problem);
    }
  }
}
