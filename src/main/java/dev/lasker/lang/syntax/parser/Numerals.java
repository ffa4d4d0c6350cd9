package dev.lasker.lang.syntax.parser;

import dev.lasker.control.Computation;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.syntax.Mistake;
import java.math.BigInteger;

/** Reads decimal digits. */
final class Numerals {
  private static final int SHORT = 1_000;
  private static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);

  private Numerals() {}

  /** An integer or a decimal. */
  static Expr of(Token numeral) {
    int point = numeral.text().indexOf('.');
    BigInteger digits = digits(numeral);
    return point < 0
        ? new Expr.Numeral(digits, numeral.span())
        : new Expr.Decimal(
            digits, BigInteger.TEN.pow(numeral.text().length() - point - 1), numeral.span());
  }

  private static BigInteger digits(Token numeral) {
    try {
      Limits.integerBits((numeral.text().length() - 1) * BITS_PER_DIGIT);
      return Limits.integer(read(numeral.text().replace(".", "")));
    } catch (Mistake tooLarge) {
      throw tooLarge.at(numeral.span());
    }
  }

  /** By halves, since BigInteger's own reader takes quadratic time. */
  private static BigInteger read(String digits) {
    if (digits.length() <= SHORT) {
      return new BigInteger(digits);
    }
    Computation.checkpoint();
    int low = digits.length() / 2;
    int high = digits.length() - low;
    return read(digits.substring(0, high))
        .multiply(BigInteger.TEN.pow(low))
        .add(read(digits.substring(high)));
  }
}
