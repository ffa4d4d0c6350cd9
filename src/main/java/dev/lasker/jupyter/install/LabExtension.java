package dev.lasker.jupyter.install;

import dev.lasker.jupyter.process.SetupException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The JupyterLab extension in a {@link DataDirectory}. All Lasker kernels there share it. */
public final class LabExtension {
  private final Path folder;

  LabExtension(Path dataDirectory) {
    folder = dataDirectory.resolve("labextensions").resolve("jupyterlab-lasker");
  }

  public Path folder() {
    return folder;
  }

  /** Copies a built extension over any earlier one. */
  public void install(Path built) throws SetupException {
    if (!Files.exists(built.resolve("package.json")) || !Files.exists(built.resolve("static"))) {
      throw new SetupException(built + " is not a built JupyterLab extension");
    }
    try {
      if (Files.exists(folder) && Files.isSameFile(built, folder)) {
        return;
      }
      Folders.delete(folder);
      Path source = built.toRealPath();
      for (Path file : Folders.contents(source)) {
        if (Files.isRegularFile(file)) {
          Folders.replace(folder.resolve(source.relativize(file)), Files.readAllBytes(file));
        }
      }
    } catch (IOException e) {
      throw new SetupException("cannot install into " + folder + ": " + Folders.reason(e), e);
    }
  }
}
