package dev.lasker.primes.points;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Submodule;
import dev.lasker.control.Audit;
import dev.lasker.control.Computation;
import dev.lasker.control.LimitExceeded;
import dev.lasker.factor.Factorization;
import dev.lasker.factor.Factorization.Factor;
import dev.lasker.factor.Gcd;
import dev.lasker.groebner.Basis;
import dev.lasker.groebner.FiniteQuotient;
import dev.lasker.groebner.PolyCoordinates;
import dev.lasker.groebner.PowerBasis;
import dev.lasker.linalg.Coordinates;
import dev.lasker.linalg.Vectors;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyBuilder;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import dev.lasker.primes.points.LiftedPieces.Piece;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;

/**
 * The maximal ideals above an ideal of dimension zero over Q or F_p, by linear algebra.
 *
 * <p>The quotient is split by the factors of its elements' minimal polynomials. The variables go
 * first: once each has an irreducible one the ideal is radical, as the field is perfect. A piece is
 * a field when some element has an irreducible minimal polynomial of the piece's dimension.
 */
public final class Points {
  private static final int MOST_POINTS = 1 << 24;

  private static final int FEWEST_POINTS_TO_LIFT = 100;

  /** A maximal ideal, with the degree of its residue field. */
  public record Point(Ideal ideal, int degree) {}

  private final Ring ring;
  private final Random random = new Random(0);
  private final List<Point> found = new ArrayList<>();

  /** Whether to give up at the first sign that the ideal is not maximal. */
  private final boolean keepsWhole;

  private Points(Ring ring, boolean keepsWhole) {
    this.keepsWhole = keepsWhole;
    this.ring = ring;
  }

  /** For an ideal of dimension zero in a ring with the standard ordering. */
  public static List<Point> of(Ideal ideal) {
    Points points = new Points(ideal.ring(), false);
    points.split(ideal, 0);
    return points.found;
  }

  /** For the same ideals. One minimal polynomial that factors decides it. */
  public static boolean isMaximal(Ideal ideal) {
    Points points = new Points(ideal.ring(), true);
    points.split(ideal, 0);
    return !points.found.isEmpty();
  }

  /**
   * The radical of such an ideal. By Seidenberg's lemma it is enough to make the minimal polynomial
   * of each variable square-free, so no point is computed.
   */
  public static Ideal radical(Ideal ideal) {
    Points points = new Points(ideal.ring(), false);
    Optional<Poly> nilpotent =
        points.nilpotent(
            ideal.standardBasis(), Vectors.over(ideal.ring().coefficients(), colength(ideal)));
    return nilpotent.map(element -> radical(ideal.plus(List.of(element)))).orElse(ideal);
  }

  private <V> Optional<Poly> nilpotent(Basis basis, Vectors<V> vectors) {
    FiniteQuotient<V> algebra = new FiniteQuotient<>(basis, vectors);
    for (int attempt = 0; attempt < ring.variableCount(); attempt++) {
      Poly variable = element(attempt, algebra.standardMonomials());
      if (variable.isZero()) {
        continue;
      }
      PowerBasis<V> powers = new PowerBasis<>(algebra, variable);
      Poly minimal = powers.minimalPolynomial();
      if (!Gcd.of(minimal, Polys.derivative(minimal, 0)).isConstant()) {
        Poly reduced = Factorization.of(minimal).bases().stream().reduce(Poly::times).orElseThrow();
        return Optional.of(
            algebra.normalForm(
                evaluate(PolyCoordinates.of(reduced, Monomial::degree), powers, vectors)));
      }
      if (minimal.degree() == algebra.dimension()) {
        break;
      }
    }
    return Optional.empty();
  }

  private static int colength(Ideal ideal) {
    BigInteger colength = ideal.multiplicity().degree();
    if (colength.compareTo(BigInteger.valueOf(MOST_POINTS)) > 0) {
      throw new LimitExceeded(
          "a system that does not factor is limited to " + MOST_POINTS + " solutions");
    }
    return colength.intValue();
  }

  private void split(Ideal ideal, int tried) {
    split(ideal, colength(ideal), tried);
  }

  /** The elements tried so far have irreducible minimal polynomials here. */
  private void split(Ideal ideal, int colength, int tried) {
    if (colength == 1) {
      found.add(new Point(ideal(ideal.standardBasis()), 1));
    } else {
      split(ideal, Vectors.over(ring.coefficients(), colength), tried);
    }
  }

  private <V> void split(Ideal ideal, Vectors<V> vectors, int tried) {
    Basis basis = ideal.standardBasis();
    FiniteQuotient<V> algebra = new FiniteQuotient<>(basis, vectors);
    for (int attempt = tried; ; attempt++) {
      Poly element = element(attempt, algebra.standardMonomials());
      if (element.isConstant()) {
        continue;
      }
      PowerBasis<V> powers = new PowerBasis<>(algebra, element);
      Poly minimal = powers.minimalPolynomial();
      List<Factor> factors = Factorization.of(minimal).factors();
      if (factors.size() == 1 && factors.get(0).multiplicity() == 1) {
        if (minimal.degree() < algebra.dimension()) {
          continue;
        }
        found.add(new Point(ideal(basis), algebra.dimension()));
        return;
      }
      if (keepsWhole) {
        return;
      }
      if (factors.size() == 1) {
        Poly nilpotent =
            algebra.normalForm(
                evaluate(
                    PolyCoordinates.of(factors.get(0).base(), Monomial::degree), powers, vectors));
        split(ideal(basis.plus(List.of(nilpotent))), attempt + 1);
        return;
      }
      if (!splitByLifting(ideal, algebra, powers, factors, attempt)) {
        for (Factor factor : factors) {
          splitPiece(piece(algebra, minimal, factor, powers, vectors), factor, attempt);
        }
      }
      return;
    }
  }

  /**
   * The same for a large algebra over Q, with pieces lifted from their images. Each lift contains
   * its piece, and the algebra is the product of the pieces; so if the dimensions add up, all are
   * right.
   */
  private <V> boolean splitByLifting(
      Ideal ideal,
      FiniteQuotient<V> algebra,
      PowerBasis<V> powers,
      List<Factor> factors,
      int tried) {
    if (ring.coefficients().isModular() || algebra.dimension() < FEWEST_POINTS_TO_LIFT) {
      return false;
    }
    Vectors<V> vectors = algebra.vectors();
    List<Piece> pieces = new ArrayList<>();
    for (Factor factor : factors) {
      Poly power = factor.base().power(factor.multiplicity());
      List<Poly> equations = new ArrayList<>(ideal.generators());
      equations.add(
          algebra.normalForm(
              evaluate(PolyCoordinates.of(power, Monomial::degree), powers, vectors)));
      V cofactor = evaluate(quotient(powers.minimalPolynomial(), power), powers, vectors);
      pieces.add(new Piece(equations, vectors.coordinates(cofactor)));
    }
    Map<Piece, Basis> lifted = LiftedPieces.of(ideal.standardBasis(), algebra.dimension(), pieces);
    Function<Piece, Basis> exactly =
        piece ->
            algebra
                .annihilator(vectors.of(piece.cofactor()), vectors.of(Coordinates.zero()))
                .basis();
    List<Ideal> parts =
        pieces.stream().map(piece -> ideal(lifted.computeIfAbsent(piece, exactly))).toList();
    if (parts.stream().mapToInt(Points::colength).sum() != algebra.dimension()) {
      return false;
    }
    Audit.check(
        "lifted pieces are those that exact linear algebra finds",
        () ->
            pieces.stream()
                .allMatch(p -> exactly.apply(p).elements().equals(lifted.get(p).elements())));
    for (int i = 0; i < parts.size(); i++) {
      Ideal part = parts.get(i);
      if (factors.get(i).multiplicity() > 1) {
        split(part, tried);
      } else {
        splitPiece(
            new FiniteQuotient.Annihilator(part.standardBasis(), colength(part)),
            factors.get(i),
            tried);
      }
    }
    return true;
  }

  /** Where the factor vanishes: its cofactor generates that piece, and the factor is made zero. */
  private <V> FiniteQuotient.Annihilator piece(
      FiniteQuotient<V> algebra,
      Poly minimal,
      Factor factor,
      PowerBasis<V> powers,
      Vectors<V> vectors) {
    V cofactor =
        evaluate(quotient(minimal, factor.base().power(factor.multiplicity())), powers, vectors);
    Poly lowerPower = factor.base().power(factor.multiplicity() - 1);
    Coordinates multiple =
        factor.multiplicity() == 1 ? Coordinates.zero() : quotient(minimal, lowerPower);
    return algebra.annihilator(cofactor, evaluate(multiple, powers, vectors));
  }

  private void splitPiece(FiniteQuotient.Annihilator piece, Factor factor, int attempt) {
    if (piece.colength() == factor.base().degree()) {
      found.add(new Point(ideal(piece.basis()), piece.colength()));
    } else {
      split(ideal(piece.basis()), piece.colength(), attempt + 1);
    }
  }

  /**
   * First each variable that is not linear in the later ones, last to first. Then over Q linear
   * forms. A small F_p may have no linear form that separates the points, so there any element may
   * be drawn; about one in two splits a product of fields or generates a field.
   */
  private Poly element(int attempt, List<Monomial> standard) {
    int further = attempt - ring.variableCount();
    if (further < 0) {
      Poly variable = ring.variable(-further - 1);
      return standard.contains(variable.leadingMonomial()) ? variable : ring.zero();
    }
    boolean linear = !ring.coefficients().isModular() || further == 0;
    int range = ring.coefficients().isModular() ? 1 << 15 : 3 + 2 * further;
    PolyBuilder sum = new PolyBuilder(ring);
    for (Monomial monomial : standard) {
      if (monomial.degree() == 1 || (!linear && monomial.degree() > 1)) {
        sum.add(BigInteger.valueOf(random.nextInt(-range, range + 1)), monomial);
      }
    }
    Poly element = sum.build();
    return element.size() == 1 ? element.monic() : element;
  }

  /** The coefficients of an exact quotient of primitive polynomials, which are dense here. */
  private Coordinates quotient(Poly dividend, Poly divisor) {
    BigInteger[] rest = Coordinates.zeros(dividend.degree() + 1);
    PolyCoordinates.of(dividend, Monomial::degree).addTo(rest, BigInteger.ONE);
    Coordinates terms = PolyCoordinates.of(divisor, Monomial::degree);
    BigInteger[] quotient = new BigInteger[rest.length - divisor.degree()];
    for (int i = quotient.length - 1; i >= 0; i--) {
      Computation.checkpoint();
      quotient[i] =
          ring.coefficients()
              .reduce(rest[i + divisor.degree()])
              .divide(divisor.leadingCoefficient());
      new Coordinates(terms.start + i, terms.numerators, BigInteger.ONE)
          .addTo(rest, quotient[i].negate());
    }
    return new Coordinates(0, quotient, BigInteger.ONE);
  }

  private static <V> V evaluate(
      Coordinates coefficients, PowerBasis<V> powers, Vectors<V> vectors) {
    return vectors.combination(vectors.of(coefficients), powers::power);
  }

  private Ideal ideal(Basis basis) {
    return Submodule.ofBasis(ring, 1, basis).asIdeal();
  }
}
