package dev.lasker.rings;

import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Z, Z/n, Q or F_p with roots adjoined one after the other, each of a monic polynomial whose
 * coefficients hold earlier roots only. Over a field the polynomials are irreducible, so the result
 * is a field. {@code rings.numbers} makes and checks them.
 *
 * @param ring has the roots as its variables, ordered lexicographically with the last one largest
 * @param polynomials one for each root, in that ring
 * @param isDomain whether there are no zero divisors
 * @param isStandardField whether this is GF(q) by the polynomial that {@code GF(q)} chooses
 */
public record Roots(Ring ring, List<Poly> polynomials, boolean isDomain, boolean isStandardField) {
  private static final Pattern SQUARE_ROOT = Pattern.compile("sqrt\\((-?\\d+)\\)");

  public Roots {
    polynomials = List.copyOf(polynomials);
  }

  public static Roots none(Coefficients coefficients) {
    boolean isDomain = coefficients.isField() || coefficients.isIntegers();
    return new Roots(Ring.of(coefficients), List.of(), isDomain, false);
  }

  /** The name of the square root of an integer. */
  public static String squareRootName(BigInteger radicand) {
    return "sqrt(" + radicand + ")";
  }

  /** The integer in a name such as {@code sqrt(-5)}. */
  public static Optional<BigInteger> radicand(String name) {
    Matcher root = SQUARE_ROOT.matcher(name);
    return root.matches() ? Optional.of(new BigInteger(root.group(1))) : Optional.empty();
  }

  /** The ordering of roots that stand at these places among a ring's variables. */
  static Ordering ordering(int first, int count) {
    return Ordering.lex(IntStream.range(0, count).map(i -> first + count - 1 - i).toArray());
  }

  public Coefficients coefficients() {
    return ring.coefficients();
  }

  public List<String> names() {
    return ring.variables();
  }

  public int count() {
    return polynomials.size();
  }

  /** The rank as a module over the coefficients: for a field, its degree. */
  public long degree() {
    return IntStream.range(0, count())
        .mapToLong(i -> polynomials.get(i).degreeIn(i))
        .reduce(1, Math::multiplyExact);
  }

  /** Whether all roots are square roots of integers. */
  public boolean areSquareRoots() {
    return names().stream().allMatch(name -> radicand(name).isPresent());
  }

  /**
   * These roots and one more.
   *
   * @param polynomial in the new root as variable 0, followed by the present roots
   */
  public Roots plus(Poly polynomial, boolean staysDomain) {
    List<String> names = new ArrayList<>(names());
    names.add(polynomial.ring().variables().get(0));
    Ring wider = Ring.of(coefficients(), names, ordering(0, names.size()));
    List<Poly> all = new ArrayList<>(polynomials.stream().map(old -> old.in(wider)).toList());
    all.add(
        polynomial.map(
            wider,
            m ->
                Monomial.of(
                    IntStream.rangeClosed(1, names.size())
                        .map(v -> m.exponent(v % names.size()))
                        .toArray(),
                    0)));
    return new Roots(wider, all, staysDomain, false);
  }

  /** The same roots over Q, where they generate the fraction field of an order that is a domain. */
  public Roots overRationals() {
    Ring rational = ring.withCoefficients(Coefficients.RATIONALS);
    return new Roots(
        rational, polynomials.stream().map(each -> each.in(rational)).toList(), isDomain, false);
  }

  /** The polynomials in a ring whose last variables are the roots. */
  List<Poly> in(Ring cover) {
    int first = cover.variableCount() - count();
    return polynomials.stream()
        .map(
            each ->
                each.map(
                    cover,
                    m -> {
                      int[] exponents = new int[cover.variableCount()];
                      System.arraycopy(m.exponents(), 0, exponents, first, count());
                      return Monomial.of(exponents, 0);
                    }))
        .toList();
  }

  /** The number of elements of a finite field. */
  public BigInteger size() {
    return coefficients().characteristic().pow(Math.toIntExact(degree()));
  }

  /** As a user declares it: {@code ZZ[sqrt(-5)]}, {@code QQ(a : a^3-2)} or {@code GF(9)}. */
  @Override
  public String toString() {
    if (isStandardField) {
      return "GF(" + size() + (names().get(0).equals("a") ? "" : "," + names().get(0)) + ")";
    }
    List<String> roots =
        IntStream.range(0, count())
            .mapToObj(i -> names().get(i) + (areSquareRoots() ? "" : definition(i)))
            .toList();
    String open = coefficients().isField() ? "(" : "[";
    String close = coefficients().isField() ? ")" : "]";
    return coefficients()
        + (roots.isEmpty()
            ? ""
            : open + String.join(areSquareRoots() ? "," : close + open, roots) + close);
  }

  private String definition(int root) {
    return radicand(names().get(root)).isPresent() ? "" : " : " + polynomials.get(root);
  }
}
