package dev.lasker.jupyter.wire;

import com.google.gson.JsonObject;
import java.nio.ByteBuffer;
import java.util.List;
import zmq.Ctx;
import zmq.SocketBase;
import zmq.ZMQ;

/** A client of a connection in the same process, over its real shell socket. */
public final class LocalClient implements AutoCloseable {
  private static final int PATIENCE_MILLIS = 60_000;

  private final Codec codec;
  private final Ctx context = new Ctx();
  private final SocketBase socket = context.createSocket(ZMQ.ZMQ_DEALER);

  public LocalClient(Connection connection) {
    codec = connection.codec;
    socket.setSocketOpt(ZMQ.ZMQ_IDENTITY, "local");
    socket.setSocketOpt(ZMQ.ZMQ_RCVTIMEO, PATIENCE_MILLIS);
    socket.setSocketOpt(ZMQ.ZMQ_LINGER, 0);
    socket.connect(connection.switchboard.file().address(Channel.SHELL));
  }

  public void send(String type, JsonObject content) {
    Sockets.send(socket, codec.encode(List.of(), Codec.NOTHING, type, content));
  }

  /** Waits for the content of the next reply, and throws if none comes. */
  public JsonObject reply() {
    List<ByteBuffer> frames = Sockets.receive(socket, 0);
    return codec.decode(Channel.SHELL, frames).content();
  }

  @Override
  public void close() {
    socket.close();
    context.terminate();
  }
}
