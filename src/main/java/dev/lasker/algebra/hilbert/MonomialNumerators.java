package dev.lasker.algebra.hilbert;

import dev.lasker.control.Computation;
import dev.lasker.poly.Monomial;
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

    /** The generator of the quotient by a power of a variable. */
    Generator lowered(int variable, int power) {
      int[] changed = exponents.clone();
      changed[variable] = Math.max(0, exponents[variable] - power);
      return new Generator(changed);
    }

    boolean divides(Generator other) {
      for (int v = 0; v < exponents.length; v++) {
        if (exponents[v] > other.exponents[v]) {
          return false;
        }
      }
      return true;
    }
  }

  private static final Comparator<Generator> BY_DEGREE = (a, b) -> Long.compare(a.degree, b.degree);

  private MonomialNumerators() {}

  public static SparseSeries of(List<Monomial> monomials) {
    Generator[] generators = new Generator[monomials.size()];
    for (int i = 0; i < generators.length; i++) {
      generators[i] = new Generator(monomials.get(i).exponents());
    }
    return ofMinimal(generators, minimize(generators, generators.length));
  }

  private static boolean hasDivisor(Generator generator, Generator[] others, int count) {
    long absent = ~generator.mask;
    for (int i = 0; i < count; i++) {
      if ((others[i].mask & absent) == 0 && others[i].divides(generator)) {
        return true;
      }
    }
    return false;
  }

  /** Groups that share no variable give separate factors. The first so many are used up. */
  private static SparseSeries ofMinimal(Generator[] generators, int count) {
    Computation.checkpoint();
    SparseSeries numerator = SparseSeries.ONE;
    for (int end = count; end > 0; ) {
      int start = gatherGroup(generators, end);
      numerator =
          start == end - 1
              ? numerator.minus(numerator, generators[start].degree)
              : numerator.times(split(Arrays.copyOfRange(generators, start, end)));
      end = start;
    }
    return numerator;
  }

  /** Moves those that variables link to the last one next to it, and tells where they start. */
  private static int gatherGroup(Generator[] generators, int end) {
    int start = end - 1;
    long variables = generators[start].mask;
    for (long searched = 0; searched != variables; ) {
      searched = variables;
      for (int i = start - 1; i >= 0; i--) {
        Generator generator = generators[i];
        if ((generator.mask & variables) != 0) {
          variables |= generator.mask;
          generators[i] = generators[--start];
          generators[start] = generator;
        }
      }
    }
    return start;
  }

  private static SparseSeries split(Generator[] generators) {
    int variable = busiestVariable(generators);
    if (variable < 0) {
      return apart(generators);
    }
    if (generators.length == 2 || areInTwoVariables(generators)) {
      return ofStaircase(generators, variable);
    }
    int power = lowerMedianExponent(generators, variable);
    int[] pivot = new int[generators[0].exponents.length];
    pivot[variable] = power;
    Generator[] sum = new Generator[generators.length];
    int count = 0;
    sum[count++] = new Generator(pivot);
    for (Generator generator : generators) {
      if (generator.exponents[variable] < power) {
        sum[count++] = generator;
      }
    }
    return ofMinimal(sum, count).plus(ofQuotient(generators, variable, power), power);
  }

  private static boolean areInTwoVariables(Generator[] generators) {
    long variables = 0;
    for (Generator generator : generators) {
      variables |= generator.mask;
    }
    return Long.bitCount(variables) == 2 && generators[0].exponents.length <= Long.SIZE;
  }

  /** Sorted by one variable, neighbours give all the relations, and these are free. */
  private static SparseSeries ofStaircase(Generator[] generators, int variable) {
    Arrays.sort(generators, (a, b) -> a.exponents[variable] - b.exponents[variable]);
    long[] degrees = new long[generators.length];
    long[] corners = new long[generators.length];
    for (int i = 0; i < generators.length; i++) {
      degrees[i] = generators[i].degree;
      for (int v = 0; i > 0 && v < generators[i].exponents.length; v++) {
        corners[i] += Math.max(generators[i - 1].exponents[v], generators[i].exponents[v]);
      }
    }
    // The first corner stays 0, for the term 1.
    return SparseSeries.ofPowers(corners, degrees);
  }

  /** Generators that only seemed linked, as variables 64 places apart have one bit in a mask. */
  private static SparseSeries apart(Generator[] generators) {
    SparseSeries numerator = SparseSeries.ONE;
    for (Generator generator : generators) {
      numerator = numerator.minus(numerator, generator.degree);
    }
    return numerator;
  }

  /** Only a generator that loses the variable altogether can make another redundant. */
  private static SparseSeries ofQuotient(Generator[] generators, int variable, int power) {
    Generator[] quotient = new Generator[generators.length];
    int freed = 0;
    for (Generator generator : generators) {
      if (generator.exponents[variable] > 0 && generator.exponents[variable] <= power) {
        quotient[freed++] = generator.lowered(variable, power);
      }
    }
    if (power > 1) {
      freed = minimize(quotient, freed);
    }
    int count = freed;
    for (Generator generator : generators) {
      if (generator.exponents[variable] > power) {
        quotient[count++] = generator.lowered(variable, power);
      } else if (generator.exponents[variable] == 0 && !hasDivisor(generator, quotient, freed)) {
        quotient[count++] = generator;
      }
    }
    return ofMinimal(quotient, count);
  }

  /** Moves the minimal ones among the first so many to the front, and counts them. */
  private static int minimize(Generator[] generators, int count) {
    Arrays.sort(generators, 0, count, BY_DEGREE);
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (!hasDivisor(generators[i], generators, kept)) {
        generators[kept++] = generators[i];
      }
    }
    return kept;
  }

  /** The variable in the most generators, or −1 if none is in two. */
  private static int busiestVariable(Generator[] generators) {
    int[] occurrences = new int[generators[0].exponents.length];
    int busiest = 0;
    for (Generator generator : generators) {
      for (long bits = generator.mask; bits != 0; bits &= bits - 1) {
        for (int v = Long.numberOfTrailingZeros(bits); v < occurrences.length; v += Long.SIZE) {
          if (generator.exponents[v] > 0 && ++occurrences[v] > occurrences[busiest]) {
            busiest = v;
          }
        }
      }
    }
    return occurrences[busiest] > 1 ? busiest : -1;
  }

  /** A pure power among the generators has the largest exponent, so it never divides the pivot. */
  private static int lowerMedianExponent(Generator[] generators, int variable) {
    int[] exponents = new int[generators.length];
    int count = 0;
    for (Generator generator : generators) {
      if (generator.exponents[variable] > 0) {
        exponents[count++] = generator.exponents[variable];
      }
    }
    Arrays.sort(exponents, 0, count);
    return exponents[(count - 1) / 2];
  }
}
