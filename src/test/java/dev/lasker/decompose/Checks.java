package dev.lasker.decompose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Submodule;
import dev.lasker.poly.Poly;
import java.util.ArrayList;
import java.util.List;

/** Assertions that rest on membership, quotients and plain intersections. */
final class Checks {
  private Checks() {}

  /** The primes and the isolated components are unique. */
  static void assertAgree(Decomposition first, Decomposition second) {
    assertEquals(first.primes(), second.primes());
    assertEquals(isolated(first), isolated(second));
  }

  private static List<Component> isolated(Decomposition decomposition) {
    return decomposition.components().stream().filter(c -> !c.embedded()).toList();
  }

  static void assertVerified(Decomposition decomposition) {
    Verification verification = Verification.of(decomposition);
    assertTrue(verification.passed(), verification::toString);
    assertEquals(
        decomposition.components().size(),
        verification.findings().stream().filter(Finding.Associated.class::isInstance).count());
    assertEvidenceHolds(verification);
  }

  /** Whatever a finding offers as proof does prove it. */
  static void assertEvidenceHolds(Verification verification) {
    Submodule module = verification.module();
    List<Submodule> components = verification.pairs().stream().map(PrimaryPair::primary).toList();
    List<Ideal> primes = verification.pairs().stream().map(PrimaryPair::prime).toList();
    for (Finding finding : verification.findings()) {
      if (finding instanceof Finding.Intersects) {
        assertEquals(module, intersection(module, components));
      } else if (finding instanceof Finding.NotContained f) {
        assertTrue(module.contains(f.vector()));
        assertFalse(components.get(f.pair()).contains(f.vector()));
      } else if (finding instanceof Finding.IntersectionTooLarge f) {
        assertFalse(module.contains(f.vector()));
        assertTrue(components.stream().allMatch(q -> q.contains(f.vector())));
      } else if (finding instanceof Finding.NotPrime f) {
        assertZeroDivisor(primes.get(f.pair()), f.first(), f.second());
        assertFalse(primes.get(f.pair()).contains(f.first()));
      } else if (finding instanceof Finding.NotPrimary f) {
        assertZeroDivisor(components.get(f.pair()), f.element(), f.vector());
        assertFalse(components.get(f.pair()).saturate(f.element()).isWhole());
      } else if (finding instanceof Finding.OtherPrime f) {
        assertNotEquals(primes.get(f.pair()), f.prime());
        assertEquals(List.of(f.prime()), Decomposition.of(components.get(f.pair())).primes());
      } else if (finding instanceof Finding.Associated f) {
        assertEquals(primes.get(f.pair()), module.colon(f.witness()));
      } else if (finding instanceof Finding.Redundant f) {
        List<Submodule> others = new ArrayList<>(components);
        others.remove(f.pair());
        assertEquals(module, intersection(module, others));
      }
    }
  }

  private static void assertZeroDivisor(Submodule module, Poly element, Poly vector) {
    assertFalse(module.contains(vector));
    assertTrue(module.contains(element.times(vector)));
  }

  static Submodule intersection(Submodule ambient, List<Submodule> modules) {
    return modules.stream()
        .reduce(Submodule.free(ambient.ring(), ambient.rank()), Submodule::intersect);
  }

  static List<PrimaryPair> pairs(Decomposition decomposition) {
    return decomposition.components().stream()
        .map(c -> new PrimaryPair(c.primary(), c.prime()))
        .toList();
  }
}
