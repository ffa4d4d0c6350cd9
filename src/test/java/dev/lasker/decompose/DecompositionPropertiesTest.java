package dev.lasker.decompose;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lasker.RandomModules;
import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Submodule;
import dev.lasker.control.Workers;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DecompositionPropertiesTest {
  @Property(tries = 100, seed = "1")
  void theTwoAlgorithmsAgreeAndPassVerification(@ForAll long seed) {
    Submodule module = new RandomModules(seed, 3, 2).module();
    Decomposition layered = Decomposition.of(module);
    Decomposition paper = PaperAlgorithm.decompose(module);

    Checks.assertAgree(layered, paper);
    Checks.assertVerified(layered);
    Checks.assertVerified(paper);
  }

  @Property(tries = 60, seed = "2")
  void aChangeOfBasisKeepsThePrimes(@ForAll long seed) {
    RandomModules random = new RandomModules(seed, 2, 3);
    Submodule module = random.module();

    assertEquals(Invariants.ass(module), Invariants.ass(random.changeBasis(module)));
  }

  @Property(tries = 60, seed = "3")
  void aDirectSumHasTheUnionOfThePrimes(@ForAll long seed) {
    RandomModules random = new RandomModules(seed, 2, 2);
    Submodule first = random.module();
    Submodule second = random.module();
    List<Poly> generators = new ArrayList<>(first.generators());
    second.generators().forEach(vector -> generators.add(vector.shifted(first.rank())));
    Submodule sum = Submodule.of(random.ring(), first.rank() + second.rank(), generators);
    Set<Ideal> union = new HashSet<>(Invariants.ass(first));
    union.addAll(Invariants.ass(second));

    assertEquals(union, Set.copyOf(Invariants.ass(random.changeBasis(sum))));
  }

  @Property(tries = 40, seed = "4")
  void theOrderingOfTheRingDoesNotMatter(@ForAll long seed) {
    Submodule module = new RandomModules(seed, 2, 2).module();
    int[] variables = Ordering.range(0, module.ring().variableCount());
    Ring lex = module.ring().withOrdering(Ordering.components(true).then(Ordering.lex(variables)));

    for (Decomposition result :
        List.of(Decomposition.of(module.in(lex)), PaperAlgorithm.decompose(module.in(lex)))) {
      assertEquals(Set.copyOf(Invariants.ass(module)), Set.copyOf(result.primes()));
      Checks.assertVerified(result);
    }
  }

  @Property(tries = 30, seed = "5")
  void theNumberOfThreadsChangesNothingThatIsShown(@ForAll long seed) {
    assertEquals(shownWith(1, seed), shownWith(4, seed));
  }

  private static String shownWith(int threads, long seed) {
    int before = Workers.threads();
    Workers.setThreads(threads);
    try {
      Submodule module = new RandomModules(seed, 3, 2).module();
      return Verification.of(Decomposition.of(module)) + "\n" + PaperAlgorithm.explain(module);
    } finally {
      Workers.setThreads(before);
    }
  }
}
