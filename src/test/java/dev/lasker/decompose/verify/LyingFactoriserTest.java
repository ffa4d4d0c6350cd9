package dev.lasker.decompose.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import dev.lasker.Corpus;
import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Submodule;
import dev.lasker.decompose.Decomposition;
import dev.lasker.decompose.PrimaryPair;
import dev.lasker.decompose.Verification;
import dev.lasker.lang.Transcript;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Loads Lasker a second time, with a factoriser that calls every polynomial irreducible. */
public class LyingFactoriserTest {
  private static final Path SOURCE = Path.of("src/main/java/dev/lasker/factor/Factorization.java");
  private static final String ENTRY = "public static Factorization of(Poly poly) {";
  private static final String LIE =
      """
      if (!poly.isConstant()) {
        Poly base = poly.primitive();
        Poly unit = dev.lasker.poly.Polys.exactQuotient(poly, base).orElseThrow();
        return new Factorization(unit, List.of(new Factor(base, 1)));
      }
      """;

  @TempDir static Path folder;

  private static UnaryOperator<String> liar;

  /** Defines Lasker's classes anew. Those in the folder take the place of the real ones. */
  private static final class SecondLoader extends ClassLoader {
    private final Path replacements;
    private final List<String> barred;

    SecondLoader(Path replacements, List<String> barred) {
      super(LyingFactoriserTest.class.getClassLoader());
      this.replacements = replacements;
      this.barred = barred;
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      if (!name.startsWith("dev.lasker.")) {
        return super.loadClass(name, resolve);
      }
      if (barred.stream().anyMatch(name::startsWith)) {
        throw new ClassNotFoundException(name + " is barred");
      }
      Class<?> known = findLoadedClass(name);
      if (known != null) {
        return known;
      }
      String file = name.replace('.', '/') + ".class";
      Path replacement = replacements.resolve(file);
      try (InputStream stream =
          Files.exists(replacement)
              ? Files.newInputStream(replacement)
              : getParent().getResourceAsStream(file)) {
        byte[] code = stream.readAllBytes();
        return defineClass(name, code, 0, code.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }

    @SuppressWarnings("unchecked")
    UnaryOperator<String> instance(Class<? extends UnaryOperator<String>> type)
        throws ReflectiveOperationException {
      return (UnaryOperator<String>) loadClass(type.getName()).getConstructor().newInstance();
    }
  }

  /** Runs a script in a new session. */
  public static final class Scripts implements UnaryOperator<String> {
    @Override
    public String apply(String script) {
      return Transcript.of(script);
    }
  }

  /** Verifies a claim: corpus lines for N, and then for each component and its prime. */
  public static final class Claims implements UnaryOperator<String> {
    @Override
    public String apply(String lines) {
      List<Submodule> modules =
          lines.lines().map(line -> Corpus.Case.parse(line).module()).toList();
      List<PrimaryPair> pairs = new ArrayList<>();
      for (int i = 1; i < modules.size(); i += 2) {
        pairs.add(new PrimaryPair(modules.get(i), (Ideal) modules.get(i + 1)));
      }
      return Boolean.toString(Verification.of(modules.get(0), pairs).passed());
    }
  }

  @BeforeAll
  static void compileTheLiar() throws IOException, ReflectiveOperationException {
    String honest = Files.readString(SOURCE);
    String lying = honest.replace(ENTRY, ENTRY + LIE);
    assertNotEquals(honest, lying);
    Path source = Files.writeString(folder.resolve("Factorization.java"), lying);
    String[] arguments = {
      "-proc:none", "-encoding", "UTF-8", "-d", folder.toString(), source.toString()
    };
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
    liar = new SecondLoader(folder, List.of()).instance(Scripts.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "R = ZZ[x,y]; N = <(x^2+y^2)*(x^3+y^3)>",
        "R = ZZ[x]; N = <(x^4+1)*(x^4-10*x^2+1)>",
        "R = ZZ[x,y]; N = <7, (x^2+y+1)*(y^2+x+3)>",
        "R = QQ[x,y,z]; N = <(x^2+y^2+z)*(x*y+z^2+1)>",
        "R = GF(2)[x,y]; N = <(x^2+x*y+y^2)*(x^3+x*y^2+y^3)>",
        "R = ZZ/15[x,y]; N = <(x^2+y^3+1)*(y^2+x^3+2)>",
        "ring R = (0,a),(x,y),dp; N = <(x^2+y^2+a^2)*(x^2-y^2+a^3)>",
        "ring S = 0,(x,y,z),dp; qring R = std(ideal(z-x)); N = <(z^2+y^2+1)*(x^2+y^3)>"
      })
  void verifyObjectsToWhatTheLiarMakesPrimdecSay(String input) {
    String report = liar.apply(input + "\nV = verify(primdec(N))\nV\nif (V) { 1; } else { 0; }");

    assertTrue(report.startsWith("Not proved.") && report.contains("probably not prime"), report);
    assertTrue(report.endsWith("\n0"), report);
    assertTrue(Transcript.of(input + "\nverify(primdec(N))").startsWith("Verified."));
  }

  @Test
  void aRightAnswerIsVerifiedWithoutAnyCodeThatFactors() throws ReflectiveOperationException {
    UnaryOperator<String> claims =
        new SecondLoader(folder, List.of("dev.lasker.factor.", "dev.lasker.primes."))
            .instance(Claims.class);
    for (Corpus.Case example : Corpus.load("traps")) {
      Decomposition decomposition = Decomposition.of(example.module());
      List<String> lines = new ArrayList<>(List.of(line(example, decomposition.module())));
      decomposition
          .components()
          .forEach(
              c -> lines.addAll(List.of(line(example, c.primary()), line(example, c.prime()))));

      assertEquals("true", claims.apply(String.join("\n", lines)), example.id());
    }
  }

  private static String line(Corpus.Case example, Submodule module) {
    List<List<String>> generators =
        module.generators().stream()
            .map(g -> g.entries(module.rank()).stream().map(Object::toString).toList())
            .toList();
    return new Gson()
        .toJson(
            new Corpus.Case(
                "", example.coefficients(), example.variables(), module.rank(), generators, null));
  }
}
