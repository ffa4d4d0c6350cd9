package dev.lasker.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class AlternationTest {
  private static Supplier<String> after(long checkpoints, String result) {
    return () -> {
      for (long i = 0; i < checkpoints; i++) {
        Computation.checkpoint();
      }
      return result;
    };
  }

  @Test
  void theFavouriteGoesFirst() {
    assertEquals("favourite", Alternation.first(after(10, "favourite"), after(1, "other")));
  }

  @Test
  void anEndlessFavouriteGivesWay() {
    assertEquals(
        "other", Alternation.first(after(Long.MAX_VALUE, "never"), after(300_000, "other")));
  }

  @Test
  void aWayThatMeetsALimitLeavesTheFieldToTheOther() {
    Supplier<String> refused =
        () -> {
          throw new LimitExceeded("too large");
        };
    assertEquals("other", Alternation.first(refused, after(1, "other")));
    assertThrows(LimitExceeded.class, () -> Alternation.first(refused, refused));
  }

  @Test
  void anInterruptIsNotTakenForTheEndOfATurn() {
    Computation computation = new Computation();
    Supplier<String> interrupted =
        () -> {
          computation.cancel("interrupted");
          return after(1, "never").get();
        };
    Cancelled cancelled =
        assertThrows(
            Cancelled.class,
            () -> computation.run(() -> Alternation.first(interrupted, () -> "other")));
    assertEquals("interrupted", cancelled.getMessage());
  }
}
