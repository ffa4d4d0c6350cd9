package dev.lasker.jupyter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import dev.lasker.jupyter.wire.Json;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class IdleWorkTest {
  @ParameterizedTest
  @MethodSource("dev.lasker.jupyter.IdleWork#exercises")
  void anExerciseRunsToItsEnd(String code) {
    JsonObject reply = IdleWork.unseenSession().apply(code);
    assertEquals("ok", Json.text(reply, "status", ""), reply::toString);
  }
}
