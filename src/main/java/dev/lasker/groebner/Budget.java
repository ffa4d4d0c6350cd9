package dev.lasker.groebner;

/** A bound on work, counted in word operations so that it ends the same way on every machine. */
final class Budget {
  /** Thrown when the work passes the bound. */
  static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Spent() {
      super(null, null, false, false);
    }
  }

  private long left;

  Budget(long operations) {
    left = operations;
  }

  static Budget unlimited() {
    return new Budget(Long.MAX_VALUE);
  }

  void spend(long operations) {
    left -= operations;
    if (left < 0) {
      throw new Spent();
    }
  }
}
