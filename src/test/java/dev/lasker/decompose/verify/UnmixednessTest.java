package dev.lasker.decompose.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.Examples;
import dev.lasker.Peer;
import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnmixednessTest {
  /** A product of linear forms, whose coefficients p often divides. */
  private static Poly form(Random random, Ring ring, int p) {
    Poly product = ring.constant(random.nextInt(3) == 0 ? p : 1);
    for (int left = 1 + random.nextInt(2); left > 0; left--) {
      Poly other = ring.variable(random.nextInt(3)).times(ring.constant(random.nextInt(p + 1)));
      product = product.times(ring.variable(random.nextInt(3)).plus(other));
    }
    return product;
  }

  @ParameterizedTest
  @CsvSource({"2,2", "2,3", "3,2", "5,2"})
  void thePartThatAPrimeKillsHasAnEmbeddedPointJustIfSingularFindsOne(int p, int exponent) {
    BigInteger modulus = BigInteger.valueOf(p).pow(exponent);
    Ring ring = Ring.of(Coefficients.modulo(modulus), "x", "y", "z");
    Random random = new Random(modulus.longValue());
    StringBuilder script = new StringBuilder("ring r=integer,(x,y,z),dp; ideal i;\n");
    StringBuilder ours = new StringBuilder();
    for (int i = 0; i < 25; i++) {
      List<Poly> forms = Stream.generate(() -> form(random, ring, p)).limit(2 + i % 3).toList();
      Submodule killed = Unmixedness.partKilledBy(BigInteger.valueOf(p), Ideal.of(ring, forms));
      Ideal origin = Examples.ideal(killed.ring(), "x", "y", "z");
      ours.append(killed.contains(killed.quotient(origin)) ? "1\n" : "0\n");
      script.append(
          "i=std(ideal(%s,%s)); size(reduce(quotient(i,maxideal(1)),i))==0;\n"
              .formatted(
                  modulus, forms.stream().map(Poly::toString).collect(Collectors.joining(","))));
    }

    assertEquals(Peer.SINGULAR.run(script + "quit;"), ours.toString());
    assertTrue(ours.indexOf("0") >= 0 && ours.indexOf("1") >= 0);
  }
}
