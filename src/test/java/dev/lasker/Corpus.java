package dev.lasker;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Inputs with their associated primes, one JSON object a line. */
public final class Corpus {
  /**
   * One input. Its coefficients are {@code integer}, or a characteristic; unknown primes are null.
   */
  public record Case(
      String id,
      String coefficients,
      List<String> variables,
      int rank,
      List<List<String>> generators,
      List<List<String>> primes) {
    public static Case parse(String line) {
      return new Gson().fromJson(line, Case.class);
    }

    public Ring ring() {
      Coefficients domain =
          coefficients.equals("integer")
              ? Coefficients.INTEGERS
              : Coefficients.primeField(new BigInteger(coefficients));
      return Ring.of(domain, variables.toArray(String[]::new));
    }

    public Submodule module() {
      Ring ring = ring();
      return Submodule.of(
          ring,
          rank,
          generators.stream().map(entries -> ring.vector(read(ring, entries))).toList());
    }

    public Set<Ideal> expectedPrimes() {
      Ring ring = ring();
      return primes.stream()
          .map(prime -> Ideal.of(ring, read(ring, prime)))
          .collect(Collectors.toSet());
    }

    private static List<Poly> read(Ring ring, List<String> texts) {
      return Examples.polys(ring, texts.toArray(String[]::new));
    }

    @Override
    public String toString() {
      return id;
    }
  }

  private Corpus() {}

  /** The cases of {@code corpus/NAME.jsonl} in the test resources. */
  public static List<Case> load(String name) {
    try (InputStream stream = Corpus.class.getResourceAsStream("/corpus/" + name + ".jsonl")) {
      return new String(stream.readAllBytes(), UTF_8).lines().map(Case::parse).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
