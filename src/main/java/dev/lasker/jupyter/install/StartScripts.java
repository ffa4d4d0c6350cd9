package dev.lasker.jupyter.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.lasker.jupyter.process.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The shell scripts in a kernel's folder. */
record StartScripts(Path folder) {
  private static final String FIND_JAVA =
      """
      #!/bin/sh
      # Runs the Java that installed Lasker, or its successor if an update has moved it.
      case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
        C | POSIX) export LC_ALL=C.UTF-8 ;; # Or Java could open no file with an accent in its name.
      esac
      for java in %s "${JAVA_HOME:-/nowhere}/bin/java" "$(command -v java)"; do
        [ ! -x "$java" ] || exec "$java" "$@"
      done
      echo "lasker: there is no Java, version 17 or newer, in JAVA_HOME or on the PATH" >&2
      exit 127
      """;

  private static final String COMMAND =
      """
      #!/bin/sh
      # Lasker's command line, with the class archive that makes it start quickly.
      exec %s "$@"
      """;

  /** Returns a program that stands for Java: a script, or where none can run, a lasting link. */
  Path writeJava() throws IOException {
    List<Path> links = JavaLocation.links();
    Stream<Path> known = Stream.concat(Stream.of(JavaLocation.resolved()), links.stream());
    Path script = folder.resolve("find-java");
    if (write(script, FIND_JAVA.formatted(quoted(known)))) {
      return script;
    }
    return links.isEmpty() ? JavaLocation.resolved() : links.get(0);
  }

  void writeCommand(List<String> command) throws IOException {
    write(folder.resolve("lasker"), COMMAND.formatted(quoted(command.stream())));
  }

  private static boolean write(Path script, String text) throws IOException {
    if (Platform.current() == Platform.WINDOWS) {
      return false;
    }
    Folders.replace(script, text.getBytes(UTF_8));
    return script.toFile().setExecutable(true, false) && Files.isExecutable(script);
  }

  private static String quoted(Stream<?> words) {
    return words.map(w -> "'" + w.toString().replace("'", "'\\''") + "'").collect(joining(" "));
  }
}
