package dev.lasker.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WorkersTest {
  private final int threads = Workers.threads();
  private final AtomicInteger running = new AtomicInteger();

  @BeforeEach
  void useSeveralThreads() {
    Workers.setThreads(4);
  }

  @AfterEach
  void restoreThreads() {
    Workers.setThreads(threads);
  }

  private static List<Integer> upTo(int end) {
    return IntStream.range(0, end).boxed().toList();
  }

  private int spinUntilCancelled() {
    running.incrementAndGet();
    try {
      while (true) {
        Computation.checkpoint();
      }
    } finally {
      running.decrementAndGet();
    }
  }

  @Test
  void nestedResultsKeepTheirOrder() {
    List<List<Integer>> rows = Workers.map(upTo(20), i -> Workers.map(upTo(20), j -> 20 * i + j));
    assertEquals(upTo(400), rows.stream().flatMap(List::stream).toList());
  }

  @Test
  void aFailureStopsTheOtherBranchesAndIsThrown() {
    assertThrows(
        LimitExceeded.class,
        () ->
            Workers.map(
                upTo(3),
                i -> {
                  if (i == 0) {
                    throw new LimitExceeded("too much");
                  }
                  return spinUntilCancelled();
                }));
    assertEquals(0, running.get());
  }

  @Test
  void cancellingReachesEveryWorker() {
    Computation computation = new Computation();
    Cancelled cancelled =
        assertThrows(
            Cancelled.class,
            () ->
                computation.run(
                    () ->
                        Workers.map(
                            upTo(3),
                            i -> {
                              if (i == 2) {
                                computation.cancel("enough");
                              }
                              return spinUntilCancelled();
                            })));
    assertEquals("enough", cancelled.getMessage());
    assertEquals(0, running.get());
  }
}
