package dev.lasker.decompose;

import static dev.lasker.Examples.ZXY;
import static dev.lasker.Examples.ideal;
import static dev.lasker.Examples.module;
import static dev.lasker.Examples.paperModule;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.RandomModules;
import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Ring;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class InvariantsTest {
  private static final List<Coefficients> DOMAINS =
      List.of(
          Coefficients.INTEGERS,
          Coefficients.RATIONALS,
          Coefficients.modulo(5),
          Coefficients.modulo(12));

  @Test
  void thePapersExample() {
    Submodule module = paperModule(ZXY);

    assertEquals(List.of(ideal(ZXY, "x")), Invariants.minAss(module));
    assertEquals(ideal(ZXY, "x"), Invariants.radical(module));
    assertEquals(module(ZXY, 3, "[x]", "[0,1]", "[0,0,x]"), Invariants.equidimMax(module));
    assertEquals(2, Invariants.dim(module));
    assertEquals(1, Invariants.height(module));
    assertFalse(Invariants.isPrimary(module));
  }

  @Test
  void theWholeModuleHasNoPrimes() {
    for (Coefficients domain : DOMAINS) {
      for (int rank = 0; rank <= 2; rank++) {
        Submodule whole = Submodule.free(Ring.of(domain, "x"), rank);

        assertEquals(List.of(), Invariants.ass(whole));
        assertEquals(List.of(), Invariants.minAss(whole));
        assertEquals(List.of(), PaperAlgorithm.decompose(whole).components());
        assertTrue(Invariants.radical(whole).isWhole());
        assertEquals(whole, Invariants.equidimMax(whole));
        assertEquals(whole, Invariants.torsion(whole));
        assertEquals(-1, Invariants.dim(whole));
        assertFalse(Invariants.isPrime(whole) || Invariants.isPrimary(whole));
        assertTrue(Verification.of(whole, List.of()).passed());
      }
    }
  }

  @Test
  void theZeroModuleIsPrimeOverADomainOnly() {
    for (Coefficients domain : DOMAINS) {
      for (Ring ring : List.of(Ring.of(domain), Ring.of(domain, "x", "y"))) {
        Submodule zero = Submodule.zero(ring, 2);
        boolean isDomain = domain.isField() || domain.isIntegers();

        assertEquals(
            isDomain ? List.of(Ideal.of(ring)) : List.of(ideal(ring, "2"), ideal(ring, "3")),
            Invariants.ass(zero));
        assertEquals(isDomain, Invariants.isPrime(zero));
        assertEquals(0, Invariants.height(zero));
        assertEquals(zero, Invariants.torsion(zero));
        assertEquals(zero, Invariants.equidimMax(zero));
      }
    }
  }

  @Test
  void anAbelianGroup() {
    Ring integers = Ring.of(Coefficients.INTEGERS);
    Submodule relations = module(integers, 2, "[12,24]");

    assertEquals(
        List.of(Ideal.of(integers), ideal(integers, "2"), ideal(integers, "3")),
        Invariants.ass(relations));
    assertEquals(module(integers, 2, "[1,2]"), Invariants.torsion(relations));
    assertEquals(1, Invariants.dim(relations));
  }

  @Test
  void aSpecialFibreCanHaveTheLargestDimension() {
    assertEquals(2, Invariants.dim(ideal(ZXY, "6*x", "10*y")));
    assertEquals(1, Invariants.dim(ideal(ZXY, "3*x", "10*y")));
    assertEquals(1, Invariants.dim(ideal(ZXY, "2*x-1", "2*y-1")));
  }

  @Test
  void anIdealThatIsNotAnAssociatedPrimeHasNoWitness() {
    assertEquals(Optional.empty(), Witness.of(paperModule(ZXY), ideal(ZXY, "5", "x", "y")));
    assertEquals(Optional.empty(), Witness.of(paperModule(ZXY), ideal(ZXY, "2", "x")));
    assertEquals(Optional.empty(), Witness.of(paperModule(ZXY), ideal(ZXY, "y")));
    assertEquals(Optional.empty(), Witness.of(ideal(ZXY, "6"), ideal(ZXY, "6")));
  }

  @Property(tries = 80, seed = "1")
  void eachInvariantIsWhatADecompositionSays(@ForAll long seed) {
    Submodule module = new RandomModules(seed, 2, 3).module();
    Ring ring = module.ring();
    List<Component> all = Decomposition.of(module).components();
    List<Ideal> minimal = all.stream().filter(c -> !c.embedded()).map(Component::prime).toList();
    int dimension = minimal.stream().mapToInt(InvariantsTest::dimensionOf).max().orElse(-1);
    List<Ideal> ofTheRing = Invariants.minAss(Ideal.of(ring));

    assertEquals(minimal, Invariants.minAss(module));
    assertEquals(
        minimal.stream().reduce(Ideal.of(ring, ring.one()), Ideal::intersect),
        Invariants.radical(module));
    assertEquals(dimension, Invariants.dim(module));
    assertEquals(
        part(module, all, p -> dimensionOf(p) == dimension), Invariants.equidimMax(module));
    assertEquals(part(module, all, ofTheRing::contains), Invariants.torsion(module));
    assertEquals(all.size() == 1, Invariants.isPrimary(module));
    assertEquals(
        all.size() == 1 && module.annihilator().equals(minimal.get(0)), Invariants.isPrime(module));
    for (Component component : all) {
      assertEquals(
          component.prime(), module.colon(Witness.of(module, component.prime()).orElseThrow()));
    }
  }

  private static int dimensionOf(Ideal prime) {
    boolean overSpecZ =
        prime.ring().coefficients().isIntegers() && prime.characteristic().signum() == 0;
    return prime.independentSet().cardinality() + (overSpecZ ? 1 : 0);
  }

  private static Submodule part(Submodule module, List<Component> all, Predicate<Ideal> wanted) {
    return Checks.intersection(
        module, all.stream().filter(c -> wanted.test(c.prime())).map(Component::primary).toList());
  }
}
