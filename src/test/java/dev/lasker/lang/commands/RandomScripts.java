package dev.lasker.lang.commands;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded scripts for the differential test: small inputs to many commands, in many rings. */
final class RandomScripts {
  private static final List<String> COEFFICIENTS =
      List.of("integer", "(integer,12)", "0", "2", "32003", "(0,t)", "(3,t)");
  private static final List<String> ORDERINGS =
      List.of("dp", "lp", "(c,Dp)", "(C,wp(2,1,3))", "(lp(1),dp(2),c)");

  private static final String EVERYWHERE =
      """
      sameSpan(std(I));
      sameSpan(std(N));
      sameSpan(intersect(I, J));
      sameSpan(intersect(N, U));
      sameSpan(quotient(I, J));
      sameSpan(quotient(N, f));
      sameSpan(quotient(N, U));
      sameSpan(syz(I));
      sameSpan(modulo(I, J));
      sameSpan(I*J + J^2);
      """;

  /** A quotient ring's representatives are reduced only in Lasker. */
  private static final String WITHOUT_RELATIONS =
      """
      same(lead(f*g + f));
      same(diff(f*g, y));
      same(subst(f, x, g));
      same(det(matrix(N)*transpose(matrix(N))));
      sameSpan(eliminate(I, x));
      """;

  private static final String OVER_FIELDS =
      """
      same(simplify(std(I), 1));
      same(simplify(std(N), 1));
      same(reduce(f^2*g, std(I)));
      same(reduce([f, g^2], std(N)));
      same(dim(std(N)));
      same(vdim(std(I + J)));
      same(kbase(std(I), 2));
      """;

  private final Random random;
  private boolean parametric;

  private RandomScripts(long seed) {
    random = new Random(seed);
  }

  /** Each round has a ring and a quotient ring for each kind of coefficients. */
  static String of(long seed, int rounds) {
    RandomScripts scripts = new RandomScripts(seed);
    StringBuilder script = new StringBuilder();
    for (int i = 0; i < rounds * COEFFICIENTS.size(); i++) {
      script.append(scripts.rings(i, COEFFICIENTS.get(i % COEFFICIENTS.size())));
    }
    return script.toString();
  }

  private String rings(int number, String coefficients) {
    parametric = coefficients.endsWith(",t)");
    String ordering = ORDERINGS.get(random.nextInt(ORDERINGS.size()));
    return "ring r%d = %s,(x,y,z),%s;\n".formatted(number, coefficients, ordering)
        + values()
        + EVERYWHERE
        + WITHOUT_RELATIONS
        + (coefficients.contains("integer") ? "" : OVER_FIELDS)
        + "qring q%d = std(x*y*z + %s);\n".formatted(number, term())
        + values()
        + EVERYWHERE;
  }

  private String values() {
    return """
        poly f = %s;
        poly g = %s;
        ideal I = %s;
        ideal J = %s;
        module N = %s;
        module U = %s;
        """
        .formatted(
            polynomial(),
            polynomial(),
            several(2, this::polynomial, ", "),
            several(2, this::polynomial, ", "),
            several(2, this::vector, ", "),
            vector());
  }

  /** The last entry is never zero, since Singular would lose it. */
  private String vector() {
    return "[" + polynomial() + ", " + "xyz".charAt(random.nextInt(3)) + "]";
  }

  private String polynomial() {
    return several(1 + random.nextInt(2), this::term, " + ");
  }

  private String term() {
    String coefficient =
        "(" + (random.nextInt(10) - 3) + (parametric && random.nextBoolean() ? "+t)" : ")");
    return coefficient
        + several(random.nextInt(3), () -> "*" + "xyz".charAt(random.nextInt(3)), "");
  }

  private static String several(int count, Supplier<String> part, String separator) {
    return Stream.generate(part).limit(count).collect(Collectors.joining(separator));
  }
}
