package dev.lasker.algebra.torsion;

import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Modules with few relations, which modulo a given prime have a larger support than over Q. */
final class PlantedTorsion {
  private final Random random;
  private final Ring ring;

  PlantedTorsion(long seed, int variables) {
    random = new Random(seed);
    String[] names = IntStream.range(0, variables).mapToObj(v -> "x" + v).toArray(String[]::new);
    ring = Ring.of(Coefficients.INTEGERS, names);
  }

  /**
   * Modulo the multiple, one relation is a multiple of another, or two share a factor, or only one
   * has a first entry.
   */
  Submodule module(int rank, int relations, BigInteger multiple) {
    List<Poly> vectors =
        new ArrayList<>(Stream.generate(() -> vector(rank)).limit(relations).toList());
    switch (random.nextInt(3)) {
      case 0 -> vectors.set(0, vectors.get(0).times(multiple).plus(linear().times(vectors.get(1))));
      case 1 -> {
        Poly factor = linear();
        for (int i = 0; i < 2; i++) {
          vectors.set(i, vectors.get(i).times(factor).plus(vector(rank).times(multiple)));
        }
      }
      default -> {
        for (int i = 1; i < relations; i++) {
          Poly entry = vectors.get(i).entry(0);
          vectors.set(i, vectors.get(i).plus(entry.times(multiple.subtract(BigInteger.ONE))));
        }
      }
    }
    return Submodule.of(ring, rank, vectors);
  }

  private Poly vector(int rank) {
    return ring.vector(Stream.generate(this::entry).limit(rank).toList());
  }

  /** Of unequal degrees, so that the homogenised generators have components at infinity. */
  private Poly entry() {
    return Stream.generate(this::linear)
        .limit(1 + random.nextInt(2))
        .reduce(ring.one(), Poly::times);
  }

  private Poly linear() {
    Poly first = ring.variable(random.nextInt(ring.variableCount()));
    Poly second = ring.variable(random.nextInt(ring.variableCount()));
    return first
        .plus(second.times(BigInteger.valueOf(random.nextInt(3))))
        .plus(ring.constant(random.nextInt(-2, 3)));
  }
}
