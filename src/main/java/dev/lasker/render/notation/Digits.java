package dev.lasker.render.notation;

import dev.lasker.control.Computation;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** Decimal digits of integers that are not negative. */
public final class Digits {
  /** The first and last {@link #KEPT} digits of a long integer, and how many it has. */
  public record Ends(String first, String last, int count) {}

  public static final int KEPT = 20;
  private static final int DIRECT_BITS = 1 << 16;
  private static final MathContext ESTIMATE = new MathContext(3 * KEPT);

  private Digits() {}

  /** All digits. Halving by hand leaves room for an interrupt, which toString does not. */
  public static String of(BigInteger value) {
    if (value.bitLength() <= DIRECT_BITS) {
      return value.toString();
    }
    Computation.checkpoint();
    int lowCount = roughCount(value) / 2;
    BigInteger[] halves = value.divideAndRemainder(BigInteger.TEN.pow(lowCount));
    return of(halves[0]) + padded(of(halves[1]), lowCount);
  }

  /** The number of digits, or one fewer. */
  public static int roughCount(BigInteger value) {
    return (int) (value.bitLength() * Math.log10(2));
  }

  /** The ends of an integer of at least 100 digits, found without writing out the middle. */
  public static Ends ends(BigInteger value) {
    String last = padded(value.mod(BigInteger.TEN.pow(KEPT)).toString(), KEPT);
    int shift = value.bitLength() - 256;
    BigDecimal estimate =
        new BigDecimal(value.shiftRight(shift))
            .multiply(BigDecimal.valueOf(2).pow(shift, ESTIMATE), ESTIMATE);
    String leading = estimate.unscaledValue().toString();
    int dropped = -estimate.scale();
    // Only a long run of zeros or nines lets the rounding error reach the digits shown.
    if (leading.substring(KEPT, 2 * KEPT).matches("0+|9+")) {
      leading = value.divide(BigInteger.TEN.pow(dropped)).toString();
    }
    return new Ends(leading.substring(0, KEPT), last, leading.length() + dropped);
  }

  private static String padded(String digits, int length) {
    return "0".repeat(length - digits.length()) + digits;
  }
}
