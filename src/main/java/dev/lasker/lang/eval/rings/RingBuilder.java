package dev.lasker.lang.eval.rings;

import dev.lasker.arith.Coefficients;
import dev.lasker.lang.eval.context.Expressions;
import dev.lasker.lang.eval.context.Remarks;
import dev.lasker.lang.eval.context.Scopes;
import dev.lasker.lang.eval.operators.Powers;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Expr.DomainKind;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Unsupported;
import dev.lasker.lang.syntax.Vocabulary;
import dev.lasker.lang.value.Namespace.Binding;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.convert.Conversions;
import dev.lasker.poly.Ring;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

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
    Coefficients coefficients = coefficients(form.domain());
    Set<String> taken = new HashSet<>();
    List<String> parameters = names(form.parameters(), taken);
    List<String> variables = names(form.variables(), taken);
    Orderings.Written ordering = new Orderings(evaluator, variables.size()).of(form.ordering());
    return new RingValue(
        BaseRing.of(Ring.of(coefficients, variables, ordering.ordering()), parameters),
        ordering.text());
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

  private List<String> names(List<Expr> written, Set<String> taken) {
    List<String> names = new ArrayList<>();
    for (Expr expr : written) {
      Expr root = expr;
      while (root instanceof Expr.Call call) {
        root = call.head();
      }
      String stem =
          root instanceof Expr.Word word
              ? word.text()
              : root instanceof Expr.Text text ? text.value() : "";
      if (!Vocabulary.isName(stem)) {
        throw new Mistake(
            expr.span(),
            "expected the name of a variable, such as x, x1 or x(1..3), with commas between them");
      }
      for (String name :
          expr instanceof Expr.Text ? List.of(stem) : evaluator.names(expr, Limits::variables)) {
        if (!taken.add(name)) {
          throw new Mistake(
              expr.span(), "the ring has two variables or parameters called `" + name + "`");
        }
        Limits.variables(taken.size());
        names.add(name);
      }
    }
    return names;
  }

  private Coefficients coefficients(Expr.Domain domain) {
    List<Expr> arguments = domain.arguments();
    if (arguments.isEmpty()) {
      return domain.kind() == DomainKind.INTEGERS ? Coefficients.INTEGERS : Coefficients.RATIONALS;
    }
    Expr first = arguments.get(0);
    return Mistake.located(
        first.span(),
        () ->
            domain.kind() == DomainKind.INTEGERS
                ? residues(arguments)
                : field(first, domain.kind() == DomainKind.PRIME_FIELD));
  }

  private Coefficients residues(List<Expr> arguments) {
    if (arguments.get(0) instanceof Expr.Word word && scopes.get(word.text()) == null) {
      throw new Mistake(
          "`%s` is no modulus. If it is a parameter, it needs a field, as in (0,%s)"
              .formatted(word.text(), word.text()));
    }
    if (arguments.size() > 2) {
      throw new Mistake("expected (integer,n), or (integer,p,k) for the modulus p^k");
    }
    BigInteger modulus = evaluator.integer(arguments.get(0), "the modulus");
    if (arguments.size() == 2) {
      modulus =
          Powers.of(
              modulus, evaluator.integer(arguments.get(1), "the exponent").max(BigInteger.ZERO));
    }
    if (modulus.signum() == 0) {
      return Coefficients.INTEGERS;
    }
    if (modulus.compareTo(BigInteger.TWO) < 0) {
      throw new Mistake("a modulus is at least 2");
    }
    return Coefficients.modulo(modulus);
  }

  private Coefficients field(Expr written, boolean finite) {
    BigInteger characteristic = evaluator.integer(written, "the characteristic");
    if (characteristic.signum() == 0 && !finite) {
      return Coefficients.RATIONALS;
    }
    if (characteristic.compareTo(BigInteger.TWO) < 0) {
      throw new Mistake(finite ? "GF takes a prime" : "a characteristic is 0 or a prime");
    }
    Coefficients coefficients = Coefficients.modulo(characteristic);
    if (!coefficients.isField()) {
      String n = characteristic.bitLength() <= 128 ? characteristic.toString() : "n";
      throw new Mistake(
          "%s is not a prime. For the integers modulo %s, write ZZ/%s or (integer,%s)"
                  .formatted(n.equals("n") ? "this" : n, n, n, n)
              + (finite
                  ? "; "
                      + Unsupported.sentence("fields with algebraic coefficients, such as GF(4),")
                  : ""));
    }
    return coefficients;
  }
}
