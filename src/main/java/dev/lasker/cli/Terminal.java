package dev.lasker.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;

/** The standard streams. Output is UTF-8 in every locale. */
record Terminal(InputStream in, PrintWriter out, PrintWriter err, BooleanSupplier errIsTerminal) {
  static Terminal standard() {
    return new Terminal(
        System.in, writer(FileDescriptor.out), writer(FileDescriptor.err), Terminal::probeErr);
  }

  void complain(String message) {
    err.println("lasker: " + message);
  }

  private static PrintWriter writer(FileDescriptor descriptor) {
    return new PrintWriter(new FileOutputStream(descriptor), true, UTF_8);
  }

  /** Java's console knows only of standard input and output, so the system is asked. */
  private static boolean probeErr() {
    try {
      Path link = Path.of("/proc/self/fd/2");
      if (Files.isSymbolicLink(link)) {
        return Files.readSymbolicLink(link).toString().matches("/dev/(pts/|tty|console).*");
      }
      ProcessBuilder test = new ProcessBuilder("/bin/sh", "-c", "test -t 2");
      return test.redirectError(ProcessBuilder.Redirect.INHERIT).start().onExit().join().exitValue()
          == 0;
    } catch (IOException noShell) {
      // On Windows one of these is set exactly when standard error is a console.
      return System.getProperty("sun.stderr.encoding") != null
          || System.getProperty("stderr.encoding", "").matches("cp[0-9]+");
    }
  }
}
