package dev.lasker.cli;

import dev.lasker.jupyter.Kernel;
import dev.lasker.jupyter.process.SetupException;
import dev.lasker.lang.ScriptText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Unmatched;

@Command(name = "kernel", description = "Serve a Jupyter client. Jupyter runs this itself.")
final class KernelCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "CONNECTION_FILE", description = "Written by Jupyter.")
  String connectionFile;

  /** Some clients, such as {@code jupyter run}, append arguments of their own. */
  @Unmatched List<String> ignored = new ArrayList<>();

  KernelCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    return serve(connectionFile, terminal);
  }

  static int serve(String connectionFile, Terminal terminal) {
    try {
      Kernel.serve(ScriptText.path(connectionFile));
      return 0;
    } catch (SetupException | IOException e) {
      terminal.complain(e.getMessage());
      return Main.FAILURE;
    }
  }
}
