package dev.lasker.jupyter.wire;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lasker.jupyter.process.SetupException;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class SwitchboardTest {
  @Test
  @Timeout(60)
  void afterDamageTheOldConnectionsAreClosedAndNoReplyIsLost() throws SetupException, IOException {
    Connection connection = Connection.onLoopback();
    AtomicInteger losses = new AtomicInteger();
    connection.start(() -> {}, losses::incrementAndGet);
    URI shell = URI.create(connection.switchboard.file().address(Channel.SHELL));
    try (LocalClient client = new LocalClient(connection);
        Socket bystander = new Socket(shell.getHost(), shell.getPort())) {
      client.send("execute_request", Json.object("code", "before"));
      Request before = connection.receive(Channel.SHELL);

      connection.switchboard.reportDamage();
      connection.reply(before, Json.object("answer", before.code()));
      bystander.setSoTimeout(20_000);
      // This returns once the kernel has hung up.
      bystander.getInputStream().readAllBytes();
      assertEquals("before", Json.text(client.reply(), "answer", ""));

      client.send("execute_request", Json.object("code", "after"));
      assertEquals("after", connection.receive(Channel.SHELL).code());
    }
    assertEquals(0, losses.get());
  }
}
