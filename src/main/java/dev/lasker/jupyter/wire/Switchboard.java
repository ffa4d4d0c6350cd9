package dev.lasker.jupyter.wire;

import dev.lasker.jupyter.process.Threads;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;

/**
 * The one thread that touches the sockets. It hands on what arrives, and sends what others post.
 *
 * <p>When the heap is full, the error can strike this thread or one of JeroMQ's, and leave a socket
 * deaf. So after any error the ports are bound anew. Clients reconnect by themselves, and what is
 * posted meanwhile waits for them.
 */
final class Switchboard {
  /** Time for damaged sockets to pass on what they hold. */
  private static final long DRAIN_MILLIS = 300;

  /** A client tries again every 100 to 200 ms. */
  private static final long RECONNECT_MILLIS = 1500;

  private static final int BIND_ATTEMPTS = 50;
  private static final long BIND_PAUSE_MILLIS = 100;

  private record Letter(Channel channel, List<ByteBuffer> frames) {}

  private final Queue<Letter> outbox = new ConcurrentLinkedQueue<>();
  private final Pipe bell = Pipe.open();
  private final ByteBuffer rings = ByteBuffer.allocateDirect(1024);
  private final ByteBuffer ring = ByteBuffer.allocateDirect(1);
  private final BiConsumer<Channel, List<ByteBuffer>> recipient;
  private final ConnectionFile file;
  private Sockets sockets;
  private volatile boolean damaged;

  /** Binds the ports. The recipient is called on the switchboard's thread, and must not block. */
  Switchboard(ConnectionFile wanted, BiConsumer<Channel, List<ByteBuffer>> recipient)
      throws IOException {
    this.recipient = recipient;
    bell.source().configureBlocking(false);
    bell.sink().configureBlocking(false);
    sockets = new Sockets(bell.source(), this::reportDamage);
    file = wanted.withPorts(sockets.bind(wanted));
  }

  ConnectionFile file() {
    return file;
  }

  /**
   * @param awaitRoom waits while the heap is nearly full
   * @param giveUp run if the ports cannot be bound again
   */
  void start(Runnable awaitRoom, Runnable giveUp) {
    Threads.repeat("sockets", () -> step(awaitRoom, giveUp));
  }

  /** Sends the frames soon, after those posted before. Any thread may call this. */
  void post(Channel channel, List<ByteBuffer> frames) {
    outbox.add(new Letter(channel, frames));
    wake();
  }

  void reportDamage() {
    damaged = true;
    wake();
  }

  private synchronized void wake() {
    try {
      bell.sink().write(ring.clear());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void step(Runnable awaitRoom, Runnable giveUp) {
    try {
      awaitRoom.run();
      if (damaged) {
        replaceSockets(awaitRoom, giveUp);
      }
      receive();
      for (Letter letter = outbox.peek(); letter != null && !damaged; letter = outbox.peek()) {
        sockets.send(letter.channel(), letter.frames());
        outbox.remove();
      }
      if (!damaged) {
        sockets.await(-1);
      }
    } catch (IOException | RuntimeException | Error failure) {
      damaged = true;
      Threads.log(failure);
      Threads.pause(BIND_PAUSE_MILLIS);
    }
  }

  private void receive() throws IOException {
    bell.source().read(rings.clear());
    for (Channel channel : Channel.values()) {
      for (List<ByteBuffer> frames = sockets.receive(channel);
          !frames.isEmpty();
          frames = sockets.receive(channel)) {
        recipient.accept(channel, frames);
      }
    }
  }

  private void receiveFor(long millis) throws IOException {
    long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    while (System.nanoTime() < end) {
      sockets.await(10);
      receive();
    }
  }

  private void replaceSockets(Runnable awaitRoom, Runnable giveUp) {
    try {
      receiveFor(DRAIN_MILLIS);
    } catch (IOException | RuntimeException | Error tooDamaged) {
      Threads.log(tooDamaged);
    }
    for (int attempt = 0; attempt < BIND_ATTEMPTS; attempt++) {
      try {
        awaitRoom.run();
        sockets.abandon();
        damaged = false;
        sockets = new Sockets(bell.source(), this::reportDamage);
        sockets.bind(file);
        System.err.println("lasker: the sockets met an error, and were bound again");
        receiveFor(RECONNECT_MILLIS);
        return;
      } catch (IOException | RuntimeException | Error failure) {
        Threads.pause(BIND_PAUSE_MILLIS);
      }
    }
    giveUp.run();
  }
}
