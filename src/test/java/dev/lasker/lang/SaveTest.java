package dev.lasker.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.lang.value.Literals;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SaveTest {
  /**
   * Written by the first release from {@link #SESSION}. Never change it: add one for a new format.
   */
  private static final Path FORMAT_1 =
      Path.of("src/test/resources/dev/lasker/lang/format-1.lasker");

  private static final String SESSION =
      """
      n = 2^70; bigint b = -7; truth = 1 < 2; intvec w = 3,1; string s = "é \\" \\\\"; def later
      proc twice(f) "doubles" { return(2f) }
      ring R = integer,(x,y),(c,lp)
      module N = [0,0,xy2-x2-xy],[0,y,x],[0,x,2xy-x],[x,0,-xy],[0,0,18x]
      D = primdec(N); V = verify(D); v = [2,0]; poly one = 1; matrix m[2][3] = x,0,0,1
      poly g(1..2) = x, y
      list L = 1, "a", list(<x>, R); L[5] = twice
      qring Q = <x2+5>; u = 1 + x
      ring S = (0,t),(a,b1),wp(2,3); N = <a/t>; number c = 1/(t+1); map phi = R, a2, b1
      def alias = R
      setring R
      """;

  private static final String QUESTIONS =
      """
      basering == ring(integer,(x,y),(c,lp)) && n == 2^70 && b mod 2 == 1 && truth && w == intvec(3,1)
      s == "é \\" \\\\" && typeof(later) == "none" && twice(x) == 2x && L[5](1) == 2 && L[3][1] == <x>
      size(D) == 4 && D[4][2] == <3,x,y> && verify(D) && V && nrows(v) == 2 && typeof(one) == "poly"
      ncols(m) == 3 && m[2,1] == 1 && g(2) == y
      setring Q; u*(1-x) == 6
      setring S; N == <a> && c*(t+1) == 1 && phi(v) == [2,0] && phi(x*y) == a^2*b1
      setring alias; one = 2; typeof(one) == "poly"
      """;

  private static final String ALL_TRUE = "true\n".repeat(7).strip();

  @TempDir Path folder;

  private Path file() {
    return folder.resolve("a session.lasker");
  }

  private static String call(String command, Path file) {
    return command + "(" + Literals.quoted(file.toString()) + ")\n";
  }

  private void save(String script) {
    assertEquals("", Transcript.of(script + "\n" + call("save", file())));
  }

  @Test
  void aWholeSessionComesBack() throws IOException {
    save(SESSION);
    String first = Files.readString(file());
    assertEquals(ALL_TRUE, Transcript.of(call("load", file()) + QUESTIONS));
    assertEquals(ALL_TRUE, Transcript.of(first + QUESTIONS), "the file is a script");
    save(call("load", file()));
    assertEquals(first, Files.readString(file()));
  }

  @Test
  void theFirstFormatStillOpens() {
    assertEquals(ALL_TRUE, Transcript.of(call("load", FORMAT_1) + QUESTIONS));
  }

  @Test
  void namesInUseDoNotDisturbALoad() {
    save(SESSION);
    String before =
        "int x = 3; string v; proc decomposition { return(0) } ring R = integer,(x,y),(c,lp); R = y; ideal D\n";
    assertEquals(
        ALL_TRUE, Transcript.of(before + call("load", file()) + "kill x, R\n" + QUESTIONS));
  }

  @Test
  void namesThatHideEachOtherSurvive() {
    save(
        """
        R = ZZ[x,y]; f = x; def hold = x; poly x = y; poly y = hold; R = 5f
        S = ZZ[t]; f = 7; map phi = R, t, 1
        T = QQ[z]; h = z; rings = list(T); T = 0; kill T
        setring S
        """);
    String questions = "f; phi(f); setring R; f; x; y; R; setring rings[1]; h";
    assertEquals("7\nt\nx\ny\nx\n5*x\nz", Transcript.of(call("load", file()) + questions));
  }

  @Test
  void aFailedSaveLeavesTheOldFileWhole() throws IOException {
    save("n = 1");
    String old = Files.readString(file());
    Transcript transcript = new Transcript();
    transcript.run("L = list(1); for (i = 1; i <= 60; i++) { L = list(L, L) }");
    transcript.run(call("save", file()), new Options(false, Duration.ofMillis(50)));
    assertEquals(Failure.Kind.TIMEOUT, transcript.failures().get(0).kind());
    assertTrue(Transcript.of(call("save", folder)).contains("it is not a file"));
    assertTrue(Transcript.of(call("save", folder.resolve("no/such"))).contains("no such folder"));
    assertEquals(old, Files.readString(file()));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file()), files.toList());
    }
  }

  @Test
  void savingNeverWritesIntoTheOldFile() throws IOException {
    save("n = 1");
    String old = Files.readString(file());
    Path link = Files.createLink(folder.resolve("link"), file());
    save("n = 2");
    assertEquals(old, Files.readString(link));
    assertEquals("2", Transcript.of(call("load", file()) + "n"));
  }

  @Test
  void aFailedLoadChangesNothing() throws IOException {
    Files.writeString(file(), "n = 2\r\nR = ZZ[x]\r\n1/0", StandardCharsets.UTF_16);
    assertEquals(
        "error: division by zero\nin " + file() + ", line 3, column 2: /0\n1\nfalse",
        Transcript.of("n = 1\n" + call("load", file()) + "n; defined(R)"));
  }

  @Test
  void whatCannotBeLoadedIsNamed() throws IOException {
    assertTrue(Transcript.of(call("load", file())).contains("no such file"));
    Files.writeString(file(), "// Lasker session, format 2\nn = 1;");
    assertTrue(Transcript.of(call("load", file())).contains("later format"));
    save("n = 1; m = 2");
    Files.writeString(file(), Files.readString(file()).split("n = ", -1)[0]);
    assertTrue(Transcript.of(call("load", file())).contains("cut short"));
    Files.writeString(file(), call("load", file()));
    assertTrue(Transcript.of(call("load", file())).contains("loads itself"));
  }
}
