package dev.lasker.rings;

import dev.lasker.algebra.ParametricBasis;
import dev.lasker.control.Computation;
import dev.lasker.factor.Gcd;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Division by a module over K(u). Without parameters this is the basis's own division. */
final class Division {
  private final Basis basis;
  private final BitSet parameters;
  private final ParametricBasis divisors;

  Division(Basis basis, BitSet parameters) {
    this.basis = basis;
    this.parameters = parameters;
    divisors =
        parameters.isEmpty()
            ? new ParametricBasis(List.of())
            : ParametricBasis.of(basis, parameters);
  }

  /** The reduced basis, ascending. Over K(u) its elements are cleared of denominators. */
  List<Poly> reducedBasis() {
    if (parameters.isEmpty()) {
      return basis.elements();
    }
    List<Poly> reduced = new ArrayList<>();
    for (ParametricBasis.Member divisor : divisors.members()) {
      Poly head = divisor.coefficient().times(divisor.lead());
      Ratio tail = remainder(Ratio.of(divisor.vector().minus(head)));
      Poly vector = Ratio.of(head).plus(tail).numerator();
      Poly content = Ratio.commonFactor(vector.ring().zero(), vector, parameters);
      reduced.add(Ratio.cancelled(vector, content).primitive());
    }
    return reduced;
  }

  /** The canonical remainder of a vector of the basis's ring; not yet in lowest terms. */
  Ratio remainder(Ratio dividend) {
    if (parameters.isEmpty()) {
      return new Ratio(basis.normalForm(dividend.numerator()), dividend.denominator());
    }
    Poly rest = dividend.numerator();
    Poly scale = dividend.denominator();
    for (int term = 0; term < rest.size(); ) {
      Computation.checkpoint();
      Monomial head = Polys.without(rest.monomial(term), parameters);
      Optional<ParametricBasis.Member> found = divisors.divisorOf(head);
      if (found.isEmpty()) {
        term++;
        continue;
      }
      ParametricBasis.Member divisor = found.get();
      Poly coefficient =
          rest.filter(m -> Polys.without(m, parameters).equals(head))
              .map(rest.ring(), m -> m.dividedBy(head));
      Poly common = Gcd.of(coefficient, divisor.coefficient());
      Poly missing = Ratio.cancelled(divisor.coefficient(), common);
      Poly factor = Ratio.cancelled(coefficient, common).times(head.dividedBy(divisor.lead()));
      rest = rest.times(missing).minus(factor.times(divisor.vector()));
      scale = scale.times(missing);
      term = missing.size() == 1 ? term : 0;
    }
    return new Ratio(rest, scale);
  }

  /** The remainder of each entry, where the module is an ideal. */
  Ratio entrywiseRemainder(Ratio dividend) {
    Poly vector = dividend.numerator();
    if (vector.rank() <= 1) {
      return remainder(dividend);
    }
    Ratio sum = Ratio.of(vector.ring().zero());
    for (int i = 0; i < vector.rank(); i++) {
      Ratio entry = remainder(new Ratio(vector.entry(i), dividend.denominator()));
      sum = sum.plus(new Ratio(entry.numerator().shifted(i), entry.denominator()));
    }
    return sum;
  }

  /** Whether the leading term of some basis element divides the vector's. */
  boolean reducesLead(Poly vector) {
    Monomial lead = vector.leadingMonomial();
    if (!parameters.isEmpty()) {
      return divisors.divisorOf(Polys.without(lead, parameters)).isPresent();
    }
    boolean field = vector.ring().coefficients().isField();
    return basis.elements().stream()
        .filter(element -> element.leadingMonomial().divides(lead))
        .anyMatch(
            element ->
                field
                    || vector.leadingCoefficient().remainder(element.leadingCoefficient()).signum()
                        == 0);
  }

  /** The leading coefficients in K[u] of a minimal basis over K(u). */
  List<Poly> leadingCoefficients() {
    return divisors.leadingCoefficients();
  }
}
