package dev.lasker.arith;

import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;

/** Primes that a user supplies. {@link IntegerFactors} divides by them before it searches. */
public final class KnownPrimes {
  private final Supplier<List<BigInteger>> primes;

  private KnownPrimes(Supplier<List<BigInteger>> primes) {
    this.primes = primes;
  }

  /** Does the work with the primes, which are read whenever they are needed. */
  public static <T> T during(Supplier<List<BigInteger>> primes, Supplier<T> work) {
    return Computation.current().with(new KnownPrimes(primes)).run(work);
  }

  static List<BigInteger> current() {
    return Computation.current()
        .setting(KnownPrimes.class)
        .map(known -> known.primes.get())
        .orElse(List.of());
  }
}
