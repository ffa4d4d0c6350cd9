package dev.lasker.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lasker.lang.value.Literals;
import dev.lasker.lang.value.Type;
import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** {@code string(v)} reads back as v, for every type and in every kind of ring. */
class ReadBackTest {
  /** Each names two elements u and v, and a constant k that need not be an integer. */
  private static final List<String> RINGS =
      List.of(
          "R = ZZ[x,y]; u = x; v = y; k = -3",
          "ring R = 0,(x(1..2)),(c,lp); u = x(1); v = x(2); k = -2/3",
          "ring R = 7,(a1,a2),Wp(2,3); u = a1; v = a2; k = 1/3",
          "R = ZZ/12[α,x_1]; u = α; v = x_1; k = 6",
          "ring R = (0,s,t),(x,y),(lp(1),dp,c); u = x; v = y; k = (s+1)/(2t-s)",
          "R = GF(2)(t)[x,y]/<x2-t>; u = x; v = y; k = 1/t",
          "R = ZZ[sqrt(-5)][x,y]; u = x; v = y; k = 1+sqrt(-5)",
          "R = QQ(sqrt(2))(b : b^2-sqrt(2))(t)[x,y]; u = x; v = y; k = 1/(t+b)",
          "ring R = (9,w),(x,y),lp; u = x; v = y; k = w+1",
          "R = ZZ[x,y]/<x2+5,6y>; u = x; v = y; k = 2");

  @Provide
  Arbitrary<String> rings() {
    return Arbitraries.of(RINGS);
  }

  /** One value of every type. */
  @Provide
  Arbitrary<List<String>> values() {
    return Combinators.combine(List.of(Type.values()).stream().map(ReadBackTest::of).toList())
        .as(List::copyOf);
  }

  @Property(tries = 25, seed = "4", edgeCases = EdgeCasesMode.NONE)
  void everyValueReadsBack(@ForAll("rings") String ring, @ForAll("values") List<String> values) {
    Transcript transcript = new Transcript();
    assertEquals("", transcript.run(ring));
    for (String value : values) {
      String text = transcript.run("setring R; def before = " + value + "; string(before)");
      assertEquals(
          "true\n" + text,
          transcript.run("def after = " + text + "\nafter == before; string(after)"),
          value);
      // Within a list, even the type of a constant survives.
      String typed = transcript.run("string(list(before))");
      assertEquals(
          transcript.run("typeof(before)"), transcript.run("typeof(" + typed + "[1])"), value);
    }
    assertEquals(List.of(), transcript.failures());
  }

  private static Arbitrary<String> of(Type type) {
    return switch (type) {
      case INT ->
          Arbitraries.oneOf(
              integers(),
              integers().map(n -> "bigint(" + n + ")"),
              Arbitraries.of("1 < 2", "2 < 1"));
      case NUMBER -> integers().map(n -> "number(k*" + n + ")");
      case POLY -> polynomials();
      case VECTOR -> vectors();
      case IDEAL -> joined(polynomials(), 0, "ideal(", ")");
      case MODULE ->
          Arbitraries.oneOf(
              joined(vectors(), 0, "module(", ")"), Arbitraries.just("freemodule(0)"));
      case MATRIX ->
          Arbitraries.oneOf(
              joined(vectors(), 1, "matrix(<", ">)"),
              Arbitraries.of("matrix(0, 2, 0)", "matrix(0, 0, 2)"));
      case INTVEC -> joined(integers(), 1, "intvec(", ")");
      case INTMAT -> joined(integers(), 1, "intmat(intvec(", "), 2, 2)");
      case FACTORIZATION -> Arbitraries.of("factor(-360)", "factor(0)", "factor(fraction(3, 4))");
      case STRING ->
          Arbitraries.strings().withChars("a \"\\\n;/*>“”é{").ofMaxLength(8).map(Literals::quoted);
      case LIST ->
          joined(
              Arbitraries.oneOf(listItems(), joined(listItems(), 0, "list(", ")")),
              0,
              "list(",
              ")");
      case RING ->
          Arbitraries.of("basering", "QQ", "ZZ/4[z]", "ring((3,p),(z(1..3)),(C,wp(1,2),lp))");
      case MAP ->
          Combinators.combine(polynomials(), polynomials())
              .as((f, g) -> "map(R, " + f + ", " + g + ")");
      case PROC ->
          Arbitraries.of(
              "Lasker::std",
              "proc { return(#) }",
              "proc (int n, f) \"help\" {\n  // twice\n  return(\"}\", 2f)\n}");
      case DECOMPOSITION ->
          Arbitraries.of(
              "primdec(<2u*v, v^2>)",
              "primdec(<[k*u, 0], [v, 3]>)",
              "primdec(<1>)",
              "primdec(<[0]>)");
      case TABLE -> Arbitraries.just("multiplicity(<u>)");
      case PRESENTED_MODULE ->
          Arbitraries.oneOf(
              joined(vectors(), 1, "coker(module(", "))"),
              Arbitraries.of("basering^0", "basering^2", "Ext(1, basering^1/<k*v>, basering)"));
      case RESOLUTION ->
          Arbitraries.of(
              "res(<u, k*v>, 2)", "mres(<[1, u], [v, 0]>, 2)", "minres(nres(<v, v>, 3))");
      case BETTI_TABLE -> Arbitraries.of("betti(res(<v^20>, 2))", "betti(res(<u*v - 1>, 2))");
      case HILBERT_SERIES -> Arbitraries.of("hilbert(list(list(2, -1), list(-1, 3)), list(1, 2))");
      case REPORT -> Arbitraries.of("verify(primdec(<u*v>))");
      case NONE -> Arbitraries.just("none");
    };
  }

  private static Arbitrary<String> listItems() {
    return Arbitraries.of(Type.class).filter(type -> type != Type.LIST).flatMap(ReadBackTest::of);
  }

  private static Arbitrary<String> integers() {
    BigInteger large = BigInteger.TEN.pow(30);
    return Arbitraries.oneOf(
        Arbitraries.integers().between(-3, 3).map(n -> "(" + n + ")"),
        Arbitraries.bigIntegers().between(large.negate(), large).map(n -> "(" + n + ")"));
  }

  private static Arbitrary<String> polynomials() {
    Arbitrary<Integer> exponent = Arbitraries.integers().between(0, 2);
    return Combinators.combine(integers(), exponent, exponent, exponent)
        .as((c, i, j, l) -> " + " + c + "*k^" + i + "*u^" + j + "*v^" + l)
        .list()
        .ofMaxSize(3)
        .map(terms -> "poly(0" + String.join("", terms) + ")");
  }

  private static Arbitrary<String> vectors() {
    return joined(polynomials(), 1, "[", "]");
  }

  private static Arbitrary<String> joined(
      Arbitrary<String> items, int fewest, String open, String close) {
    return items
        .list()
        .ofMinSize(fewest)
        .ofMaxSize(3)
        .map(all -> open + String.join(", ", all) + close);
  }
}
