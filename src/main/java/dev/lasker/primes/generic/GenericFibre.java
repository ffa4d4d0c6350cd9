package dev.lasker.primes.generic;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.ParametricBasis;
import dev.lasker.factor.Factorization;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** An ideal of K[x,u] seen over K(u), where it has dimension zero or is the whole ring. */
public final class GenericFibre {
  private final Ring ring;
  private final BitSet parameters;
  private final ParametricBasis basis;
  private final long degree;

  public GenericFibre(Ideal ideal, BitSet parameters) {
    this.ring = ideal.ring();
    this.parameters = parameters;
    this.basis =
        ParametricBasis.of(
            ideal.basis(Ordering.over(parameters, ring.variableCount())), parameters);
    List<Poly> terms =
        basis.members().stream().map(m -> ring.term(BigInteger.ONE, m.lead())).toList();
    this.degree = Ideal.of(ring, terms).multiplicity().degree().longValueExact();
  }

  BitSet parameters() {
    return parameters;
  }

  /** A minimal Gröbner basis over K(u). */
  List<Poly> basis() {
    return basis.vectors();
  }

  /** The dimension of the quotient over K(u). */
  public long degree() {
    return degree;
  }

  List<Poly> leadingCoefficients() {
    return Polys.in(basis.leadingCoefficients(), ring);
  }

  /** Irreducible polynomials in u: saturating by them contracts the fibre to K[x,u]. */
  public List<Poly> denominators() {
    return leadingCoefficients().stream()
        .distinct()
        .flatMap(coefficient -> Factorization.of(coefficient).bases().stream())
        .distinct()
        .sorted(Comparator.comparingInt(Poly::size).thenComparing(Comparator.naturalOrder()))
        .toList();
  }
}
