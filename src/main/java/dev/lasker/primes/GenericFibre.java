package dev.lasker.primes;

import dev.lasker.algebra.Ideal;
import dev.lasker.factor.Factorization;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** An ideal of K[x,u] seen over K(u), where it has dimension zero or is the whole ring. */
final class GenericFibre {
  private final Ring ring;
  private final BitSet parameters;
  private final List<Poly> basis = new ArrayList<>();
  private final long degree;

  GenericFibre(Ideal ideal, BitSet parameters) {
    this.ring = ideal.ring();
    this.parameters = parameters;
    List<Monomial> leads = new ArrayList<>();
    for (Poly element : ideal.basis(Ordering.over(parameters, ring.variableCount())).elements()) {
      Monomial lead = Polys.without(element.leadingMonomial(), parameters);
      if (leads.stream().noneMatch(earlier -> earlier.divides(lead))) {
        basis.add(element);
        leads.add(lead);
      }
    }
    List<Poly> terms = leads.stream().map(lead -> ring.term(BigInteger.ONE, lead)).toList();
    this.degree = Ideal.of(ring, terms).multiplicity().degree().longValueExact();
  }

  BitSet parameters() {
    return parameters;
  }

  /** A minimal Gröbner basis over K(u). */
  List<Poly> basis() {
    return basis;
  }

  /** The dimension of the quotient over K(u). */
  long degree() {
    return degree;
  }

  List<Poly> leadingCoefficients() {
    return basis.stream().map(g -> Polys.leadingCoefficientOver(g, parameters).in(ring)).toList();
  }

  /** Irreducible polynomials in u: saturating by them contracts the fibre to K[x,u]. */
  List<Poly> denominators() {
    return leadingCoefficients().stream()
        .distinct()
        .flatMap(coefficient -> Factorization.of(coefficient).bases().stream())
        .distinct()
        .sorted(Comparator.comparingInt(Poly::size).thenComparing(Comparator.naturalOrder()))
        .toList();
  }
}
