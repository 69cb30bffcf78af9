package org.flange.filtrations.internal.metric;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.BigIntegerMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.flange.presentation.Coordinate;
import org.flange.presentation.internal.grid.Decimals;

/** Irrational values as decimals of 15 significant digits. */
public final class Rounding {
  public static final int DIGITS = 15;
  private static final MathContext CONTEXT = new MathContext(DIGITS, RoundingMode.HALF_EVEN);

  private Rounding() {}

  static Coordinate of(double value) {
    checkArgument(
        Double.isFinite(value),
        "the function overflows; scale the points, or choose another parameter");
    return Coordinate.of(new BigDecimal(value, CONTEXT));
  }

  /**
   * Tells whether a distance is at most a bound, or agrees with it to 15 digits. A bound with more
   * digits is usually a distance that another program has computed, so it is rounded up.
   */
  public static boolean isWithin(Coordinate distance, Coordinate bound) {
    return distance.compareTo(bound) <= 0
        || Decimals.of(distance, CONTEXT)
                .compareTo(Decimals.of(bound, new MathContext(DIGITS, RoundingMode.CEILING)))
            <= 0;
  }

  /** The root of the square, over the denominator, rounded once. */
  static Coordinate root(BigInteger square, BigInteger denominator) {
    return Coordinate.of(decimalRoot(square, denominator));
  }

  public static BigDecimal decimalRoot(BigInteger square, BigInteger denominator) {
    // Two digits more than needed, and a last one that tells whether any follow.
    int places =
        DIGITS
            + 3
            - (int)
                Math.floor((square.bitLength() / 2.0 - denominator.bitLength()) * Math.log10(2));
    BigInteger power = BigInteger.TEN.pow(2 * Math.abs(places));
    BigInteger[] scaled =
        places >= 0
            ? square.multiply(power).divideAndRemainder(denominator.pow(2))
            : square.divideAndRemainder(denominator.pow(2).multiply(power));
    BigInteger root = BigIntegerMath.sqrt(scaled[0], RoundingMode.FLOOR);
    boolean whole = scaled[1].signum() == 0 && root.pow(2).equals(scaled[0]);
    return new BigDecimal(
            root.multiply(BigInteger.TEN).add(whole ? BigInteger.ZERO : BigInteger.ONE), places + 1)
        .round(CONTEXT);
  }
}
