package dev.lasker.decompose.verify.patterns;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;

/** The degrees of the irreducible factors of a square-free polynomial over F_p. */
public final class DegreePattern {
  /** For each degree that occurs, the product of the monic factors of that degree. */
  private final SortedMap<Integer, ResiduePoly> products = new TreeMap<>();

  /** T^(p^k) − T is the product of the irreducible polynomials whose degree divides k. */
  private DegreePattern(ResiduePoly poly) {
    List<ResiduePoly> frobenius = frobeniusModulo(poly);
    ResiduePoly variable = poly.monomial(1);
    ResiduePoly power = variable;
    ResiduePoly rest = poly;
    for (int k = 1; 2 * k <= rest.degree(); k++) {
      power = power.mapped(frobenius);
      ResiduePoly product = rest.gcd(power.minus(variable));
      if (product.degree() > 0) {
        products.put(k, product);
        rest = rest.dividedBy(product).quotient();
      }
    }
    if (rest.degree() > 0) {
      products.put(rest.degree(), rest);
    }
  }

  /** The pattern of a polynomial of positive degree, or nothing if it has a repeated factor. */
  public static Optional<DegreePattern> of(ResiduePoly poly) {
    return poly.gcd(poly.derivative()).degree() == 0
        ? Optional.of(new DegreePattern(poly.monic()))
        : Optional.empty();
  }

  /** A random monic irreducible polynomial over F_p. */
  public static ResiduePoly irreducible(BigInteger prime, int degree, Random random) {
    while (true) {
      ResiduePoly candidate =
          ResiduePoly.of(prime, degree, i -> i == degree ? BigInteger.ONE : below(prime, random));
      if (of(candidate).filter(pattern -> pattern.degrees().size() == 1).isPresent()) {
        return candidate;
      }
    }
  }

  /** The prime to try next. After a bad one it leaps, as a discriminant may hold a long run. */
  public static BigInteger primeAfter(BigInteger prime, boolean wasGood) {
    return (wasGood ? prime : prime.add(prime.shiftRight(1))).nextProbablePrime();
  }

  /** A random residue. */
  public static BigInteger below(BigInteger modulus, Random random) {
    return new BigInteger(modulus.bitLength() + Byte.SIZE, random).mod(modulus);
  }

  /** The p-th powers of 1, T, T², …, which give the linear map a ↦ a^p. */
  private static List<ResiduePoly> frobeniusModulo(ResiduePoly poly) {
    ResiduePoly step = poly.monomial(1).power(poly.modulus(), poly);
    List<ResiduePoly> images = new ArrayList<>(List.of(poly.monomial(0)));
    for (int i = 1; i < poly.degree(); i++) {
      images.add(step.times(images.get(i - 1)).mod(poly));
    }
    return images;
  }

  /** One degree for each factor, in ascending order. */
  public List<Integer> degrees() {
    List<Integer> degrees = new ArrayList<>();
    products.forEach((k, product) -> degrees.addAll(Collections.nCopies(product.degree() / k, k)));
    return degrees;
  }

  /** The monic irreducible factors themselves, for odd p. */
  List<ResiduePoly> factors() {
    List<ResiduePoly> factors = new ArrayList<>();
    Random random = new Random(0);
    products.forEach((k, product) -> split(product, k, random, factors));
    return factors;
  }

  /** A random element is a square modulo about half of the factors (Cantor and Zassenhaus). */
  private static void split(
      ResiduePoly product, int degree, Random random, List<ResiduePoly> factors) {
    BigInteger prime = product.modulus();
    ResiduePoly rest = product;
    while (rest.degree() > degree) {
      ResiduePoly element = ResiduePoly.of(prime, rest.degree() - 1, i -> below(prime, random));
      ResiduePoly character = element.power(prime.pow(degree).shiftRight(1), rest);
      ResiduePoly part = rest.gcd(character.minus(rest.monomial(0)));
      if (part.degree() > 0 && part.degree() < rest.degree()) {
        split(part, degree, random, factors);
        rest = rest.dividedBy(part).quotient();
      }
    }
    factors.add(rest);
  }
}
