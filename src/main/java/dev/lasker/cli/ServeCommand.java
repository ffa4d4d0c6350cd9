package dev.lasker.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.lasker.control.Computation;
import dev.lasker.control.ProgressWatch;
import dev.lasker.jupyter.IdleWork;
import dev.lasker.jupyter.Kernel;
import dev.lasker.jupyter.process.Headroom;
import dev.lasker.jupyter.process.Lifeline;
import dev.lasker.jupyter.process.Threads;
import dev.lasker.jupyter.wire.Json;
import dev.lasker.lang.Failure;
import dev.lasker.lang.Options;
import dev.lasker.lang.Output;
import dev.lasker.lang.Session;
import dev.lasker.lang.Shown;
import dev.lasker.lang.requests.DataRequest;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Answer requests in JSON. The Python client runs this.")
final class ServeCommand implements Callable<Integer>, Output {
  /** A request, and the computation that an interrupt cancels even before it has begun. */
  private record Job(JsonObject request, Computation computation) {}

  private final Terminal terminal;
  private final BlockingQueue<Optional<Job>> jobs = new LinkedBlockingQueue<>();
  private final Headroom headroom = Headroom.standard();

  @Option(names = "--parent", paramLabel = "PID", description = "End when this process does.")
  Long parent;

  ServeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (parent != null) {
      Lifeline.onExitOf(parent, () -> System.exit(Main.FAILURE));
    }
    Thread reader = new Thread(this::readRequests, "lasker-requests");
    reader.setDaemon(true);
    reader.start();
    return DeepStack.call(this::serve);
  }

  private void readRequests() {
    BufferedReader lines = new BufferedReader(new InputStreamReader(terminal.in(), UTF_8));
    Computation sinceInterrupt = new Computation(headroom::check);
    try {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        JsonObject request = parsed(line);
        if (request.has("interrupt")) {
          sinceInterrupt.cancel("this statement was undone, and the session keeps its values");
          sinceInterrupt = new Computation(headroom::check);
        } else {
          jobs.add(Optional.of(new Job(request, sinceInterrupt)));
        }
      }
    } catch (IOException | OutOfMemoryError e) {
      terminal.complain("cannot read a request: " + e.getMessage());
    } finally {
      jobs.add(Optional.empty());
    }
  }

  /** Anything else counts as an empty request, which the session refuses in its turn. */
  private static JsonObject parsed(String line) {
    try {
      return JsonParser.parseString(line) instanceof JsonObject object ? object : new JsonObject();
    } catch (JsonParseException malformed) {
      return new JsonObject();
    }
  }

  private int serve() {
    Session session = new Session();
    IdleWork idleWork = new IdleWork();
    idleWork.start();
    try {
      send(
          Json.object(
              "type",
              "ready",
              "version",
              Kernel.version(),
              "reserved",
              DataRequest.reservedWords()));
      for (Optional<Job> job = Threads.take(jobs); job.isPresent(); job = Threads.take(jobs)) {
        idleWork.suspend();
        answer(session, job.get().request(), job.get().computation());
        send(Json.object("type", "done"));
        idleWork.resume();
      }
      return 0;
    } catch (UncheckedIOException e) {
      terminal.complain(e.getCause().getMessage());
      return Main.FAILURE;
    }
  }

  private void answer(Session session, JsonObject request, Computation computation) {
    Options options = new Options(false, timeout(request));
    ProgressWatch watch = new ProgressWatch(computation.progress(), line -> say("progress", line));
    try {
      boolean unused =
          headroom.guard(
              () ->
                  computation.run(
                      () ->
                          request.get("run") instanceof JsonPrimitive script
                              ? session.execute(script.getAsString(), options, this)
                              : session.answer(request, options, this)));
    } finally {
      watch.close();
    }
  }

  private static Duration timeout(JsonObject request) {
    return request.get("timeout") instanceof JsonPrimitive seconds
            && seconds.isNumber()
            && seconds.getAsDouble() > 0
        ? new RunCommand.Seconds().convert(seconds.getAsString())
        : Duration.ZERO;
  }

  @Override
  public void show(Shown value) {
    if (value.printed()) {
      say("print", value.display().wholeText());
    } else {
      send(JsonLines.typeset(value));
    }
  }

  @Override
  public void note(String text) {
    say("note", text);
  }

  @Override
  public void error(Failure failure) {
    send(JsonLines.of(failure));
  }

  private void say(String type, String text) {
    send(Json.object("type", type, "text", text));
  }

  private void send(JsonObject line) {
    terminal.out().println(line);
    if (terminal.out().checkError()) {
      throw new UncheckedIOException(new IOException("cannot write to standard output"));
    }
  }
}
