package dev.lasker.lang.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.lang.Failure;
import dev.lasker.lang.Transcript;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.eval.calls.Group;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a command is given, it answers or it names a mistake. */
class AnyArgumentsTest {
  private static final int CALLS_OF_EACH = Integer.getInteger("calls", 12);
  private static final int BATCH = 100;
  private static final List<String> ARGUMENTS =
      List.of(
          "0",
          "1",
          "-1",
          "2",
          "6",
          "2^70",
          "number(2)",
          "poly(0)",
          "x",
          "x*y",
          "2x+y",
          "[0,0]",
          "[x,2]",
          "<0>",
          "<1>",
          "<2,x>",
          "<x*y,0,2x^2>",
          "simplify(<0>,2)",
          "<[0,0]>",
          "<[x,0],[2,y]>",
          "<[0,0,x]>",
          "<[x]>",
          "freemodule(2)",
          "unitmat(2)",
          "matrix(<x,y>)",
          "intvec(1,2)",
          "intvec(0)",
          "\"std\"",
          "\"paper\"",
          "list()",
          "list(<x>,<2>)",
          "list(list(<x>,<x>))",
          "list(list(<[x,0]>,1),2)",
          "primdec(<2x>)",
          "primdec(<1>)",
          "freemodule(0)",
          "matrix(0,2,0)",
          "matrix(0,0,2)",
          "intmat(1..4,2,2)",
          "fraction(1,5)",
          "factor(12)",
          "coker([[x,2],[0,y]])",
          "std",
          "R",
          "1==1");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "R = ZZ[x,y]",
        "R = ZZ/12[x,y]",
        "R = ZZ[sqrt(-5)][x,y]",
        "R = GF(9)[x,y]",
        "ring R = 2,(x,y),(c,lp)",
        "ring R = (0,y),x,lp",
        "R = ZZ; x = 3; y = 4",
        "S = ZZ[x,y]; qring R = std(<4x, y^2+1>)",
        "ring S = (3,y),(x,z),dp; qring R = std(<y*x^2, x*z>)"
      })
  void noCallIsAnInternalFault(String ring) {
    Transcript session = new Transcript();
    assertEquals("", session.run(ring));
    Random random = new Random(ring.hashCode());
    List<String> calls = new ArrayList<>();
    for (Command command : Commands.catalog().all()) {
      if (command.group() == Group.SESSION || command.group() == Group.VALUES) {
        continue;
      }
      int choices =
          Math.max(1, Math.min(command.mostArguments(), 3) - command.fewestArguments() + 1);
      for (int i = 0; i < CALLS_OF_EACH; i++) {
        calls.add(
            Stream.generate(() -> ARGUMENTS.get(random.nextInt(ARGUMENTS.size())))
                .limit(command.fewestArguments() + (long) random.nextInt(choices))
                .collect(Collectors.joining(", ", command.name() + "(", ")")));
      }
    }
    for (int i = 0; i < calls.size(); i += BATCH) {
      session.run(String.join(";\n", calls.subList(i, Math.min(i + BATCH, calls.size()))));
    }
    assertTrue(session.failures().size() < 0.9 * calls.size(), "too few calls were accepted");
    assertEquals(
        "",
        session.failures().stream()
            .filter(failure -> failure.kind() != Failure.Kind.MISTAKE)
            .map(failure -> failure.sourceLine() + " " + failure.message())
            .distinct()
            .collect(Collectors.joining("\n")));
  }
}
