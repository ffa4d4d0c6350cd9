package dev.lasker.lang.syntax;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/** The binary operators but the power. All group to the left; a higher level binds tighter. */
public enum Operator {
  OR("||", 0),
  AND("&&", 1),
  EQUAL("==", 2),
  UNEQUAL("!=", 2),
  LESS("<", 3),
  AT_MOST("<=", 3),
  GREATER(">", 3),
  AT_LEAST(">=", 3),
  IN("in", 3),
  NOT_IN("∉", 3),
  RANGE("..", 4),
  PLUS("+", 5),
  MINUS("-", 5),
  COLON(":", 5),
  INTERSECT("∩", 6),
  TIMES("*", 7),
  DIVIDE("/", 7),
  DIV("div", 7),
  MOD("mod", 7);

  private static final Map<String, Operator> BY_SYMBOL =
      Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Operator::symbol, o -> o));

  private final String symbol;
  private final int level;

  Operator(String symbol, int level) {
    this.symbol = symbol;
    this.level = level;
  }

  /** The operator with this symbol, or null. */
  public static Operator of(String symbol) {
    return BY_SYMBOL.get(symbol);
  }

  public String symbol() {
    return symbol;
  }

  public int level() {
    return level;
  }
}
