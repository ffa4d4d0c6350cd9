package dev.lasker.homology;

import dev.lasker.Examples;
import dev.lasker.RandomModules;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Modules of many shapes for the tests of this package. */
final class SampleModules {
  private SampleModules() {}

  static BaseRing ring(Coefficients domain, String variables) {
    return BaseRing.of(Ring.of(domain, variables.isEmpty() ? new String[0] : variables.split("")));
  }

  static BaseModule span(BaseRing ring, int rank, String... generators) {
    return BaseModule.of(
        ring, rank, Examples.polys(ring.cover(), generators).stream().map(ring::element).toList());
  }

  static PresentedModule cyclic(BaseRing ring, String... relations) {
    return PresentedModule.quotientBy(span(ring, 1, relations));
  }

  /** The Stanley–Reisner ring of the projective plane with six vertices. */
  static PresentedModule projectivePlane(Coefficients domain) {
    return cyclic(
        ring(domain, "abcdef"),
        "a*b*c a*b*f a*c*e a*d*e a*d*f b*c*d b*d*e b*e*f c*d*f c*e*f".split(" "));
  }

  /** Seldom graded, and mostly over Z. */
  static PresentedModule ungraded(long seed) {
    Submodule module = new RandomModules(seed, 2, 2).module();
    return PresentedModule.quotientBy(BaseRing.of(module.ring()).present(module));
  }

  /** Monomial, binomial or trinomial relations, among generators of different degrees. */
  static PresentedModule graded(BaseRing ring, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int rank = 1 + random.nextInt(3) / 2;
    int terms = 1 + random.nextInt(3);
    int largest = ring.coefficients().isField() ? 5 : 1 + random.nextInt(3);
    List<Long> degrees = List.of(0L, random.nextLong(2)).subList(0, rank);
    Ring cover = ring.cover();
    List<Poly> relations = new ArrayList<>();
    for (int left = rank + 1 + random.nextInt(terms == 1 ? 5 : 2); left > 0; left--) {
      int degree = 1 + random.nextInt(terms == 1 ? 3 : 2);
      Poly relation = cover.zero();
      for (int t = 0; t < terms; t++) {
        int component = random.nextInt(rank);
        int[] exponents = new int[cover.variableCount()];
        for (long d = degrees.get(component); d < degree; d++) {
          exponents[random.nextInt(ring.variableCount())]++;
        }
        if (exponents.length > ring.variableCount()) {
          exponents[exponents.length - 1] = random.nextInt(2);
        }
        int coefficient = (1 + random.nextInt(largest)) * (random.nextBoolean() ? 1 : -1);
        relation =
            relation.plus(
                cover.term(BigInteger.valueOf(coefficient), Monomial.of(exponents, component)));
      }
      relations.add(relation);
    }
    return PresentedModule.quotientBy(
        BaseModule.of(ring, rank, relations.stream().map(ring::element).toList()), degrees);
  }
}
