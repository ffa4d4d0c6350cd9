package dev.lasker.cli;

import dev.lasker.jupyter.install.JavaLocation;
import dev.lasker.jupyter.process.Lifeline;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * A limit on memory.
 *
 * <p>A running Java cannot change its limit, and {@code kernel.json} cannot give a variable a
 * default. So when {@code LASKER_HEAP} is set, the work is done in a second process.
 */
record Heap(long megabytes) {
  private static final String VARIABLE = "LASKER_HEAP";
  private static final String LAUNCHER = "lasker.launcher";
  private static final long LEAST_MEGABYTES = 32;

  /** Reads a size such as {@code 512m}, {@code 8g} or {@code 1.5GB}. */
  static Heap parse(String size) {
    Matcher match =
        Pattern.compile("([0-9]{1,7}(?:\\.[0-9]+)?) ?([mgt])(?:i?b)?")
            .matcher(size.strip().toLowerCase(Locale.ROOT));
    if (match.matches()) {
      BigDecimal unit = BigDecimal.valueOf(1024).pow("mgt".indexOf(match.group(2)));
      long megabytes = new BigDecimal(match.group(1)).multiply(unit).longValue();
      if (megabytes >= LEAST_MEGABYTES) {
        return new Heap(megabytes);
      }
    }
    throw new TypeConversionException(
        "expected a size such as 512m or 8g, and at least %dm, not \"%s\""
            .formatted(LEAST_MEGABYTES, size));
  }

  String javaOption() {
    return "-Xmx" + megabytes + "m";
  }

  /** Whether the environment asks for a limit that this process was not started with. */
  static boolean isRequested() {
    String size = System.getenv(VARIABLE);
    return size != null && !size.isBlank() && System.getProperty(LAUNCHER) == null;
  }

  /** Runs the same command under the requested limit, and returns its exit status. */
  static int relaunch(String[] args, Terminal terminal) {
    List<String> command = new ArrayList<>();
    command.add(JavaLocation.resolved().toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    try {
      command.add(parse(System.getenv(VARIABLE)).javaOption());
    } catch (TypeConversionException e) {
      terminal.complain(VARIABLE + ": " + e.getMessage());
      return Main.MISUSE;
    }
    command.add("-D" + LAUNCHER + "=" + ProcessHandle.current().pid());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(args));
    if (!args[0].equals("run")) {
      // Jupyter and terminals signal the whole process group, so the child hears it too.
      Lifeline.onInterrupt(() -> {});
    }
    try {
      return new ProcessBuilder(command).inheritIO().start().onExit().join().exitValue();
    } catch (IOException e) {
      terminal.complain("cannot start Java again for " + VARIABLE + ": " + e.getMessage());
      return Main.FAILURE;
    }
  }

  /** In a relaunched process, arranges to end with the one that launched it. */
  static void followLauncher() {
    Long launcher = Long.getLong(LAUNCHER);
    if (launcher != null) {
      Lifeline.onExitOf(launcher, () -> System.exit(Main.FAILURE));
    }
  }

  static final class Converter implements ITypeConverter<Heap> {
    @Override
    public Heap convert(String size) {
      return parse(size);
    }
  }
}
