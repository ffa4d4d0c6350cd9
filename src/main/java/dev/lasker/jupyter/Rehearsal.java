package dev.lasker.jupyter;

import com.google.gson.JsonObject;
import io.github.spencerpark.jupyter.channels.JupyterSocket;
import io.github.spencerpark.jupyter.kernel.KernelConnectionProperties;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.UUID;
import java.util.logging.Logger;
import org.zeromq.SocketType;
import org.zeromq.ZMQ;
import org.zeromq.ZMsg;

/** A short session with a kernel on loopback, which loads the classes that a real one will need. */
public final class Rehearsal {
  private final Connection connection;
  private final JupyterSocket client;

  private Rehearsal(KernelConnectionProperties properties)
      throws SetupException, GeneralSecurityException {
    connection = Connection.open(properties);
    client =
        new JupyterSocket(
            ZMQ.context(1),
            SocketType.DEALER,
            properties.createHMACGenerator(),
            Logger.getAnonymousLogger()) {
          @Override
          public void bind(KernelConnectionProperties unused) {
            connect(connection.shell().address());
          }
        };
    client.bind(properties);
  }

  public static void main(String[] args) throws SetupException, GeneralSecurityException {
    // Port 0 is any free one.
    String file =
        new KernelConnectionProperties(
                "127.0.0.1", 0, 0, 0, 0, 0, "tcp", "hmac-sha256", UUID.randomUUID().toString())
            .toJsonString();
    new Rehearsal(KernelConnectionProperties.parse(file)).play();
    System.exit(0);
  }

  private void play() {
    Kernel kernel = new Kernel(connection);
    kernel.start();
    ask("kernel_info_request", Json.object());
    for (String code : IdleWork.exercises()) {
      ask("execute_request", Json.object("code", code));
    }
    for (String type : List.of("execute", "complete", "inspect", "is_complete", "history")) {
      ask(type + "_request", Json.object("code", "primdec("));
    }
    ask("shutdown_request", Json.object());
    kernel.awaitShutdown();
  }

  private void ask(String type, JsonObject content) {
    connection.send(client, List.of(), null, type, content);
    ZMsg.recvMsg(client).destroy();
  }
}
