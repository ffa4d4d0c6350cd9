package dev.lasker.lang;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Runs scripts in one session, and collects what they say. */
public final class Transcript implements Output {
  private static final Options KEEP_GOING = new Options(true, Duration.ZERO);

  private final Session session = new Session();
  private final List<String> lines = new ArrayList<>();
  private final List<String> events = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<Failure> failures = new ArrayList<>();

  /** The values and errors of a script in a new session, one below the other. */
  public static String of(String script) {
    return new Transcript().run(script);
  }

  /** The values and errors of one more cell. It goes on after an error. */
  public String run(String script) {
    return run(script, KEEP_GOING);
  }

  public String run(String script, Options options) {
    lines.clear();
    events.clear();
    FutureTask<Boolean> task = new FutureTask<>(() -> session.execute(script, options, this));
    new Thread(null, task, "script", 256L << 20).start();
    try {
      task.get();
    } catch (InterruptedException | ExecutionException e) {
      throw new AssertionError(e);
    }
    return String.join("\n", lines);
  }

  public Session session() {
    return session;
  }

  /** All that the last cell said, in order and marked as the test scripts mark it. */
  List<String> events() {
    return events;
  }

  public List<String> notes() {
    return notes;
  }

  public List<Failure> failures() {
    return failures;
  }

  @Override
  public void show(Shown value) {
    String text = value.display().wholeText();
    lines.add(text);
    text.lines().forEach(line -> events.add("//=> " + line));
  }

  @Override
  public void note(String text) {
    notes.add(text);
    events.add("//note " + text);
  }

  @Override
  public void error(Failure failure) {
    failures.add(failure);
    events.add("//error " + failure.message());
    lines.add("error: " + failure.message());
  }
}
