package dev.lasker.lang.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.Peer;
import dev.lasker.lang.Transcript;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** One script of resolutions and homolog.lib runs here and in Singular, and prints invariants. */
class HomologTest {
  private static final int SEEDS = Integer.getInteger("homology.seeds", 3);

  private static final String PRELUDE =
      """
      LIB "homolog.lib";
      proc measure(module E) {
        module G = std(E);
        if (dim(G) < 0) { return("zero"); }
        return(string(dim(G)) + "/" + string(vdim(std(G + maxideal(1) * freemodule(nrows(G)))))
          + "/" + string(vdim(std(G + maxideal(3) * freemodule(nrows(G))))));
      }
      proc table(intmat B) {
        string s = ""; int i, j;
        for (i = 1; i <= nrows(B); i++) {
          for (j = 1; j <= ncols(B); j++) { s = s + " " + string(B[i, j]); }
          s = s + ";";
        }
        return(s);
      }
      proc shape(list L) {
        string s = "";
        for (int i = 1; i <= size(L); i++) { s = s + " " + string(size(L[i])); }
        return(s);
      }
      proc entries(matrix A) {
        string s = string(nrows(A)); int i, j;
        for (i = 1; i <= nrows(A); i++) {
          for (j = 1; j <= ncols(A); j++) {
            s = s + " " + string(subst(A[i, j], x, 2, y, 3, z, 7));
          }
        }
        return(s);
      }
      """;

  private static final List<String> IN_ANY_RING =
      List.of(
          "measure(Hom(M, I))",
          "measure(Ext(1, I, M))",
          "measure(Ext(1..2, M, I)[2])",
          "measure(Ext_R(2, I))",
          "measure(Tor(1, M, I))",
          "measure(tensorMod(M, I))",
          "measure(hom_kernel(matrix(x), I, I))",
          "measure(homology(matrix(x2), matrix(y), I, I + x2y))",
          "measure(KoszulHomology(ideal(x, y), I + z3, 0))",
          "measure(fitting(M, 1))",
          "measure(flatLocus(M))",
          "string(size(flatteningStrat(M)))",
          "string(isFlat(M) + 0)",
          "string(isLocallyFree(M, 1) + 0)",
          "string(isReg(ideal(x + y, z), I) + 0)",
          "string(depth(I))",
          "table(betti(mres(I, 3)))");

  private static final List<String> IN_POLYNOMIAL_RINGS =
      List.of(
          "table(betti(res(I, 0)))",
          "table(betti(sres(std(I), 0)))",
          "table(betti(lres(I, 0)))",
          "table(betti(minres(nres(I, 0))))",
          "table(betti(mres(M, 0)))",
          "table(betti(list(mres(I, 0))))",
          "shape(list(mres(I, 0)))",
          "shape(list(mres(M, 6)))",
          "typeof(res(I, 0)[1]) + typeof(res(I, 0)[2])",
          "string(size(mres(I, 0)))",
          "string(regularity(mres(I, 0)))",
          "entries(kohom(matrix(M), 2))",
          "entries(kontrahom(matrix(M), 2))",
          "entries(tensorMod(M, I))",
          "entries(koszul(2, 3))",
          "entries(koszul(3, ideal(x, y, z, xy, yz)))");

  private final StringBuilder script = new StringBuilder(PRELUDE);
  private int questions;

  @Test
  void invariantsAgreeWithSingular() {
    for (int seed = 0; seed < SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      script.append("ring r%d = %d,(x,y,z),dp;\n".formatted(seed, seed % 2 * 32003));
      ask(IN_ANY_RING, random, "r" + seed);
      ask(IN_POLYNOMIAL_RINGS, random, "s" + seed);
      script.append("qring q%d = std(ideal(xy - z2));\n".formatted(seed));
      ask(IN_ANY_RING, random, "q" + seed);
    }
    String printed = Peer.SINGULAR.run(script + "quit;\n");
    List<String> expected = answers(printed);
    assertEquals(questions, expected.size(), printed);
    Transcript transcript = new Transcript();
    List<String> found = answers(transcript.run(script.toString()));
    assertTrue(transcript.failures().isEmpty(), () -> transcript.failures().toString());
    assertEquals(
        "",
        IntStream.range(0, questions)
            .filter(i -> !expected.get(i).equals(found.get(i)))
            .mapToObj(i -> expected.get(i) + ", but here " + found.get(i))
            .collect(Collectors.joining("\n")));
  }

  private static List<String> answers(String printed) {
    return printed.lines().filter(line -> line.startsWith("@")).toList();
  }

  private void ask(List<String> expressions, SplittableRandom random, String label) {
    String ideal =
        IntStream.range(0, 2 + random.nextInt(3))
            .mapToObj(i -> form(random, 2 + random.nextInt(2)))
            .collect(Collectors.joining(", "));
    String module =
        IntStream.range(0, 1 + random.nextInt(3))
            .mapToObj(i -> "[%s, %s]".formatted(form(random, 1), form(random, 1)))
            .collect(Collectors.joining(", "));
    script.append("ideal I = %s; module M = %s;\n".formatted(ideal, module));
    for (String expression : expressions) {
      questions++;
      script.append("print(\"@%s %s: \" + %s);\n".formatted(label, expression, expression));
    }
    script.append("kill I, M;\n");
  }

  /** A monomial or a binomial. */
  private static String form(SplittableRandom random, int degree) {
    return IntStream.range(0, 1 + random.nextInt(2))
        .mapToObj(
            term ->
                random
                    .ints(degree, 0, 3)
                    .mapToObj(v -> "xyz".substring(v, v + 1))
                    .collect(Collectors.joining("*")))
        .collect(Collectors.joining("+"));
  }
}
