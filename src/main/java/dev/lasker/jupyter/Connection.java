package dev.lasker.jupyter;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import io.github.spencerpark.jupyter.channels.JupyterConnection;
import io.github.spencerpark.jupyter.channels.JupyterSocket;
import io.github.spencerpark.jupyter.kernel.KernelConnectionProperties;
import io.github.spencerpark.jupyter.messages.HMACGenerator;
import io.github.spencerpark.jupyter.messages.Header;
import io.github.spencerpark.jupyter.messages.KernelTimestamp;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.MessageType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.zeromq.ZMQ;
import org.zeromq.ZMQException;
import org.zeromq.ZMsg;

/**
 * The kernel's five sockets, with blocking reads in place of the library's polling loops.
 *
 * <p>Never interrupt a thread that uses them: ZeroMQ would lose the message in hand.
 */
final class Connection extends JupyterConnection {
  static final String PROTOCOL_VERSION = "5.3";
  private static final DateTimeFormatter MICROSECONDS =
      new DateTimeFormatterBuilder().appendInstant(6).toFormatter(Locale.ROOT);

  private final KernelConnectionProperties properties;
  private final HMACGenerator signer;
  private final String session = UUID.randomUUID().toString();
  private final AtomicLong sent = new AtomicLong();

  private Connection(KernelConnectionProperties properties) throws GeneralSecurityException {
    super(properties);
    this.properties = properties;
    this.signer = properties.createHMACGenerator();
  }

  /** Binds the sockets that a connection file describes. */
  static Connection open(Path file) throws SetupException {
    KernelConnectionProperties properties;
    try {
      properties = KernelConnectionProperties.parse(Files.readString(file));
    } catch (IOException e) {
      throw new SetupException("cannot read the connection file " + file, e);
    } catch (JsonParseException e) {
      throw new SetupException(file + " is not a Jupyter connection file", e);
    }
    if (properties == null || properties.getIp() == null || properties.getTransport() == null) {
      throw new SetupException(file + " is not a Jupyter connection file");
    }
    return open(properties);
  }

  static Connection open(KernelConnectionProperties properties) throws SetupException {
    if (!properties.getTransport().equals("tcp")) {
      throw new SetupException(
          "the transport \""
              + properties.getTransport()
              + "\" is not supported; start Jupyter with --KernelManager.transport=tcp");
    }
    try {
      Connection connection = new Connection(properties);
      connection.connect();
      return connection;
    } catch (GeneralSecurityException e) {
      throw new SetupException(
          "the signature scheme \"" + properties.getSignatureScheme() + "\" is not supported", e);
    } catch (ZMQException e) {
      throw new SetupException(
          "cannot listen on the ports of the connection file at "
              + properties.getIp()
              + "; is another kernel using them?",
          e);
    }
  }

  @Override
  public void connect() {
    // A full queue would drop messages, the closing "idle" too. CellOutput bounds the volume.
    iopub.setSndHWM(0);
    bind(iopub, properties.getIopubPort());
    bind(shell, properties.getShellPort());
    bind(control, properties.getControlPort());
    bind(stdin, properties.getStdinPort());
    bind(heartbeat, properties.getHbPort());
  }

  private void bind(JupyterSocket socket, int port) {
    String ip = properties.getIp();
    boolean ipv6 = ip.contains(":");
    socket.setIPv6(ipv6);
    socket.bind("tcp://" + (ipv6 && !ip.startsWith("[") ? "[" + ip + "]" : ip) + ":" + port);
  }

  Channel shell() {
    return new Channel(shell);
  }

  Channel control() {
    return new Channel(control);
  }

  /** Waits for one ping and echoes it. */
  void echoHeartbeat() {
    ZMsg.recvMsg(heartbeat).send(heartbeat);
  }

  /** Tells every client of something that the request caused. Any thread may call this. */
  void publish(Request cause, String type, JsonObject content) {
    send(iopub, List.of(), cause.header(), type, content);
  }

  void publishStarting() {
    send(iopub, List.of(), null, "status", Json.object("execution_state", "starting"));
  }

  /** Signs and sends a message under this kernel's own session and a full timestamp. */
  @SuppressWarnings("unchecked") // The content is written as it is, whatever class the type names.
  void send(
      JupyterSocket socket, List<byte[]> route, Header<?> parent, String type, JsonObject content) {
    Header<JsonObject> header =
        new Header<>(
            session + "_" + sent.incrementAndGet(),
            Header.KERNEL_USERNAME,
            session,
            new KernelTimestamp(MICROSECONDS.format(Instant.now())),
            (MessageType<JsonObject>) MessageType.getType(type),
            PROTOCOL_VERSION);
    socket.sendMessage(new Message<>(route, header, parent, null, content, null));
  }

  /** A socket on which requests arrive and replies leave. It belongs to one thread. */
  final class Channel {
    private final JupyterSocket socket;

    private Channel(JupyterSocket socket) {
      this.socket = socket;
    }

    /** Waits for the next good request. */
    Request receive() {
      return next(0);
    }

    /** The good requests that have arrived and not been received. */
    List<Request> receiveWaiting() {
      List<Request> waiting = new ArrayList<>();
      for (Request r = next(ZMQ.DONTWAIT); r != null; r = next(ZMQ.DONTWAIT)) {
        waiting.add(r);
      }
      return waiting;
    }

    void reply(Request request, JsonObject content) {
      String type = request.type().replace("_request", "_reply");
      send(socket, request.route(), request.header(), type, content);
    }

    String address() {
      return socket.getLastEndpoint();
    }

    private Request next(int flags) {
      for (byte[] first = socket.recv(flags); first != null; first = socket.recv(flags)) {
        List<byte[]> frames = new ArrayList<>();
        frames.add(first);
        while (socket.hasReceiveMore()) {
          frames.add(socket.recv());
        }
        try {
          return Request.decode(frames, signer);
        } catch (RuntimeException | StackOverflowError e) {
          System.err.println("lasker: dropped a message: " + e.getMessage());
        }
      }
      return null;
    }
  }
}
