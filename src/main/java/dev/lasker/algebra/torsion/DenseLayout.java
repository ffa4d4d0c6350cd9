package dev.lasker.algebra.torsion;

import dev.lasker.poly.Monomial;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Places in one array for all monomials of given degrees, one degree for each component. The
 * exponents are the digits of a key, without the last, which the degree implies. So multiplying by
 * a monomial moves all places by the same distance.
 */
final class DenseLayout {
  private final int variables;
  private final int radix;
  private final int[] degrees;

  /** By component, and lastly the length of the array. */
  private final int[] starts;

  /** There are at least two variables. A component of negative degree gets an idle place. */
  DenseLayout(int variables, int[] degrees) {
    this.variables = variables;
    this.degrees = degrees;
    radix = radix(degrees);
    starts = new int[degrees.length + 1];
    for (int c = 0; c < degrees.length; c++) {
      starts[c + 1] = Math.toIntExact(starts[c] + (long) span(variables, radix, degrees[c]));
    }
  }

  /** The length that such a layout would have. */
  static double length(int variables, int[] degrees) {
    int radix = radix(degrees);
    return Arrays.stream(degrees).mapToDouble(degree -> span(variables, radix, degree)).sum();
  }

  private static int radix(int[] degrees) {
    return Arrays.stream(degrees).max().orElseThrow() + 1;
  }

  private static double span(int variables, int radix, int degree) {
    return Math.max(0, degree) * Math.pow(radix, variables - 2) + 1;
  }

  int length() {
    return starts[degrees.length];
  }

  /** For a monomial of lower degree, this serves only to be moved. */
  int place(Monomial monomial, int component) {
    int key = 0;
    for (int v = variables - 2; v >= 0; v--) {
      key = key * radix + monomial.exponent(v);
    }
    return starts[component] + key;
  }

  int component(int place) {
    int found = Arrays.binarySearch(starts, place);
    return found >= 0 ? found : -found - 2;
  }

  /** How far the monomial at this place moves what it multiplies. */
  int key(int place) {
    return place - starts[component(place)];
  }

  Monomial monomial(int place) {
    int[] exponents = new int[variables];
    int component = component(place);
    exponents[variables - 1] = degrees[component];
    for (int v = 0, rest = key(place); v < variables - 1; v++, rest /= radix) {
      exponents[v] = rest % radix;
      exponents[variables - 1] -= exponents[v];
    }
    return Monomial.of(exponents, component);
  }

  /** The places of a range of components, descending in the standard ordering. */
  int[] places(int first, int end) {
    IntStream.Builder places = IntStream.builder();
    for (int degree = radix - 1; degree >= 0; degree--) {
      int[] bases = startsOfDegree(degree, first, end);
      for (int last = 0; last <= degree && bases.length > 0; last++) {
        addPlaces(variables - 2, degree - last, 0, bases, places);
      }
    }
    return places.build().toArray();
  }

  private int[] startsOfDegree(int degree, int first, int end) {
    return IntStream.iterate(end - 1, c -> c >= first, c -> c - 1)
        .filter(c -> degrees[c] == degree)
        .map(c -> starts[c])
        .toArray();
  }

  private void addPlaces(
      int variable, int degree, int higherDigits, int[] bases, IntStream.Builder places) {
    if (variable == 0) {
      for (int base : bases) {
        places.add(base + higherDigits * radix + degree);
      }
      return;
    }
    for (int exponent = 0; exponent <= degree; exponent++) {
      addPlaces(variable - 1, degree - exponent, higherDigits * radix + exponent, bases, places);
    }
  }
}
