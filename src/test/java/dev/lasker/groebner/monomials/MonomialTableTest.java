package dev.lasker.groebner.monomials;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Packed monomials against plain ones, in layouts of one word to many. */
class MonomialTableTest {
  private static final class Sample {
    final Ring ring;
    final MonomialTable table;
    final List<Monomial> monomials;
    final int[] ids;

    Sample(long seed) {
      Random random = new Random(seed);
      int variables = 2 + random.nextInt(random.nextBoolean() ? 12 : 90);
      int cut = 1 + random.nextInt(variables - 1);
      Ordering blocks =
          Ordering.degRevLex(Ordering.range(0, cut))
              .then(Ordering.components(true))
              .then(Ordering.lex(Ordering.range(cut, variables)));
      Ordering standard = Ordering.standard(variables);
      ring =
          Ring.of(Coefficients.INTEGERS)
              .extended(variables)
              .withOrdering(
                  List.of(standard, blocks, Ordering.upperComponents(1).then(standard))
                      .get(random.nextInt(3)));
      table = new MonomialTable(Packing.forDegree(ring, 3, 7 << random.nextInt(12)));
      monomials = Stream.generate(() -> monomial(random, variables)).limit(200).distinct().toList();
      ids = monomials.stream().mapToInt(table::id).toArray();
    }

    private static Monomial monomial(Random random, int variables) {
      int[] exponents = new int[variables];
      random.ints(1 + random.nextInt(7), 0, variables).forEach(v -> exponents[v]++);
      return Monomial.of(exponents, 1);
    }
  }

  @Property(tries = 60, seed = "73")
  void sortingFollowsTheOrdering(@ForAll long seed) {
    Sample sample = new Sample(seed);
    MonomialSort.descending(sample.table, sample.ids);
    assertEquals(
        sample.monomials.stream().sorted(sample.ring.ordering().reversed()).toList(),
        Arrays.stream(sample.ids).mapToObj(sample.table::monomial).toList());
  }

  @Property(tries = 60, seed = "74")
  void theSearchFindsEachDivisor(@ForAll long seed) {
    Sample sample = new Sample(seed);
    LeadingTerms terms = new LeadingTerms(sample.table);
    Arrays.stream(sample.ids).forEach(id -> terms.add(id, id, BigInteger.ONE));
    for (int i = 1; i < sample.ids.length; i += 7) {
      int id = sample.table.lcm(sample.ids[i - 1], sample.ids[i]);
      Monomial lcm = sample.monomials.get(i - 1).lcm(sample.monomials.get(i));
      assertEquals(lcm.degree(), sample.table.degree(id));
      assertEquals(
          IntStream.range(0, terms.size())
              .filter(place -> sample.monomials.get(place).divides(lcm))
              .boxed()
              .toList(),
          Stream.iterate(
                  terms.nextDivisor(0, id),
                  place -> place < terms.size(),
                  place -> terms.nextDivisor(place + 1, id))
              .toList());
    }
  }

  @Property(tries = 60, seed = "75")
  void theExcessCountsTheVariablesWithLargerExponents(@ForAll long seed) {
    Sample sample = new Sample(seed);
    for (int i = 1; i < sample.ids.length; i++) {
      Monomial second = sample.monomials.get(i);
      int[] quotient = sample.monomials.get(i - 1).lcm(second).dividedBy(second).exponents();
      long larger = Arrays.stream(quotient).filter(e -> e > 0).count();
      int bits = Long.bitCount(sample.table.excess(sample.ids[i - 1], sample.ids[i]));
      assertTrue(sample.table.packing.separatesVariables ? bits == larger : bits <= larger);
      assertEquals(
          Arrays.stream(quotient).allMatch(e -> e <= 1),
          sample.table.exceedsByOneAtMost(sample.ids[i - 1], sample.ids[i]));
    }
  }
}
