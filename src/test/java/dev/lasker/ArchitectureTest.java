package dev.lasker;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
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
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.lasker");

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
          .allowEmptyShould(true)
          .check(PRODUCT);
    }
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
