package dev.lasker.lang.syntax.foreign;

import dev.lasker.lang.syntax.Span;
import dev.lasker.lang.syntax.Vocabulary;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Rewrites a line of Macaulay2, Sage, OSCAR, Magma or SymPy, for the message that refuses it. */
public final class ForeignLines {
  /** A pattern for a whole line or a part of one, and what stands for it here; null if nothing. */
  private record Rule(Pattern pattern, Function<MatchResult, String> ours) {
    Rule(String pattern, Function<MatchResult, String> ours) {
      this(Pattern.compile(pattern, Pattern.UNICODE_CHARACTER_CLASS), ours);
    }
  }

  private static final int LONGEST_LINE = 300;
  private static final String QUOTED = "['\":]";
  private static final Pattern COMMENT =
      Pattern.compile("(?:(?<=^|[\\s;])(?:--+|#+(?= ))|^%+(?= ))(?=\\s*\\S)");
  private static final Pattern METHOD = Pattern.compile("(?<=[\\w)\\]>])\\.([A-Za-z]\\w*)\\(");
  private static final Pattern MODULUS =
      Pattern.compile("(GF|FiniteField|Zmod|Integers|IntegerModRing|ZZ/) *\\(? *([\\w^]+)");

  private static final List<Rule> RULES =
      List.of(
          // R.<x,y> = QQ[] and R<x,y> := PolynomialRing(Rationals(), 2)
          new Rule(
              "^(\\w+)\\.?<([\\w, ]+)> *:?= *(.*)", m -> ring(m.group(1), m.group(2), m.group(3))),
          // R, (x,y) = polynomial_ring(QQ, [:x, :y]) and R, x, y = ring("x,y", QQ)
          new Rule(
              "^(\\w+) *, *\\(?([\\w, ]+?)\\)? *= *((?:(?i:polynomial_?ring|ring)\\(|\\w+(?:\\(\\w+\\))?\\[ *"
                  + QUOTED
                  + "|QQ|ZZ|GF).*)",
              m -> ring(m.group(1), m.group(2), m.group(3))),
          new Rule(
              "^(\\w+) *= *(PolynomialRing\\(.*?\\[?((?:['\"][\\w, ]+['\"][, ]*)+).*)",
              m -> ring(m.group(1), m.group(3), m.group(2))),
          new Rule(
              "^(\\w+) *= *((?:QQ|ZZ|GF)[^\\[]*\\[([^=\\]]*?), *MonomialOrder *=>.*)",
              m -> ring(m.group(1), m.group(3), m.group(2))),
          new Rule(
              "^(?:[\\w, ]+= *)?(?:symbols|var)\\(['\"]([\\w, ]+)['\"]\\);?$",
              m -> ring("R", m.group(1), "QQ")),
          new Rule(
              "\\bmatrix *(\\{ *\\{.*\\} *\\})",
              m -> m.group(1).replace('{', '[').replace('}', ']')),
          new Rule("\\bideal *< *\\w+ *\\| *([^>]*)>", m -> "<" + m.group(1) + ">"),
          new Rule("\\bideal *\\{([^{}]*)\\}", m -> "<" + m.group(1) + ">"),
          new Rule(
              "\\bideal\\( *[A-Z]\\w* *, *\\[([^\\[\\]]*)\\] *\\)", m -> "<" + m.group(1) + ">"),
          new Rule(
              "^for (\\w+) (?:from|:=) (.+?) to (.+?) do\\b *(.*)",
              m -> loop(m.group(1), m.group(2) + ".." + m.group(3), m.group(4))),
          new Rule(
              "^for (\\w+) in ([^{]+?) *(?::| do\\b) *([^{]*)$",
              m -> loop(m.group(1), range(m.group(2)), m.group(3))),
          new Rule(
              "^def (\\w+\\([\\w, ]*\\)) *: *(?:return (.*))?$",
              m -> procedure(m.group(1), m.group(2))),
          new Rule(
              "^(\\w+) *= *\\(?([\\w, ]+?)\\)? *-> *(.*)",
              m -> procedure(m.group(1) + "(" + m.group(2) + ")", m.group(3))),
          new Rule(
              "^if (.+?) then (.+?)(?: else (.+))?$",
              m ->
                  "if (%s) { %s }".formatted(m.group(1), m.group(2))
                      + (m.group(3) == null ? "" : " else { " + m.group(3) + " }")),
          new Rule("\\b(\\w+)!(?!=)", m -> "factorial(" + m.group(1) + ")"),
          // [1 2; 3 4]
          new Rule("(?<![\\w\\]])\\[([^\\[\\]]+;[^\\[\\]]+)\\]", m -> rows(m.group(1))),
          new Rule(
              "\\bsubst\\((\\w+), *(\\w+ *=[^=].*)\\)$", m -> m.group(1) + "(" + m.group(2) + ")"),
          new Rule(
              "\\b(solve|draw|primdec)\\((.*)\\);?$",
              m ->
                  Equations.asIdeal(m.group(2))
                      .map(ideal -> m.group(1) + "(" + ideal + ")")
                      .orElse(null)));

  private ForeignLines() {}

  /** The message for a mistake at this place, if its line is in another system's spelling. */
  public static Optional<String> explain(Span place) {
    String line = place.sourceLine();
    if (line.length() > LONGEST_LINE) {
      return Optional.empty();
    }
    Matcher comment = COMMENT.matcher(line);
    boolean commented = comment.find() && !isQuoted(line, comment.start());
    String code = (commented ? line.substring(0, comment.start()) : line).strip();
    if (code.contains("//") && !isQuoted(code, code.indexOf("//"))) {
      code = code.substring(0, code.indexOf("//")).strip();
      commented = false;
    }
    String ours = withoutMethods(code);
    for (Rule rule : RULES) {
      String text = ours;
      ours =
          rule.pattern()
              .matcher(text)
              .replaceAll(m -> Matcher.quoteReplacement(rewritten(rule, m, text)));
    }
    boolean inComment =
        commented
            && place.column() > comment.start()
            && !line.substring(comment.start(), Math.min(line.length(), place.column()))
                .contains(";");
    if (ours.equals(code) && !inComment) {
      return Optional.empty();
    }
    String whole = commented ? (ours + " //" + line.substring(comment.end())).strip() : ours;
    return Optional.of(
        (ours.equals(code) ? "a comment starts with //" : "this is another system's spelling")
            + ". In Lasker, write: "
            + whole);
  }

  private static String rewritten(Rule rule, MatchResult match, String text) {
    String ours = isQuoted(text, match.start()) ? null : rule.ours().apply(match);
    return ours == null ? match.group() : ours;
  }

  private static boolean isQuoted(String line, int position) {
    return line.substring(0, position).chars().filter(c -> c == '"').count() % 2 == 1;
  }

  private static String loop(String name, String items, String body) {
    return "for %s in %s { %s }".formatted(name, items, body.isBlank() ? "..." : body);
  }

  /** Python's range leaves out its end. */
  private static String range(String items) {
    return items
        .replaceFirst("^range\\((\\w+)\\)$", "range(0, $1)")
        .replaceFirst("^range\\((\\w+), *(\\w+)\\)$", "$1..$2-1");
  }

  private static String procedure(String head, String result) {
    return "proc %s { %s }".formatted(head, result == null ? "..." : "return(" + result + ")");
  }

  private static String rows(String entries) {
    return Arrays.stream(entries.split(";", -1))
        .map(row -> "[" + row.strip().replaceAll(row.contains(",") ? ", *" : " +", ",") + "]")
        .collect(Collectors.joining(", ", "[", "]"));
  }

  /** The declaration of a ring, whose coefficients and ordering are named somewhere in the text. */
  private static String ring(String name, String variables, String text) {
    String names = String.join(",", variables.replaceAll("['\",]", " ").strip().split(" +", -1));
    Matcher modulus = MODULUS.matcher(text);
    String coefficients;
    if (modulus.find()) {
      boolean field = modulus.group(1).equals("GF") || modulus.group(1).equals("FiniteField");
      coefficients = field ? "GF(" + modulus.group(2) + ")" : "ZZ/" + modulus.group(2);
    } else if (text.matches(".*\\b(QQ|Rationals|RationalField)\\b.*")) {
      coefficients = "QQ";
    } else if (text.matches(".*\\b(ZZ|Integers|IntegerRing)\\b.*")) {
      coefficients = "ZZ";
    } else if (text.matches("(?i)polynomial_?ring\\( *\\w+ *[,)].*|\\w+\\[.*")) {
      coefficients = text.replaceFirst("(?i)(?:polynomial_?ring\\( *)?(\\w+).*", "$1");
    } else {
      return null;
    }
    return text.matches("(?i).*\\blex\\b.*")
        ? "ring %s = %s,(%s),lp".formatted(name, coefficients, names)
        : "%s = %s[%s]".formatted(name, coefficients, names);
  }

  /** Turns each {@code a.f(b)} into {@code f(a, b)}, from the left. */
  private static String withoutMethods(String line) {
    Matcher method = METHOD.matcher(line);
    if (!method.find() || isQuoted(line, method.start())) {
      return line;
    }
    int start = operandStart(line, method.start());
    int end = closing(line, method.end() - 1, 1);
    if (start < 0 || end < 0) {
      return line;
    }
    String call =
        call(
            method.group(1),
            line.substring(start, method.start()),
            line.substring(method.end(), end).strip());
    return withoutMethods(line.substring(0, start) + call + line.substring(end + 1));
  }

  private static String call(String method, String object, String arguments) {
    String name = ForeignNames.ours(method).filter(Vocabulary::isName).orElse(method);
    if (name.equals("ideal")) {
      return "<" + arguments.replaceFirst("^\\[(.*)\\]$", "$1") + ">";
    } else if (name.equals("subst") && arguments.contains("=")) {
      return object + "(" + arguments + ")";
    } else if (name.equals("gens")) {
      return "matrix(" + object + ")";
    }
    boolean bracketed = object.startsWith("(") && closing(object, 0, 1) == object.length() - 1;
    String first = bracketed ? object.substring(1, object.length() - 1) : object;
    return name + "(" + first + (arguments.isEmpty() ? "" : ", " + arguments) + ")";
  }

  /**
   * Where the name, with its brackets, begins that ends at the position; -1 if they do not match.
   */
  private static int operandStart(String line, int end) {
    int start = line.charAt(end - 1) == '>' ? line.lastIndexOf('<', end) : end;
    while (start > 0 && ")]".indexOf(line.charAt(start - 1)) >= 0) {
      start = closing(line, start - 1, -1);
    }
    while (start > 0 && Vocabulary.isNamePart(line.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  /** The bracket that matches the one at the position, in the direction ±1; -1 if there is none. */
  private static int closing(String line, int position, int direction) {
    int depth = 0;
    for (int at = position; at >= 0 && at < line.length(); at += direction) {
      char c = line.charAt(at);
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      if (depth == 0) {
        return at;
      }
    }
    return -1;
  }
}
