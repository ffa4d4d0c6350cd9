package dev.lasker.algebra.torsion;

import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyBuilder;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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
    Basis lower = Basis.of(finite, List.of());
    for (int degree : basis.elements().stream().mapToInt(Poly::degree).distinct().toArray()) {
      List<Poly> minimal = independent(basis.elements(), degree, lower);
      if (!minimal.isEmpty()) {
        List<Poly> others = independent(mirrored, degree, lower);
        List<Poly> shortened = shortened(minimal, integers);
        if (!forms.isEmpty() && !others.isEmpty()) {
          Poly extra = shortened(others, integers).get(0);
          if (!shortened.contains(extra) && !shortened.contains(extra.negated())) {
            forms.add(extra);
          }
        }
        forms.addAll(shortened);
        lower = lower.plus(minimal);
      }
    }
    return forms;
  }

  /** As many elements of one degree as are independent modulo the forms of lower degree. */
  private static List<Poly> independent(List<Poly> elements, int degree, Basis lower) {
    LinearSpan span = new LinearSpan();
    List<Poly> chosen = new ArrayList<>();
    for (Poly element : elements) {
      if (element.degree() == degree) {
        Poly rest = span.reduce(lower.normalForm(element.in(lower.ring())));
        if (!rest.isZero()) {
          span.add(rest);
          chosen.add(element);
        }
      }
    }
    return chosen;
  }

  /** A short basis of the integer vectors in the span of independent forms. */
  private static List<Poly> shortened(List<Poly> forms, Ring integers) {
    return saturated(Polys.in(forms, integers));
  }

  /** The forms' matrix is H·X, where H is the Hermite form of its columns; X is saturated. */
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
