package dev.lasker.primes;

import dev.lasker.algebra.Ideal;
import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Families of random ideals, each with a structure that some route for primes relies on. */
@SuppressWarnings("ImmutableEnumChecker")
enum Shape {
  FORMS(4, d -> d.times(2, 3, () -> d.form(d.between(2, 3), 1, 1, 1, 1))),
  WEIGHTED_FORMS(4, d -> d.times(2, 3, () -> d.form(d.between(4, 7), 1, 2, 3, 2))),
  WEIGHTED_WITHOUT_ONE(3, d -> d.times(2, 2, () -> d.form(d.between(12, 18), 2, 3, 4))),
  MONOMIALS(7, d -> d.times(3, 7, () -> d.term(d.between(2, 4)))),
  BINOMIALS(5, d -> d.times(2, 4, () -> d.term(d.between(1, 4)).plus(d.term(d.between(0, 4))))),
  LATTICES(4, d -> d.times(2, 4, () -> d.inflated(d.sparse(2, 2), d.between(1, 3)))),
  IN_ONE_MONOMIAL(3, d -> d.times(2, 2, () -> d.univariate(d.monomial(d.between(1, 3)), 3))),
  PTH_POWERS(4, d -> d.times(2, 2, () -> d.inflated(d.sparse(3, 2), d.smallCharacteristic()))),
  SPARSE_OF_HIGH_DEGREE(3, d -> d.times(2, 2, () -> d.sparse(3, 8))),
  MULTILINEAR(6, d -> d.times(2, 4, () -> d.multilinear(d.between(2, 4)))),
  REPEATED_FACTORS(3, d -> d.times(2, 3, () -> d.sparse(2, 2).power(2).times(d.sparse(3, 2)))),
  CYCLOTOMIC(3, d -> List.of(d.cyclotomic(d.variable(2)), d.cyclotomic(d.sparse(2, 1)))),
  UNUSED_VARIABLES(6, d -> d.times(2, 3, () -> d.inThreeVariables(d.sparse(3, 3)))),
  SOLVED_VARIABLES(
      5, d -> d.each(3, v -> d.variable(v).times(d.sparse(2, 1)).plus(d.sparse(2, 2)))),
  NUMBER_FIELD(4, Draw::overNumberField),
  CONJUGATES(3, Draw::conjugates),
  POINTS(3, d -> d.each(3, v -> d.variable(v).power(d.between(2, 3)).plus(d.sparse(2, 2)))),
  MINORS(5, Draw::minors),
  MINORS_OF_HIGH_DEGREE(5, Draw::minorsOfQuadrics),
  MANY_POINTS(3, d -> d.each(3, d::wallsOfPoints)),
  PRODUCTS(3, Draw::product),
  DENSE(4, d -> d.times(2, 3, () -> d.sparse(5, 2)));

  private final int variables;
  private final Function<Draw, List<Poly>> generators;

  Shape(int variables, Function<Draw, List<Poly>> generators) {
    this.variables = variables;
    this.generators = generators;
  }

  Ideal draw(Coefficients domain, long seed) {
    Ring ring = Ring.of(domain, "abcdefg".substring(0, variables).split(""));
    // Neighbouring seeds would begin with nearly the same numbers.
    Random random = new Random(new Random(31 * seed + name().hashCode()).nextLong());
    return Ideal.of(ring, generators.apply(new Draw(ring, random)));
  }

  private record Draw(Ring ring, Random random) {
    int between(int least, int most) {
      return random.nextInt(least, most + 1);
    }

    List<Poly> times(int least, int most, Supplier<Poly> draw) {
      return Stream.generate(draw).limit(between(least, most)).toList();
    }

    List<Poly> each(int count, IntFunction<Poly> draw) {
      return IntStream.range(0, count).mapToObj(draw).toList();
    }

    Poly sum(List<Poly> polys) {
      return polys.stream().reduce(ring.zero(), Poly::plus);
    }

    Poly variable(int index) {
      return ring.variable(index);
    }

    Poly coefficient() {
      return ring.constant(List.of(1, -1, 1, -1, 1, -1, 2, -2, 3, -4).get(random.nextInt(10)));
    }

    Poly monomial(int degree) {
      return Stream.generate(() -> variable(random.nextInt(ring.variableCount())))
          .limit(degree)
          .reduce(ring.one(), Poly::times);
    }

    Poly term(int degree) {
      return coefficient().times(monomial(degree));
    }

    Poly sparse(int terms, int degree) {
      return sum(each(terms, i -> term(i == 0 ? degree : between(0, degree))));
    }

    Poly form(int weight, int... weights) {
      return sum(times(2, 4, () -> termOfWeight(weight, weights)));
    }

    Poly termOfWeight(int weight, int[] weights) {
      while (true) {
        int[] exponents = new int[weights.length];
        int left = weight;
        while (left > 0) {
          int v = random.nextInt(weights.length);
          exponents[v]++;
          left -= weights[v];
        }
        if (left == 0) {
          return coefficient().times(Monomial.of(exponents, 0));
        }
      }
    }

    Poly multilinear(int terms) {
      return sum(each(terms, i -> term(between(1, 3))))
          .map(
              ring,
              m -> Monomial.of(Arrays.stream(m.exponents()).map(Integer::signum).toArray(), 0));
    }

    Poly univariate(Poly argument, int degree) {
      return sum(each(between(2, degree) + 1, i -> coefficient().times(argument.power(i))));
    }

    Poly inflated(Poly poly, int power) {
      return Polys.substitute(
          poly, ring, each(ring.variableCount(), v -> variable(v).power(v == 0 ? 1 : power)));
    }

    int smallCharacteristic() {
      return ring.coefficients().characteristic().equals(BigInteger.valueOf(3)) ? 3 : 2;
    }

    Poly cyclotomic(Poly argument) {
      int order = List.of(3, 4, 5, 6, 8).get(random.nextInt(5));
      return argument.power(order).minus(monomial(between(0, 1)).power(order));
    }

    Poly inThreeVariables(Poly poly) {
      return Polys.substitute(poly, ring, each(6, v -> variable(v | 1)));
    }

    /** The last variable is a root; the norm of a polynomial in it splits over its field. */
    List<Poly> overNumberField() {
      Poly square = ring.constant(List.of(-1, 2, -3, 5).get(random.nextInt(4)));
      List<Poly> polys = new ArrayList<>(List.of(variable(3).power(2).minus(square)));
      polys.add(sparse(2, 2).power(2).minus(square.times(sparse(2, 1).power(2))));
      polys.addAll(times(0, 1, () -> sparse(3, 2)));
      return polys;
    }

    /** Two roots of one polynomial over K(c), in disguise. */
    List<Poly> conjugates() {
      Poly equation =
          variable(0)
              .power(between(2, 4))
              .plus(univariate(variable(2), 2).times(variable(0).power(between(0, 1))))
              .plus(univariate(variable(2), 3));
      return List.of(equation, Polys.substitute(equation, 0, variable(1).plus(term(1))));
    }

    List<Poly> minors() {
      List<Poly> entries = each(6, i -> sparse(between(1, 2), between(1, 2)));
      return each(
          3,
          i ->
              entries
                  .get(i)
                  .times(entries.get(3 + (i + 1) % 3))
                  .minus(entries.get(3 + i).times(entries.get((i + 1) % 3))));
    }

    /** Of a 2×4 matrix. Where the height is 3, the ideal is unmixed of degree 32. */
    List<Poly> minorsOfQuadrics() {
      List<Poly> entries = each(8, i -> i < 2 ? term(2).plus(term(2)) : term(2));
      List<Poly> minors = new ArrayList<>();
      for (int i = 0; i < 4; i++) {
        for (int j = 0; j < i; j++) {
          minors.add(
              entries
                  .get(i)
                  .times(entries.get(4 + j))
                  .minus(entries.get(j).times(entries.get(4 + i))));
        }
      }
      return minors;
    }

    /** Five or six parallel planes, which are conjugate in small groups. */
    Poly wallsOfPoints(int index) {
      Poly form = variable(index).plus(coefficient().times(variable((index + 1) % 3)));
      return univariate(form, 2).times(univariate(form, 3)).times(form.plus(coefficient()));
    }

    List<Poly> product() {
      Ideal curve = Ideal.of(ring, times(2, 2, () -> sparse(3, 2)));
      Ideal other = Ideal.of(ring, times(2, 3, () -> sparse(3, 2)));
      return curve.times(other).reduced().generators();
    }
  }
}
