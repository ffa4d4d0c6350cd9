package dev.lasker.algebra.hilbert;

import dev.lasker.arith.Coefficients;
import dev.lasker.arith.Content;
import dev.lasker.arith.IntegerFactors;
import dev.lasker.groebner.Basis;
import dev.lasker.groebner.monomials.LeadingTerms;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** The numerator of the Hilbert series of M/N, read off the leading terms of a basis of N. */
public final class BasisNumerators {
  /**
   * Composition factors of the coefficient ring in which the same basis elements have non-zero
   * leading terms: those whose leading coefficients divide the multiple.
   */
  private record Level(BigInteger multiple, int copies) {}

  private static final Level ONLY_LEVEL = new Level(BigInteger.ZERO, 1);

  private BasisNumerators() {}

  /** From a basis in a graded ordering. A basis over Z gives the series over Q. */
  public static SparseSeries of(Basis basis, int rank) {
    return of(basis, rank, levels(basis));
  }

  /** The series of the leading monomials, whatever their coefficients. */
  public static SparseSeries ofLeadingMonomials(Basis basis, int rank) {
    return of(basis, rank, List.of(ONLY_LEVEL));
  }

  private static SparseSeries of(Basis basis, int rank, List<Level> levels) {
    SparseSeries sum = SparseSeries.ZERO;
    // Levels and components often have the same leading monomials.
    Map<List<Monomial>, SparseSeries> known = new HashMap<>();
    for (Level level : levels) {
      List<List<Monomial>> leads = new ArrayList<>();
      for (int i = 0; i < rank; i++) {
        leads.add(new ArrayList<>());
      }
      for (Poly element : basis.elements()) {
        if (level.multiple.signum() == 0
            || LeadingTerms.divides(element.leadingCoefficient(), level.multiple)) {
          Monomial lead = element.leadingMonomial();
          leads.get(lead.component()).add(lead.withComponent(0));
        }
      }
      for (List<Monomial> monomials : leads) {
        sum =
            sum.plusMultiple(
                known.computeIfAbsent(monomials, MonomialNumerators::of), level.copies);
      }
    }
    return sum;
  }

  /**
   * Z/n has a composition series with factors F_p. Successive factors form one level until the next
   * power of p that divides a leading coefficient.
   */
  private static List<Level> levels(Basis basis) {
    Coefficients domain = basis.ring().coefficients();
    if (domain.isField() || !domain.isModular()) {
      return List.of(ONLY_LEVEL);
    }
    List<Level> levels = new ArrayList<>();
    BigInteger n = domain.characteristic();
    IntegerFactors.of(n)
        .forEach(
            (prime, exponent) -> {
              TreeSet<Integer> steps = new TreeSet<>(List.of(0, exponent));
              basis
                  .elements()
                  .forEach(g -> steps.add(Content.valuation(g.leadingCoefficient(), prime)));
              for (int step : steps.headSet(exponent)) {
                levels.add(
                    new Level(n.divide(prime.pow(exponent - step)), steps.higher(step) - step));
              }
            });
    return levels;
  }
}
