package dev.lasker.primes.binomial;

import dev.lasker.control.Computation;
import dev.lasker.poly.Poly;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Lists the sets Z of variables that a minimal prime of a binomial ideal may contain.
 *
 * <p>The two terms of a binomial vanish together or not at all, and a monomial must vanish. Each z
 * in Z is the only member of Z in some term, or else z could be freed and the prime would not be
 * minimal. For a monomial ideal these conditions leave just the minimal primes.
 */
final class ZeroSets {
  /**
   * The variables of the terms of a generator; for a monomial, the second is null. Those in the
   * difference have unequal exponents in the two.
   */
  private record Supports(BitSet first, BitSet second, BitSet difference) {}

  private final List<Supports> generators;
  private final List<BitSet> terms = new ArrayList<>();
  private final int greatestHeight;
  private final List<BitSet> found = new ArrayList<>();

  private ZeroSets(List<Poly> binomials, int greatestHeight) {
    this.generators = binomials.stream().map(ZeroSets::supports).distinct().toList();
    this.greatestHeight = greatestHeight;
    for (Supports generator : generators) {
      terms.add(generator.first);
      if (generator.second != null) {
        terms.add(generator.second);
      }
    }
  }

  /**
   * All sets that avoid the non-zero variables and may belong to a prime of at most this height.
   */
  static List<BitSet> of(List<Poly> binomials, BitSet nonzero, int greatestHeight) {
    ZeroSets sets = new ZeroSets(binomials, greatestHeight);
    sets.search(new BitSet(), (BitSet) nonzero.clone());
    return sets.found;
  }

  private static Supports supports(Poly poly) {
    if (poly.size() == 1) {
      return new Supports(poly.support(), null, null);
    }
    BitSet difference = new BitSet();
    for (int v = 0; v < poly.ring().variableCount(); v++) {
      difference.set(v, poly.monomial(0).exponent(v) != poly.monomial(1).exponent(v));
    }
    return new Supports(poly.term(0).support(), poly.term(1).support(), difference);
  }

  /** The variables in neither set are undecided. The call may change both sets. */
  private void search(BitSet zero, BitSet nonzero) {
    while (true) {
      Computation.checkpoint();
      if (!propagate(zero, nonzero)
          || leastHeight(zero, nonzero) > greatestHeight
          || !areAllNeeded(zero)) {
        return;
      }
      int variable = nextVariable(zero, nonzero);
      if (variable < 0) {
        found.add(zero);
        return;
      }
      BitSet larger = (BitSet) zero.clone();
      larger.set(variable);
      search(larger, (BitSet) nonzero.clone());
      nonzero.set(variable);
    }
  }

  /** Decides the variables that have only one choice; false if some have none. */
  private boolean propagate(BitSet zero, BitSet nonzero) {
    for (int decided = -1; decided != zero.cardinality() + nonzero.cardinality(); ) {
      decided = zero.cardinality() + nonzero.cardinality();
      for (Supports generator : generators) {
        BitSet owing = termThatMustVanish(generator, zero);
        if (owing != null) {
          int option = nextOutside(owing, nonzero, 0);
          if (option < 0) {
            return false;
          }
          if (nextOutside(owing, nonzero, option + 1) < 0) {
            zero.set(option);
          }
        } else if (isAlive(generator, zero)
            && (nextOutside(generator.first, nonzero, 0) < 0
                || nextOutside(generator.second, nonzero, 0) < 0)) {
          nonzero.or(generator.first);
          nonzero.or(generator.second);
        }
      }
    }
    return true;
  }

  /** The only term of the generator that does not vanish yet, or null. */
  private static BitSet termThatMustVanish(Supports generator, BitSet zero) {
    boolean first = generator.first.intersects(zero);
    boolean second = generator.second == null || generator.second.intersects(zero);
    return first == second ? null : first ? generator.second : generator.first;
  }

  private static boolean isAlive(Supports generator, BitSet zero) {
    return generator.second != null
        && !generator.first.intersects(zero)
        && !generator.second.intersects(zero);
  }

  /**
   * Each variable in Z adds 1 to the height, and so does each generator that must still vanish and
   * has only variables of its own. A binomial that cannot vanish termwise does so if its exponent
   * vector has a new variable, as it is then independent of the earlier ones.
   */
  private int leastHeight(BitSet zero, BitSet nonzero) {
    int height = zero.cardinality();
    BitSet inLattice = new BitSet();
    BitSet claimed = new BitSet();
    for (Supports generator : generators) {
      BitSet owing = termThatMustVanish(generator, zero);
      if (owing != null && !owing.intersects(claimed)) {
        claimed.or(owing);
        claimed.andNot(nonzero);
        height++;
      } else if (isAlive(generator, zero)
          && nextOutside(generator.first, nonzero, 0) < 0
          && nextOutside(generator.difference, inLattice, 0) >= 0) {
        inLattice.or(generator.difference);
        height++;
      }
    }
    return height;
  }

  private boolean areAllNeeded(BitSet zero) {
    BitSet doubtful = (BitSet) zero.clone();
    for (int i = 0; i < terms.size() && !doubtful.isEmpty(); i++) {
      BitSet term = terms.get(i);
      if (term.intersects(doubtful)) {
        BitSet vanishing = (BitSet) term.clone();
        vanishing.and(zero);
        if (vanishing.cardinality() == 1) {
          doubtful.andNot(vanishing);
        }
      }
    }
    return doubtful.isEmpty();
  }

  /** An undecided variable of a term that must vanish, or else of a live binomial; or −1. */
  private int nextVariable(BitSet zero, BitSet nonzero) {
    int chosen = -1;
    int fewest = Integer.MAX_VALUE;
    for (Supports generator : generators) {
      BitSet term = termThatMustVanish(generator, zero);
      int penalty = term == null ? Short.MAX_VALUE : 0;
      term = term == null && isAlive(generator, zero) ? generator.first : term;
      if (term != null) {
        BitSet options = (BitSet) term.clone();
        options.andNot(nonzero);
        if (!options.isEmpty() && penalty + options.cardinality() < fewest) {
          fewest = penalty + options.cardinality();
          chosen = options.nextSetBit(0);
        }
      }
    }
    return chosen;
  }

  private static int nextOutside(BitSet set, BitSet excluded, int from) {
    int next = set.nextSetBit(from);
    while (next >= 0 && excluded.get(next)) {
      next = set.nextSetBit(next + 1);
    }
    return next;
  }
}
