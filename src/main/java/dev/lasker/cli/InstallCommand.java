package dev.lasker.cli;

import dev.lasker.jupyter.install.Installation;
import dev.lasker.jupyter.process.SetupException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "install", description = "Install this jar as a Jupyter kernel.")
final class InstallCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin Destination destination = new Destination();

  @Option(
      names = "--display-name",
      paramLabel = "TEXT",
      description = "Its name in JupyterLab (default: Lasker).")
  String displayName = "Lasker";

  @Option(
      names = "--heap",
      paramLabel = "SIZE",
      converter = Heap.Converter.class,
      description =
          "The most memory that a session may use, such as 8g (default: a quarter of the machine's). LASKER_HEAP overrides it.")
  Heap heap;

  @Option(
      names = "--extension",
      paramLabel = "DIR",
      defaultValue = "${sys:lasker.extension}",
      description = "Also install the built JupyterLab extension that is in DIR.")
  String extension;

  InstallCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws SetupException {
    Installation installation = destination.installation();
    if (extension != null) {
      installation.extension().install(Destination.path(extension));
    }
    List<String> javaOptions = heap == null ? List.of() : List.of(heap.javaOption());
    if (!installation.install(displayName, javaOptions, Training.class)) {
      terminal.complain("this Java made no class archive, so the kernel will start more slowly");
    }
    terminal.out().println("Installed the kernel in " + installation.folder());
    if (extension != null) {
      terminal.out().println("Installed the extension in " + installation.extension().folder());
    }
    return 0;
  }
}
