import dev.lasker.arith.Coefficients;
import dev.lasker.arith.IntegerFactors;
import dev.lasker.control.Cancelled;
import dev.lasker.control.Computation;
import dev.lasker.factor.Factorization;
import dev.lasker.factor.Gcd;
import dev.lasker.factor.Resultant;
import dev.lasker.factor.Tower;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyText;
import dev.lasker.poly.Ring;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Answers the lines "task;coefficients;variables;polynomial…" with "CPU seconds;result…". The
 * exponent of a power is given as a degree, which no modulus reduces. The arguments are the time
 * limit in seconds, and how many seconds of repetition each timing may take.
 */
public final class FactorDriver {
  private FactorDriver() {}

  public static void main(String[] arguments) throws IOException {
    var lines = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line; (line = lines.readLine()) != null; ) {
      String[] fields = line.split(";", -1);
      Computation computation = new Computation();
      CompletableFuture.delayedExecutor(Long.parseLong(arguments[0]), TimeUnit.SECONDS)
          .execute(() -> computation.cancel("time is up"));
      try {
        Supplier<Object> task = task(fields);
        System.out.println(computation.run(() -> timed(task, Double.parseDouble(arguments[1]))));
      } catch (Cancelled late) {
        System.out.println("timeout");
      } catch (RuntimeException | AssertionError | StackOverflowError failure) {
        System.out.println("error;" + failure + " at " + failure.getStackTrace()[0]);
      }
    }
  }

  private static Supplier<Object> task(String[] fields) {
    Coefficients domain =
        fields[1].equals("Z")
            ? Coefficients.INTEGERS
            : Coefficients.primeField(new BigInteger(fields[1]));
    Ring ring = Ring.of(domain, fields[2].split(",", -1));
    List<Poly> polys =
        Arrays.stream(fields).skip(3).map(text -> PolyText.read(ring, text)).toList();
    return switch (fields[0]) {
      case "factor" -> () -> Factorization.of(polys.get(0));
      case "gcd" -> () -> Gcd.of(polys.get(0), polys.get(1));
      case "resultant" -> () -> Resultant.of(polys.get(0), polys.get(1), 0);
      case "tower" -> () -> tower(polys.subList(1, polys.size())).factor(polys.get(0));
      case "primes" -> () -> IntegerFactors.of(polys.get(0).content()).size();
      case "power" -> () -> polys.get(0).power(polys.get(1).degree()).size();
      case "products" -> () -> repeated(polys.get(0), polys.get(1).degree()).size();
      default -> throw new IllegalArgumentException("no task is called " + fields[0]);
    };
  }

  /** The roots are the last variables. */
  private static Tower tower(List<Poly> minimal) {
    int end = minimal.get(0).ring().variableCount();
    return Tower.of(minimal, IntStream.range(end - minimal.size(), end).toArray());
  }

  private static Poly repeated(Poly base, int exponent) {
    return Collections.nCopies(exponent, base).stream().reduce(Poly::times).orElseThrow();
  }

  /** The time is the median of the runs. */
  private static String timed(Supplier<Object> task, double seconds) {
    var clock = ManagementFactory.getThreadMXBean();
    double[] times = new double[10_000];
    int runs = 0;
    Object result = null;
    for (double spent = 0; runs == 0 || (spent < seconds && runs < times.length); runs++) {
      long began = clock.getCurrentThreadCpuTime();
      result = task.get();
      times[runs] = (clock.getCurrentThreadCpuTime() - began) / 1e9;
      spent += times[runs];
    }
    Arrays.sort(times, 0, runs);
    return times[(runs - 1) / 2] + ";" + text(result);
  }

  private static String text(Object result) {
    return result instanceof Factorization found
        ? found.factors().stream()
            .map(factor -> ";" + factor.base() + ":" + factor.multiplicity())
            .collect(Collectors.joining("", found.unit().toString(), ""))
        : result.toString();
  }
}
