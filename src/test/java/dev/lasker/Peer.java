package dev.lasker;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Another system that a test asks. Without it the test is skipped, but fails in CI. */
public enum Peer {
  SINGULAR("Singular --quiet --no-rc --no-tty --random=1"),
  MACAULAY2("M2 --script /dev/stdin");

  private final String command;

  Peer(String command) {
    this.command = command;
  }

  /** All that the script prints, errors included. */
  public String run(String script) {
    try {
      Path input = Files.writeString(Files.createTempFile("peer", ".in"), script);
      Path output = Files.createTempFile("peer", ".out");
      try {
        await(input, output);
        return Files.readString(output);
      } finally {
        Files.delete(input);
        Files.delete(output);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private void await(Path input, Path output) throws InterruptedException {
    Process process;
    try {
      process =
          new ProcessBuilder(command.split(" ", -1))
              .redirectInput(input.toFile())
              .redirectErrorStream(true)
              .redirectOutput(output.toFile())
              .start();
    } catch (IOException missing) {
      assertNotEquals("true", System.getenv("CI"), "CI needs " + command);
      process = abort(command + " is not installed");
    }
    try {
      assertTrue(process.waitFor(2, TimeUnit.MINUTES), command + " hangs");
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }
}
