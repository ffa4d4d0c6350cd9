package dev.lasker.groebner;

import static dev.lasker.Examples.polys;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.RandomModules;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.control.Budget;
import dev.lasker.groebner.buchberger.Buchberger;
import dev.lasker.groebner.monomials.Problem;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StrongBasesTest {
  @Property(tries = 200, seed = "1")
  void homogenisingChangesNoBasis(@ForAll long seed, @ForAll boolean lexicographic) {
    Submodule module = new RandomModules(seed, 2, 3).module();
    Ring standard = module.ring();
    Ring ring =
        lexicographic
            ? standard.withOrdering(Ordering.lex(Ordering.range(0, standard.variableCount())))
            : standard;
    List<Poly> generators =
        Polys.in(module.generators(), ring).stream().filter(g -> !g.isZero()).toList();
    Problem problem = new Problem(ring, List.of(), generators, Integer.MAX_VALUE);

    assertEquals(Buchberger.basis(problem), Homogenization.basis(problem, Buchberger::basis));
  }

  @Test
  void aCascadeOfLongCoefficientsIsGivenUpForHomogeneousGenerators() {
    Ring ring = Ring.of(Coefficients.INTEGERS, "x", "y", "z");
    List<Poly> generators =
        polys(
            ring,
            "18*x^3*z^2+12*x^2*y*z^2-30*x^2*z^2-8*x*y*z^2-36*x^3-24*x^2*y+6*x*z^2-4*y*z^2"
                + "+60*x^2+16*x*y+6*z^2-12*x+8*y-12",
            "9*x^2*y-3*y^3-6*x^2*z+2*y^2*z",
            "2*x^2*z^2+6*x^2*z-2*x*z^3+2*x*y*z^2-6*x*y*z+2*y*z^3-4*x^2*y*z-12*x^2*y+4*x*y^2*z"
                + "+12*x*y^2-4*y^2*z^2",
            "3*x*z^2+6*z");
    Problem problem = new Problem(ring, List.of(), generators, Integer.MAX_VALUE);

    assertEquals(Optional.empty(), Buchberger.basisUnlessSwollen(problem, Budget.unlimited()));
    Basis basis = Basis.of(ring, generators);
    assertEquals(33, basis.elements().size());
    assertTrue(generators.stream().allMatch(basis::contains));
  }
}
