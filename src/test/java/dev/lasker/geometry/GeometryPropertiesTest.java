package dev.lasker.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lasker.lang.Transcript;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Counts from a decomposition add up to what a Gröbner basis alone gives. */
class GeometryPropertiesTest {
  @Provide
  Arbitrary<String> polynomials() {
    Arbitrary<String> term =
        Combinators.combine(
                Arbitraries.integers().between(-3, 3),
                Arbitraries.of("1", "x", "y", "x*y", "x^2", "y^2"))
            .as((coefficient, monomial) -> "(" + coefficient + ")*" + monomial);
    return term.list().ofMinSize(1).ofMaxSize(3).map(terms -> "(" + String.join("+", terms) + ")");
  }

  @Provide
  Arbitrary<String> fields() {
    return Arbitraries.of("QQ", "GF(2)", "GF(9)", "GF(32003)", "QQ(sqrt(2))", "QQ(t)");
  }

  /** The leading terms x^5 and y^3 make the system finite. */
  private static String points(String f, String g) {
    return "I = <x^2*(x^3+%s), y^3+%s>".formatted(f, g);
  }

  @Property(tries = 40, seed = "1")
  void multiplicitiesTimesDegreesAddUp(
      @ForAll("fields") String field,
      @ForAll("polynomials") String f,
      @ForAll("polynomials") String g) {
    String script =
        """
        R = %s[x,y]; %s; total = 0
        for P, length, dimension, points in multiplicity(I) { total = total + length * points }
        total
        """;
    assertEquals("15", Transcript.of(script.formatted(field, points(f, g))));
  }

  @Property(tries = 25, seed = "2")
  void solutionsAndAbsoluteComponentsAreThePointsOfTheRadical(
      @ForAll("polynomials") String f, @ForAll("polynomials") String g) {
    String script =
        """
        R = QQ[x,y]; %s; S = solve(I); total = 0; conjugates = 0
        for point in S { total = total + point[2] }
        for row in absPrimdec(I) { conjugates = conjugates + row[4] }
        total; size(S) - vdim(radical(I)); conjugates - size(S)
        """;
    assertEquals("15\n0\n0", Transcript.of(script.formatted(points(f, g))));
  }

  @Property(tries = 25, seed = "3")
  void lengthsOverTheIntegersGiveTheOrderOfTheGroup(
      @ForAll("polynomials") String f, @ForAll("polynomials") String g) {
    String script =
        """
        R = ZZ[x,y]; %s; twos = 0; threes = 0
        for P, length, dimension, points in multiplicity(I + <12>) {
          if (2 in P) { twos = twos + length * points } else { threes = threes + length * points }
        }
        twos; threes
        """;
    assertEquals("30\n15", Transcript.of(script.formatted(points(f, g))));
  }

  @Property(tries = 25, seed = "4")
  void thePartsByDimensionMeetInTheRadical(
      @ForAll("polynomials") String f,
      @ForAll("polynomials") String g,
      @ForAll("polynomials") String h) {
    String script =
        """
        R = ZZ[x,y]; I = <%1$s*%2$s, %1$s*%3$s>; J = <1>
        for part in equidim(I) { J = intersect(J, part) }
        I <= J && radical(J) == radical(I)
        """;
    assertEquals("true", Transcript.of(script.formatted(f, g, h)));
  }
}
