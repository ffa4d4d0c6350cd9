package dev.lasker.factor.multivariate;

import dev.lasker.control.Computation;
import dev.lasker.factor.univariate.ExtensionField;
import dev.lasker.factor.univariate.Field;
import dev.lasker.factor.univariate.Unlucky;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyBuilder;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * The field that gcds and factors are taken over, with the ways down to finite fields and back. An
 * instance serves one thread, and its choices repeat from run to run.
 */
public abstract sealed class GroundField permits FiniteGround, RationalGround {
  /** Coprime polynomials in x whose product is, up to a scalar, the fibre at the point. */
  static final class Fibre {
    final long[] point;
    final List<long[]> factors;

    Fibre(long[] point, List<long[]> factors) {
      this.point = point;
      this.factors = factors;
    }
  }

  /**
   * A fibre of full degree, cut into so many parts that each lies in one true factor. There are
   * therefore no more true factors that hold x than parts.
   */
  record Start(int parts, Function<Field, Fibre> image) {}

  final RootArithmetic numbers;
  final SplittableRandom random = new SplittableRandom(1);

  GroundField(RootArithmetic numbers) {
    this.numbers = numbers;
  }

  public static GroundField of(RootArithmetic numbers) {
    return numbers.ring.coefficients().isModular()
        ? new FiniteGround(numbers)
        : new RationalGround(numbers);
  }

  /** The greatest common divisor of reduced polynomials, in normal form. */
  public final Poly gcd(Poly a, Poly b) {
    return new CommonDivisors(this).gcd(a, b);
  }

  /** The irreducible factors of a reduced polynomial, in normal form, with their multiplicities. */
  public final Map<Poly, Integer> factors(Poly poly) {
    return Irreducibles.of(this, poly);
  }

  /**
   * A field in which to evaluate, for a problem with so many terms or so high a degree. Later
   * attempts get other or larger ones. In characteristic 0 it may be a product of fields.
   */
  abstract Field workingField(long size, int attempt);

  /** A small true field in which any factorisation shows, if one is at hand. */
  abstract Optional<Field> patternField(int turn);

  /**
   * Finds polynomials from their images, and returns what the proof makes of them.
   *
   * @param field the working field to begin with
   * @param scale likely to clear their denominators
   * @param bits a generous estimate of the size of their coefficients
   * @throws Unlucky if the proof fails
   */
  abstract <T> T recover(
      Field field,
      int[] variables,
      BigInteger scale,
      long bits,
      Function<Field, List<SparseImage>> images,
      Function<List<Poly>, Optional<T>> proof);

  /**
   * The irreducible factors of a square-free polynomial in one variable that does not divide it.
   */
  abstract List<Poly> univariateFactors(Poly poly, int variable);

  /** A start for a square-free polynomial whose derivative in the first variable is not zero. */
  abstract Start start(Poly poly, int[] variables, Field field, int attempt);

  /** Repeats a search, with the number of the attempt, until it is not {@link Unlucky}. */
  static <T> T persist(IntFunction<T> search) {
    for (int attempt = 0; ; attempt++) {
      Computation.checkpoint();
      try {
        return search.apply(attempt);
      } catch (Unlucky unlucky) {
        // The next attempt makes other choices.
      }
    }
  }

  /**
   * The tower modulo a prime. Only where each storey is known to be a field may it be tabulated.
   */
  final Field towerOver(Field prime, boolean irreducible) {
    Field field = prime;
    for (int i = 0; i < numbers.roots.length; i++) {
      int root = numbers.roots[i];
      Poly minimal = numbers.minimalPolynomials.get(i);
      long[] modulus = dense(minimal, root, field, m -> m.withExponent(root, 0));
      field =
          irreducible
              ? ExtensionField.withRoot(field, modulus)
              : new ExtensionField(field, modulus);
    }
    return field;
  }

  /** The image of a polynomial in which no other variables occur. */
  final SparseImage image(Poly poly, int[] variables, Field field) {
    return image(poly, variables, field, m -> m);
  }

  private SparseImage image(
      Poly poly, int[] variables, Field field, Function<Monomial, Monomial> number) {
    int[][] exponents = new int[variables.length][poly.size()];
    long[] coefficients = field.zeros(poly.size());
    for (int t = 0; t < poly.size(); t++) {
      Monomial monomial = poly.monomial(t);
      for (int v = 0; v < variables.length; v++) {
        exponents[v][t] = monomial.exponent(variables[v]);
      }
      field.set(coefficients, t, numbers.coordinate(number.apply(monomial)), poly.coefficient(t));
    }
    if (!poly.denominator().equals(BigInteger.ONE)) {
      coefficients = field.times(coefficients, field.inverse(field.of(poly.denominator())));
    }
    return new SparseImage(field, exponents, coefficients);
  }

  /** The image of a polynomial in one variable. */
  final long[] dense(Poly poly, int variable, Field field) {
    return dense(poly, variable, field, m -> m);
  }

  private long[] dense(Poly poly, int variable, Field field, Function<Monomial, Monomial> number) {
    SparseImage image = image(poly, new int[] {variable}, field, number);
    return image.collected(image.coefficients, 0);
  }

  /**
   * The polynomial with the coordinates of the image for coefficients.
   *
   * @throws Unlucky if the image needs a larger field than this
   */
  final Poly preimage(SparseImage image, int[] variables) {
    PolyBuilder sum = new PolyBuilder(numbers.ring);
    int[] exponents = new int[numbers.ring.variableCount()];
    for (int t = 0; t < image.size(); t++) {
      for (int v = 0; v < variables.length; v++) {
        exponents[variables[v]] = image.exponents[v][t];
      }
      for (int c = 0; c < image.field.degree(); c++) {
        BigInteger value = image.field.coordinate(image.coefficients, t, c);
        if (value.signum() != 0) {
          Unlucky.unless(c < numbers.degree());
          numbers.setCoordinate(exponents, c);
          sum.add(value, Monomial.of(exponents, 0));
        }
      }
    }
    return sum.build();
  }

  /** More bits than the coefficients of a divisor are likely to need, and more at each attempt. */
  final long divisorBits(Poly poly, int attempt) {
    int bits = 0;
    for (int t = 0; t < poly.size(); t++) {
      bits = Math.max(bits, poly.coefficient(t).bitLength());
    }
    return ((4L * bits + poly.degree() + 4 * Long.SIZE) * numbers.degree())
        << Math.min(attempt, 20);
  }
}
