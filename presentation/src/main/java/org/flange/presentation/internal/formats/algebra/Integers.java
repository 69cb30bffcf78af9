package org.flange.presentation.internal.formats.algebra;

import java.math.BigInteger;
import org.flange.field.internal.running.Limit;
import org.flange.presentation.Coordinate;

/** Powers of the numbers in a script, within the limit on digits. */
public final class Integers {
  private Integers() {}

  public static Coordinate power(Coordinate base, BigInteger exponent) {
    long bits = Math.max(base.numerator().abs().bitLength(), base.denominator().bitLength());
    if (bits > 1) {
      Limit.DIGITS.check(exponent.abs().multiply(BigInteger.valueOf(bits - 1)).shiftRight(2));
    }
    // For 0, 1 and −1 only the parity of a large exponent matters.
    int k =
        bits > 1 || exponent.signum() == 0
            ? exponent.abs().intValueExact()
            : exponent.testBit(0) ? 1 : 2;
    Coordinate power = Coordinate.of(base.numerator().pow(k), base.denominator().pow(k));
    return exponent.signum() < 0 ? Coordinate.of(1).divide(power) : power;
  }

  public static void checkSize(Coordinate number) {
    Limit.DIGITS.check(
        (number.numerator().bitLength() + (long) number.denominator().bitLength()) * 3 / 10);
  }
}
