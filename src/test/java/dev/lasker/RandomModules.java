package dev.lasker;

import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Seeded modules that tend to have several components, embedded ones and torsion among them. */
public final class RandomModules {
  private static final List<String> NAMES = List.of("x", "y", "z", "w");
  private static final List<Integer> SCALARS =
      List.of(1, 1, 1, 1, -1, -1, 2, 2, -2, 3, 4, 5, 6, 9, 10, 12);
  private static final List<Integer> MODULI = List.of(2, 2, 3, 3, 5, 32003, 4, 6, 12, 18);

  private final SplittableRandom random;
  private final Ring ring;
  private final int mostRank;

  /** Chooses the ring, which is over Z more often than not. */
  public RandomModules(long seed, int mostVariables, int mostRank) {
    this.random = new SplittableRandom(seed);
    this.mostRank = mostRank;
    int kind = random.nextInt(10);
    Coefficients domain =
        kind < 7
            ? Coefficients.INTEGERS
            : kind < 8 ? Coefficients.RATIONALS : Coefficients.modulo(oneOf(MODULI));
    int count = random.nextInt(40) == 0 ? 0 : between(1, mostVariables);
    this.ring = Ring.of(domain, NAMES.subList(0, count).toArray(String[]::new));
  }

  public Ring ring() {
    return ring;
  }

  public Submodule module() {
    int rank = between(1, mostRank);
    return switch (random.nextInt(5)) {
      case 0 -> Submodule.of(ring, 1, several(between(1, 4), () -> product(3)));
      case 1 -> Submodule.of(ring, rank, several(between(1, rank + 3), () -> binomial(rank)));
      case 2 -> changeBasis(planted(rank));
      default -> Submodule.of(ring, rank, several(between(1, rank + 1), () -> vector(rank)));
    };
  }

  /** The image under a random automorphism of the free module. */
  public Submodule changeBasis(Submodule module) {
    List<Poly> vectors = new ArrayList<>(module.generators());
    for (int step = 1; step < module.rank(); step++) {
      int from = random.nextInt(module.rank());
      int to = (from + between(1, module.rank() - 1)) % module.rank();
      Poly factor = term(1);
      vectors.replaceAll(v -> v.plus(v.entry(from).times(factor).shifted(to)));
    }
    return Submodule.of(ring, module.rank(), vectors);
  }

  /** Other generators of the same module. */
  public List<Poly> regenerate(List<Poly> generators) {
    List<Poly> vectors = new ArrayList<>(generators);
    vectors.add(ring.zero());
    for (int step = 0; step < generators.size(); step++) {
      int from = random.nextInt(vectors.size());
      int to = (from + between(1, vectors.size() - 1)) % vectors.size();
      vectors.set(to, vectors.get(to).plus(term(1).times(vectors.get(from))));
    }
    vectors.add(vectors.remove(random.nextInt(vectors.size())).negated());
    return vectors;
  }

  /** A direct sum of cyclic modules, each cut out by powers of simple polynomials. */
  private Submodule planted(int rank) {
    List<Poly> generators = new ArrayList<>();
    for (int i = 0; i < rank; i++) {
      for (int left = between(0, 3); left > 0; left--) {
        Poly base = random.nextInt(4) == 0 ? ring.constant(between(2, 6)) : factor();
        generators.add(base.power(between(1, 2)).shifted(i));
      }
    }
    return Submodule.of(ring, rank, generators);
  }

  private Poly vector(int rank) {
    return ring.vector(several(rank, () -> random.nextInt(5) < 2 ? ring.zero() : product(2)));
  }

  private Poly binomial(int rank) {
    Poly first = term(3).shifted(random.nextInt(rank));
    return random.nextBoolean() ? first : first.plus(term(3).shifted(random.nextInt(rank)));
  }

  private Poly product(int mostFactors) {
    return several(between(0, mostFactors), this::factor).stream()
        .reduce(ring.constant(oneOf(SCALARS)), Poly::times);
  }

  /** A variable, or a short polynomial of degree at most 2 with small coefficients. */
  private Poly factor() {
    Poly head = variable();
    return switch (random.nextInt(8)) {
      case 0, 1, 2 -> head;
      case 3, 4 -> head.plus(ring.constant(between(-3, 3)));
      case 5 -> head.times(BigInteger.valueOf(between(1, 3))).plus(term(1));
      default -> head.times(variable()).plus(monomial(1).times(BigInteger.valueOf(between(-2, 2))));
    };
  }

  private Poly term(int mostDegree) {
    return monomial(mostDegree).times(ring.constant(oneOf(SCALARS)));
  }

  private Poly monomial(int mostDegree) {
    return several(between(0, mostDegree), this::variable).stream().reduce(ring.one(), Poly::times);
  }

  private Poly variable() {
    return ring.variableCount() == 0
        ? ring.constant(between(1, 6))
        : ring.variable(random.nextInt(ring.variableCount()));
  }

  private static List<Poly> several(int count, Supplier<Poly> maker) {
    return Stream.generate(maker).limit(count).toList();
  }

  private int oneOf(List<Integer> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }
}
