package org.flange.field.internal.expressions;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flange.field.internal.running.Limit;
import org.jspecify.annotations.Nullable;

/** A rational literal in lowest terms, with a positive denominator. */
public record Ratio(BigInteger numerator, BigInteger denominator) {
  public static final Ratio ONE = new Ratio(BigInteger.ONE, BigInteger.ONE);
  static final Pattern UNSIGNED =
      Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE]([+-]?+\\d++))?+");

  public static Ratio of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new Undefined("division by zero");
    }
    BigInteger common = numerator.gcd(denominator);
    if (denominator.signum() < 0) {
      common = common.negate();
    }
    return new Ratio(numerator.divide(common), denominator.divide(common));
  }

  /** Reads a decimal or a quotient of two decimals; null if the text is neither. */
  public static @Nullable Ratio parse(String text) {
    int slash = text.indexOf('/');
    BigDecimal above = decimal(slash < 0 ? text : text.substring(0, slash));
    BigDecimal below = slash < 0 ? BigDecimal.ONE : decimal(text.substring(slash + 1));
    if (above == null || below == null) {
      return null;
    }
    int scale = Math.max(above.scale(), below.scale());
    return of(above.setScale(scale).unscaledValue(), below.setScale(scale).unscaledValue());
  }

  private static @Nullable BigDecimal decimal(String text) {
    int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    Matcher matcher = UNSIGNED.matcher(text).region(start, text.length());
    if (!matcher.matches()) {
      return null;
    }
    Limit.DIGITS.check(text.length() - start);
    if (matcher.group(1) != null) {
      Limit.EXPONENT.check(new BigInteger(matcher.group(1)).abs());
    }
    return new BigDecimal(text);
  }

  /** The error for text that should have been a number. */
  public static IllegalArgumentException notANumber(String text) {
    String hint =
        text.matches("[+-]?\\d*,\\d+.*")
            ? ": write a decimal point, not a decimal comma, and separate numbers by spaces"
            : text.contains(",") ? ": separate numbers by spaces, not commas" : "";
    return new IllegalArgumentException(Text.quote(text) + " is not a number" + hint);
  }
}
