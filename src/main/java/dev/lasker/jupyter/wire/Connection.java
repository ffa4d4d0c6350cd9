package dev.lasker.jupyter.wire;

import com.google.gson.JsonObject;
import dev.lasker.jupyter.process.SetupException;
import dev.lasker.jupyter.process.Threads;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** The kernel's end of the line to its clients. Any thread may reply or publish. */
public final class Connection {
  public static final String PROTOCOL_VERSION = "5.5";
  private static final byte SUBSCRIBE = 1;

  private final Map<Channel, BlockingQueue<List<ByteBuffer>>> inboxes =
      Map.of(
          Channel.SHELL, new LinkedBlockingQueue<>(), Channel.CONTROL, new LinkedBlockingQueue<>());
  final Codec codec;
  final Switchboard switchboard;
  private volatile Runnable awaitRoom = () -> {};

  private Connection(ConnectionFile file) throws SetupException {
    codec = new Codec(file.signer());
    try {
      switchboard = new Switchboard(file, this::deliver);
    } catch (IOException e) {
      throw new SetupException(
          "cannot listen on the ports of the connection file at "
              + file.ip()
              + "; is another kernel using them?",
          e);
    }
  }

  /** Binds the sockets that a connection file describes. */
  public static Connection open(Path file) throws SetupException {
    return new Connection(ConnectionFile.read(file));
  }

  /** Binds free ports on the loopback interface, which only a {@link LocalClient} can use. */
  public static Connection onLoopback() throws SetupException {
    JsonObject fields = Json.object("ip", "127.0.0.1", "key", UUID.randomUUID().toString());
    return new Connection(ConnectionFile.of(fields));
  }

  /**
   * Begins to pass messages.
   *
   * @param awaitRoom waits while the heap is nearly full
   * @param onLoss run if the sockets fail for good
   */
  public void start(Runnable awaitRoom, Runnable onLoss) {
    this.awaitRoom = awaitRoom;
    announce("status", "status", Json.object("execution_state", "starting"));
    switchboard.start(awaitRoom, onLoss);
  }

  /** Waits for the next good request on the shell or the control channel. */
  public Request receive(Channel channel) {
    while (true) {
      List<ByteBuffer> frames = Threads.take(inboxes.get(channel));
      awaitRoom.run();
      Request request = decode(channel, frames);
      if (request != null) {
        return request;
      }
    }
  }

  /** The good requests that have arrived and not been received. */
  public List<Request> receiveWaiting(Channel channel) {
    List<List<ByteBuffer>> arrived = new ArrayList<>();
    inboxes.get(channel).drainTo(arrived);
    return arrived.stream().map(frames -> decode(channel, frames)).filter(r -> r != null).toList();
  }

  public void reply(Request request, JsonObject content) {
    String type = request.type().replace("_request", "_reply");
    switchboard.post(request.channel, codec.encode(request.route, request.header, type, content));
  }

  /** Tells every client of something that the request caused. */
  public void publish(Request cause, String type, JsonObject content) {
    List<ByteBuffer> topic = List.of(Codec.frame(type));
    switchboard.post(Channel.IOPUB, codec.encode(topic, cause.header, type, content));
  }

  /** Publishes a message that has no parent. */
  private void announce(String topic, String type, JsonObject content) {
    List<ByteBuffer> route = List.of(Codec.frame(topic));
    switchboard.post(Channel.IOPUB, codec.encode(route, Codec.NOTHING, type, content));
  }

  private void deliver(Channel channel, List<ByteBuffer> frames) {
    switch (channel) {
      case SHELL, CONTROL -> inboxes.get(channel).add(frames);
      case HEARTBEAT -> switchboard.post(channel, frames);
      case IOPUB -> welcome(frames.get(0));
      case STDIN -> {
        // The kernel never asks for input.
      }
    }
  }

  private void welcome(ByteBuffer event) {
    if (event.hasRemaining() && event.get() == SUBSCRIBE) {
      String topic = Codec.text(event);
      announce(topic, "iopub_welcome", Json.object("subscription", topic));
    }
  }

  private Request decode(Channel channel, List<ByteBuffer> frames) {
    try {
      return codec.decode(channel, frames);
    } catch (RuntimeException | StackOverflowError e) {
      System.err.println("lasker: dropped a message: " + e.getMessage());
      return null;
    }
  }
}
