package dev.lasker.algebra.torsion;

import dev.lasker.arith.Integers;
import dev.lasker.poly.Poly;
import java.math.BigInteger;

/** Ends work modulo a number that was treated as a prime, and has turned out to be none. */
final class ZeroDivisorFound extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final BigInteger divisor;

  private ZeroDivisorFound(BigInteger divisor) {
    super(null, null, false, false);
    this.divisor = divisor;
  }

  static void unlessLeadIsUnit(Poly vector) {
    BigInteger modulus = vector.ring().coefficients().characteristic();
    BigInteger common = Integers.gcd(vector.leadingCoefficient(), modulus);
    if (!common.equals(BigInteger.ONE)) {
      throw new ZeroDivisorFound(common);
    }
  }

  /** A proper divisor of the modulus. */
  BigInteger divisor() {
    return divisor;
  }
}
