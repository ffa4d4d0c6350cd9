package dev.lasker.lang;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.lang.commands.Commands;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.syntax.Vocabulary;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever is typed, only the language's own errors come out, each with a place in the text. */
class FuzzTest {
  private static final long SEED = Long.getLong("fuzz.seed", 4);
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 1_000);
  private static final Options BRIEF = new Options(true, Duration.ofMillis(100));

  private static final List<String> OPERATORS =
      words("+ - * / ^ : ∩ == != < <= > >= in div mod .. && ||");
  private static final List<String> VALUES =
      words(
          "0 1 2 -1 x y xy2 I N m L s w D f phi R none true [x,0] <0> list() (1..2) number(2) poly(0) gen(3) _");
  private static final List<String> PIECES =
      Stream.of(
              OPERATORS,
              VALUES,
              Vocabulary.TYPES,
              Vocabulary.STATEMENTS,
              Vocabulary.CONSTANTS,
              words(
                  "( ) ( ) [ ] { } ⟨ ⟩ <> , , ; ; = = \n \n \n> \n- \r\n \t ++ -- ! ? . # \" “ \\ // /* */ ² ⁻ ₁ _{ 1.5 ' \0 \uD835 𝑥 ℤ"),
              words("GF integer lp dp wp c help option example parameter static std"))
          .flatMap(List::stream)
          .toList();
  private static final List<String> RINGS =
      List.of("ZZ[x,y]", "QQ(y)[x]", "GF(3)[x,y]", "ZZ/6[x,y]/<x2>");
  private static final String SETUP =
      "; I = <x,2y>; N = <[x,0],[1,y]>; matrix m[2][2] = 1,x,y; list L = 1,I; s = \"ab\"; intvec w = 2,1;"
          + " D = primdec(<x>); proc f(a) { return(a) } map phi = R, x";

  private static List<String> words(String line) {
    return List.of(line.split(" ", -1));
  }

  @Test
  void heapsOfTokens() {
    fuzz(
        random ->
            Stream.generate(() -> pick(random, PIECES) + (random.nextBoolean() ? " " : ""))
                .limit(1 + random.nextInt(8))
                .collect(Collectors.joining()));
  }

  @Test
  void damagedScripts() throws IOException {
    StringBuilder scripts = new StringBuilder();
    for (String name : List.of("statements", "values", "procs", "rings", "products")) {
      scripts.append(Files.readString(ScriptsTest.SCRIPTS.resolve(name + ".lasker")));
    }
    List<String> lines =
        scripts
            .toString()
            .lines()
            .filter(line -> !line.startsWith("//") && !line.isEmpty())
            .toList();
    fuzz(
        random -> {
          String line = pick(random, lines);
          int start = random.nextInt(line.length());
          int end = Math.min(line.length(), start + random.nextInt(3));
          return line.substring(0, start) + pick(random, PIECES) + line.substring(end);
        });
  }

  @Test
  void operatorsAndAssignmentsOnAnyTypes() {
    fuzz(
        random -> {
          String a = pick(random, VALUES);
          String b = pick(random, VALUES);
          String c = pick(random, VALUES);
          return pick(
              random,
              List.of(
                  a + " " + pick(random, OPERATORS) + " " + b,
                  a
                      + " "
                      + pick(random, OPERATORS)
                      + " "
                      + b
                      + " "
                      + pick(random, OPERATORS)
                      + " "
                      + c,
                  "-" + a + "[" + b + "]",
                  a + "[" + b + "," + c + "]",
                  a + "(" + b + ")",
                  "<" + a + "," + b + ">",
                  "def t = " + a + "; t[" + b + "] = " + c + "; t; t = " + b + "," + c,
                  pick(random, Vocabulary.TYPES)
                      + " t = "
                      + a
                      + "; t = "
                      + b
                      + "; string(t); setring R"));
        });
  }

  @Test
  void commandsOnAnyTypes() {
    List<Command> commands =
        Commands.catalog().all().stream()
            .filter(command -> !List.of("save", "load").contains(command.name()))
            .toList();
    fuzz(
        random -> {
          Command command = pick(random, commands);
          int count =
              Math.min(command.mostArguments(), command.fewestArguments() + random.nextInt(3));
          return Stream.generate(() -> pick(random, VALUES))
              .limit(count)
              .collect(Collectors.joining(",", command.name() + "(", ")"));
        });
  }

  private static void fuzz(Function<Random, String> scripts) {
    Random random = new Random(SEED);
    Transcript transcript = null;
    for (int round = 0; round < ROUNDS; round++) {
      if (round % 50 == 0) {
        transcript = new Transcript();
        transcript.run("R = " + pick(random, RINGS) + SETUP);
        assertTrue(transcript.failures().isEmpty());
      }
      check(transcript, scripts.apply(random), random);
    }
  }

  private static void check(Transcript transcript, String script, Random random) {
    Session session = transcript.session();
    int cursor = random.nextInt(script.length() + 1);
    assertDoesNotThrow(
        () -> {
          Session.completeness(script);
          session.complete(script, cursor);
          session.inspect(script, cursor);
          session.execute(script, BRIEF, transcript);
        },
        script);
    for (Failure failure : transcript.failures()) {
      String context = script + "\n" + failure;
      assertNotEquals(Failure.Kind.INTERNAL, failure.kind(), context);
      assertTrue(failure.line() <= script.split("\r\n|\r|\n", -1).length, context);
      assertTrue(failure.column() <= failure.sourceLine().length() + 1, context);
      assertTrue(
          failure.excerpt().endsWith("^")
              && !failure.message().matches("(?s).*(BigInteger|java\\.|null).*"),
          context);
    }
    transcript.failures().clear();
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
