package dev.lasker.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lasker.jupyter.Rehearsal;
import dev.lasker.jupyter.process.SetupException;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.io.PrintWriter;

/** Uses the command line and the kernel once, while Java records what it loads. */
public final class Training {
  private Training() {}

  public static void main(String[] args) throws SetupException {
    byte[] script = String.join("\n", Rehearsal.scripts()).getBytes(UTF_8);
    PrintWriter nowhere = new PrintWriter(OutputStream.nullOutputStream(), true, UTF_8);
    int status = 0;
    for (String option : new String[] {"--keep-going", "--json"}) {
      Terminal silent =
          new Terminal(new ByteArrayInputStream(script), nowhere, nowhere, () -> false);
      status |= Main.execute(silent, "run", option, "-");
    }
    Rehearsal.play();
    System.exit(status);
  }
}
