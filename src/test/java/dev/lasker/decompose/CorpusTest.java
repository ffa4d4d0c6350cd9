package dev.lasker.decompose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.Corpus;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CorpusTest {
  static Stream<Corpus.Case> cases() {
    return Stream.of("traps", "random").flatMap(name -> Corpus.load(name).stream());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void bothAlgorithmsFindTheKnownPrimesAndPassVerification(Corpus.Case input) {
    Decomposition layered = Decomposition.of(input.module());
    Decomposition paper = PaperAlgorithm.decompose(input.module());

    if (input.primes() != null) {
      assertEquals(input.expectedPrimes(), Set.copyOf(layered.primes()));
    }
    assertEquals(layered.primes(), Invariants.ass(input.module()));
    assertEquals(layered.primes().size() == 1, Invariants.isPrimary(input.module()));
    layered.components().forEach(row -> assertTrue(Invariants.isPrimary(row.primary())));
    Checks.assertAgree(layered, paper);
    Checks.assertVerified(layered);
    Checks.assertVerified(paper);
  }
}
