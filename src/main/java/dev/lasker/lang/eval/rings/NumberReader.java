package dev.lasker.lang.eval.rings;

import dev.lasker.arith.Coefficients;
import dev.lasker.lang.eval.context.Expressions;
import dev.lasker.lang.eval.context.Scopes;
import dev.lasker.lang.eval.operators.Powers;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.convert.Conversions;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.RingMap;
import dev.lasker.rings.Roots;
import dev.lasker.rings.numbers.Extensions;
import dev.lasker.rings.numbers.FiniteFields;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the coefficients of one ring: a prime ring or finite field, its roots and parameters. */
final class NumberReader {
  private final Scopes scopes;
  private final Expressions evaluator;
  private final VariableNames names;
  private final List<String> parameters = new ArrayList<>();
  private Roots roots;

  NumberReader(Scopes scopes, Expressions evaluator, VariableNames names) {
    this.scopes = scopes;
    this.evaluator = evaluator;
    this.names = names;
  }

  Roots roots() {
    return roots;
  }

  List<String> parameters() {
    return parameters;
  }

  /** Starts with the coefficients of a ring that exists. */
  void start(BaseRing ring) {
    roots = ring.roots();
    roots.names().forEach(names::take);
    ring.parameters().forEach(name -> parameters.add(names.take(name)));
  }

  /** Starts with a domain and what stands in round brackets after it. */
  void start(Expr.Domain domain, List<Expr> adjoined) {
    List<Expr> arguments = domain.arguments();
    List<Expr> rest = adjoined;
    if (arguments.isEmpty()) {
      boolean integers = domain.kind() == Expr.DomainKind.INTEGERS;
      roots = Roots.none(integers ? Coefficients.INTEGERS : Coefficients.RATIONALS);
    } else {
      rest = Mistake.located(arguments.get(0).span(), () -> startModular(domain, adjoined));
    }
    adjoinInRoundBrackets(rest);
  }

  void adjoinInRoundBrackets(List<Expr> entries) {
    if (!roots.coefficients().isField() && entries.stream().anyMatch(Expr::isRoot)) {
      throw new Mistake(
          entries.get(0).span(),
          "round brackets extend a field. For the ring that a root generates over %1$s write %1$s[%2$s]"
              .formatted(roots, entries.get(0).span().excerpt()));
    }
    parameters.addAll(names.read(entries.stream().filter(entry -> !entry.isRoot()).toList()));
    adjoinRoots(entries);
  }

  /** Adjoins the entries that are roots, and returns the others. */
  List<Expr> adjoinRoots(List<Expr> entries) {
    for (Expr entry : entries) {
      if (entry.isRoot()) {
        roots = Mistake.located(entry.span(), () -> withRoot(entry));
      }
    }
    return entries.stream().filter(entry -> !entry.isRoot()).toList();
  }

  private Roots withRoot(Expr entry) {
    if (entry instanceof Expr.Call call) {
      if (call.arguments().size() != 1) {
        throw new Mistake("sqrt takes one integer");
      }
      return Extensions.bySquareRoot(roots, radicand(call.arguments().get(0)));
    }
    // The colon binds as a plus sign does, so the polynomial is the rest of one chain.
    Expr.Chain chain = (Expr.Chain) entry;
    Expr first = chain.links().get(0).operand();
    List<Expr.Link> rest = chain.links().subList(1, chain.links().size());
    Expr written =
        rest.isEmpty() ? first : new Expr.Chain(first, rest, first.span().to(chain.span()));
    BaseRing line = Extensions.ringFor(roots, names.readOne(chain.first()));
    return Extensions.byRootOf(polynomial(written, line));
  }

  private BigInteger radicand(Expr written) {
    try {
      return evaluator.integer(written, "what stands under the root");
    } catch (Mistake noInteger) {
      throw new Mistake(
          written.span(),
          "sqrt takes an integer here. Any other root gets a name, as in QQ(a : a^2 - (%s))"
              .formatted(written.span().excerpt()));
    }
  }

  /** Read in the new root's ring, unless it is the name of a polynomial of the basering. */
  private Element polynomial(Expr written, BaseRing line) {
    Conversions conversions = new Conversions(scopes::ring);
    if (written instanceof Expr.Word word && scopes.get(word.text()) != null) {
      Value named = evaluator.value(written);
      if (named.home().isPresent()) {
        Element given = conversions.poly(named);
        List<String> known = line.cover().variables();
        if (given.numerator().support().stream()
            .allMatch(v -> known.contains(given.ring().cover().variables().get(v)))) {
          return RingMap.byName(given.ring(), line).apply(given);
        }
        throw new Mistake("`" + word.text() + "` is no polynomial in " + line);
      }
    }
    if (mentionsParameter(written)) {
      throw new Mistake(
          "the polynomial of a root cannot hold parameters. Make the root a variable of a quotient ring, as in QQ(t)[a,x]/<a^2-t>");
    }
    return scopes.inRing(
        new RingValue(line, "dp"), () -> conversions.poly(evaluator.value(written)));
  }

  private boolean mentionsParameter(Expr written) {
    return Pattern.compile("[\\p{L}_][\\p{L}\\d_]*")
        .matcher(written.span().text())
        .results()
        .anyMatch(word -> parameters.contains(word.group()));
  }

  /** Sets the first roots, and returns the entries that are still to be adjoined. */
  private List<Expr> startModular(Expr.Domain domain, List<Expr> adjoined) {
    List<Expr> arguments = domain.arguments();
    switch (domain.kind()) {
      case INTEGERS -> roots = Roots.none(residues(arguments));
      case FINITE_FIELD ->
          roots = finiteField(arguments.get(0), arguments.stream().skip(1).findFirst());
      default -> {
        return startAsSingular(arguments.get(0), adjoined);
      }
    }
    return adjoined;
  }

  private List<Expr> startAsSingular(Expr head, List<Expr> adjoined) {
    if (evaluator.value(head) instanceof RingValue named
        && named.ring().variableCount() == 0
        && named.ring().relations().isEmpty()) {
      start(named.ring());
      return adjoined;
    }
    BigInteger characteristic = evaluator.integer(head, "the characteristic");
    if (characteristic.signum() != 0 && characteristic.compareTo(BigInteger.TWO) < 0) {
      throw new Mistake("a characteristic is 0 or a prime");
    }
    Coefficients domain =
        characteristic.signum() == 0 ? Coefficients.RATIONALS : Coefficients.modulo(characteristic);
    if (domain.isField()) {
      roots = Roots.none(domain);
      return adjoined;
    }
    if (adjoined.isEmpty()) {
      String n = shown(characteristic);
      throw new Mistake(
          "%s is not a prime. For the integers modulo %s, write ZZ/%2$s or (integer,%2$s)"
                  .formatted(n.equals("n") ? "this" : n, n)
              + (FiniteFields.size(characteristic).isPresent()
                  ? "; for the field, GF(%1$s) or (%1$s,a)".formatted(n)
                  : ""));
    }
    roots = finiteField(head, Optional.of(adjoined.get(0)));
    return adjoined.subList(1, adjoined.size());
  }

  private Roots finiteField(Expr written, Optional<Expr> generator) {
    BigInteger number = evaluator.integer(written, "the size of the field");
    if (number.compareTo(BigInteger.TWO) < 0) {
      throw new Mistake("GF takes a prime or a power of one");
    }
    String n = shown(number);
    FiniteFields.Size size =
        FiniteFields.size(number)
            .orElseThrow(
                () ->
                    new Mistake(
                        "no field has %s elements, as that is no power of a prime".formatted(n)
                            + (generator.isPresent()
                                ? ""
                                : ". For the integers modulo %1$s, write ZZ/%1$s".formatted(n))));
    if (size.exponent() > 1) {
      return FiniteFields.of(size, generator.map(names::readOne).orElseGet(() -> names.take("a")));
    }
    if (generator.isPresent()) {
      throw new Mistake("a prime field needs no generator: write GF(" + n + ")");
    }
    return Roots.none(Coefficients.modulo(number));
  }

  private static String shown(BigInteger number) {
    return number.bitLength() <= 128 ? number.toString() : "n";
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
}
