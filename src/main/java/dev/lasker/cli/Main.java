package dev.lasker.cli;

import dev.lasker.jupyter.Kernel;
import dev.lasker.jupyter.process.SetupException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The jar's entry point. */
@Command(
    description = "Commutative algebra over the integers, in Jupyter and from the command line.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class)
public final class Main {
  static final int FAILURE = 1;
  static final int MISUSE = 2;

  private Main() {}

  public static void main(String[] args) {
    Terminal terminal = Terminal.standard();
    String command = args.length == 0 ? "" : args[0];
    if (!command.matches("|-.*|install|uninstall") && Heap.isRequested()) {
      System.exit(Heap.relaunch(args, terminal));
    }
    Heap.followLauncher();
    // The commonest command lines skip the parser, whose loading would slow every start.
    if (args.length == 2 && !args[1].startsWith("-")) {
      if (command.equals("kernel")) {
        System.exit(KernelCommand.serve(args[1], terminal));
      } else if (command.equals("run")) {
        System.exit(RunCommand.plain(args[1], terminal));
      }
    }
    System.exit(execute(terminal, args));
  }

  static int execute(Terminal terminal, String... args) {
    CommandLine line = new CommandLine(new Main()).setCommandName(Kernel.command());
    // A launcher with subcommands of its own names them here.
    String more = System.getProperty("lasker.subcommands");
    if (more != null) {
      line.getCommandSpec().usageMessage().footer(more);
    }
    return line.addSubcommand(new RunCommand(terminal))
        .addSubcommand(new ReplCommand(terminal))
        .addSubcommand(new InstallCommand(terminal))
        .addSubcommand(new UninstallCommand(terminal))
        .addSubcommand(new KernelCommand(terminal))
        .addSubcommand(new ServeCommand(terminal))
        .setExpandAtFiles(false)
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (!(failure instanceof SetupException)) {
                throw failure;
              }
              terminal.complain(failure.getMessage());
              return FAILURE;
            })
        .execute(args);
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Lasker " + Kernel.version()};
    }
  }
}
