package dev.lasker.jupyter.install;

import dev.lasker.jupyter.process.Platform;
import dev.lasker.jupyter.process.SetupException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where Jupyter looks for kernels, by Jupyter's own rules, so that installing needs no Jupyter. */
public final class DataDirectory {
  private DataDirectory() {}

  /** The current user's directory. */
  public static Path user() throws SetupException {
    try {
      return user(Platform.current(), System.getenv());
    } catch (InvalidPathException e) {
      throw new SetupException(
          "cannot use the folder " + e.getInput() + " in this locale; set LC_ALL=C.UTF-8", e);
    }
  }

  static Path user(Platform platform, Map<String, String> environment) {
    Path home =
        path(environment, platform == Platform.WINDOWS ? "USERPROFILE" : "HOME")
            .orElse(Path.of(System.getProperty("user.home")));
    Path usual =
        switch (platform) {
          case MAC -> home.resolve("Library/Jupyter");
          case WINDOWS ->
              path(environment, "APPDATA")
                  .map(data -> data.resolve("jupyter"))
                  .orElse(home.resolve(".jupyter/data"));
          case UNIX ->
              path(environment, "XDG_DATA_HOME")
                  .orElse(home.resolve(".local/share"))
                  .resolve("jupyter");
        };
    return path(environment, "JUPYTER_DATA_DIR")
        .orElse(
            usesPlatformDirs(environment)
                ? byPlatformDirs(platform, environment, home, usual)
                : usual);
  }

  private static boolean usesPlatformDirs(Map<String, String> environment) {
    String value = environment.getOrDefault("JUPYTER_PLATFORM_DIRS", "no");
    return !value.matches("(?i)no|n|false|off|0|0\\.0");
  }

  /** The choice of Python's platformdirs, which on Linux is the usual one. */
  private static Path byPlatformDirs(
      Platform platform, Map<String, String> environment, Path home, Path usual) {
    return switch (platform) {
      case MAC ->
          path(environment, "XDG_DATA_HOME")
              .orElse(home.resolve("Library/Application Support"))
              .resolve("Jupyter");
      case WINDOWS ->
          path(environment, "LOCALAPPDATA")
              .orElse(home.resolve("AppData/Local"))
              .resolve("Jupyter");
      case UNIX -> usual;
    };
  }

  /** The directory under an installation prefix, such as {@code /usr/local}. */
  public static Path under(Path prefix) {
    return prefix.resolve("share").resolve("jupyter");
  }

  /**
   * The directory of the active virtual or conda environment, or else of the Python on the path.
   */
  public static Path ofActivePython() throws SetupException {
    return under(
        path(System.getenv(), "VIRTUAL_ENV")
            .or(() -> path(System.getenv(), "CONDA_PREFIX"))
            .or(DataDirectory::prefixOfPython)
            .orElseThrow(
                () ->
                    new SetupException(
                        "--sys-prefix needs Python on the PATH; name the folder with --prefix DIR")));
  }

  private static Optional<Path> prefixOfPython() {
    return List.of("python3", "python").stream()
        .map(DataDirectory::prefixOf)
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static Optional<Path> prefixOf(String python) {
    try {
      Process process =
          new ProcessBuilder(
                  python, "-c", "import sys; sys.stdout.buffer.write(sys.prefix.encode())")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      String prefix = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return process.onExit().join().exitValue() == 0 && !prefix.isEmpty()
          ? Optional.of(Path.of(prefix))
          : Optional.empty();
    } catch (IOException notInstalled) {
      return Optional.empty();
    }
  }

  private static Optional<Path> path(Map<String, String> environment, String variable) {
    return Optional.ofNullable(environment.get(variable)).filter(v -> !v.isEmpty()).map(Path::of);
  }
}
