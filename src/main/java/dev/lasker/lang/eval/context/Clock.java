package dev.lasker.lang.eval.context;

import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.convert.Coercions;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

/** Singular's {@code timer} and {@code rtimer}: processor time and wall time, in ticks. */
public final class Clock {
  public static final String TICKS = "--ticks-per-sec";

  /** The timing of one statement. */
  public final class Lap {
    private final long start = System.nanoTime();
    private final boolean wanted = isOn();

    /** How long it took, if {@code timer = 1} asks for that. */
    public Optional<String> remark() {
      return wanted && isOn()
          ? Optional.of(
              String.format(Locale.ROOT, "used time: %.3f s", (System.nanoTime() - start) / 1e9))
          : Optional.empty();
    }
  }

  private final Scopes scopes;
  private final long started = System.nanoTime();

  public Clock(Scopes scopes) {
    this.scopes = scopes;
  }

  public Lap lap() {
    return new Lap();
  }

  private boolean isOn() {
    return setting("timer", 0).signum() != 0 || setting("rtimer", 0).signum() != 0;
  }

  public Value wallTime() {
    return ticks(System.nanoTime() - started);
  }

  public Value processorTime() {
    return ProcessHandle.current()
        .info()
        .totalCpuDuration()
        .map(Duration::toNanos)
        .map(this::ticks)
        .orElseGet(this::wallTime);
  }

  private Value ticks(long nanos) {
    return Value.of(
        BigInteger.valueOf(nanos).multiply(setting(TICKS, 1)).divide(BigInteger.TEN.pow(9)));
  }

  private BigInteger setting(String name, long otherwise) {
    return scopes.setting(name).flatMap(Coercions::integer).orElse(BigInteger.valueOf(otherwise));
  }
}
