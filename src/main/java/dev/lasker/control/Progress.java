package dev.lasker.control;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** What a computation is doing now. Workers write it, and any thread may read it. */
public final class Progress {
  private volatile String stage = "";
  private volatile BigInteger prime = BigInteger.ZERO;
  private volatile String advice = "";
  private volatile int pairsLeft;
  private final AtomicInteger components = new AtomicInteger();

  /** The progress of this thread's computation. */
  public static Progress current() {
    return Computation.current().progress();
  }

  public void stage(String stage) {
    this.stage = stage;
  }

  /** Does the work while the line ends with a quicker way, for the user who tires of waiting. */
  public <T> T advising(String quickerWay, Supplier<T> work) {
    String outer = advice;
    advice = quickerWay;
    try {
      return work.get();
    } finally {
      advice = outer;
    }
  }

  /** The characteristic being worked on, or zero for none. */
  public void prime(BigInteger prime) {
    this.prime = prime;
  }

  public void pairsLeft(int pairsLeft) {
    this.pairsLeft = pairsLeft;
  }

  public void componentsFound(int more) {
    components.addAndGet(more);
  }

  /** Forgets the last statement's work. */
  public void reset() {
    stage = "";
    prime = BigInteger.ZERO;
    pairsLeft = 0;
    components.set(0);
  }

  /** One line, such as {@code minimal primes · p = 3 · 12 pairs left · 2 components found}. */
  public String describe() {
    List<String> parts = new ArrayList<>();
    parts.add(stage.isEmpty() ? "computing" : stage);
    if (prime.signum() != 0) {
      parts.add("p = " + prime);
    }
    int pairs = pairsLeft;
    if (pairs > 0) {
      parts.add(pairs + (pairs == 1 ? " pair left" : " pairs left"));
    }
    int found = components.get();
    if (found > 0) {
      parts.add(found + (found == 1 ? " component found" : " components found"));
    }
    String quickerWay = advice;
    if (!quickerWay.isEmpty()) {
      parts.add(quickerWay);
    }
    return String.join(" · ", parts);
  }
}
