package dev.lasker.rings.numbers;

import dev.lasker.arith.IntegerFactors;
import dev.lasker.control.Computation;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Roots;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Square roots of integers, in terms of those that a ring was declared with. */
public final class SquareRoots {
  private SquareRoots() {}

  /** The k that comes out of √n = k√d, as far as n, which is not zero, is quickly factored. */
  public static BigInteger outside(BigInteger radicand) {
    return IntegerFactors.bounded(radicand.abs()).primes().entrySet().stream()
        .map(power -> power.getKey().pow(power.getValue() / 2))
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /**
   * The root that is positive or on the positive imaginary axis, if it is a rational multiple of a
   * product of the ring's square roots. So √8 is 2√2, and √−2·√−3 is −√6.
   */
  public static Optional<Element> of(BaseRing ring, BigInteger radicand) {
    List<String> names = ring.roots().names();
    int[] declared =
        IntStream.range(0, names.size())
            .filter(i -> Roots.radicand(names.get(i)).isPresent())
            .toArray();
    for (long subset = 0; subset < 1L << Math.min(declared.length, 16); subset++) {
      Computation.checkpoint();
      BigInteger product = BigInteger.ONE;
      Element root = ring.one();
      int imaginary = 0;
      for (int i = 0; i < declared.length; i++) {
        if ((subset >> i & 1) != 0) {
          BigInteger factor = Roots.radicand(names.get(declared[i])).orElseThrow();
          product = product.multiply(factor);
          root = root.times(ring.root(declared[i]));
          imaginary += factor.signum() < 0 ? 1 : 0;
        }
      }
      BigInteger square = radicand.multiply(product);
      if (square.signum() >= 0 && square.sqrt().pow(2).equals(square)) {
        BigInteger common = square.sqrt().gcd(product);
        Element below = ring.constant(product.abs().divide(common));
        Element above = root.times(ring.constant(square.sqrt().divide(common)));
        Element signed = imaginary / 2 % 2 == 0 ? above : above.negated();
        return below.isZero() ? Optional.empty() : signed.dividedBy(below);
      }
    }
    return Optional.empty();
  }
}
