package dev.lasker.homology;

import static dev.lasker.arith.Coefficients.INTEGERS;
import static dev.lasker.arith.Coefficients.RATIONALS;
import static dev.lasker.homology.SampleModules.graded;
import static dev.lasker.homology.SampleModules.ring;
import static dev.lasker.homology.SampleModules.span;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lasker.Peer;
import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Poly;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Macaulay2 works out the same things, and compares what an isomorphism must keep. */
class Macaulay2Test {
  private static final int SEEDS = Integer.getInteger("homology.seeds", 4);

  private static final String PRELUDE =
      """
      shifts = (F, n) -> apply(n + 1, i -> sort flatten degrees F_i);
      sameGraded = (A, B) -> poincare A == poincare B and ann A == ann B and
          shifts(res(prune A, LengthLimit => 1), 1) == shifts(res(B, LengthLimit => 1), 1);
      sameFitting = (A, B) -> ann A == ann B and (C := prune A; numgens C > 5 or
          all(3, i -> fittingIdeal(i, C) == fittingIdeal(i, B)));
      """;

  private final StringBuilder script = new StringBuilder(PRELUDE);
  private final List<String> claims = new ArrayList<>();

  @Test
  void resolutionsExtAndTorAgree() {
    BaseRing cone = ring(Coefficients.modulo(7), "xyz");
    for (BaseRing ring :
        List.of(
            ring(Coefficients.modulo(32003), "xyzw"),
            ring(Coefficients.modulo(2), "xyzw"),
            ring(RATIONALS, "xyz"),
            cone.modulo(span(cone, 1, "x*y-z^2")),
            ring(INTEGERS, "xy"))) {
      for (int seed = 0; seed < SEEDS; seed++) {
        compare(graded(ring, seed), graded(ring, seed + 50));
      }
    }
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      PresentedModule module = SampleModules.ungraded(seed);
      if (Resolution.alwaysEnds(module.ring()) && module.ring().variableCount() > 0) {
        compare(module, PresentedModule.free(module.ring(), 1));
      }
    }
    PresentedModule plane = SampleModules.projectivePlane(INTEGERS);
    declare(plane, plane);
    claim(
        "sameFitting(Ext^4(M, R^1), %s)"
            .formatted(write(Functors.ext(4, plane, PresentedModule.free(plane.ring(), 1)))));
    // One false claim shows that the comparison can fail.
    claim("not sameFitting(Ext^4(M, R^1), coker vars R)");

    List<String> verdicts = Peer.MACAULAY2.run(script.toString()).lines().toList();
    assertEquals(claims.size(), verdicts.size(), () -> String.join("\n", verdicts));
    assertEquals(
        "",
        IntStream.range(0, claims.size())
            .filter(i -> !verdicts.get(i).equals("true"))
            .mapToObj(claims::get)
            .collect(joining("\n")));
  }

  private void compare(PresentedModule first, PresentedModule second) {
    BaseRing ring = first.ring();
    declare(first, second);
    boolean graded = ring.coefficients().isField() && first.degrees().isPresent();
    String same = graded ? "sameGraded" : "sameFitting";
    for (int i = 0; i <= 2; i++) {
      PresentedModule dual = Functors.ext(i + 1, first, PresentedModule.free(ring, 1));
      claim("%s(Ext^%d(M, R^1), %s)".formatted(same, i + 1, write(dual)));
      claim("%s(Ext^%d(M, L), %s)".formatted(same, i, write(Functors.ext(i, first, second))));
      claim("%s(Tor_%d(M, L), %s)".formatted(same, i, write(Functors.tor(i, first, second))));
    }
    if (!graded) {
      return;
    }
    Resolution resolution = first.resolution(4);
    claim(
        "shifts(res(prune M, LengthLimit => 4), 4) == %s"
            .formatted(
                braced(
                    IntStream.rangeClosed(0, 4)
                        .mapToObj(
                            i ->
                                braced(
                                    resolution.degrees(i).orElseThrow().stream().sorted().toList()))
                        .toList())));
    HilbertFunction function = HilbertFunction.of(first);
    claim(
        "apply(6, d -> hilbertFunction(d, M)) == %s"
            .formatted(braced(IntStream.range(0, 6).mapToObj(function::at).toList())));
    Poly polynomial = function.polynomial().orElseThrow();
    claim("(d = 40; hilbertFunction(d, M) == %s)".formatted(polynomial));
    claim("degree M == %s".formatted(ModuleInvariants.degree(first)));
  }

  private void declare(PresentedModule first, PresentedModule second) {
    BaseRing ring = first.ring();
    Coefficients domain = ring.coefficients();
    script.append(
        "R = (%s)[%s];\n"
            .formatted(
                domain.isModular() ? "ZZ/" + domain.characteristic() : domain,
                ring.variables().stream().map(v -> "symbol " + v).collect(joining(","))));
    if (!ring.relations().isEmpty()) {
      script.append("R = R/ideal ").append(braced(ring.relations())).append(";\n");
    }
    script.append("M = %s; L = %s;\n".formatted(write(first), write(second)));
  }

  private void claim(String claim) {
    int start = script.lastIndexOf("R = (");
    claims.add(
        script.substring(start, script.indexOf(";\n", script.indexOf("M = ", start))) + claim);
    script.append("print(").append(claim).append(");\n");
  }

  private static String write(PresentedModule module) {
    int rank = module.generatorCount();
    List<Long> degrees = module.degrees().orElse(Collections.nCopies(rank, 0L));
    String free = "R^" + (rank == 0 ? "0" : braced(degrees.stream().map(d -> -d).toList()));
    List<Element> relations = module.gradedRelations().generators();
    if (relations.isEmpty() || rank == 0) {
      return free;
    }
    return "coker map(%s, , promote(matrix(R, transpose %s), R))"
        .formatted(free, braced(relations.stream().map(g -> braced(g.entries(rank))).toList()));
  }

  private static String braced(List<?> items) {
    return items.stream().map(Object::toString).collect(joining(",", "{", "}"));
  }
}
