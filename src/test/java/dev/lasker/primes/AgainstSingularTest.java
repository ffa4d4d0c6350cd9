package dev.lasker.primes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.Examples;
import dev.lasker.Peer;
import dev.lasker.algebra.Ideal;
import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Poly;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/**
 * Minimal primes, radicals and primality on every {@link Shape}, compared with Singular's. The
 * properties {@code lasker.firstSeed} and {@code lasker.seeds} choose a longer run, and {@code
 * lasker.shapes} is a regular expression for the shapes.
 */
class AgainstSingularTest {
  /** The last is the largest prime for which Singular factors. */
  private static final List<Coefficients> FIELDS =
      List.of(
          Coefficients.RATIONALS,
          Coefficients.modulo(2),
          Coefficients.modulo(3),
          Coefficients.modulo(7),
          Coefficients.modulo(536870909));

  private static final int SECONDS_FOR_SINGULAR = 2;

  private static final String PRELUDE =
      """
      LIB "primdec.lib";
      proc answer(int number_, ideal I) {
        system("alarm", %d);
        short = 0;
        list primes = minAssGTZ(I);
        ideal meet = 1;
        string text;
        for (int i = 1; i <= size(primes); i++) {
          meet = intersect(meet, primes[i]);
          text = text + ";" + string(primes[i]);
        }
        print("@" + string(number_) + ";" + string(meet) + text + ";end");
      }
      """
          .formatted(SECONDS_FOR_SINGULAR);

  @Test
  void everyShapeAgrees() {
    int first = Integer.getInteger("lasker.firstSeed", 0);
    for (int seed = first; seed < first + Integer.getInteger("lasker.seeds", 1); seed++) {
      List<Ideal> ideals = new ArrayList<>();
      for (Shape shape : Shape.values()) {
        boolean chosen = shape.name().matches(System.getProperty("lasker.shapes", ".*"));
        for (int i = 0; chosen && i < FIELDS.size(); i++) {
          ideals.add(shape.draw(FIELDS.get(i), (long) seed * FIELDS.size() + i));
        }
      }
      Map<Integer, List<String>> answers = answers(ideals);
      assertTrue(2 * answers.size() > ideals.size(), "Singular answered " + answers.size());
      Assertions.assertAll(
          answers.keySet().stream()
              .<Executable>map(i -> () -> compare(ideals.get(i), answers.get(i))));
      System.out.println("seed " + seed + ": " + answers.size() + " ideals agree with Singular");
    }
  }

  private static void compare(Ideal ideal, List<String> answer) {
    List<Ideal> theirs =
        answer.stream().map(text -> Examples.ideal(ideal.ring(), text.split(",", -1))).toList();
    Set<Ideal> primes =
        theirs.stream().skip(1).filter(p -> !p.isWhole()).collect(Collectors.toSet());
    String name = ideal.ring() + " " + ideal;
    // Each call gets a copy without a basis, since some routes depend on whether one is known.
    List<Ideal> ours = MinimalPrimes.of(fresh(ideal));
    assertEquals(primes, Set.copyOf(ours), name);
    assertEquals(primes.size(), ours.size(), name);
    assertEquals(theirs.get(0), MinimalPrimes.radical(fresh(ideal)), name);
    assertEquals(primes.equals(Set.of(ideal)), MinimalPrimes.isPrime(fresh(ideal)), name);
    int dimension = ideal.multiplicity().dimension();
    assertEquals(
        primes.stream()
            .filter(prime -> prime.multiplicity().dimension() == dimension)
            .collect(Collectors.toSet()),
        Set.copyOf(MinimalPrimes.ofTopDimension(ideal.reduced())),
        name);
  }

  private static Ideal fresh(Ideal ideal) {
    return Ideal.of(ideal.ring(), ideal.generators());
  }

  /** The radical and then the primes. Where Singular's alarm ends it, it goes on with the next. */
  private static Map<Integer, List<String>> answers(List<Ideal> ideals) {
    Map<Integer, List<String>> answers = new HashMap<>();
    for (int next = 0; next < ideals.size(); next++) {
      String script =
          IntStream.range(next, ideals.size())
              .mapToObj(i -> question(i, ideals.get(i)))
              .collect(Collectors.joining("\n", PRELUDE, "\nquit;\n"));
      for (String line : Peer.SINGULAR.run(script).lines().toList()) {
        if (line.startsWith("@") && line.endsWith(";end")) {
          List<String> parts = List.of(line.substring(1).split(";", -1));
          answers.put(Integer.valueOf(parts.get(0)), parts.subList(1, parts.size() - 1));
          next = Integer.parseInt(parts.get(0)) + 1;
        }
      }
    }
    return answers;
  }

  private static String question(int number, Ideal ideal) {
    return "ring R = %s, (%s), dp; answer(%d, ideal(%s)); kill R;"
        .formatted(
            ideal.ring().coefficients().characteristic(),
            String.join(",", ideal.ring().variables()),
            number,
            ideal.generators().stream().map(Poly::toString).collect(Collectors.joining(",")));
  }
}
