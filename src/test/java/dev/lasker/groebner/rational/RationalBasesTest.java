package dev.lasker.groebner.rational;

import static dev.lasker.Examples.polys;
import static dev.lasker.groebner.RandomProblems.problem;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lasker.arith.Coefficients;
import dev.lasker.groebner.Basis;
import dev.lasker.groebner.RandomProblems;
import dev.lasker.groebner.buchberger.Buchberger;
import dev.lasker.groebner.monomials.GoodPrimes;
import dev.lasker.groebner.monomials.Problem;
import dev.lasker.linalg.LiftingPrimes;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows are spared here in matrices of every size, on input that fools the witness. */
class RationalBasesTest {
  private static final Ring RING = Ring.of(Coefficients.RATIONALS, "x", "y", "z");

  @Property(tries = 400, seed = "71")
  void sparingRowsChangesNoBasis(@ForAll long seed) {
    Random random = new Random(seed);
    int rank = 1 + random.nextInt(3);
    int count = 1 + random.nextInt(rank + 2);
    Problem problem =
        problem(
            RING,
            RandomProblems.vectors(
                random, RING, rank, count, RandomProblems.unluckyNumbers(random)));
    assertEquals(Buchberger.basis(problem), RationalBases.sparing(problem, 0));
  }

  @Property(tries = 150, seed = "72")
  void aBasisInAnotherOrderingNeedsNoProofAtItsGoodPrimes(@ForAll long seed) {
    Random random = new Random(seed);
    int rank = 1 + random.nextInt(2);
    List<Poly> basis =
        Basis.of(
                RING,
                RandomProblems.vectors(
                    random, RING, rank, rank + 1, RandomProblems.unluckyNumbers(random)))
            .elements();
    Ring mirrored = RING.withOrdering(Ordering.degRevLex(2, 1, 0));
    Problem problem =
        new Problem(
            mirrored, List.of(), Polys.in(basis, mirrored), rank, GoodPrimes.ofBasis(basis));
    assertEquals(Buchberger.basis(problem), RationalBases.sparing(problem, 0));
  }

  /** The test for sparing rows works modulo the witness, which may divide whole generators. */
  @Property(tries = 150, seed = "73")
  void homogenisedGeneratorsHaveTheSameBasisByEitherRoute(@ForAll long seed) {
    Random random = new Random(seed);
    int rank = 1 + random.nextInt(3);
    Ring graded = RING.extended(1);
    List<Poly> forms =
        RandomProblems.vectors(
                random, RING, rank, rank + random.nextInt(3), RandomProblems.unluckyNumbers(random))
            .stream()
            .map(vector -> Polys.homogenized(vector, graded))
            .toList();
    Problem problem = problem(graded, forms);
    assertEquals(Buchberger.basis(problem), RationalBases.basis(problem));
  }

  /** The witness is no good prime if it is excepted, or if the codimension is not reached. */
  @Test
  void goodPrimesHaveConditions() {
    BigInteger witness = BigInteger.valueOf(LiftingPrimes.prime(0).value());
    List<Poly> generators = polys(RING, "x*y", "x*z+" + witness + "*y");
    for (GoodPrimes good :
        List.of(new GoodPrimes(List.of(witness), 0), new GoodPrimes(List.of(), 2))) {
      Problem problem = new Problem(RING, List.of(), generators, 1, good);
      assertEquals(Buchberger.basis(problem), RationalBases.sparing(problem, 0));
    }
  }

  /** With P for the witness, each quotient has P-torsion, and the spared row is not zero over Q. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "x+y;x+y+P",
        "x*y;x*z+P*y",
        "x;y;z;x+y+z+P",
        "[x,y,z];[x+P,y,z]",
        "[x,y];[x+P,y]",
        "[x,0];[0,y];[x+P,y]"
      })
  void whatVanishesModuloTheWitnessAloneIsFound(String generators) {
    String witness = Integer.toString(LiftingPrimes.prime(0).value());
    Problem problem = problem(RING, polys(RING, generators.replace("P", witness).split(";", -1)));
    assertEquals(Buchberger.basis(problem), RationalBases.sparing(problem, 0));
  }

  /**
   * The relations a·v − b³·u and a·w − c³·u come from divisions by the witness, and make the ideal
   * look like a complete intersection modulo it. If they are found in matrices that are too small
   * for sparing, b³·w − c³·v must still not be spared.
   */
  @Test
  void aSmallMatrixCanFoolTheWitnessToo() {
    Ring ring = Ring.of(Coefficients.RATIONALS, "x", "a", "b", "c", "u", "v", "w", "p", "q");
    String generators = "x*a+P*u;x*b^3+P*v;x*c^3+P*w;p^7+p^5*q^2+p^4*q^3+p^3*q^4+p*q^6+q^7";
    String witness = Integer.toString(LiftingPrimes.prime(0).value());
    Problem problem = problem(ring, polys(ring, generators.replace("P", witness).split(";", -1)));
    for (long leastWork = 0; leastWork < 100; leastWork++) {
      assertEquals(Buchberger.basis(problem), RationalBases.sparing(problem, leastWork));
    }
  }
}
