package dev.lasker.groebner;

import static dev.lasker.Examples.ZXY;
import static dev.lasker.Examples.polys;
import static dev.lasker.groebner.RandomProblems.problem;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lasker.Peer;
import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The engines share monomials and pairs, so their judges here share nothing with them. */
class BasisOracleTest {
  private static final List<String> NAMES = List.of("x", "y", "z");
  private static final List<String> SPELLINGS = List.of("(dp,C)", "(c,dp)", "(dp(1),dp(2),C)");
  private static final List<Ordering> ORDERINGS =
      List.of(
          Ordering.standard(3),
          Ordering.components(true).then(Ordering.degRevLex(0, 1, 2)),
          Ordering.degRevLex(0).then(Ordering.degRevLex(1, 2)));

  private static String module(List<Poly> vectors, int rank) {
    return vectors.stream().map(v -> v.entries(rank).toString()).collect(Collectors.joining(","));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 32003, Integer.MAX_VALUE})
  void f4AgreesWithSingular(int characteristic) {
    Random random = new Random(characteristic);
    Coefficients field = Coefficients.primeField(BigInteger.valueOf(characteristic));
    StringBuilder script = new StringBuilder();
    int cases = 45;
    for (int i = 0; i < cases; i++) {
      Ring ring = Ring.of(field, NAMES, ORDERINGS.get(i % 3));
      int rank = 1 + random.nextInt(3);
      List<Poly> generators =
          RandomProblems.vectors(
              random, ring, rank, rank + 1, () -> BigInteger.valueOf(random.nextInt(19) - 9));
      script.append(
          """
          ring r=%d,(x,y,z),%s; module theirs=std(module(%s)); module ours=%s;
          module leads=lead(ours); attrib(leads,"isSB",1);
          size(reduce(ours,theirs))+size(reduce(lead(theirs),leads)); kill r;
          """
              .formatted(
                  characteristic,
                  SPELLINGS.get(i % 3),
                  module(generators, rank),
                  module(Engines.byF4(problem(ring, generators)), rank)));
    }
    assertEquals("0\n".repeat(cases), Peer.SINGULAR.run(script + "quit;"));
  }

  /** Monomials of several words, and bases long enough for the index of leading terms. */
  @ParameterizedTest
  @ValueSource(ints = {0, 32003})
  void sparseBasesInManyVariablesAgreeWithSingular(int characteristic) {
    Random random = new Random(characteristic);
    Coefficients field = Coefficients.primeField(BigInteger.valueOf(characteristic));
    StringBuilder script = new StringBuilder();
    int cases = 5;
    for (int columns = 3; columns < 3 + cases; columns++) {
      List<String> names = IntStream.range(0, 3 * columns).mapToObj(v -> "x" + v).toList();
      Ring ring = Ring.of(field, names, Ordering.standard(names.size()));
      List<Poly> minors = new ArrayList<>();
      for (int v = 0; v + 4 < names.size(); v += v % 3 + 1) {
        Poly other = random.nextInt(6) == 0 ? ring.one() : ring.variable(v + 3);
        Poly product = ring.variable(v + 1).times(other).times(BigInteger.valueOf(1 + v % 2));
        minors.add(ring.variable(v).times(ring.variable(v + 4)).minus(product));
      }
      List<Poly> basis = Basis.of(ring, minors).elements();
      assertEquals(basis, Engines.byF4(problem(ring, minors)));
      script.append(
          """
          ring r=%d,(%s),dp; module theirs=std(module(%s)); module ours=%s;
          module leads=lead(ours); attrib(leads,"isSB",1);
          size(reduce(ours,theirs))+size(reduce(lead(theirs),leads)); kill r;
          """
              .formatted(
                  characteristic, String.join(",", names), module(minors, 1), module(basis, 1)));
    }
    assertEquals("0\n".repeat(cases), Peer.SINGULAR.run(script + "quit;"));
  }

  /** The moduli lie on both sides of each length at which the arithmetic changes. */
  @ParameterizedTest
  @ValueSource(
      longs = {
        8,
        36,
        1L << 31,
        1L << 40,
        50_031_545_098_999_707L,
        (1L << 56) - 5,
        1L << 57,
        (1L << 61) - 1
      })
  void remaindersModuloLongNumbersAgreeWithTheTextbook(long modulus) {
    Random random = new Random(modulus);
    Ring ring = Ring.of(Coefficients.modulo(modulus), "x", "y");
    for (int compared = 0; compared < 8; ) {
      List<Poly> generators =
          RandomProblems.vectors(
              random, ring, 1, 2, () -> BigInteger.valueOf(random.nextLong() << random.nextInt(3)));
      BuchbergerTrace trace = BuchbergerTrace.of(ring, generators, 300);
      if (!trace.isCut()) {
        compared++;
        assertEquals(
            trace.basis().stream().map(g -> g.in(ring)).filter(g -> !g.isZero()).toList(),
            Basis.of(ring, generators).elements());
      }
    }
  }

  @Test
  void theAuditObjectsToWhatIsNoReducedBasis() {
    assumeTrue(Boolean.getBoolean("lasker.audit"));
    for (List<Poly> pretender :
        List.of(
            polys(ZXY, "x*y-1", "x^2"),
            polys(ZXY, "y", "x+y"),
            polys(ZXY, "2*x", "3*y"),
            polys(ZXY, "-x"))) {
      assertThrows(AssertionError.class, () -> Basis.trusted(ZXY, pretender));
    }
    assertThrows(AssertionError.class, () -> Basis.ofMinimal(ZXY, polys(ZXY, "x*y-1", "x^2")));
  }
}
