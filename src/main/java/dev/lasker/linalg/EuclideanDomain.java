package dev.lasker.linalg;

import java.math.BigInteger;

/** A ring with a division that leaves a smaller remainder, such as Z or K[x]. */
public interface EuclideanDomain<T> {
  /** The integers, with remainders of the least absolute value. */
  EuclideanDomain<BigInteger> INTEGERS =
      new EuclideanDomain<>() {
        @Override
        public BigInteger valueOf(int value) {
          return BigInteger.valueOf(value);
        }

        @Override
        public boolean isZero(BigInteger a) {
          return a.signum() == 0;
        }

        @Override
        public BigInteger minus(BigInteger a, BigInteger b) {
          return a.subtract(b);
        }

        @Override
        public BigInteger times(BigInteger a, BigInteger b) {
          return a.multiply(b);
        }

        @Override
        public BigInteger quotient(BigInteger a, BigInteger b) {
          BigInteger[] division = a.divideAndRemainder(b);
          return division[1].abs().shiftLeft(1).compareTo(b.abs()) > 0
              ? division[0].add(BigInteger.valueOf((long) a.signum() * b.signum()))
              : division[0];
        }

        @Override
        public BigInteger normalizer(BigInteger a) {
          return BigInteger.valueOf(a.signum());
        }
      };

  T valueOf(int value);

  boolean isZero(T a);

  T minus(T a, T b);

  T times(T a, T b);

  /** The q for which a − q·b is smaller than b. */
  T quotient(T a, T b);

  /** The unit that makes an element other than zero positive, or monic. */
  T normalizer(T a);
}
