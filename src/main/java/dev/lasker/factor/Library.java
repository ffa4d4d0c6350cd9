package dev.lasker.factor;

import dev.lasker.control.Cancelled;
import dev.lasker.control.Computation;
import dev.lasker.control.LimitExceeded;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Calls Rings under guard. Arguments and results are primitive.
 *
 * <p>Every result is checked. A call that fails, or stalls as sparse interpolation sometimes does,
 * is repeated with the variables in another order and a larger allowance of steps.
 */
final class Library {
  /** What the copy of Rings offers. It is public because that copy has its own class loader. */
  public interface Backend {
    /** The variables are those that occur, in the order in which Rings is to see them. */
    Map<Poly, Integer> factors(Poly poly, List<Integer> variables);

    /** Attempts after the first may take other algorithms. */
    Poly gcd(Poly a, Poly b, List<Integer> variables, int attempt);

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
      } catch (Cancelled | Stalled stop) {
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

  /** Rings stores a coefficient for every power. */
  private static final int MOST_DEGREE = 1 << 20;

  private static final long FIRST_ALLOWANCE = 1 << 19;
  private static final long STEPS_PER_TERM = 1 << 12;
  private static final int MOST_FAILURES = 12;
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

  static Map<Poly, Integer> factors(Poly poly) {
    requireModestDegree(poly);
    return persistently(
        poly,
        (variables, attempt) ->
            attempt > 0 && variables.size() == 1 && !poly.ring().coefficients().isModular()
                ? metered(Long.MAX_VALUE, () -> Recombination.factors(poly)).orElseThrow()
                : RINGS.factors(poly, variables),
        factors -> product(poly, factors).equals(poly));
  }

  static Poly gcd(Poly a, Poly b) {
    requireModestDegree(a);
    requireModestDegree(b);
    return persistently(
        a.size() > b.size() ? a : b,
        (variables, attempt) -> RINGS.gcd(a, b, variables, attempt),
        gcd ->
            gcd.isOne()
                || (Polys.exactQuotient(a, gcd).isPresent()
                    && Polys.exactQuotient(b, gcd).isPresent()));
  }

  static List<Poly> lift(Poly poly, List<Poly> factors, BigInteger power) {
    return RINGS.lift(poly, factors, power);
  }

  /** Repeats a call on the polynomial's variables until it ends with a result that passes. */
  static <T> T persistently(
      Poly poly, BiFunction<List<Integer>, Integer, T> call, Predicate<T> check) {
    List<Integer> variables = new ArrayList<>(poly.support().stream().boxed().toList());
    long allowance =
        variables.size() == 1 && poly.ring().coefficients().isModular()
            ? Long.MAX_VALUE / 2
            : FIRST_ALLOWANCE + STEPS_PER_TERM * poly.size();
    RuntimeException failure = null;
    for (int attempt = 0, failures = 0; failures < MOST_FAILURES; attempt++) {
      int number = attempt;
      try {
        Optional<T> result = metered(allowance, () -> call.apply(variables, number));
        if (result.isEmpty()) {
          allowance = 2 * Math.min(allowance, Long.MAX_VALUE / 4);
        } else if (check.test(result.get())) {
          return result.get();
        } else {
          failures++;
        }
      } catch (Cancelled | LimitExceeded stop) {
        throw stop;
      } catch (RuntimeException e) {
        failure = e;
        failures++;
      }
      Collections.rotate(variables, 1);
      if (attempt >= variables.size()) {
        Collections.shuffle(variables, new Random(attempt));
      }
    }
    throw new IllegalStateException("no factors could be found that pass their check", failure);
  }

  /** The result, unless Rings takes more steps than allowed. */
  private static <T> Optional<T> metered(long allowance, Supplier<T> work) {
    Meter meter = Meter.CURRENT.get();
    long outer = meter.stepsLeft;
    meter.stepsLeft = allowance;
    try {
      return Optional.of(work.get());
    } catch (Stalled stalled) {
      return Optional.empty();
    } finally {
      meter.stepsLeft = outer;
    }
  }

  private static Poly product(Poly poly, Map<Poly, Integer> factors) {
    Poly product = poly.ring().one();
    for (Map.Entry<Poly, Integer> factor : factors.entrySet()) {
      product = product.times(factor.getKey().power(factor.getValue()));
    }
    return product;
  }

  private static void requireModestDegree(Poly poly) {
    if (poly.degree() > MOST_DEGREE) {
      throw new LimitExceeded("factorisation and gcd are limited to degree " + MOST_DEGREE);
    }
  }
}
