package dev.lasker.lang.syntax;

import dev.lasker.control.LimitExceeded;
import java.util.Optional;
import java.util.function.Supplier;

/** An error of the language, worded for users. One without a place gets that of its expression. */
public final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Span place;
  private final boolean unfinished;
  private final boolean traced;

  public Mistake(String message) {
    this(null, message, false, false);
  }

  public Mistake(Span place, String message) {
    this(place, message, false, false);
  }

  private Mistake(Span place, String message, boolean unfinished, boolean traced) {
    super(message, null, false, false);
    this.place = place;
    this.unfinished = unfinished;
    this.traced = traced;
  }

  /** A syntax error that further text could mend. */
  public static Mistake unfinished(Span place, String message) {
    return new Mistake(place, message, true, false);
  }

  public Optional<Span> place() {
    return Optional.ofNullable(place);
  }

  public boolean isUnfinished() {
    return unfinished;
  }

  /** This mistake, at the given place unless it has one. */
  public Mistake at(Span fallback) {
    return place == null ? new Mistake(fallback, getMessage()) : this;
  }

  /**
   * This mistake as seen from a call. If it lies in another text, such as a file or an earlier
   * cell, it moves to the call, and the message tells where it first arose.
   */
  public Mistake seenFrom(Span call, String callee) {
    if (place == null || place.source().equals(call.source())) {
      return at(call);
    }
    Span rest = new Span(place.source(), place.start(), place.source().text().length());
    String trace =
        "\nin %s, line %s, column %s: %s"
            .formatted(callee, place.line(), place.column(), rest.excerpt());
    return new Mistake(call, traced ? getMessage() : getMessage() + trace, false, true);
  }

  /** Does the work, and makes whatever it refuses a mistake at the place. */
  public static <T> T located(Span place, Supplier<T> work) {
    try {
      return work.get();
    } catch (RuntimeException problem) {
      throw located(place, problem);
    }
  }

  /** The problem as a mistake at the place, if it is a refusal; otherwise the problem itself. */
  public static RuntimeException located(Span place, RuntimeException problem) {
    if (problem instanceof Mistake mistake) {
      return mistake.at(place);
    }
    boolean refusal = problem instanceof ArithmeticException || problem instanceof LimitExceeded;
    return refusal ? new Mistake(place, problem.getMessage()) : problem;
  }
}
