package dev.lasker.primes;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Intersections;
import dev.lasker.algebra.Submodule;
import dev.lasker.factor.Factorization;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.primes.generic.FiniteImage;
import dev.lasker.primes.generic.PrimeProof;
import dev.lasker.primes.generic.Unmixed;
import dev.lasker.primes.points.Points;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** The radical over a field, in the standard ordering. The primes are the last resort. */
final class Radical {
  /** Linear algebra serves up to this many solutions; above it a split is the better hope. */
  private static final BigInteger FEW_POINTS = BigInteger.valueOf(2000);

  private Radical() {}

  static Ideal of(Ideal given) {
    Ideal ideal = withSquareFreeTerms(given);
    List<Poly> basis = ideal.standardBasis().elements();
    // A nilpotent remainder would have a nilpotent leading monomial.
    if (basis.stream().allMatch(g -> isSquareFree(g.leadingMonomial()))) {
      return ideal;
    }
    if (basis.size() == 1) {
      List<Poly> factors = Factorization.of(basis.get(0)).bases();
      return Ideal.of(ideal.ring(), factors.stream().reduce(Poly::times).orElseThrow());
    }
    Branch root = Branch.all(ideal);
    if (root.dimension() == 0 && ideal.multiplicity().degree().compareTo(FEW_POINTS) <= 0) {
      Ideal image = FiniteImage.of(ideal).ideal();
      boolean radical = !image.equals(ideal) && Points.radical(image).equals(image);
      return radical ? ideal : Points.radical(ideal);
    }
    // A complete intersection is unmixed, so it is radical if it is reduced at its minimal primes.
    boolean unmixed = root.isTopOnly() && root.dimension() > 0;
    if (unmixed && PrimeProof.isRadical(new Unmixed(ideal, FiniteImage.of(ideal)))) {
      return ideal;
    }
    List<Ideal> primes = Splitting.primes(root);
    BigInteger degree =
        primes.stream()
            .map(p -> p.multiplicity().degree())
            .reduce(BigInteger.ZERO, BigInteger::add);
    return root.isTopOnly() && degree.equals(ideal.multiplicity().degree())
        ? ideal
        : Intersections.of(ideal, List.<Submodule>copyOf(primes)).asIdeal();
  }

  /** The ideal with the radicals of those generators that are terms. */
  private static Ideal withSquareFreeTerms(Ideal ideal) {
    List<Poly> generators =
        ideal.generators().stream()
            .map(g -> g.size() == 1 ? g.map(g.ring(), Radical::squareFree) : g)
            .toList();
    return generators.equals(ideal.generators()) ? ideal : Ideal.of(ideal.ring(), generators);
  }

  private static Monomial squareFree(Monomial monomial) {
    return Monomial.of(Arrays.stream(monomial.exponents()).map(Integer::signum).toArray(), 0);
  }

  private static boolean isSquareFree(Monomial monomial) {
    return squareFree(monomial).equals(monomial);
  }
}
