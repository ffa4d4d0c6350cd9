package dev.lasker.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lasker.jupyter.Rehearsal;
import dev.lasker.jupyter.process.SetupException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Uses the command line and the kernel once, while Java records what it loads. */
public final class Training {
  private static final String REQUESTS =
      """
      {"call":"primdec","arguments":[{"type":"ideal","generators":["6*x","x^2"]}]}
      {"call":"std","arguments":[{"type":"module","rank":2,"generators":[["x","2"]]}],"ring":"QQ"}
      {"run":"R = ZZ[x]"}
      {"set":"f","value":{"type":"poly","value":"x"},"symbols":["x"]}
      {"get":"nosuch"}
      """;

  private Training() {}

  public static void main(String[] args) throws IOException, SetupException {
    Path script = Files.createTempFile("lasker", ".sing");
    int status;
    try {
      Files.write(script, Rehearsal.scripts());
      Terminal terminal = Terminal.standard();
      status = RunCommand.plain(script.toString(), terminal);
      Files.write(script, Rehearsal.shortScripts());
      status |= Main.execute(terminal, "run", "--json", "--timeout=100", script.toString());
    } finally {
      Files.delete(script);
    }
    System.setIn(new ByteArrayInputStream(REQUESTS.getBytes(UTF_8)));
    status |= Main.execute(Terminal.standard(), "serve");
    Rehearsal.play();
    System.exit(status);
  }
}
