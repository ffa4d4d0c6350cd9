package dev.lasker;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.lasker.poly.Poly;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  /** Each package may use only those before it. */
  private static final List<String> LAYERS =
      List.of(
          "control",
          "arith",
          "linalg",
          "poly",
          "factor",
          "groebner",
          "algebra",
          "primes",
          "decompose",
          "rings",
          "homology",
          "geometry",
          "render",
          "lang",
          "jupyter",
          "cli");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Poly.class.getProtectionDomain().getCodeSource().getLocation());

  private static final int LARGEST_FOLDER = 20;

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "dev.lasker." + layer + "..").toArray(String[]::new);
  }

  @Test
  void everyClassIsInALayer() {
    classes().should().resideInAnyPackage(packages(LAYERS)).check(PRODUCT);
  }

  @Test
  void noLayerUsesALaterOne() {
    for (int end = 1; end < LAYERS.size(); end++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(end - 1, end)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(end, LAYERS.size())))
          .check(PRODUCT);
    }
  }

  private static Stream<JavaClass> files() {
    return PRODUCT.stream()
        .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
  }

  @Test
  void theRoomsOfAPackageUseEachOtherInOneDirectionOnly() {
    Set<String> parents = new TreeSet<>();
    files()
        .map(JavaClass::getPackageName)
        .forEach(name -> parents.add(name.replaceFirst("\\.\\w+$", "")));
    for (String parent : parents) {
      slices().matching(parent + ".(*)..").should().beFreeOfCycles().check(PRODUCT);
    }
  }

  @Test
  void everyRoomIsOnTheMap() throws IOException {
    List<String> map = Files.readAllLines(Path.of("docs/architecture.md"));
    Set<String> missing = new TreeSet<>();
    for (String name : files().map(JavaClass::getPackageName).distinct().toList()) {
      String[] path = name.substring("dev.lasker.".length()).split("\\.", 2);
      // The rooms of lang have a table of their own.
      String row = path[0].equals("lang") ? "| `" : "| `" + path[0] + "`";
      String room = "`" + path[path.length - 1] + "`";
      if (map.stream().noneMatch(line -> line.startsWith(row) && line.contains(room))) {
        missing.add(name);
      }
    }
    assertEquals(Set.of(), missing);
  }

  @Test
  void aFolderIsReadAtAGlance() {
    assertEquals(Map.of(), crowded(JavaClass::getPackageName, LARGEST_FOLDER));
  }

  @Test
  void noTwoFilesShareAName() {
    assertEquals(Map.of(), crowded(JavaClass::getSimpleName, 1));
  }

  private static Map<String, List<String>> crowded(Function<JavaClass, String> key, int most) {
    Map<String, List<String>> groups =
        files().collect(groupingBy(key, TreeMap::new, mapping(JavaClass::getName, toList())));
    groups.values().removeIf(group -> group.size() <= most);
    return groups;
  }

  @ParameterizedTest
  @CsvSource({"zmq.., jupyter", "org.zeromq.., jupyter", "org.jline.., cli", "picocli.., cli"})
  void oneLayerAloneUsesEachLibrary(String library, String layer) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(List.of(layer)))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(PRODUCT);
  }

  @Test
  void onlyTheDoorsStartProcessesOrUseTheStandardStreams() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(List.of("jupyter", "cli")))
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(ProcessBuilder.class, Process.class)
        .orShould()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(PRODUCT);
  }
}
