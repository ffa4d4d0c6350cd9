package dev.lasker.lang.syntax;

import java.util.Optional;

/** An error of the language, worded for users. One without a place gets that of its expression. */
public final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Span place;
  private final boolean unfinished;

  public Mistake(String message) {
    this(null, message, false);
  }

  public Mistake(Span place, String message) {
    this(place, message, false);
  }

  private Mistake(Span place, String message, boolean unfinished) {
    super(message, null, false, false);
    this.place = place;
    this.unfinished = unfinished;
  }

  /** A syntax error that further text could mend. */
  static Mistake unfinished(Span place, String message) {
    return new Mistake(place, message, true);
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
}
