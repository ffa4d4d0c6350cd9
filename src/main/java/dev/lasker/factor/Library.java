package dev.lasker.factor;

import dev.lasker.control.Cancelled;
import dev.lasker.control.Computation;
import dev.lasker.control.LimitExceeded;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Calls Rings under guard. Arguments and results are primitive.
 *
 * <p>Every result is checked. A call that fails, or stalls as sparse interpolation sometimes does,
 * is repeated as another {@link Attempt}.
 */
final class Library {
  /** What the copy of Rings offers. It is public because that copy has its own class loader. */
  public interface Backend {
    /** The variables are those that occur, in the order in which Rings is to see them. */
    Map<Poly, Integer> factors(Poly poly, List<Integer> variables);

    Poly gcd(Poly a, Poly b, List<Integer> variables);

    /** Lifts the coprime factors modulo p of a univariate polynomial to a power of p. */
    List<Poly> lift(Poly poly, List<Poly> factors, BigInteger power);
  }

  /** Counts the turns of Rings' loops, and ends them when time is up or the user says so. */
  public static final class Meter {
    private static final ThreadLocal<Meter> CURRENT = ThreadLocal.withInitial(Meter::new);
    private static final int STEPS_BETWEEN_CHECKS = 16;

    private long stepsLeft = Long.MAX_VALUE;

    private Meter() {}

    public static void tick() {
      Meter meter = CURRENT.get();
      if (--meter.stepsLeft % STEPS_BETWEEN_CHECKS == 0) {
        meter.check();
      }
    }

    private void check() {
      try {
        Computation.checkpoint();
        if (stepsLeft <= 0) {
          throw new Stalled();
        }
      } catch (Cancelled | Stalled | OutOfMemoryError stop) {
        // An exception in a class initialiser would break that class for good.
        if (StackWalker.getInstance()
            .walk(frames -> frames.noneMatch(frame -> frame.getMethodName().equals("<clinit>")))) {
          throw stop;
        }
      }
    }
  }

  private static final class Stalled extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stalled() {
      super(null, null, false, false);
    }
  }

  private static final int MOST_ATTEMPTS = 40;
  private static final Backend RINGS = load();

  private Library() {}

  private static Backend load() {
    try {
      var constructor =
          new CheckpointLoader()
              .loadClass(CheckpointLoader.ADAPTER)
              .asSubclass(Backend.class)
              .getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the Rings library is missing", e);
    }
  }

  /** The factors, unless Rings fails or stalls on the polynomial as it stands. */
  static Optional<Map<Poly, Integer>> factorsAtOnce(Poly poly) {
    return factors(poly, new Attempt(poly, 0));
  }

  /** The factors of a square-free polynomial. */
  static Map<Poly, Integer> factors(Poly poly) {
    return persistently(poly, attempt -> factors(poly, attempt));
  }

  private static Optional<Map<Poly, Integer>> factors(Poly poly, Attempt attempt) {
    Poly changed = attempt.changed(poly);
    return metered(attempt.allowance(), () -> RINGS.factors(changed, attempt.variables(changed)))
        .map(factors -> restored(factors, attempt))
        .filter(factors -> product(poly, factors).equals(poly));
  }

  /** For polynomials in which the same variables occur. */
  static Poly gcd(Poly a, Poly b) {
    return persistently(a.size() > b.size() ? a : b, attempt -> gcd(a, b, attempt));
  }

  private static Optional<Poly> gcd(Poly a, Poly b, Attempt attempt) {
    Poly first = attempt.changed(a);
    Poly second = attempt.changed(b);
    List<Integer> variables = attempt.variables(first, second);
    return metered(attempt.allowance(), () -> RINGS.gcd(first, second, variables))
        .map(attempt::restored)
        .filter(gcd -> divides(gcd, a) && divides(gcd, b));
  }

  static List<Poly> lift(Poly poly, List<Poly> factors, BigInteger power) {
    return RINGS.lift(poly, factors, power);
  }

  private static <T> T persistently(Poly poly, Function<Attempt, Optional<T>> call) {
    for (int number = 0; number < MOST_ATTEMPTS; number++) {
      Optional<T> result = call.apply(new Attempt(poly, number));
      if (result.isPresent()) {
        return result.get();
      }
    }
    throw new LimitExceeded(
        "no factors that pass their check were found in " + MOST_ATTEMPTS + " attempts");
  }

  private static Map<Poly, Integer> restored(Map<Poly, Integer> factors, Attempt attempt) {
    Map<Poly, Integer> restored = new HashMap<>();
    factors.forEach((factor, times) -> restored.put(attempt.restored(factor), times));
    return restored;
  }

  private static boolean divides(Poly divisor, Poly poly) {
    return divisor.isOne() || Polys.exactQuotient(poly, divisor).isPresent();
  }

  /** The result, unless Rings fails or takes more steps than allowed. */
  private static <T> Optional<T> metered(long allowance, Supplier<T> work) {
    Meter meter = Meter.CURRENT.get();
    meter.stepsLeft = allowance;
    try {
      return Optional.of(work.get());
    } catch (Cancelled cancelled) {
      throw cancelled;
    } catch (RuntimeException | StackOverflowError stalledOrFailed) {
      return Optional.empty();
    } finally {
      meter.stepsLeft = Long.MAX_VALUE;
    }
  }

  private static Poly product(Poly poly, Map<Poly, Integer> factors) {
    Poly product = poly.ring().one();
    for (Map.Entry<Poly, Integer> factor : factors.entrySet()) {
      product = product.times(factor.getKey().power(factor.getValue()));
    }
    return product;
  }
}
