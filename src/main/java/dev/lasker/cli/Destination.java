package dev.lasker.cli;

import dev.lasker.jupyter.install.DataDirectory;
import dev.lasker.jupyter.install.Installation;
import dev.lasker.jupyter.process.SetupException;
import dev.lasker.lang.ScriptText;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;

/** The options of {@code install} and {@code uninstall} that say which kernel is meant. */
final class Destination {
  @ArgGroup Place place = new Place();

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The kernel's name (default: lasker).")
  String name = "lasker";

  static final class Place {
    @Option(names = "--user", description = "For the current user (the default).")
    boolean user;

    @Option(names = "--sys-prefix", description = "In the active Python environment.")
    boolean sysPrefix;

    @Option(names = "--prefix", paramLabel = "DIR", description = "Under DIR/share/jupyter.")
    String prefix;
  }

  static Path path(String name) throws SetupException {
    try {
      return ScriptText.path(name);
    } catch (IOException e) {
      throw new SetupException(e.getMessage(), e);
    }
  }

  Installation installation() throws SetupException {
    if (place.prefix != null) {
      return new Installation(DataDirectory.under(path(place.prefix)), name);
    }
    return new Installation(
        place.sysPrefix ? DataDirectory.ofActivePython() : DataDirectory.user(), name);
  }
}
