package dev.lasker.factor.multivariate;

import dev.lasker.arith.Primes;
import dev.lasker.factor.univariate.DensePolys;
import dev.lasker.factor.univariate.ExtensionField;
import dev.lasker.factor.univariate.Field;
import dev.lasker.factor.univariate.FiniteFactors;
import dev.lasker.factor.univariate.Unlucky;
import dev.lasker.poly.Poly;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A finite field. Where it has too few points, the work is done in an extension. There are at least
 * as many factors there, so finding that many over this field proves them irreducible. An extension
 * of a suitable prime degree splits no factor further.
 */
final class FiniteGround extends GroundField {
  private static final int LEAST_WORKING_SIZE = 100;
  private static final int LEAST_PATTERN_SIZE = 16;

  private final Map<Integer, Field> extensions = new HashMap<>();

  FiniteGround(RootArithmetic numbers) {
    super(numbers);
  }

  private Field extension(int degree) {
    Field field = extensions.get(degree);
    if (field == null) {
      field =
          degree == 1
              ? towerOver(Field.modulo(numbers.ring.coefficients().characteristic()), true)
              : ExtensionField.ofDegree(extension(1), degree);
      extensions.put(degree, field);
    }
    return field;
  }

  @Override
  Field workingField(long size, int attempt) {
    if (size == 0) {
      return extension(1);
    }
    BigInteger needed = BigInteger.valueOf(Math.max(LEAST_WORKING_SIZE, 2 * size));
    int degree = degreeFor(needed, 1);
    for (int i = 1; i <= attempt; i++) {
      boolean change = degree > 1 && i % 2 == 0;
      degree = degreeFor(needed.shiftLeft(2 * i), change ? nextPrime(degree) : degree);
    }
    return extension(degree);
  }

  private int degreeFor(BigInteger needed, int least) {
    int degree = least;
    while (extension(1).size().pow(degree).compareTo(needed) < 0) {
      degree = nextPrime(degree);
    }
    return degree;
  }

  private static int nextPrime(int n) {
    int next = n + 1;
    while (!Primes.isPrime(BigInteger.valueOf(next))) {
      next++;
    }
    return next;
  }

  @Override
  Optional<Field> patternField(int turn) {
    return Optional.of(extension(degreeFor(BigInteger.valueOf(LEAST_PATTERN_SIZE), 1)));
  }

  @Override
  <T> T recover(
      Field field,
      int[] variables,
      BigInteger scale,
      long bits,
      Function<Field, List<SparseImage>> images,
      Function<List<Poly>, Optional<T>> proof) {
    List<Poly> polys =
        images.apply(field).stream().map(image -> preimage(image, variables)).toList();
    return proof.apply(polys).orElseThrow(Unlucky::new);
  }

  @Override
  List<Poly> univariateFactors(Poly poly, int variable) {
    Field field = extension(1);
    return new FiniteFactors(new DensePolys(field), dense(poly, variable, field))
        .factors().stream()
            .map(factor -> preimage(SparseImage.of(field, factor), new int[] {variable}))
            .toList();
  }

  @Override
  Start start(Poly poly, int[] variables, Field field, int attempt) {
    DensePolys polys = new DensePolys(field);
    SparseImage image = image(poly, variables, field);
    long[] point = field.random(variables.length, random);
    long[] fibre = image.fibre(point);
    Unlucky.unless(polys.degree(fibre) == image.degree(0) && polys.isSquareFree(fibre));
    List<long[]> local = new FiniteFactors(polys, fibre).factors();
    List<long[]> parts =
        local.size() == 1 ? local : FibreClasses.of(image, point, local, attempt, random);
    return new Start(parts.size(), same -> new Fibre(point, parts));
  }

  /** The polynomial with each coefficient replaced by its p-th root, which is its power q/p. */
  Poly withRootsOfCoefficients(Poly poly) {
    if (numbers.degree() == 1) {
      return poly;
    }
    Field field = extension(1);
    SparseImage image = image(poly, numbers.variables, field);
    BigInteger exponent = field.size().divide(field.characteristic());
    for (int t = 0; t < image.size(); t++) {
      field.copy(image.coefficients, t, field.power(field.get(image.coefficients, t), exponent), 0);
    }
    return preimage(image, numbers.variables);
  }
}
