package dev.lasker.decompose;

import static dev.lasker.Examples.ZXY;
import static dev.lasker.Examples.ideal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.algebra.Submodule;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class PartialDecompositionTest {
  private static final BigInteger HARD =
      BigInteger.TEN
          .pow(45)
          .nextProbablePrime()
          .multiply(BigInteger.valueOf(7).pow(55).nextProbablePrime());

  @Test
  void aHardIntegerCostsOnlyItsOwnComponents() {
    Submodule module = ideal(ZXY, HARD.shiftLeft(1) + "*x", "x^2*y");
    Decomposition partial = Decomposition.partial(module);

    assertEquals(HARD, partial.unsplit());
    assertEquals(Invariants.ass(ideal(ZXY, "2*x", "x^2*y")), partial.primes());
    assertEquals(module, intersection(partial));
    Verification verification = Verification.of(partial);
    assertTrue(verification.passed());
    for (Finding finding : verification.findings()) {
      if (finding instanceof Finding.Associated proof) {
        assertEquals(partial.primes().get(proof.pair()), module.colon(proof.witness()));
      }
    }
  }

  @Test
  void isPrimaryFactorsNothing() {
    assertFalse(Invariants.isPrimary(ideal(ZXY, HARD.toString(), "x")));
    assertFalse(Invariants.isPrimary(ideal(ZXY, HARD + "*x", "x^2")));
    assertTrue(Invariants.isPrimary(ideal(ZXY, HARD.nextProbablePrime().pow(3).toString(), "x")));
  }

  @Test
  void whatCanBeFactoredIsComplete() {
    Submodule module = ideal(ZXY, "30*x", "x^2");
    assertEquals(Decomposition.of(module), Decomposition.partial(module));
  }

  @Test
  void verifyRejectsAnUnsplitNumberThatLeavesTorsion() {
    for (String factor : List.of("*x", "")) {
      Submodule module = ideal(ZXY, "90" + factor, "x^2");
      List<Component> known = Decomposition.of(ideal(ZXY, "2" + factor, "x^2")).components();
      assertTrue(
          Verification.of(new Decomposition(module, known, BigInteger.valueOf(45))).passed());
      for (int tooSmall : new int[] {1, 7, 9, 15}) {
        Decomposition claim = new Decomposition(module, known, BigInteger.valueOf(tooSmall));
        Finding first = Verification.of(claim).findings().get(0);
        Submodule excess =
            Submodule.of(ZXY, 1, List.of(((Finding.IntersectionTooLarge) first).vector()));
        assertTrue(intersection(claim).contains(excess));
        assertFalse(module.contains(excess));
      }
    }
  }

  @Test
  void noComponentLiesAtTheUnsplitNumber() {
    Decomposition complete = Decomposition.of(ideal(ZXY, "6"));
    assertThrows(
        IllegalArgumentException.class, () -> complete.withUnsplit(BigInteger.valueOf(15)));
  }

  private static Submodule intersection(Decomposition partial) {
    return partial.components().stream()
        .map(Component::primary)
        .reduce(partial.remainder(), Submodule::intersect);
  }
}
