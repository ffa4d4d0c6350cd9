package dev.lasker.factor.univariate;

/** A prime or a point turned out not to serve. Whoever chose it chooses again. */
public final class Unlucky extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Unlucky() {
    super(null, null, false, false);
  }

  public static void unless(boolean condition) {
    if (!condition) {
      throw new Unlucky();
    }
  }
}
