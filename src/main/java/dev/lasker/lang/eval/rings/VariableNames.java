package dev.lasker.lang.eval.rings;

import dev.lasker.lang.eval.context.Expressions;
import dev.lasker.lang.eval.context.Scopes;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Operator;
import dev.lasker.lang.syntax.Vocabulary;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.convert.Coercions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the names of one ring's variables, parameters and roots, which must all differ. */
final class VariableNames {
  private static final Pattern NUMBERED = Pattern.compile("(.*\\D)(0|[1-9]\\d{0,8})");

  private final Scopes scopes;
  private final Expressions evaluator;
  private final Set<String> taken = new HashSet<>();

  VariableNames(Scopes scopes, Expressions evaluator) {
    this.scopes = scopes;
    this.evaluator = evaluator;
  }

  List<String> read(List<Expr> written) {
    List<String> names = new ArrayList<>();
    for (Expr expr : written) {
      spelt(expr).forEach(name -> names.add(Mistake.located(expr.span(), () -> take(name))));
    }
    return names;
  }

  String readOne(Expr written) {
    List<String> names = read(List.of(written));
    if (names.size() != 1) {
      throw new Mistake(written.span(), "expected one name");
    }
    return names.get(0);
  }

  String take(String name) {
    if (!taken.add(name)) {
      throw new Mistake("the ring has two variables or parameters called `" + name + "`");
    }
    Limits.variables(taken.size());
    return name;
  }

  private List<String> spelt(Expr expr) {
    if (expr instanceof Expr.Chain chain
        && chain.links().size() == 1
        && chain.links().get(0).operator() == Operator.RANGE
        && chain.first() instanceof Expr.Word first
        && chain.links().get(0).operand() instanceof Expr.Word last) {
      return Mistake.located(expr.span(), () -> range(first.text(), last.text()));
    }
    if (isOfBasering(expr)) {
      return List.of(Coercions.poly(evaluator.value(expr), scopes::ring).orElseThrow().toString());
    }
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
          "expected the name of a variable, such as x, x1 or x(1..3), with commas between them"
              + advice(expr.span().excerpt().replace(" ", "")));
    }
    return expr instanceof Expr.Text ? List.of(stem) : evaluator.names(expr, Limits::variables);
  }

  /**
   * As in Singular, {@code var(2)} and {@code par(1)} stand for the names that the basering has.
   */
  private boolean isOfBasering(Expr expr) {
    return expr instanceof Expr.Call call
        && call.head() instanceof Expr.Word word
        && (word.text().equals("var") || word.text().equals("par"))
        && scopes.currentRing().isPresent()
        && !scopes.hasFamily(word.text())
        && !scopes.isRestoring(expr.span())
        && call.arguments().size() == 1
        && evaluator.value(call.arguments().get(0)).type() == Type.INT;
  }

  private static String advice(String written) {
    if (written.matches("1/\\w+|\\w+\\^\\(?-1\\)?")) {
      return ". An inverse of f is a variable t with the relation t*f = 1, as in ZZ[t]/<2t - 1>";
    } else if (written.contains("sqrt") || written.contains("^(1/")) {
      return ". Such a number is adjoined by its polynomial, as in ZZ[w : w^2-w-1] or QQ(a : a^3-2)";
    }
    return written.startsWith("[") ? ". There are no rings of power series" : "";
  }

  private static List<String> range(String first, String last) {
    Matcher from = NUMBERED.matcher(first);
    Matcher to = NUMBERED.matcher(last);
    List<String> names = List.of();
    if (from.matches() && to.matches() && from.group(1).equals(to.group(1))) {
      int start = Integer.parseInt(from.group(2));
      int end = Integer.parseInt(to.group(2));
      Limits.variables(end - start + 1L);
      names = IntStream.rangeClosed(start, end).mapToObj(i -> from.group(1) + i).toList();
    } else if (Stream.of("[a-z]{2}", "[A-Z]{2}", "[α-ω]{2}").anyMatch((first + last)::matches)) {
      // The final sigma is no letter of its own.
      names =
          IntStream.rangeClosed(first.charAt(0), last.charAt(0))
              .filter(letter -> letter != 'ς')
              .mapToObj(Character::toString)
              .toList();
    }
    if (names.isEmpty()) {
      throw new Mistake(
          "a range of variables runs up through letters or numbers, as in a..d or x_1..x_4");
    }
    return names;
  }
}
