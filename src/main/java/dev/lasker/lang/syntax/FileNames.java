package dev.lasker.lang.syntax;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** File names as users write them. */
public final class FileNames {
  private FileNames() {}

  /** The file of this name, where {@code ~/} is the home folder; throws {@link Mistake}. */
  public static Path path(String name) {
    if (name.isBlank()) {
      throw new Mistake("expected the name of a file, but the string is empty");
    }
    String expanded = name.startsWith("~/") ? home() + name.substring(1) : name;
    requireSpellable(expanded, "the file name " + expanded);
    try {
      Path path = Path.of(expanded);
      if (!path.isAbsolute()) {
        requireSpellable(System.getProperty("user.dir"), "the name of the current folder");
      }
      return path;
    } catch (InvalidPathException invalid) {
      throw new Mistake(name + " is no file name on this system: " + invalid.getReason());
    }
  }

  /** Java asks the list of users, where the shell and Jupyter ask the environment. */
  private static String home() {
    String home = isWindows() ? null : System.getenv("HOME");
    return home == null || home.isEmpty() ? System.getProperty("user.home") : home;
  }

  private static boolean isWindows() {
    return System.getProperty("os.name").startsWith("Windows");
  }

  /** Java turns names into bytes by the locale that it started in, and cannot be told otherwise. */
  private static void requireSpellable(String text, String what) {
    String encoding = System.getProperty("sun.jnu.encoding", "UTF-8");
    if (isWindows()
        || encoding.equals("UTF-8")
        || !Charset.isSupported(encoding)
        || Charset.forName(encoding).newEncoder().canEncode(text)) {
      return;
    }
    String locale =
        Stream.of("LC_ALL", "LC_CTYPE", "LANG")
            .filter(variable -> !System.getenv().getOrDefault(variable, "").isEmpty())
            .map(variable -> variable + "=" + System.getenv(variable))
            .findFirst()
            .orElse("C, since LANG is not set");
    throw new Mistake(
        "%s has characters that the locale (%s) lacks; start Lasker with LC_ALL=C.UTF-8"
            .formatted(what, locale));
  }
}
