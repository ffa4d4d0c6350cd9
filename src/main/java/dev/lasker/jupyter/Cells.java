package dev.lasker.jupyter;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.lasker.control.Computation;
import dev.lasker.control.ProgressWatch;
import dev.lasker.jupyter.process.Headroom;
import dev.lasker.jupyter.process.Threads;
import dev.lasker.jupyter.wire.Json;
import dev.lasker.lang.Failure;
import dev.lasker.lang.Options;
import dev.lasker.lang.Output;
import dev.lasker.lang.Session;
import dev.lasker.lang.Shown;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** Runs the cells of a session, one at a time. */
final class Cells {
  private final Session session;
  private final History history;
  private final Headroom headroom;
  private int executionCount;
  private volatile Computation running = new Computation();

  Cells(Session session, History history, Headroom headroom) {
    this.session = session;
    this.history = history;
    this.headroom = headroom;
  }

  /** Stops the cell that is running, if there is one. Any thread may call this. */
  void interrupt() {
    running.cancel("this statement was undone, and the session keeps its values");
  }

  /** Answers an {@code execute_request}. The publisher takes a message's type and content. */
  JsonObject execute(JsonObject request, BiConsumer<String, JsonObject> publisher) {
    Computation computation = new Computation(headroom::check);
    running = computation;
    String code = Json.text(request, "code", "");
    boolean silent = Json.flag(request, "silent", false);
    boolean stored = !silent && Json.flag(request, "store_history", true);
    if (stored) {
      executionCount++;
    }
    BiConsumer<String, JsonObject> audible = silent ? (type, content) -> {} : publisher;
    audible.accept("execute_input", Json.object("code", code, "execution_count", executionCount));
    CellOutput output = new CellOutput(audible, executionCount);
    boolean succeeded = run(code, computation, output);
    if (stored) {
      history.add(executionCount, code, output.lastResult());
    }
    JsonObject reply = output.outcome();
    reply.addProperty("execution_count", executionCount);
    if (succeeded) {
      reply.add("user_expressions", guarded(computation, () -> userExpressions(request)));
    }
    return reply;
  }

  /** The reply to a cell that is not run because an earlier one failed. */
  JsonObject abort() {
    return Json.object("status", "aborted", "execution_count", executionCount);
  }

  private boolean run(String code, Computation computation, CellOutput output) {
    ProgressWatch watch = new ProgressWatch(computation.progress(), output::progress);
    try {
      return guarded(computation, () -> session.execute(code, Options.DEFAULT, output));
    } catch (RuntimeException | Error failure) {
      Threads.log(failure);
      output.fail(Errors.internal(failure));
      return false;
    } finally {
      watch.close();
      output.finish();
    }
  }

  private <T> T guarded(Computation computation, Supplier<T> work) {
    return headroom.guard(() -> computation.run(work));
  }

  private JsonObject userExpressions(JsonObject request) {
    JsonObject answers = new JsonObject();
    for (Map.Entry<String, JsonElement> entry :
        Json.members(request, "user_expressions").entrySet()) {
      Answer answer = new Answer();
      session.evaluate(entry.getValue().getAsString(), answer);
      answers.add(entry.getKey(), answer.content);
    }
    return answers;
  }

  /** What became of one user expression. */
  private static final class Answer implements Output {
    private JsonObject content = Json.ok("data", Json.object(), "metadata", Json.object());

    @Override
    public void show(Shown value) {
      content.add("data", Bundles.forms(value.display()));
    }

    @Override
    public void note(String text) {
      // An answer has no place for remarks.
    }

    @Override
    public void error(Failure failure) {
      content = Errors.of(failure);
    }
  }
}
