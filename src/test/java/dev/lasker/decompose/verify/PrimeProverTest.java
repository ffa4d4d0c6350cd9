package dev.lasker.decompose.verify;

import static dev.lasker.Examples.ideal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import dev.lasker.algebra.Ideal;
import dev.lasker.arith.Coefficients;
import dev.lasker.decompose.PrimaryPair;
import dev.lasker.decompose.PrimeEvidence;
import dev.lasker.decompose.Verification;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import dev.lasker.primes.MinimalPrimes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrimeProverTest {
  private static Ideal read(String characteristic, String generators) {
    Coefficients field = Coefficients.primeField(new BigInteger(characteristic));
    return ideal(Ring.of(field, "x", "y", "z", "w"), generators.split(",", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | 0 | Linear
          7 | x+y-1, z-2*w | Linear
          0 | x*z-y^2, y*w-z^2, x*w-y*z | Toric
          5 | x^1000003-2*y^1000000 | Toric
          0 | x^5-x-1, y-x | Patterns
          0 | x^2+y^2 | Patterns
          3 | x^2+y^2 | Patterns
          2 | x^2+x*y+y^2 | Patterns
          2 | x^6+x^3*y^3+y^6 | Patterns
          2 | x^2+x+1, y^3+y+1, z^5+z^2+1 | Patterns
          2 | x^2+y*z^2+w | Patterns
          2 | x^8+x+y^9 | Patterns
          2 | x^3*y^3+x*y+1 | Patterns
          3 | x^4*y^2+x^2*y-1 | Patterns
          3 | x^8*y^4+x^2*y-1 | Patterns
          3 | x^9-x-y, y^3-y-z | Patterns
          5 | x^5*y-x*y^5+1 | Patterns
          0 | x^2-z-1, y^2-w-1 | Patterns
          0 | x^100003+x+1-y^2 | Patterns
          2 | x^301+y^2+y | Patterns
          170141183460469231731687303715884105727 | x^2+y^2, z^3+z*w+1 | Patterns
          0 | x^4+1 | Lifted
          0 | x^4+y^4 | Lifted
          0 | x^2-2, y^2-3, z^2-5, w^2-7 | Lifted
          0 | x^2-2*w^2, y^2-3*w^2, z^2-x*w-y*w-w | Lifted
          """)
  void aPrimeIsProved(String characteristic, String generators, String kind) {
    PrimeProver prover = new PrimeProver(read(characteristic, generators));
    Optional<PrimeEvidence> evidence = prover.quickProof().or(prover::persistentProof);

    assertEquals(kind, evidence.orElseThrow().getClass().getSimpleName());
  }

  /** Each would pass if one condition of a proof were forgotten. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | x^2
          0 | x^2-y^2
          0 | x^4+4*y^4
          2 | x^2+y^2
          5 | x^2+y^2
          3 | x^3-y^3*z^3
          0 | x^2-2, y^2-2
          2 | x^2+x+1, y^2+y+1
          0 | x^2-2, y^2-3, z^2-6
          0 | x^4+2*x^2+1
          0 | x^2, x*y
          0 | x*y-x, x*z-x
          0 | x*z-y^2, x*w-y*z
          0 | x^3+x*y^2-x, x^2*y+y^3-y
          0 | x^4+x^2*y^2-x^2, x^2*y+y^3-y, z
          7 | x^3+x*y^2-x, x^2*y+y^3-y
          0 | x^122+x^2+x-x*y^2
          0 | x^130+2*x^65+1-y^2
          7 | x*y^2-x^131-x^2-x, x*z, y*z
          7 | x*y^2-x^131-x^2-x, y^3-x^130*y-x*y-y, z
          2 | x^2*y^2+x*y^2+x^132+x^131+x^2*y+x*y, z^2+z*y+x
          """)
  void anIdealThatIsNotPrimeIsNot(String characteristic, String generators) {
    PrimeProver prover = new PrimeProver(read(characteristic, generators));

    assertEquals(Optional.empty(), prover.quickProof());
    if (prover.degree().intValue() < 10) {
      assertEquals(Optional.empty(), prover.persistentProof());
    }
  }

  /** The two share no code that decides primality. */
  @Property(tries = 150, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void theProverAgreesWithTheSearchForMinimalPrimes(@ForAll long seed) {
    Random random = new Random(seed);
    long characteristic = List.of(0, 0, 2, 3, 32003).get(random.nextInt(5));
    Ring ring = Ring.of(Coefficients.primeField(BigInteger.valueOf(characteristic)), "x", "y", "z");
    List<Poly> generators = new ArrayList<>();
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      Poly sum = ring.constant(random.nextInt(-1, 3));
      for (int terms = 0; terms < 3; terms++) {
        Poly term = ring.constant(random.nextInt(-2, 3));
        for (int degree = 1 + random.nextInt(3); degree > 0; degree--) {
          term = term.times(ring.variable(random.nextInt(3)));
        }
        sum = sum.plus(term);
      }
      generators.add(sum);
    }
    Ideal ideal = Ideal.of(ring, generators);
    Assume.that(!ideal.isWhole());
    PrimeProver prover = new PrimeProver(ideal);

    if (MinimalPrimes.isPrime(ideal)) {
      assertTrue(prover.quickProof().or(prover::persistentProof).isPresent(), ideal::toString);
    } else {
      assertEquals(Optional.empty(), prover.quickProof(), ideal::toString);
    }
  }

  @Test
  void aPrimeThatIsNotCohenMacaulayIsProved() {
    // The rational quartic curve, in coordinates in which it is not binomial.
    Ideal curve = read("0", "x*w-y*z, y^3-x^2*z, z^3-y*w^2, x*z^2-y^2*w");
    Ring ring = curve.ring();
    Ideal sheared =
        Ideal.of(
            ring,
            curve.generators().stream()
                .map(g -> Polys.substitute(g, 0, ring.variable(0).plus(ring.variable(3))))
                .toList());

    PrimeEvidence evidence = new PrimeProver(sheared).quickProof().orElseThrow();
    assertEquals(4, assertInstanceOf(PrimeEvidence.Patterns.class, evidence).degree());
  }

  @Test
  void aDegreeOutOfReachIsSaidToBeRecomputed() {
    Ideal huge = read("2", "x^301+x+y^2");
    Verification verification = Verification.of(huge, List.of(new PrimaryPair(huge, huge)));

    assertTrue(verification.passed());
    assertEquals(
        new PrimeEvidence.Recomputed(BigInteger.valueOf(301)), verification.evidence().get(0));
  }

  @Test
  void theRoutinesForOneVariableShareNoArithmetic() {
    ArchRuleDefinition.classes()
        .that()
        .haveSimpleNameNotEndingWith("Test")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("..verify.patterns", "dev.lasker.control", "java..")
        .check(new ClassFileImporter().importPackages("dev.lasker.decompose.verify.patterns"));
  }
}
