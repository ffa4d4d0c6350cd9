package dev.lasker.poly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The expanded form of polynomials and vectors, as in {@code [1/2*x^2-y,0]}, written and read. */
public final class PolyText {
  private static final Pattern TERM = Pattern.compile("([+-]?)([^+-]+)");
  private static final Pattern NUMBER = Pattern.compile("(\\d+)(?:/(\\d+))?");

  private PolyText() {}

  static String write(Poly poly) {
    if (poly.rank() > 1) {
      return poly.entries(poly.rank()).stream()
          .map(PolyText::write)
          .collect(Collectors.joining(",", "[", "]"));
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < poly.size(); i++) {
      Poly term = poly.term(i);
      text.append(term.leadingCoefficient().signum() < 0 ? "-" : i > 0 ? "+" : "");
      text.append(String.join("*", factors(term)));
    }
    return poly.isZero() ? "0" : text.toString();
  }

  private static List<String> factors(Poly term) {
    List<String> factors = new ArrayList<>();
    BigInteger magnitude = term.leadingCoefficient().abs();
    if (!term.denominator().equals(BigInteger.ONE)) {
      factors.add(magnitude + "/" + term.denominator());
    } else if (!magnitude.equals(BigInteger.ONE) || term.isConstant()) {
      factors.add(magnitude.toString());
    }
    for (int v = 0; v < term.ring().variableCount(); v++) {
      int exponent = term.leadingMonomial().exponent(v);
      if (exponent > 0) {
        factors.add(term.ring().variables().get(v) + (exponent > 1 ? "^" + exponent : ""));
      }
    }
    return factors;
  }

  /**
   * Reads what {@link Poly#toString()} writes.
   *
   * @throws IllegalArgumentException if the text is not a sum of terms in the ring's variables
   */
  public static Poly read(Ring ring, String text) {
    String compact = text.replace(" ", "");
    if (compact.startsWith("[") && compact.endsWith("]")) {
      List<Poly> entries = new ArrayList<>();
      for (String entry : compact.substring(1, compact.length() - 1).split(",", -1)) {
        entries.add(read(ring, entry));
      }
      return ring.vector(entries);
    }
    PolyBuilder sum = new PolyBuilder(ring);
    Matcher term = TERM.matcher(compact);
    int position = 0;
    do {
      if (!term.region(position, compact.length()).lookingAt()) {
        throw new IllegalArgumentException("not a sum of terms: " + text);
      }
      Poly product = ring.constant(term.group(1).equals("-") ? -1 : 1);
      for (String factor : term.group(2).split("\\*", -1)) {
        product = product.times(readFactor(ring, factor));
      }
      sum.add(product);
      position = term.end();
    } while (position < compact.length());
    return sum.build();
  }

  private static Poly readFactor(Ring ring, String factor) {
    Matcher number = NUMBER.matcher(factor);
    if (number.matches()) {
      Poly numerator = ring.constant(new BigInteger(number.group(1)));
      return number.group(2) == null
          ? numerator
          : numerator.dividedBy(new BigInteger(number.group(2)));
    }
    String[] parts = factor.split("\\^", 2);
    int variable = ring.variables().indexOf(parts[0]);
    if (variable < 0) {
      throw new IllegalArgumentException("not a variable of " + ring + ": " + parts[0]);
    }
    return ring.variable(variable).power(parts.length == 1 ? 1 : Integer.parseInt(parts[1]));
  }
}
