package dev.lasker.jupyter;

import com.google.gson.JsonObject;
import dev.lasker.lang.Session;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/**
 * Answers a Jupyter client.
 *
 * <p>The shell thread owns the session and runs the cells. The control thread stays free to
 * interrupt it or to shut down.
 */
public final class Kernel {
  private static final long SHELL_STACK_BYTES = 256L << 20;

  /** How long a failed cell waits for the rest of a "Run All", so as to abort it. */
  private static final long ABORT_WINDOW_MILLIS = 50;

  /** ZeroMQ sends in the background, and cannot be closed while threads wait on its sockets. */
  private static final long LAST_WORDS_MILLIS = 100;

  private final Connection connection;
  private final Session session = new Session();
  private final History history = new History();
  private final Editing editing = new Editing(session);
  private final IdleWork idleWork = new IdleWork();
  private final Cells cells = new Cells(session, history, new Headroom()::guardedComputation);
  private final Semaphore shutdown = new Semaphore(0);

  /** Requests that were already waiting when a cell failed. Only the shell thread uses it. */
  private final Deque<Request> behindFailure = new ArrayDeque<>();

  Kernel(Connection connection) {
    this.connection = connection;
  }

  /** Serves the client of a connection file until it asks for a shutdown or dies. */
  public static void serve(Path connectionFile) throws SetupException {
    Kernel kernel = new Kernel(Connection.open(connectionFile));
    kernel.start();
    kernel.awaitShutdown();
  }

  public static String version() {
    return Objects.requireNonNullElse(
        Kernel.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  void start() {
    Connection.Channel shell = connection.shell();
    Connection.Channel control = connection.control();
    connection.publishStarting();
    Lifeline.onInterrupt(cells::interrupt);
    Threads.repeat("shell", SHELL_STACK_BYTES, () -> serveShell(shell));
    Threads.repeat("control", () -> serveControl(control));
    Threads.repeat("heartbeat", connection::echoHeartbeat);
    Threads.repeat("idle", SHELL_STACK_BYTES, idleWork::step);
    Lifeline.onExitOfJupyter(shutdown::release);
  }

  void awaitShutdown() {
    shutdown.acquireUninterruptibly();
    cells.interrupt();
    Threads.pause(LAST_WORDS_MILLIS);
  }

  private void serveShell(Connection.Channel shell) {
    boolean aborting = !behindFailure.isEmpty();
    Request request = aborting ? behindFailure.remove() : shell.receive();
    idleWork.suspend();
    try {
      answer(shell, request, () -> shellReply(shell, request, aborting));
    } finally {
      idleWork.resume();
    }
  }

  private void serveControl(Connection.Channel control) {
    Request request = control.receive();
    answer(control, request, () -> controlReply(request));
  }

  private void answer(
      Connection.Channel channel, Request request, Supplier<Optional<JsonObject>> reply) {
    connection.publish(request, "status", Json.object("execution_state", "busy"));
    try {
      reply.get().ifPresent(content -> channel.reply(request, content));
    } catch (RuntimeException | Error failure) {
      Threads.log(failure);
      channel.reply(request, Errors.internal(failure));
    } finally {
      connection.publish(request, "status", Json.object("execution_state", "idle"));
    }
  }

  private Optional<JsonObject> shellReply(
      Connection.Channel shell, Request request, boolean aborting) {
    return switch (request.type()) {
      case "execute_request" -> Optional.of(aborting ? cells.abort() : execute(shell, request));
      case "complete_request" -> Optional.of(editing.complete(request));
      case "inspect_request" -> Optional.of(editing.inspect(request));
      case "is_complete_request" -> Optional.of(editing.isComplete(request));
      case "history_request" -> Optional.of(history.reply(request.content()));
      case "comm_info_request" -> Optional.of(Json.ok("comms", Json.object()));
      case "comm_open" -> refuseComm(request);
      default -> controlReply(request);
    };
  }

  private Optional<JsonObject> controlReply(Request request) {
    return switch (request.type()) {
      case "kernel_info_request" -> Optional.of(info());
      case "interrupt_request" -> {
        cells.interrupt();
        yield Optional.of(Json.ok());
      }
      case "shutdown_request" -> {
        shutdown.release();
        yield Optional.of(Json.ok("restart", Json.flag(request.content(), "restart", false)));
      }
      default -> Optional.empty();
    };
  }

  private JsonObject execute(Connection.Channel shell, Request request) {
    JsonObject reply =
        cells.execute(
            request.content(), (type, content) -> connection.publish(request, type, content));
    if (reply.has("ename")
        && Json.flag(request.content(), "stop_on_error", true)
        && !Json.flag(request.content(), "silent", false)) {
      // Gathered before the reply leaves, so that a cell sent in answer to it is never aborted.
      Threads.pause(ABORT_WINDOW_MILLIS);
      behindFailure.addAll(shell.receiveWaiting());
    }
    return reply;
  }

  private Optional<JsonObject> refuseComm(Request request) {
    String id = Json.text(request.content(), "comm_id", "");
    connection.publish(request, "comm_close", Json.object("comm_id", id, "data", Json.object()));
    return Optional.empty();
  }

  private static JsonObject info() {
    // Java's mode colours "ring R" and "ideal I" as declarations; C's lexer finds no errors.
    JsonObject language =
        Json.object(
            "name", "lasker",
            "version", version(),
            "mimetype", "text/x-java",
            "file_extension", ".sing",
            "codemirror_mode", "text/x-java",
            "pygments_lexer", "c");
    String banner =
        "Lasker " + version() + ": commutative algebra over the integers. Type help to begin.";
    return Json.ok(
        "protocol_version",
        Connection.PROTOCOL_VERSION,
        "implementation",
        "lasker",
        "implementation_version",
        version(),
        "language_info",
        language,
        "banner",
        banner,
        "debugger",
        false,
        "help_links",
        List.of());
  }
}
