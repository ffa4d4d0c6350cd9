package dev.lasker.groebner.monomials;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.arith.Coefficients;
import dev.lasker.arith.Integers;
import dev.lasker.groebner.monomials.PairQueue.Criterion;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/**
 * The slow twin knows no criterion, only the theorem: the S-polynomial of i and j follows from
 * others if a path of treated or coprime pairs joins them among the terms that divide their lcm.
 */
class PairQueueTest {
  private record Term(BigInteger coefficient, Monomial monomial, boolean inOneComponent) {
    boolean divides(Term other) {
      return monomial.divides(other.monomial) && other.coefficient.mod(coefficient).signum() == 0;
    }

    Term lcm(Term other) {
      return new Term(
          Integers.lcm(coefficient, other.coefficient), monomial.lcm(other.monomial), true);
    }

    boolean isCoprimeTo(Term other) {
      return inOneComponent
          && other.inOneComponent
          && coefficient.gcd(other.coefficient).equals(BigInteger.ONE)
          && lcm(other).monomial.degree() == monomial.degree() + other.monomial.degree();
    }
  }

  private static final class Run {
    final MonomialTable table;
    final PairQueue queue;
    final List<Term> terms = new ArrayList<>();
    final Set<List<Integer>> treated = new HashSet<>();

    Run(int variables) {
      Ring ring = Ring.of(Coefficients.INTEGERS).extended(variables);
      table = new MonomialTable(Packing.forDegree(ring, 2, 100));
      queue = new PairQueue(table, LeadingTerms.byComponent(table));
    }

    void add(long coefficient, boolean inOneComponent, int... exponents) {
      Term term =
          new Term(BigInteger.valueOf(coefficient), Monomial.of(exponents, 1), inOneComponent);
      if (terms.stream().noneMatch(older -> older.divides(term))) {
        terms.add(term);
        int lead = table.id(term.monomial);
        int[] support =
            inOneComponent
                ? new int[] {lead}
                : new int[] {lead, table.id(term.monomial.withComponent(0))};
        queue.add(support, term.coefficient, term.monomial.degree());
      }
    }

    void treat(int most) {
      for (int i = 0; i < most && !queue.isEmpty(); i++) {
        PairQueue.Pair pair = queue.next();
        if (pair.kind() == PairQueue.Kind.SYZYGY) {
          assertTrue(treated.add(List.of(pair.first(), pair.second())));
        }
      }
    }

    boolean follows(int first, int second) {
      Term lcm = terms.get(first).lcm(terms.get(second));
      List<Integer> reached = new ArrayList<>(List.of(first));
      for (int next = 0; next < reached.size(); next++) {
        int i = reached.get(next);
        for (int k = 0; k < terms.size(); k++) {
          boolean joined =
              treated.contains(List.of(Math.min(i, k), Math.max(i, k)))
                  || terms.get(i).isCoprimeTo(terms.get(k));
          if (joined && terms.get(k).divides(lcm) && !reached.contains(k)) {
            reached.add(k);
          }
        }
      }
      return reached.contains(second);
    }

    List<Long> savings() {
      treat(Integer.MAX_VALUE);
      return Arrays.stream(Criterion.values()).map(queue::savedBy).toList();
    }
  }

  @Property(tries = 600, seed = "72")
  void everyPairIsTreatedOrFollowsFromThoseThatAre(@ForAll long seed) {
    Random random = new Random(seed);
    int variables = List.of(1, 2, 3, 4, 6, 70).get(random.nextInt(6));
    List<Integer> coefficients =
        List.of(List.of(1), List.of(1, 2, 4, 8), List.of(1, 2, 3, 4, 5, 6, 10, 15))
            .get(random.nextInt(3));
    int step = random.nextInt(4) == 0 ? 9 : 1;
    Run run = new Run(variables);
    for (int i = 0; i < 16; i++) {
      int[] exponents = new int[variables];
      // With 70 variables, those that are 64 apart share a bit of the masks.
      random
          .ints(2 + random.nextInt(4), 0, Math.min(variables, 6))
          .forEach(v -> exponents[variables == 70 && v > 2 ? v + 61 : v] += step);
      run.add(
          coefficients.get(random.nextInt(coefficients.size())), random.nextInt(5) > 0, exponents);
      run.treat(random.nextInt(3));
    }
    long saved = run.savings().stream().mapToLong(Long::longValue).sum();
    int count = run.terms.size();
    assertEquals(count * (count - 1L) / 2, saved + run.treated.size());
    for (int j = 0; j < count; j++) {
      for (int i = 0; i < j; i++) {
        assertTrue(run.follows(i, j), i + " and " + j + " of " + run.terms);
      }
    }
  }

  private static List<Long> savings(int[]... monomials) {
    Run run = new Run(3);
    Arrays.stream(monomials).forEach(exponents -> run.add(1, true, exponents));
    return run.savings();
  }

  @Test
  void eachCriterionCountsWhatItSaves() {
    int[] xy = {1, 1, 0};
    int[] xz = {1, 0, 1};
    assertEquals(List.of(1L, 0L, 0L, 0L), savings(new int[] {2, 1, 0}, xy, xz));
    assertEquals(List.of(0L, 1L, 0L, 0L), savings(xy, xz, new int[] {0, 1, 1}));
    assertEquals(List.of(0L, 0L, 1L, 0L), savings(xy, new int[] {0, 0, 1}));
    assertEquals(
        List.of(0L, 0L, 0L, 1L),
        savings(new int[] {2, 0, 1}, new int[] {0, 2, 1}, new int[] {1, 1, 1}));
  }
}
