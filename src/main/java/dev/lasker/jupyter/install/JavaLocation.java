package dev.lasker.jupyter.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lasker.jupyter.process.Platform;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Where the running Java is. An update often moves it to a folder named after the new version, and
 * keeps only the links that led to it.
 */
public final class JavaLocation {
  private static final String PROGRAM =
      Platform.current() == Platform.WINDOWS ? "java.exe" : "java";

  private JavaLocation() {}

  /** The program itself, behind all links. */
  public static Path resolved() {
    return Path.of(System.getProperty("java.home"), "bin", PROGRAM);
  }

  /** Other paths to it: the one that it was started by, in {@code JAVA_HOME}, and on the PATH. */
  static List<Path> links() {
    List<String> names = new ArrayList<>();
    names.add(startedAs());
    names.add(System.getenv().getOrDefault("JAVA_HOME", "") + "/bin/" + PROGRAM);
    Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .forEach(folder -> names.add(folder + "/" + PROGRAM));
    return names.stream()
        .filter(JavaLocation::leadsHere)
        .map(name -> Path.of(name).toAbsolutePath())
        .filter(link -> !link.equals(resolved()))
        .distinct()
        .toList();
  }

  private static String startedAs() {
    try {
      return new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), UTF_8).split("\0", 2)[0];
    } catch (IOException notLinux) {
      // Shells put the command's path here.
      return System.getenv().getOrDefault("_", "");
    }
  }

  private static boolean leadsHere(String name) {
    try {
      return Files.isSameFile(Path.of(name), resolved());
    } catch (IOException | InvalidPathException absent) {
      return false;
    }
  }
}
