package dev.lasker.jupyter;

import com.google.gson.JsonObject;
import dev.lasker.jupyter.process.SetupException;
import dev.lasker.jupyter.wire.Connection;
import dev.lasker.jupyter.wire.Json;
import dev.lasker.jupyter.wire.LocalClient;
import java.util.List;

/** A short session with a kernel on loopback, which loads the classes that a real one will need. */
public final class Rehearsal {
  private static final int INTRODUCTORY_SCRIPTS = 5;

  private Rehearsal() {}

  /** Scripts that go through the common commands. */
  public static List<String> scripts() {
    return IdleWork.exercises();
  }

  /** The first of them, which are enough for the code that only carries their results. */
  public static List<String> shortScripts() {
    return scripts().subList(0, INTRODUCTORY_SCRIPTS);
  }

  public static void play() throws SetupException {
    Connection connection = Connection.onLoopback();
    new Kernel(connection).start();
    try (LocalClient client = new LocalClient(connection)) {
      ask(client, "kernel_info_request", Json.object());
      for (String code : shortScripts()) {
        ask(client, "execute_request", Json.object("code", code));
      }
      for (String type : List.of("execute", "complete", "inspect", "is_complete", "history")) {
        ask(client, type + "_request", Json.object("code", "primdec("));
      }
    }
  }

  private static void ask(LocalClient client, String type, JsonObject content) {
    client.send(type, content);
    JsonObject unused = client.reply();
  }
}
