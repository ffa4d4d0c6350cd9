package dev.lasker.lang.eval.rings;

import dev.lasker.lang.eval.context.Expressions;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Unsupported;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.convert.Coercions;
import dev.lasker.lang.value.convert.Conversions;
import dev.lasker.poly.Ordering;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the blocks of one ring's ordering, such as {@code (c,dp(2),lp)}. */
final class Orderings {
  /** An ordering, and a text that reads back as it. */
  record Written(Ordering ordering, String text) {}

  private static final Set<String> LOCAL = Set.of("ls", "ds", "Ds", "ws", "Ws", "rs");
  private static final Set<String> OTHER = Set.of("rp", "ip", "a", "am", "aa", "M", "L");
  private static final String CHOICES = "lp, dp, Dp, wp(...), Wp(...), c or C";

  /** Keeps every weighted degree within a long. */
  private static final int LARGEST_WEIGHT = 1_000_000_000;

  private final Expressions evaluator;
  private final int variableCount;
  private int covered;

  Orderings(Expressions evaluator, int variableCount) {
    this.evaluator = evaluator;
    this.variableCount = variableCount;
  }

  Written of(List<Expr> blocks) {
    long components = blocks.stream().filter(Orderings::isComponent).count();
    if (blocks.isEmpty() || (variableCount == 0 && components == 0)) {
      return new Written(Ordering.standard(variableCount), "dp");
    }
    long left = blocks.size() - components;
    Ordering ordering = Ordering.lex();
    List<String> texts = new ArrayList<>();
    for (Expr block : blocks) {
      boolean last = !isComponent(block) && --left == 0;
      Written written = Mistake.located(block.span(), () -> block(block, last));
      ordering = ordering.then(written.ordering());
      texts.add(written.text());
    }
    if (covered != variableCount || components > 1) {
      throw new Mistake(
          blocks.get(0).span().to(blocks.get(blocks.size() - 1).span()),
          components > 1
              ? "an ordering has at most one c or C"
              : "the ordering covers %s of the %s variables".formatted(covered, variableCount));
    }
    return new Written(
        ordering, texts.size() == 1 ? texts.get(0) : "(" + String.join(",", texts) + ")");
  }

  private static boolean isComponent(Expr block) {
    return block instanceof Expr.Word word && word.text().equalsIgnoreCase("c");
  }

  private Written block(Expr block, boolean last) {
    Expr head = block instanceof Expr.Call call ? call.head() : block;
    String name = head instanceof Expr.Word word ? word.text() : "";
    if (isComponent(block)) {
      return new Written(Ordering.components(name.equals("c")), name);
    }
    List<Expr> arguments = block instanceof Expr.Call call ? call.arguments() : List.of();
    return switch (name) {
      case "lp", "dp", "Dp" -> plain(name, positive(arguments), last);
      case "wp", "Wp" -> weighted(name, positive(arguments));
      default -> throw unknown(name);
    };
  }

  private static Mistake unknown(String name) {
    if (LOCAL.contains(name) || OTHER.contains(name)) {
      String topic =
          LOCAL.contains(name) ? "local orderings, such as " + name + "," : "orderings by " + name;
      return new Mistake(Unsupported.sentence(topic) + ". Use " + CHOICES);
    }
    return new Mistake(
        "expected an ordering: " + CHOICES + ". Several variables go in brackets, as in (x,y)");
  }

  /**
   * As in Singular, the last block takes all variables that are left, and any other one by default.
   */
  private Written plain(String name, int[] size, boolean last) {
    if (size.length > 1) {
      throw new Mistake(
          name + " takes one number, the size of its block. For weights, use wp or Wp");
    }
    int stated = size.length == 1 ? size[0] : Math.min(1, variableCount);
    int[] variables = take(last ? Math.max(stated, variableCount - covered) : stated);
    Ordering ordering =
        switch (name) {
          case "lp" -> Ordering.lex(variables);
          case "dp" -> Ordering.degRevLex(variables);
          default -> Ordering.degLex(variables);
        };
    return new Written(
        ordering, variables.length == variableCount ? name : name + "(" + variables.length + ")");
  }

  private Written weighted(String name, int[] weights) {
    if (weights.length == 0) {
      throw new Mistake(
          name + " needs a weight for each of its variables, as in " + name + "(2,3)");
    }
    int[] variables = take(weights.length);
    return new Written(
        name.equals("wp")
            ? Ordering.weightedRevLex(variables, weights)
            : Ordering.weightedLex(variables, weights),
        Arrays.stream(weights)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(",", name + "(", ")")));
  }

  private int[] take(int count) {
    if (count > variableCount - covered) {
      throw new Mistake(
          "the ordering covers more variables than the " + variableCount + " of the ring");
    }
    covered += count;
    return Ordering.range(covered - count, covered);
  }

  private int[] positive(List<Expr> arguments) {
    List<BigInteger> numbers = new ArrayList<>();
    for (Value value : evaluator.values(arguments)) {
      numbers.addAll(
          Coercions.intvec(value).orElseThrow(() -> Conversions.expected("integers", value)));
      Limits.variables(numbers.size());
    }
    for (BigInteger number : numbers) {
      if (number.signum() <= 0) {
        throw new Mistake(
            "sizes and weights must be positive: " + Unsupported.sentence("local orderings"));
      }
      if (number.compareTo(BigInteger.valueOf(LARGEST_WEIGHT)) > 0) {
        throw new Mistake("a weight is limited to " + LARGEST_WEIGHT);
      }
    }
    return numbers.stream().mapToInt(BigInteger::intValue).toArray();
  }
}
