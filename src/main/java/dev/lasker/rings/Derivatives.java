package dev.lasker.rings;

import dev.lasker.control.Computation;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Partial derivatives. In a quotient ring they are those of the reduced representatives. */
public final class Derivatives {
  private Derivatives() {}

  /** The derivative by a variable of the cover: a variable of the ring, or a parameter. */
  public static Element of(Element vector, int variable) {
    Poly above = vector.numerator();
    Poly below = vector.denominator();
    return vector
        .ring()
        .fraction(
            Polys.derivative(above, variable)
                .times(below)
                .minus(above.times(Polys.derivative(below, variable))),
            below.times(below));
  }

  /** The derivatives by each variable in turn. */
  public static List<Element> gradient(Element vector) {
    return IntStream.range(0, vector.ring().variableCount()).mapToObj(v -> of(vector, v)).toList();
  }

  /** The matrix with a row for each polynomial and a column for each variable. */
  public static Matrix jacobian(BaseRing ring, List<Element> polynomials) {
    return Matrix.ofColumns(ring, polynomials.size(), gradient(ring.vector(polynomials)));
  }

  /** What the operator gives, in which each variable stands for the derivative by it. */
  public static Element applied(Element operator, Element vector) {
    List<Element> terms = new ArrayList<>();
    for (Element.Term term : operator.terms()) {
      Monomial orders = term.monomial();
      Element derivative = vector;
      for (int v = 0; v < orders.variableCount(); v++) {
        for (int k = 0; k < orders.exponent(v) && !derivative.isZero(); k++) {
          Computation.checkpoint();
          derivative = of(derivative, v);
        }
      }
      terms.add(term.coefficient().times(derivative));
    }
    return vector.ring().sum(terms);
  }
}
