package dev.lasker.algebra.torsion;

import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.groebner.Basis;
import dev.lasker.groebner.buchberger.NormalForms;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyBuilder;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Few forms with short coefficients that generate a graded module over Q, and most likely generate
 * its contraction at all large primes. Nothing but the time depends on the latter.
 *
 * <p>The minimal generators of one degree in a reduced basis span a sublattice of enormous index.
 * Saturating their span removes most of it. What is left is as a rule cyclic, and one generator
 * from a basis in another ordering removes that.
 */
final class FewForms {
  private FewForms() {}

  static List<Poly> of(Submodule rational, Ring integers) {
    Basis basis = rational.standardBasis();
    List<Poly> mirrored =
        GradedModule.isSmooth(Denominators.leadingLcm(basis))
            ? List.of()
            : GradedModule.mirroredBasis(rational).elements();
    List<Poly> forms = new ArrayList<>();
    Ring finite = integers.withCoefficients(Integral.goodReduction(basis));
    List<Poly> images = basis.elements().stream().map(g -> g.in(finite).monic()).toList();
    for (int degree : basis.elements().stream().mapToInt(Poly::degree).distinct().toArray()) {
      Multiples lower = Multiples.of(images, degree, rational.rank());
      List<Poly> minimal = lower.independent(basis.elements());
      if (!minimal.isEmpty()) {
        List<Poly> others = lower.independent(mirrored);
        List<Poly> lattice = saturated(Polys.in(minimal, integers));
        if (!forms.isEmpty() && !others.isEmpty()) {
          Poly extra = saturated(Polys.in(others, integers)).get(0);
          if (!lattice.contains(extra) && !lattice.contains(extra.negated())) {
            forms.add(extra);
          }
        }
        forms.addAll(lattice);
      }
    }
    return forms;
  }

  /** What the basis elements of lower degree generate in one degree, modulo a good prime. */
  private record Multiples(Ring ring, int degree, NormalForms division, LinearSpan span) {
    static Multiples of(List<Poly> basis, int degree, int rank) {
      Ring ring = basis.get(0).ring();
      List<Poly> lower = basis.stream().filter(g -> g.degree() < degree).toList();
      long most = basis.stream().filter(g -> g.degree() == degree).count();
      NormalForms division = new NormalForms(ring, lower, rank);
      LinearSpan span = new LinearSpan();
      for (Supplier<Poly> vector : SyzygyPairs.ofDegree(lower, degree)) {
        if (span.dimension() < most) {
          span.grows(division.of(vector.get()));
        }
      }
      return new Multiples(ring, degree, division, span);
    }

    /** As many elements of the degree as are independent modulo these. */
    List<Poly> independent(List<Poly> elements) {
      LinearSpan larger = span.copy();
      List<Poly> chosen = new ArrayList<>();
      for (Poly element : elements) {
        if (element.degree() == degree && larger.grows(division.of(element.in(ring)))) {
          chosen.add(element);
        }
      }
      return chosen;
    }
  }

  /**
   * A basis of the integer vectors in the span of independent forms. Their matrix is H·X, where H
   * is the Hermite form of its columns, and the rows of X are such a basis.
   */
  private static List<Poly> saturated(List<Poly> forms) {
    Ring scalars = Ring.of(Coefficients.INTEGERS);
    Map<Monomial, PolyBuilder> columns = new LinkedHashMap<>();
    for (int i = 0; i < forms.size(); i++) {
      Poly form = forms.get(i);
      for (int term = 0; term < form.size(); term++) {
        columns
            .computeIfAbsent(form.monomial(term), monomial -> new PolyBuilder(scalars))
            .add(form.coefficient(term), scalars.unitMonomial(i));
      }
    }
    List<Poly> hermite =
        Basis.of(scalars, columns.values().stream().map(PolyBuilder::build).toList()).elements();
    Poly[] rows = forms.toArray(Poly[]::new);
    for (int j = rows.length - 1; j >= 0; j--) {
      Poly column = hermite.get(j);
      rows[j] = rows[j].dividedBy(column.leadingCoefficient());
      for (int term = 1; term < column.size(); term++) {
        int i = column.monomial(term).component();
        rows[i] = rows[i].minus(rows[j].times(column.coefficient(term)));
      }
    }
    return List.of(rows);
  }
}
