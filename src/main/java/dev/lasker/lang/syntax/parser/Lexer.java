package dev.lasker.lang.syntax.parser;

import dev.lasker.control.Computation;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Source;
import dev.lasker.lang.syntax.Span;
import dev.lasker.lang.syntax.Stmt;
import dev.lasker.lang.syntax.Unsupported;
import dev.lasker.lang.syntax.Vocabulary;
import dev.lasker.lang.syntax.parser.Token.Kind;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts text into tokens, and gives the signs of pasted text their plain spellings. */
final class Lexer {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final String CURLY_QUOTES = "“”„‟″«»‘’";
  private static final String INVISIBLE = "\u200B\u200C\u200D\u2060\u2062\uFEFF\u00AD\u001A";
  private static final Pattern EXPONENT = Pattern.compile("[eE][+-]?\\d+");
  private static final Map<String, String> SYMBOLS = new HashMap<>();

  static {
    for (String symbol : Vocabulary.words("( ) [ ] { } , ; = + / ^ < > : ! ? . .. <> ∩ ∉ ⟨ ⟩")) {
      SYMBOLS.put(symbol, symbol);
    }
    spell("-", "- − – — ‐ ‑");
    spell("*", "* · ⋅ × ∗ • ∙");
    spell("/", "÷ ∕ ⁄");
    spell("^", "** ˆ");
    spell("=", ":=");
    spell("==", "==");
    spell("!=", "!= ≠");
    spell("<=", "<= ≤ ⊆ ⊂");
    spell(">=", ">= ≥ ⊇ ⊃");
    spell("<", "⊊");
    spell("&&", "&& & ∧ and");
    spell("||", "|| | ∨ or");
    spell("!", "¬ not");
    spell("div", "div");
    spell("mod", "% mod");
    spell("in", "∈");
    spell("∩", "⋂");
    spell("⟨", "\u2329 \u3008");
    spell("⟩", "\u232A \u3009");
  }

  private final Source source;
  private final String text;
  private final List<Token> tokens;
  private final List<Stmt> notes = new ArrayList<>();
  private int position;
  private boolean startsLine = true;

  /** A lexer that appends to the list. */
  Lexer(Source source, List<Token> tokens) {
    this.source = source;
    this.text = source.text();
    this.tokens = tokens;
  }

  private static void spell(String symbol, String spellings) {
    Vocabulary.words(spellings).forEach(spelling -> SYMBOLS.put(spelling, symbol));
  }

  /** Appends the next token, or the few that a raised exponent stands for. */
  void advance() {
    Computation.checkpoint();
    int end = position;
    skipBlanks();
    int start = position;
    if (start == text.length()) {
      tokens.add(new Token(Kind.END, "", new Span(source, end, end), startsLine));
      return;
    }
    int c = text.codePointAt(start);
    if (isDigit(start)) {
      numeral();
    } else if (Vocabulary.isNameStart(c)) {
      word();
    } else if (c == '"' || CURLY_QUOTES.indexOf(c) >= 0) {
      string();
    } else if (c == '⁻' || SUPERSCRIPTS.indexOf(c) >= 0) {
      superscript();
    } else if ("ℤℚℝℂ#$".indexOf(c) >= 0) {
      position++;
      add(Kind.WORD, List.of("ZZ", "QQ", "RR", "CC", "#", "quit").get("ℤℚℝℂ#$".indexOf(c)), start);
    } else if (c == '`' && text.indexOf('`', start + 1) > 0) {
      position = text.indexOf('`', start + 1) + 1;
      add(Kind.LACKING, stray(c), start);
    } else if (c == '~' && endsStatement(start + 1)) {
      position++;
      add(Kind.LACKING, Unsupported.sentence("breakpoints"), start);
    } else {
      symbol();
    }
  }

  private void skipBlanks() {
    while (position < text.length()) {
      char c = text.charAt(position);
      if (c == '\n' || c == '\u2028' || c == '\u2029') {
        startsLine = true;
        position++;
      } else if (Character.isWhitespace(c)
          || Character.isSpaceChar(c)
          || INVISIBLE.indexOf(c) >= 0) {
        position++;
      } else if (text.startsWith("//", position)) {
        int end = text.indexOf('\n', position);
        Span comment = span(position, end < 0 ? text.length() : end);
        noteDivision(comment);
        position = comment.end();
      } else if (text.startsWith("/*", position)) {
        int end = text.indexOf("*/", position + 2);
        if (end < 0) {
          throw Mistake.unfinished(
              span(position, position + 2), "this comment is never closed: expected `*/`");
        }
        startsLine |= text.substring(position, end).contains("\n");
        position = end + 2;
      } else {
        return;
      }
    }
  }

  /** Python and Macaulay2 divide with the two slashes that start a comment here. */
  private void noteDivision(Span comment) {
    Token last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
    char next = charAt(comment.start() + 2);
    if (last != null
        && last.span().end() == comment.start()
        && (last.kind() == Kind.SYMBOL ? last.is(")") || last.is("]") : last.kind() != Kind.STRING)
        && (Character.isLetterOrDigit(next) || next == '(')) {
      String advice = "`%s` is a comment, so it plays no part. To divide, use div or /.";
      notes.add(new Stmt.Note(advice.formatted(comment.excerpt()), comment));
    }
  }

  /** The remarks on the text that have not been handed over yet. */
  List<Stmt> notes() {
    return notes;
  }

  private void numeral() {
    int start = position;
    skipDigits();
    if (charAt(position) == '.' && isDigit(position + 1)) {
      position++;
      skipDigits();
      Matcher exponent = EXPONENT.matcher(text).region(position, text.length());
      if (exponent.lookingAt()) {
        position = exponent.end();
        add(Kind.LACKING, "a decimal takes no exponent with e. Write it as in 1.5*10^-3", start);
      } else {
        add(Kind.DECIMAL, text.substring(start, position), start);
      }
      return;
    }
    add(Kind.INTEGER, text.substring(start, position), start);
  }

  private void word() {
    int start = position;
    StringBuilder name = new StringBuilder();
    while (position < text.length() && Vocabulary.isNamePart(text.codePointAt(position))) {
      int c = text.codePointAt(position);
      if (isSubscript(c) && !isSubscript(charAt(position - 1)) && charAt(position - 1) != '_') {
        name.append('_');
      }
      name.appendCodePoint(c == '′' ? '\'' : c);
      position += Character.charCount(c);
      if (c == '_' && charAt(position) == '{' && position > start + 1) {
        bracedIndex(name);
      } else if (text.startsWith("::", position) && Vocabulary.isNameStart(charAt(position + 2))) {
        name.append("::");
        position += 2;
      }
    }
    // This also lowers subscripts, and turns the italic letters of a PDF into plain ones.
    String word = Normalizer.normalize(name, Normalizer.Form.NFKC);
    String symbol = Vocabulary.OPERATORS.contains(word) ? SYMBOLS.get(word) : null;
    add(symbol == null ? Kind.WORD : Kind.SYMBOL, symbol == null ? word : symbol, start);
  }

  /** Reads the braces of {@code x_{12}}. */
  private void bracedIndex(StringBuilder name) {
    int open = position++;
    skipDigits();
    if (position > open + 1 && charAt(position) == '}') {
      name.append(text, open + 1, position++);
    } else {
      position = open;
    }
  }

  private void string() {
    int start = position;
    char open = text.charAt(position++);
    String closers = open == '"' ? "\"" : open == '‘' || open == '’' ? "‘’" : "\"“”„‟″«»";
    StringBuilder contents = new StringBuilder();
    while (position < text.length() && closers.indexOf(text.charAt(position)) < 0) {
      // Any other backslash stays, so that paths and LaTeX can be written as they are.
      if (charAt(position) == '\\'
          && (charAt(position + 1) == '"' || charAt(position + 1) == '\\')) {
        position++;
      }
      contents.append(text.charAt(position++));
    }
    if (position == text.length()) {
      throw Mistake.unfinished(
          span(start, start + 1), "this string is never closed: expected `\"`");
    }
    position++;
    add(Kind.STRING, contents.toString(), start);
  }

  private void superscript() {
    add(Kind.SYMBOL, "^", position);
    if (charAt(position) == '⁻') {
      add(Kind.SYMBOL, "-", position++);
    }
    int start = position;
    StringBuilder digits = new StringBuilder();
    while (SUPERSCRIPTS.indexOf(charAt(position)) >= 0) {
      digits.append(SUPERSCRIPTS.indexOf(charAt(position++)));
    }
    if (digits.isEmpty()) {
      throw new Mistake(span(start - 1, start), "expected raised digits after this raised minus");
    }
    add(Kind.INTEGER, digits.toString(), start);
  }

  private void symbol() {
    int start = position;
    if ((text.startsWith("++", start) || text.startsWith("--", start))
        && endsStatement(start + 2)) {
      position += 2;
      add(Kind.SYMBOL, text.substring(start, position), start);
      return;
    }
    // In <x>==I the bracket closes before the comparison begins.
    int longest = text.startsWith(">==", start) ? 1 : Math.min(2, text.length() - start);
    for (int length = longest; length > 0; length--) {
      String symbol = SYMBOLS.get(text.substring(start, start + length));
      if (symbol != null) {
        position += length;
        add(Kind.SYMBOL, symbol, start);
        return;
      }
    }
    int c = text.codePointAt(start);
    throw new Mistake(span(start, start + Character.charCount(c)), stray(c));
  }

  private static String stray(int c) {
    String code = String.format(Locale.ROOT, "U+%04X", c);
    return switch (c) {
      case '`' -> Unsupported.sentence("names in backquotes") + ". Use execute(\"...\")";
      case '\'' -> "a string is written between double quotes, as in \"text\"";
      case '\\' ->
          "a backslash has no meaning here. Write plain text such as x^2*y, not LaTeX. In a notebook, Tab turns \\cap into ∩";
      case '∪' -> "a union is seldom a module. The smallest one that holds both is I + J";
      case '⊕' -> "a direct sum is written directSum(M, L)";
      case '⊗' -> "a tensor product is written tensor(M, L)";
      case '∞' -> "for the saturation I : J^∞ write sat(I, J)";
      case '√' -> "a square root is written sqrt(2), as in QQ(sqrt(2))[x] or ZZ[sqrt(-5)]";
      default ->
          Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE
              ? "the character " + code + " has no meaning here"
              : "the character `" + Character.toString(c) + "` (" + code + ") has no meaning here";
    };
  }

  /** Tells {@code i--} from {@code x--y}. */
  private boolean endsStatement(int from) {
    int at = from;
    while (charAt(at) == '\t' || Character.isSpaceChar(charAt(at))) {
      at++;
    }
    return ";),}/\n".indexOf(charAt(at)) >= 0 || text.startsWith("else", at);
  }

  private void skipDigits() {
    while (isDigit(position)) {
      position++;
    }
  }

  private boolean isDigit(int at) {
    return charAt(at) >= '0' && charAt(at) <= '9';
  }

  private static boolean isSubscript(int c) {
    return c >= '₀' && c <= '₉';
  }

  /** The character at a position; past the end, a line end. */
  private char charAt(int at) {
    return at < text.length() ? text.charAt(at) : '\n';
  }

  private Span span(int start, int end) {
    return new Span(source, start, end);
  }

  private void add(Kind kind, String spelling, int start) {
    tokens.add(new Token(kind, spelling, span(start, position), startsLine));
    startsLine = false;
  }
}
