package dev.lasker.cli;

import dev.lasker.control.Computation;
import dev.lasker.lang.Options;
import dev.lasker.lang.ScriptText;
import dev.lasker.lang.Session;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(name = "run", description = "Run a script and print its results.")
final class RunCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = "The script, or - for standard input.")
  String file;

  @Option(names = "--json", description = "Print one JSON object a line for each value and error.")
  boolean json;

  @Option(names = "--keep-going", description = "Go on after an error, and exit with 1 at the end.")
  boolean keepGoing;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "Stop each statement that takes longer.")
  Duration timeout = Duration.ZERO;

  RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** As with no options. */
  static int plain(String file, Terminal terminal) {
    RunCommand command = new RunCommand(terminal);
    command.file = file;
    return command.call();
  }

  @Override
  public Integer call() {
    boolean standardInput = file.equals("-");
    String name = standardInput ? "standard input" : file;
    String script;
    try {
      script =
          ScriptText.decode(
              standardInput
                  ? terminal.in().readAllBytes()
                  : Files.readAllBytes(ScriptText.path(file)));
    } catch (IOException | OutOfMemoryError e) {
      terminal.complain("cannot read " + name + ": " + reason(e));
      return Main.FAILURE;
    }
    return DeepStack.call(() -> run(script, name) ? 0 : Main.FAILURE);
  }

  private boolean run(String script, String name) {
    Computation computation = new Computation();
    Options options = new Options(keepGoing, timeout);
    try (ScriptOutput output = new ScriptOutput(terminal, name, json, computation.progress())) {
      return computation.run(() -> new Session().execute(script, options, output));
    } catch (UncheckedIOException e) {
      terminal.complain(e.getCause().getMessage());
      return false;
    }
  }

  private static String reason(Throwable failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    return failure instanceof OutOfMemoryError ? "it is too large" : failure.getMessage();
  }

  static final class Seconds implements ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
      try {
        double seconds = Double.parseDouble(text);
        if (seconds > 0) {
          return Duration.ofNanos((long) Math.ceil(Math.min(seconds, 1e9) * 1e9));
        }
      } catch (NumberFormatException e) {
        // Refused below.
      }
      throw new TypeConversionException(
          "expected a positive number of seconds, not \"" + text + "\"");
    }
  }
}
