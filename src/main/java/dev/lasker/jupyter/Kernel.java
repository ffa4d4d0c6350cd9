package dev.lasker.jupyter;

import com.google.gson.JsonObject;
import dev.lasker.jupyter.process.Headroom;
import dev.lasker.jupyter.process.Lifeline;
import dev.lasker.jupyter.process.SetupException;
import dev.lasker.jupyter.process.Threads;
import dev.lasker.jupyter.wire.Channel;
import dev.lasker.jupyter.wire.Connection;
import dev.lasker.jupyter.wire.Json;
import dev.lasker.jupyter.wire.Request;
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

  /** Messages leave in the background. */
  private static final long LAST_WORDS_MILLIS = 100;

  private final Connection connection;
  private final Session session = new Session();
  private final History history = new History();
  private final Editing editing = new Editing(session);
  private final IdleWork idleWork = new IdleWork();
  private final Headroom headroom = Headroom.standard();
  private final Cells cells = new Cells(session, history, headroom);
  private final Semaphore shutdown = new Semaphore(0);

  /** Requests that were already waiting when a cell failed. Only the shell thread uses it. */
  private final Deque<Request> behindFailure = new ArrayDeque<>();

  /** The request that the shell thread is answering, or null. */
  private Request inHand;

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

  public static String banner() {
    return "Lasker " + version() + ": commutative algebra over the integers. Type help to begin.";
  }

  /** What a user types to reach the command line. */
  public static String command() {
    return System.getProperty("lasker.command", "java -jar lasker.jar");
  }

  void start() {
    connection.start(headroom::awaitRoom, Kernel::exitDeaf);
    Lifeline.onInterrupt(cells::interrupt);
    Threads.repeat("shell", SHELL_STACK_BYTES, this::serveShell);
    Threads.repeat("control", this::serveControl);
    idleWork.start();
    Lifeline.onExitOfJupyter(shutdown::release);
  }

  void awaitShutdown() {
    shutdown.acquireUninterruptibly();
    cells.interrupt();
    Threads.pause(LAST_WORDS_MILLIS);
  }

  /** Jupyter restarts a kernel that has ended, but waits for ever on one that is deaf. */
  private static void exitDeaf() {
    try {
      System.err.println("lasker: the sockets failed and cannot be bound again");
    } finally {
      Runtime.getRuntime().halt(1);
    }
  }

  private void serveShell() {
    boolean aborting = !behindFailure.isEmpty();
    Request request = aborting ? behindFailure.remove() : connection.receive(Channel.SHELL);
    idleWork.suspend();
    try {
      setInHand(request, true);
      answer(request, () -> shellReply(request, aborting));
    } finally {
      setInHand(request, false);
      idleWork.resume();
    }
  }

  private void serveControl() {
    Request request = connection.receive(Channel.CONTROL);
    publishStatus(request, true);
    try {
      answer(request, () -> controlReply(request));
    } finally {
      publishStatus(request, false);
      if (!request.type().matches("(interrupt|shutdown)_request")) {
        repeatBusy();
      }
    }
  }

  private synchronized void setInHand(Request request, boolean busy) {
    inHand = busy ? request : null;
    publishStatus(request, busy);
  }

  /** Many front ends show the last status that they saw, whichever request it was about. */
  private synchronized void repeatBusy() {
    if (inHand != null) {
      publishStatus(inHand, true);
    }
  }

  private void publishStatus(Request request, boolean busy) {
    connection.publish(request, "status", Json.object("execution_state", busy ? "busy" : "idle"));
  }

  private void answer(Request request, Supplier<Optional<JsonObject>> reply) {
    try {
      reply.get().ifPresent(content -> connection.reply(request, content));
    } catch (RuntimeException | Error failure) {
      Threads.log(failure);
      connection.reply(request, Errors.internal(failure));
    }
  }

  private Optional<JsonObject> shellReply(Request request, boolean aborting) {
    return switch (request.type()) {
      case "execute_request" -> Optional.of(aborting ? cells.abort() : execute(request));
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
      case "debug_request" -> Optional.of(refuseDebugging(request.content()));
      default -> {
        if (request.type().endsWith("_request")) {
          System.err.println("lasker: " + Json.of(request.type()) + " is not supported");
        }
        yield Optional.empty();
      }
    };
  }

  private JsonObject execute(Request request) {
    JsonObject reply =
        cells.execute(
            request.content(), (type, content) -> connection.publish(request, type, content));
    if (reply.has("ename")
        && Json.flag(request.content(), "stop_on_error", true)
        && !Json.flag(request.content(), "silent", false)) {
      // Gathered before the reply leaves, so that a cell sent in answer to it is never aborted.
      Threads.pause(ABORT_WINDOW_MILLIS);
      behindFailure.addAll(connection.receiveWaiting(Channel.SHELL));
    }
    return reply;
  }

  private Optional<JsonObject> refuseComm(Request request) {
    String id = Json.text(request.content(), "comm_id", "");
    connection.publish(request, "comm_close", Json.object("comm_id", id, "data", Json.object()));
    return Optional.empty();
  }

  /** A response in the Debug Adapter Protocol, so that the client does not wait. */
  private static JsonObject refuseDebugging(JsonObject request) {
    return Json.object(
        "type",
        "response",
        "seq",
        1,
        "request_seq",
        Json.integer(request, "seq", 0),
        "command",
        Json.text(request, "command", ""),
        "success",
        false,
        "message",
        "Lasker has no debugger");
  }

  private static JsonObject info() {
    // Go's mode needs no semicolons, so it keeps lines flush; C's lexer finds no errors.
    JsonObject language =
        Json.object(
            "name", "lasker",
            "version", version(),
            "mimetype", "text/x-go",
            "file_extension", ".sing",
            "codemirror_mode", "go",
            "pygments_lexer", "c");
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
        banner(),
        "debugger",
        false,
        "supported_features",
        List.of(),
        "help_links",
        List.of());
  }
}
