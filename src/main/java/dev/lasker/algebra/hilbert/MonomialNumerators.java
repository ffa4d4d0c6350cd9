package dev.lasker.algebra.hilbert;

import dev.lasker.control.Computation;
import dev.lasker.poly.Monomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Numerators of Hilbert series of monomial ideals, by 0 → R/(I:p) → R/I → R/(I+p) → 0. */
public final class MonomialNumerators {
  private static final class Generator {
    final int[] exponents;
    final long degree;

    /** A bit for each variable that occurs, folded into one word. */
    final long mask;

    Generator(int[] exponents) {
      this.exponents = exponents;
      long sum = 0;
      long bits = 0;
      for (int v = 0; v < exponents.length; v++) {
        sum += exponents[v];
        bits |= exponents[v] > 0 ? 1L << v : 0;
      }
      degree = sum;
      mask = bits;
    }

    Generator withExponent(int variable, int exponent) {
      int[] changed = exponents.clone();
      changed[variable] = exponent;
      return new Generator(changed);
    }

    boolean divides(Generator other) {
      if ((mask & ~other.mask) != 0) {
        return false;
      }
      for (int v = 0; v < exponents.length; v++) {
        if (exponents[v] > other.exponents[v]) {
          return false;
        }
      }
      return true;
    }
  }

  private MonomialNumerators() {}

  public static SparseSeries of(List<Monomial> monomials) {
    List<Generator> generators = new ArrayList<>();
    monomials.forEach(monomial -> generators.add(new Generator(monomial.exponents())));
    return ofMinimal(minimal(generators));
  }

  /** A generator that shares no variable with the others gives a factor 1 − t^degree. */
  private static SparseSeries ofMinimal(List<Generator> generators) {
    if (generators.isEmpty()) {
      return SparseSeries.ONE;
    }
    Computation.checkpoint();
    int[] occurrences = new int[generators.get(0).exponents.length];
    int busiest = 0;
    long shared = 0;
    for (Generator generator : generators) {
      for (int v = 0; v < occurrences.length; v++) {
        if (generator.exponents[v] > 0 && ++occurrences[v] > 1) {
          shared |= 1L << v;
          busiest = occurrences[v] > occurrences[busiest] ? v : busiest;
        }
      }
    }
    List<Generator> tangled = new ArrayList<>();
    List<Generator> apart = new ArrayList<>();
    for (Generator generator : generators) {
      ((generator.mask & shared) == 0 ? apart : tangled).add(generator);
    }
    SparseSeries numerator = tangled.isEmpty() ? SparseSeries.ONE : split(tangled, busiest);
    for (Generator generator : apart) {
      numerator = numerator.minus(numerator, generator.degree);
    }
    return numerator;
  }

  private static SparseSeries split(List<Generator> generators, int variable) {
    int power = lowerMedianExponent(generators, variable);
    int[] pivot = new int[generators.get(0).exponents.length];
    pivot[variable] = power;
    List<Generator> quotient = new ArrayList<>();
    List<Generator> sum = new ArrayList<>(List.of(new Generator(pivot)));
    for (Generator generator : generators) {
      int exponent = generator.exponents[variable];
      quotient.add(
          exponent == 0
              ? generator
              : generator.withExponent(variable, Math.max(0, exponent - power)));
      if (exponent < power) {
        sum.add(generator);
      }
    }
    return ofMinimal(sum).plus(ofMinimal(minimal(quotient)), power);
  }

  /** A pure power among the generators has the largest exponent, so it never divides the pivot. */
  private static int lowerMedianExponent(List<Generator> generators, int variable) {
    int[] exponents = new int[generators.size()];
    int count = 0;
    for (Generator generator : generators) {
      if (generator.exponents[variable] > 0) {
        exponents[count++] = generator.exponents[variable];
      }
    }
    Arrays.sort(exponents, 0, count);
    return exponents[(count - 1) / 2];
  }

  private static List<Generator> minimal(List<Generator> generators) {
    generators.sort(Comparator.comparingLong(generator -> generator.degree));
    List<Generator> minimal = new ArrayList<>();
    for (Generator generator : generators) {
      int i = 0;
      while (i < minimal.size() && !minimal.get(i).divides(generator)) {
        i++;
      }
      if (i == minimal.size()) {
        minimal.add(generator);
      }
    }
    return minimal;
  }
}
