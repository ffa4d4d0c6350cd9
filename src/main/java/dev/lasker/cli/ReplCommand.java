package dev.lasker.cli;

import dev.lasker.control.Computation;
import dev.lasker.jupyter.IdleWork;
import dev.lasker.jupyter.Kernel;
import dev.lasker.jupyter.process.Lifeline;
import dev.lasker.lang.Options;
import dev.lasker.lang.Session;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "repl", description = "Type statements at a prompt, with history and completion.")
final class ReplCommand implements Callable<Integer> {
  private static final String QUIT = "\\s*(quit|exit)[\\s;]*";

  private final Terminal terminal;

  ReplCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    return DeepStack.call(this::converse);
  }

  private int converse() {
    Session session = new Session();
    IdleWork idleWork = new IdleWork();
    idleWork.start();
    try (LineEditor editor = new LineEditor(session)) {
      terminal.out().println(Kernel.banner() + " Ctrl-D leaves.");
      idleWork.resume();
      for (Optional<String> input = editor.read();
          input.isPresent() && !input.get().matches(QUIT);
          input = editor.read()) {
        idleWork.suspend();
        run(session, input.get());
        idleWork.resume();
      }
      return 0;
    } catch (IOException | UncheckedIOException e) {
      terminal.complain("cannot use the terminal: " + e.getMessage());
      return Main.FAILURE;
    }
  }

  private void run(Session session, String input) {
    Computation computation = new Computation();
    // Each time, since the editor takes the signal for itself while it reads.
    Lifeline.onInterrupt(
        () -> computation.cancel("this statement was undone, and the session keeps its values"));
    try (ScriptOutput output = new ScriptOutput(terminal, "input", false, computation.progress())) {
      boolean unused = computation.run(() -> session.execute(input, Options.DEFAULT, output));
    }
  }
}
