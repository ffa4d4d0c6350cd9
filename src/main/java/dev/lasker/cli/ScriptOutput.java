package dev.lasker.cli;

import dev.lasker.control.Progress;
import dev.lasker.control.ProgressWatch;
import dev.lasker.lang.Failure;
import dev.lasker.lang.Output;
import dev.lasker.lang.Shown;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;

/** Prints what a script has to say, with a live line of progress below it on a terminal. */
final class ScriptOutput implements Output, AutoCloseable {
  private static final String ERASE_LINE = "\r\u001b[K";
  // A line that wrapped could not be erased.
  private static final String NO_WRAP = "\u001b[?7l";
  private static final String WRAP = "\u001b[?7h";

  private final Terminal terminal;
  private final String scriptName;
  private final boolean json;
  private final ProgressWatch watch;
  private Boolean errIsTerminal;
  private boolean lineShown;

  ScriptOutput(Terminal terminal, String scriptName, boolean json, Progress progress) {
    this.terminal = terminal;
    this.scriptName = scriptName;
    this.json = json;
    this.watch = new ProgressWatch(progress, this::progress);
  }

  @Override
  public void show(Shown value) {
    print(terminal.out(), json ? JsonLines.of(value).toString() : value.display().wholeText());
    // As under "| head": nobody is reading, so an endless script must not go on for ever.
    if (terminal.out().checkError()) {
      throw new UncheckedIOException(new IOException("cannot write to standard output"));
    }
  }

  @Override
  public void note(String text) {
    print(terminal.err(), text);
  }

  @Override
  public void error(Failure failure) {
    if (json) {
      print(terminal.out(), JsonLines.of(failure).toString());
    } else {
      String place = scriptName + ", line " + failure.line() + ", column " + failure.column();
      String excerpt = failure.excerpt().indent(4).stripTrailing();
      print(terminal.err(), place + ": " + failure.message() + "\n" + excerpt);
    }
  }

  @Override
  public void close() {
    watch.close();
    eraseProgress();
  }

  private synchronized void print(PrintWriter stream, String text) {
    eraseProgress();
    stream.println(text);
  }

  private synchronized void progress(String line) {
    if (errIsTerminal == null) {
      errIsTerminal = terminal.errIsTerminal().getAsBoolean();
    }
    if (errIsTerminal) {
      terminal.err().append(ERASE_LINE + NO_WRAP + line + WRAP).flush();
      lineShown = true;
    }
  }

  private synchronized void eraseProgress() {
    if (lineShown) {
      terminal.err().append(ERASE_LINE).flush();
      lineShown = false;
    }
  }
}
