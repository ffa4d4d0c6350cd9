package dev.lasker.lang.eval.rings;

import dev.lasker.arith.Coefficients;
import dev.lasker.lang.eval.context.Expressions;
import dev.lasker.lang.eval.context.Remarks;
import dev.lasker.lang.eval.context.Scopes;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.parser.Parser;
import dev.lasker.lang.value.Namespace.Binding;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.convert.Conversions;
import dev.lasker.poly.Ring;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.RingMap;
import dev.lasker.rings.numbers.Extensions;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Makes rings, and makes them the basering. */
public final class RingBuilder {
  private final Scopes scopes;
  private final Remarks remarks;
  private final Conversions conversions;
  private final Expressions evaluator;

  public RingBuilder(Scopes scopes, Remarks remarks, Expressions evaluator) {
    this.scopes = scopes;
    this.remarks = remarks;
    this.conversions = new Conversions(scopes::ring);
    this.evaluator = evaluator;
  }

  /** What {@code ring r;} declares. */
  public static RingValue singularsDefault() {
    return new RingValue(BaseRing.of(Ring.of(Coefficients.modulo(32003), "x", "y", "z")), "dp");
  }

  public RingValue of(Expr.RingForm form) {
    SuspectNames.noteOnParameter(form.span()).ifPresent(remarks::note);
    VariableNames names = new VariableNames(scopes, evaluator);
    NumberReader numbers = new NumberReader(scopes, evaluator, names);
    numbers.start(form.domain(), form.parameters());
    List<Expr> variables = numbers.adjoinRoots(form.variables());
    if (form.domain().kind() == Expr.DomainKind.FINITE_FIELD
        && form.domain().arguments().size() == 1
        && numbers.roots().names().contains("a")
        && variables.stream()
            .anyMatch(v -> v instanceof Expr.Word word && word.text().equals("a"))) {
      throw new Mistake(
          "`a` is the generator of the field. To have a variable a, give the generator another name, as in GF(9,w)");
    }
    return ring(numbers, names.read(variables), form.ordering());
  }

  private RingValue ring(NumberReader numbers, List<String> variables, List<Expr> blocks) {
    Orderings.Written ordering = new Orderings(evaluator, variables.size()).of(blocks);
    Ring polynomials = Ring.of(numbers.roots().coefficients(), variables, ordering.ordering());
    return new RingValue(
        BaseRing.of(polynomials, numbers.parameters(), numbers.roots()), ordering.text());
  }

  /**
   * As in {@code A[x,y]} and {@code K(t)}: a ring with more variables, roots or parameters, ordered
   * by {@code dp}. It keeps the relations.
   */
  public RingValue extended(RingValue base, List<Expr> round, List<Expr> square) {
    BaseRing old = base.ring();
    if (!round.isEmpty() && old.variableCount() > 0) {
      throw new Mistake(
          "round brackets extend a field, and %s is none. Variables go in square brackets"
              .formatted(old));
    }
    VariableNames names = new VariableNames(scopes, evaluator);
    NumberReader numbers = new NumberReader(scopes, evaluator, names);
    numbers.start(old);
    List<String> variables = new ArrayList<>(old.variables().stream().map(names::take).toList());
    numbers.adjoinInRoundBrackets(round);
    variables.addAll(names.read(numbers.adjoinRoots(square)));
    RingValue wider = ring(numbers, variables, List.of());
    BaseModule relations = BaseModule.of(old.ambient(), 1, old.relations());
    return quotient(wider, RingMap.byName(old.ambient(), wider.ring()).apply(relations));
  }

  /** A ring with the coefficients of another, and blocks that are written as in a declaration. */
  public RingValue over(BaseRing coefficients, List<String> variables, String blocks) {
    Limits.variables(variables.size());
    List<String> cover = coefficients.cover().variables();
    for (String number : cover.subList(coefficients.variableCount(), cover.size())) {
      if (variables.contains(number)) {
        throw new Mistake(
            "the new ring needs a variable `%s`, so no parameter may have that name"
                .formatted(number));
      }
    }
    Orderings.Written ordering;
    try {
      ordering = new Orderings(evaluator, variables.size()).of(Parser.blocks(blocks));
    } catch (Mistake inText) {
      throw new Mistake(inText.getMessage());
    }
    Ring polynomials = Ring.of(coefficients.coefficients(), variables, ordering.ordering());
    return new RingValue(
        BaseRing.of(polynomials, coefficients.parameters(), coefficients.roots()), ordering.text());
  }

  /** Singular's {@code minpoly = f}: the basering's parameter becomes a root of f. */
  public void setMinimalPolynomial(Element given) {
    RingValue old = scopes.basering();
    BaseRing ring = old.ring();
    if (given.isZero() && !ring.hasRoots()) {
      return;
    }
    BitSet support = given.numerator().support();
    support.clear(ring.variableCount() + ring.parameters().size(), ring.cover().variableCount());
    if (!given.isConstant() || support.cardinality() != 1 || !ring.relations().isEmpty()) {
      throw new Mistake(
          ring.hasRoots() && !ring.hasParameters()
              ? "this ring has its minimal polynomial already; declare the ring again first"
              : "minpoly takes a polynomial in one parameter of a ring without relations, as in ring r = (0,a),x,dp; minpoly = a2+1");
    }
    String name = ring.cover().variables().get(support.nextSetBit(0));
    Element polynomial =
        RingMap.byName(ring, Extensions.ringFor(ring.roots(), name))
            .apply(ring.element(given.numerator()));
    List<String> others = ring.parameters().stream().filter(each -> !each.equals(name)).toList();
    RingValue field =
        new RingValue(
            BaseRing.of(ring.polynomialRing(), others, Extensions.byRootOf(polynomial)),
            old.ordering());
    RingMap map = RingMap.byName(ring, field.ring());
    Map<String, Binding> carried = new TreeMap<>();
    old.names()
        .bindings()
        .forEach(
            (key, held) ->
                carried.put(key, new Binding(held.declaredAs(), held.value().under(map))));
    scopes.setRing(field);
    for (String alias : scopes.visibleNames()) {
      if (scopes.get(alias) != null && old.equals(scopes.get(alias).value())) {
        scopes.levelOf(alias).bind(alias, new Binding("", field));
      }
    }
    carried.forEach(scopes.top()::bind);
  }

  /** The quotient by an ideal that is read in the ring, whatever the basering is. */
  public RingValue quotient(RingValue ring, Expr ideal) {
    boolean alike =
        ring.names().bindings().isEmpty()
            && scopes.currentRing().filter(r -> r.ring().equals(ring.ring())).isPresent();
    RingValue reader = alike ? scopes.basering() : ring;
    return quotient(
        ring, scopes.inRing(reader, () -> conversions.ideal(evaluator.values(List.of(ideal)))));
  }

  public static RingValue quotient(RingValue ring, BaseModule ideal) {
    return new RingValue(ring.ring().modulo(ideal), ring.ordering());
  }

  /** Names a ring and makes it the basering. A new one that repeats the old keeps its values. */
  public void enter(Scopes.Level level, String name, RingValue ring, boolean isNew) {
    Optional<RingValue> old = level.ring(name);
    RingValue entered = old.filter(same -> isNew && same.ring().equals(ring.ring())).orElse(ring);
    scopes.setRing(entered);
    level.bind(name, new Binding("", entered));
    if (!scopes.atTop() || old.equals(Optional.of(entered))) {
      return;
    }
    old.filter(lost -> !lost.names().bindings().isEmpty() && !scopes.namedRings().containsKey(lost))
        .ifPresent(lost -> remarks.noteOnce("ring", () -> dropped(name, lost)));
    if (isNew) {
      SuspectNames.note(entered.ring()).ifPresent(remarks::note);
    }
    for (String variable : entered.ring().cover().variables()) {
      Binding namesake = scopes.get(variable);
      if (namesake != null) {
        remarks.note(
            "the %s `%s` hides the variable of that name. Undo this with: kill %s"
                .formatted(namesake.value().typeName(), variable, variable));
      }
    }
  }

  private static String dropped(String name, RingValue lost) {
    List<String> names = lost.names().bindings().keySet().stream().sorted().toList();
    return "%s is now a different ring, so its earlier values are gone: %s%s."
        .formatted(
            name,
            String.join(", ", names.subList(0, Math.min(8, names.size()))),
            names.size() > 8 ? " and more" : "");
  }
}
