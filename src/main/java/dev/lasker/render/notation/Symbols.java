package dev.lasker.render.notation;

import dev.lasker.render.notation.Formula.Symbol;

/** The fixed signs. Their plain forms are those of the cell language where it has one. */
public final class Symbols {
  public static final Symbol NOTHING = new Symbol("", "", "", 0);
  public static final Symbol PLUS = new Symbol("+", " + ", " + ", 3);
  static final Symbol MINUS = new Symbol("-", " - ", " − ", 3);
  public static final Symbol NEGATIVE = new Symbol("-", "-", "−", 1);
  public static final Symbol TIMES = new Symbol("*", "", "", 0);
  static final Symbol SPACED_TIMES = new Symbol("*", "\\,", "\u202f", 0);
  public static final Symbol DOT = new Symbol("*", " \\cdot ", "\u202f·\u202f", 2);
  public static final Symbol SLASH = new Symbol("/", "/", "/", 1);
  public static final Symbol COMMA = new Symbol(", ", ",\\, ", ", ", 2);
  public static final Symbol TIGHT_COMMA = new Symbol(",", ",", ",\u2009", 1);
  public static final Symbol GAP = new Symbol(",  ", ",\\quad ", ",\u2003", 3);
  public static final Symbol DOTS = new Symbol("...", "\\ldots", "…", 2);
  public static final Symbol CENTRED_DOTS = new Symbol("...", "\\cdots", "⋯", 2);
  public static final Symbol OVER = new Symbol("over ", "\\text{over }", "over\u00a0", 5);
  public static final Symbol NAMELY = new Symbol(":  ", "{:}\\quad ", ":\u2003", 3);
  public static final Symbol LABELS = new Symbol(": ", "{:}\\ ", ":\u00a0", 2);
  public static final Symbol MORE_TERMS = new Symbol("+...", " + \\cdots", " +\u00a0⋯", 5);
  public static final Symbol MORE_ROWS = new Symbol("...", "\\vdots", "⋮", 1);
  public static final Symbol INFINITY = new Symbol("infinity", "\\infty", "∞", 2);
  public static final Symbol EMPTY_SET = new Symbol("{}", "\\varnothing", "∅", 2);

  public static final Symbol EQUALS = infix("=", "=", "=");
  public static final Symbol SUM = infix("+", "+", "+");
  public static final Symbol COLON = infix(":", ":", ":");
  public static final Symbol MEET = infix("∩", "\\cap", "∩");
  public static final Symbol IN = infix("in", "\\in", "∈");
  public static final Symbol NOT_IN = infix("not in", "\\notin", "∉");
  static final Symbol MAPS_TO = infix("->", "\\mapsto", "↦");

  static final Symbol OPEN_ROUND = new Symbol("(", "(", "(", 1);
  static final Symbol CLOSE_ROUND = new Symbol(")", ")", ")", 1);
  static final Symbol OPEN_SQUARE = new Symbol("[", "[", "[", 1);
  static final Symbol CLOSE_SQUARE = new Symbol("]", "]", "]", 1);
  static final Symbol OPEN_ANGLE = new Symbol("<", "\\langle", "⟨", 1);
  static final Symbol CLOSE_ANGLE = new Symbol(">", "\\rangle", "⟩", 1);
  public static final Symbol OPEN_SET = new Symbol("{", "\\{", "{", 1);
  public static final Symbol CLOSE_SET = new Symbol("}", "\\}", "}", 1);
  static final Symbol OPEN_LIST = new Symbol("list(", "[", "[", 1);
  static final Symbol CLOSE_LIST = new Symbol(")", "]", "]", 1);

  static final Symbol ABOUT = new Symbol("~", "\\approx ", "≈\u202f", 2);
  static final Symbol IMAGINARY_UNIT = new Symbol("i", "\\,\\mathrm{i}", "\u202fi", 1);

  public static final Symbol INTEGERS = new Symbol("ZZ", "\\mathbb{Z}", "ℤ", 1);
  static final Symbol RATIONALS = new Symbol("QQ", "\\mathbb{Q}", "ℚ", 1);
  static final Symbol FINITE_FIELD = new Symbol("GF", "\\mathbb{F}", "𝔽", 1);
  static final Symbol BASIS_VECTOR = new Symbol("gen", "\\mathbf{e}", "<b>e</b>", 1);

  private Symbols() {}

  /** A word of our own in upright letters, such as Ann. */
  public static Symbol upright(String word) {
    return new Symbol(word, "\\mathrm{" + word + "}", word, word.length());
  }

  public static Symbol digits(String digits) {
    return new Symbol(digits, digits, digits, digits.length());
  }

  private static Symbol infix(String text, String latex, String html) {
    return new Symbol(" " + text + " ", " " + latex + " ", " " + html + " ", 3);
  }
}
