package dev.lasker.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lasker.Peer;
import dev.lasker.lang.Transcript;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Number fields and the commands of geometry, beside Singular and Macaulay2. */
class GeometryOracleTest {
  private static final List<String> SMALL_FIELDS =
      List.of(
          "(0,a),(x,y),dp; minpoly = a2+1",
          "(0,a),(x,y),lp; minpoly = 2*a2-a+3",
          "(7,a),(x,y),dp; minpoly = a2+1",
          "(101,a),(x,y),dp; minpoly = a3+a+1");

  /** Over these, Singular's decomposition can take minutes. */
  private static final List<String> LARGER_FIELDS =
      List.of(
          "(0,a),(x,y),lp; minpoly = a3-2",
          "(0,a),(x,y),dp; minpoly = a4+a3+a2+a+1",
          "(2,a),(x,y),dp; minpoly = a3+a+1");

  private static final List<String> FACTORS =
      List.of(
          "x2+y2",
          "x3-2",
          "x2-a*y2",
          "y-a*x+1",
          "x*y-a",
          "x4+x3+x2+x+1",
          "y2+y+1",
          "x3-2*y3",
          "x-a",
          "y2-x3-a",
          "x2+1",
          "y");

  private final Random random = new Random(Long.getLong("seed", 1));

  private String product(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "(" + FACTORS.get(random.nextInt(FACTORS.size())) + ")")
        .collect(Collectors.joining("*"));
  }

  private static List<String> lines(String output) {
    return output
        .lines()
        .map(String::strip)
        .filter(line -> !line.matches("//.*|setring .*|"))
        .toList();
  }

  private static void assertSameOutput(String libraries, String script) {
    assertEquals(
        lines(Peer.SINGULAR.run(libraries + script + "quit;")), lines(Transcript.of(script)));
  }

  private String ideal(int number, String field) {
    return "ring r%s = %s; poly f = %s; ideal I = f*%s, f*%s;\n"
        .formatted(number, field, product(1), product(1), product(1 + number % 2));
  }

  @Test
  void decompositionsOverNumberFieldsAndFiniteFields() {
    StringBuilder script = new StringBuilder("int k; int dims; int degrees;\n");
    for (int i = 0; i < 3 * SMALL_FIELDS.size(); i++) {
      script.append(ideal(i, SMALL_FIELDS.get(i / 3)));
      script.append(
          """
          list D = primdecGTZ(I); dims = 0; degrees = 0;
          for (k = 1; k <= size(D); k++) {
            dims = dims + dim(std(D[k][2]));
            if (dim(std(D[k][2])) == 0) { degrees = degrees + vdim(std(D[k][2]))^2; }
          }
          size(D); dims; degrees;
          """);
    }
    assertSameOutput("LIB \"primdec.lib\";", script.toString());
  }

  @Test
  void factorsGcdsAndBasesOverLargerFields() {
    StringBuilder script = new StringBuilder();
    for (int i = 0; i < 6 * LARGER_FIELDS.size(); i++) {
      script.append(ideal(i, LARGER_FIELDS.get(i / 6)));
      script.append("size(factorize(I[2], 1)); deg(gcd(I[1], I[2])); size(std(I));\n");
    }
    assertSameOutput("option(redSB);", script.toString());
  }

  @Test
  void conwaysPolynomials() {
    List<String> ours = new ArrayList<>();
    StringBuilder script = new StringBuilder();
    for (int size :
        List.of(4, 8, 9, 16, 25, 27, 49, 64, 81, 121, 256, 729, 1024, 4096, 15625, 63001)) {
      String polynomial = Transcript.of("F = GF(" + size + "); minpoly");
      script.append("ring r%1$s = (%1$s,a),x,dp; %2$s;\n".formatted(size, polynomial));
      ours.add("0");
    }
    assertEquals(ours, lines(Peer.SINGULAR.run(script + "quit;")));
  }

  @Test
  void conjugatesOfAbsoluteComponents() {
    List<String> ideals =
        List.of(
            "(x2+y2)*(x3-2*z3)",
            "x4-2*y2*z2",
            "x2+y2+z2, x*y*z",
            "(x2+y)^2-3*(x*y+z)^2",
            "x2-2, y2-3, z2-6",
            "x3-2, (y-x*z)^2",
            "x2+y2, x*z-y",
            "y2-x3+x, z2+1");
    StringBuilder theirs = new StringBuilder("LIB \"primdec.lib\"; int k; intvec v;\n");
    List<String> ours = new ArrayList<>();
    for (String ideal : ideals) {
      theirs.append(
          """
          ring r = 0,(x,y,z),dp; def S = absPrimdecGTZ(ideal(%s)); setring S; v = 0;
          for (k = 1; k <= size(absolute_primes); k++) { v[k] = absolute_primes[k][2]; }
          sort(v)[1]; kill S, r;
          """
              .formatted(ideal));
      ours.add(
          Transcript.of("R = QQ[x,y,z]; for row in absPrimdec(<%s>) { row[4] }".formatted(ideal))
              .lines()
              .mapToInt(Integer::parseInt)
              .sorted()
              .mapToObj(Integer::toString)
              .collect(Collectors.joining(",")));
    }
    assertEquals(lines(Peer.SINGULAR.run(theirs + "quit;")), ours);
  }

  @Test
  void symbolicPowersSingularLociAndResultants() {
    String[][] cases = {
      {"x*y,x*z,y*z", "2"},
      {"x*z-y^2,x^3-y*z,x^2*y-z^2", "2"},
      {"x*y,x*z", "3"},
      {"x^2*y,y^2*z,z^2*x", "2"}
    };
    StringBuilder theirs = new StringBuilder("R = QQ[x,y,z];\n");
    StringBuilder ours = new StringBuilder("R = QQ[x,y,z]\n");
    for (String[] each : cases) {
      theirs.append(
          """
          I = ideal(%s); P = minimalPrimes I;
          print toString (intersect select(primaryDecomposition(I^%s), Q -> any(P, p -> p == radical Q)))_*
          """
              .formatted(each[0], each[1]));
      ours.append("symbolicPower(<%s>, %s) == <%%s>\n".formatted(each[0], each[1]));
    }
    for (String f : List.of("y^2-x^3-z*x", "x^2*y*z-(y-z)^4", "3*x^4+y*x^2-z*x+y^2")) {
      theirs.append("print toString (ideal singularLocus ideal(%s))_*\n".formatted(f));
      theirs.append("f = %s; print toString {resultant(f, diff(y, f) + z, y)}\n".formatted(f));
      ours.append("singularLocus(<%s>) == <%%s>\n".formatted(f));
      ours.append("<resultant(%1$s, diff(%1$s, y) + z, y)> == <%%s>\n".formatted(f));
    }
    Object[] answers =
        Peer.MACAULAY2
            .run(theirs.toString())
            .lines()
            .map(line -> line.replaceAll("[{}]", ""))
            .toArray();
    assertEquals("true\n".repeat(10).strip(), Transcript.of(ours.toString().formatted(answers)));
  }
}
