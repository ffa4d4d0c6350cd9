package dev.lasker.cli;

import dev.lasker.jupyter.install.Installation;
import dev.lasker.jupyter.process.SetupException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "uninstall", description = "Remove the Jupyter kernel.")
final class UninstallCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin Destination destination = new Destination();

  UninstallCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws SetupException {
    Installation installation = destination.installation();
    if (!installation.uninstall()) {
      terminal.complain("no kernel is installed in " + installation.folder());
      return Main.FAILURE;
    }
    terminal.out().println("Removed " + installation.folder());
    return 0;
  }
}
