package dev.lasker.lang.eval;

import dev.lasker.lang.value.Coercions;
import dev.lasker.lang.value.Value;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

/** Singular's {@code timer} and {@code rtimer}: processor time and wall time, in ticks. */
final class Clock {
  static final String TICKS = "--ticks-per-sec";

  /** The timing of one statement. */
  final class Lap {
    private final long start = System.nanoTime();
    private final boolean wanted = isOn();

    /** How long it took, if {@code timer = 1} asks for that. */
    Optional<String> remark() {
      return wanted && isOn()
          ? Optional.of(
              String.format(Locale.ROOT, "used time: %.3f s", (System.nanoTime() - start) / 1e9))
          : Optional.empty();
    }
  }

  private final Scopes scopes;
  private final long started = System.nanoTime();

  Clock(Scopes scopes) {
    this.scopes = scopes;
  }

  Lap lap() {
    return new Lap();
  }

  private boolean isOn() {
    return setting("timer", 0).signum() != 0 || setting("rtimer", 0).signum() != 0;
  }

  Value wallTime() {
    return ticks(System.nanoTime() - started);
  }

  Value processorTime() {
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
