package dev.lasker.jupyter.wire;

import dev.lasker.jupyter.process.Threads;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectableChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import zmq.Ctx;
import zmq.Msg;
import zmq.SocketBase;
import zmq.ZMQ;
import zmq.poll.PollItem;
import zmq.poll.Poller;

/** One binding of the five sockets, with JeroMQ's threads. One thread at a time may use it. */
final class Sockets {
  private static final long THREAD_END_MILLIS = 1000;

  private final List<Selector> selectors = new CopyOnWriteArrayList<>();
  private final Map<Poller, Thread> threads = new ConcurrentHashMap<>();
  private final Map<Channel, SocketBase> sockets = new EnumMap<>(Channel.class);
  private final SelectableChannel bell;
  private final Selector waiting;
  private final Ctx context =
      new Ctx() {
        @Override
        public Selector createSelector() {
          Selector selector = super.createSelector();
          selectors.add(selector);
          return selector;
        }
      };

  /**
   * @param bell ends {@link #await} when it can be read
   * @param onDamage run when one of JeroMQ's threads has met an error, and so may have lost its
   *     place
   */
  Sockets(SelectableChannel bell, Runnable onDamage) {
    this.bell = bell;
    context.setThreadFactory(
        (poller, name) -> {
          Thread thread = new Thread(() -> keepPolling(poller, onDamage), "lasker-" + name);
          thread.setDaemon(true);
          threads.put((Poller) poller, thread);
          return thread;
        });
    waiting = context.createSelector();
  }

  /** Going on after an error lets the messages in hand through, before the sockets are replaced. */
  private static void keepPolling(Runnable poller, Runnable onDamage) {
    for (boolean damaged = false; ; damaged = true) {
      try {
        if (damaged) {
          Threads.pause(10);
          onDamage.run();
        }
        poller.run();
        return;
      } catch (Throwable failure) {
        Threads.log(failure);
      }
    }
  }

  /** Binds every socket, and returns the ports that were taken. */
  Map<Channel, Integer> bind(ConnectionFile file) throws IOException {
    Map<Channel, Integer> ports = new EnumMap<>(Channel.class);
    for (Channel channel : Channel.values()) {
      SocketBase socket = context.createSocket(channel.socketType);
      sockets.put(channel, socket);
      // A full queue would drop messages, the closing "idle" too. A cell's output is bounded.
      socket.setSocketOpt(ZMQ.ZMQ_SNDHWM, 0);
      socket.setSocketOpt(ZMQ.ZMQ_IPV6, file.isIpv6());
      if (channel == Channel.IOPUB) {
        // Every subscriber is welcomed, and not only the first of a topic.
        socket.setSocketOpt(ZMQ.ZMQ_XPUB_VERBOSE, true);
      } else {
        // A client that comes back under its old name takes over from its dead connection.
        socket.setSocketOpt(ZMQ.ZMQ_ROUTER_HANDOVER, true);
      }
      if (file.curveKey().isPresent()) {
        socket.setSocketOpt(ZMQ.ZMQ_CURVE_SECRETKEY, file.curveKey().get());
        socket.setSocketOpt(ZMQ.ZMQ_CURVE_SERVER, true);
      }
      try {
        if (!socket.bind(file.address(channel))) {
          throw new IOException("cannot bind " + file.address(channel));
        }
      } catch (RuntimeException badAddress) {
        throw new IOException("cannot bind " + file.address(channel), badAddress);
      }
      String bound = (String) socket.getSocketOptx(ZMQ.ZMQ_LAST_ENDPOINT);
      ports.put(channel, Integer.valueOf(bound.substring(bound.lastIndexOf(':') + 1)));
    }
    return ports;
  }

  /** Waits for a message or the bell, or for the time to pass unless it is negative. */
  void await(long millis) {
    List<PollItem> items = new ArrayList<>();
    items.add(new PollItem(bell, ZMQ.ZMQ_POLLIN));
    sockets.values().forEach(socket -> items.add(new PollItem(socket, ZMQ.ZMQ_POLLIN)));
    ZMQ.poll(waiting, items.toArray(new PollItem[0]), millis);
  }

  /** The frames of a message that has arrived, or none. */
  List<ByteBuffer> receive(Channel channel) {
    return receive(sockets.get(channel), ZMQ.ZMQ_DONTWAIT);
  }

  static List<ByteBuffer> receive(SocketBase socket, int flags) {
    List<ByteBuffer> frames = new ArrayList<>();
    for (Msg frame = socket.recv(flags);
        frame != null;
        frame = frame.hasMore() ? socket.recv(flags) : null) {
      frames.add(frame.buf());
    }
    return frames;
  }

  void send(Channel channel, List<ByteBuffer> frames) {
    send(sockets.get(channel), frames);
  }

  static void send(SocketBase socket, List<ByteBuffer> frames) {
    for (int i = 0; i < frames.size(); i++) {
      socket.send(new Msg(frames.get(i).duplicate()), i + 1 < frames.size() ? ZMQ.ZMQ_SNDMORE : 0);
    }
  }

  /**
   * Closes every port and connection by force. JeroMQ's own way is a dialogue between its threads,
   * which never ends if one of them has dropped a command.
   */
  void abandon() throws IOException {
    threads.keySet().forEach(Poller::stop);
    threads.values().forEach(thread -> Threads.awaitEnd(thread, THREAD_END_MILLIS));
    for (Selector selector : selectors) {
      if (selector.isOpen()) {
        List<SelectionKey> keys = List.copyOf(selector.keys());
        selector.close();
        for (SelectionKey key : keys) {
          if (!key.channel().equals(bell)) {
            key.channel().close();
          }
        }
      }
    }
  }
}
