package org.flange.presentation;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Locale;
import java.util.Objects;
import org.flange.field.internal.expressions.Ratio;
import org.flange.field.internal.expressions.Text;
import org.flange.field.internal.expressions.Undefined;
import org.jspecify.annotations.Nullable;

/** An exact rational number or ±∞; immutable. Decimals of up to 18 digits are held in a word. */
public final class Coordinate implements Comparable<Coordinate> {
  private static final int MOST_PLACES = 18;
  private static final int INFINITE = -1;

  /** Greater than every other coordinate. */
  public static final Coordinate INFINITY = new Coordinate(1, INFINITE, null);

  /** Less than every other coordinate. */
  public static final Coordinate NEGATIVE_INFINITY = new Coordinate(-1, INFINITE, null);

  // The value is the ratio if there is one, else digits / 10^places. Each value has one form.
  private final long digits;
  private final int places;
  private final @Nullable Ratio ratio;

  private Coordinate(long digits, int places, @Nullable Ratio ratio) {
    this.digits = digits;
    this.places = places;
    this.ratio = ratio;
  }

  /** Returns an integer. */
  public static Coordinate of(long value) {
    return new Coordinate(value, 0, null);
  }

  /** Returns a decimal. */
  public static Coordinate of(BigDecimal value) {
    return parse(value.toString());
  }

  /**
   * Returns the shortest decimal that reads as this double, so that 0.1 is a tenth; or ±∞.
   *
   * @throws IllegalArgumentException for NaN
   */
  public static Coordinate ofDouble(double value) {
    // Before Java 19, Double.toString may give more digits than it needs.
    return Math.abs(value) < 1e15 && value == Math.rint(value)
        ? of((long) value)
        : parse(com.fasterxml.jackson.core.io.NumberOutput.toString(value, true));
  }

  /** Returns a fraction. */
  public static Coordinate of(BigInteger numerator, BigInteger denominator) {
    return of(Ratio.of(numerator, denominator));
  }

  private static Coordinate of(Ratio ratio) {
    if (ratio.denominator().bitLength() < 63) {
      long denominator = ratio.denominator().longValue();
      for (int places = 0; places <= MOST_PLACES; places++) {
        if (power(places) % denominator == 0) {
          BigInteger digits =
              ratio.numerator().multiply(BigInteger.valueOf(power(places) / denominator));
          return digits.bitLength() < 64
              ? new Coordinate(digits.longValue(), places, null)
              : new Coordinate(0, 0, ratio);
        }
      }
    }
    return new Coordinate(0, 0, ratio);
  }

  /** Returns digits / 10^places, for 0 to 18 places. */
  public static Coordinate decimal(long digits, int places) {
    checkArgument(places >= 0 && places <= MOST_PLACES, "places must be from 0 to 18");
    for (; places > 0 && digits % 10 == 0; places--) {
      digits /= 10;
    }
    return new Coordinate(digits, places, null);
  }

  /**
   * Reads a decimal, a fraction, {@code inf} or {@code -inf}.
   *
   * @throws IllegalArgumentException if the text is none of these
   */
  public static Coordinate parse(String text) {
    Coordinate simple = parseShort(text);
    if (simple != null) {
      return simple;
    }
    String plain =
        text.strip().replace('\u2212', '-').replace("\u221e", "inf").toLowerCase(Locale.ROOT);
    return switch (plain) {
      case "inf", "+inf", "infinity", "+infinity" -> INFINITY;
      case "-inf", "-infinity" -> NEGATIVE_INFINITY;
      default -> parseFinite(plain);
    };
  }

  /** A plain decimal of up to 18 digits, as nearly all are; or null. */
  private static @Nullable Coordinate parseShort(String text) {
    long digits = 0;
    int point = -1;
    int start = text.startsWith("-") ? 1 : 0;
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '.' && point < 0 && i > start) {
        point = i;
      } else if (c < '0' || c > '9' || digits >= 100_000_000_000_000_000L) {
        return null;
      } else {
        digits = 10 * digits + (c - '0');
      }
    }
    int places = point < 0 ? 0 : text.length() - point - 1;
    return text.length() == start || places > MOST_PLACES
        ? null
        : decimal(start > 0 ? -digits : digits, places);
  }

  private static Coordinate parseFinite(String text) {
    try {
      Ratio ratio = Ratio.parse(text);
      if (ratio == null) {
        throw Ratio.notANumber(text);
      }
      return of(ratio);
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException(Text.quote(text) + " divides by zero", e);
    }
  }

  private static long power(int places) {
    return LongMath.pow(10, places);
  }

  private Ratio ratio() {
    if (!isFinite()) {
      throw new Undefined(this + " is not finite");
    }
    if (ratio != null) {
      return ratio;
    }
    return places == 0
        ? new Ratio(BigInteger.valueOf(digits), BigInteger.ONE)
        : Ratio.of(BigInteger.valueOf(digits), BigInteger.valueOf(power(places)));
  }

  /** Tells whether this is neither ∞ nor −∞. */
  public boolean isFinite() {
    return places != INFINITE;
  }

  /** Tells whether this is a finite integer. */
  public boolean isInteger() {
    return ratio == null ? places == 0 : ratio.denominator().equals(BigInteger.ONE);
  }

  /** Tells whether this is finite and its decimal expansion ends. */
  public boolean isDecimal() {
    if (ratio == null) {
      return isFinite();
    }
    BigInteger denominator = ratio.denominator();
    if (denominator.bitLength() < 64) {
      long rest = denominator.longValue() >> denominator.getLowestSetBit();
      while (rest % 5 == 0) {
        rest /= 5;
      }
      return rest == 1;
    }
    return BigInteger.TEN.modPow(BigInteger.valueOf(denominator.bitLength()), denominator).signum()
        == 0;
  }

  /** Returns −1, 0 or 1. */
  public int signum() {
    return ratio == null ? Long.signum(digits) : ratio.numerator().signum();
  }

  /** Returns the numerator of a finite value in lowest terms. */
  public BigInteger numerator() {
    return ratio().numerator();
  }

  /** Returns the positive denominator of a finite value in lowest terms. */
  public BigInteger denominator() {
    return ratio().denominator();
  }

  /** Returns the value as a long, or throws an {@link ArithmeticException} if it is not one. */
  public long longValueExact() {
    if (ratio != null || places != 0) {
      throw new Undefined(Text.abridge(toString()) + " is not an integer of 64 bits");
    }
    return digits;
  }

  /** Returns a nearby double. */
  public double doubleValue() {
    if (ratio != null) {
      return new BigDecimal(ratio.numerator())
          .divide(new BigDecimal(ratio.denominator()), MathContext.DECIMAL128)
          .doubleValue();
    }
    return isFinite()
        ? (double) digits / (double) power(places)
        : (double) digits * Double.POSITIVE_INFINITY;
  }

  /** Returns the negative. */
  public Coordinate negate() {
    return ratio == null && digits != Long.MIN_VALUE
        ? new Coordinate(-digits, places, null)
        : of(new Ratio(numerator().negate(), denominator()));
  }

  /** Returns the sum; ∞ − ∞ throws an {@link ArithmeticException}. */
  public Coordinate add(Coordinate other) {
    if (!isFinite() || !other.isFinite()) {
      if (equals(other.negate())) {
        throw new Undefined("inf - inf is undefined");
      }
      return isFinite() ? other : this;
    }
    long sum = digits + other.digits;
    if (ratio == null
        && other.ratio == null
        && places == other.places
        && ((digits ^ sum) & (other.digits ^ sum)) >= 0) {
      return decimal(sum, places);
    }
    if (ratio == null && other.ratio == null && places != other.places) {
      Coordinate coarse = places < other.places ? this : other;
      int finest = Math.max(places, other.places);
      long aligned = LongMath.saturatedMultiply(coarse.digits, power(finest - coarse.places));
      sum = LongMath.saturatedAdd(aligned, places < other.places ? other.digits : digits);
      if (aligned != Long.MAX_VALUE
          && aligned != Long.MIN_VALUE
          && sum != Long.MAX_VALUE
          && sum != Long.MIN_VALUE) {
        return decimal(sum, finest);
      }
    }
    Ratio a = ratio();
    Ratio b = other.ratio();
    return of(
        a.numerator().multiply(b.denominator()).add(b.numerator().multiply(a.denominator())),
        a.denominator().multiply(b.denominator()));
  }

  /** Returns the difference. */
  public Coordinate subtract(Coordinate other) {
    return add(other.negate());
  }

  /** Returns the product with a finite factor; 0 · ∞ throws an {@link ArithmeticException}. */
  public Coordinate multiply(Coordinate factor) {
    Ratio b = factor.ratio();
    if (!isFinite() && factor.signum() != 0) {
      return factor.signum() > 0 ? this : negate();
    }
    Ratio a = ratio();
    return of(a.numerator().multiply(b.numerator()), a.denominator().multiply(b.denominator()));
  }

  /** Returns the quotient by a finite, non-zero divisor. */
  public Coordinate divide(Coordinate divisor) {
    Ratio b = divisor.ratio();
    if (!isFinite() && divisor.signum() != 0) {
      return divisor.signum() > 0 ? this : negate();
    }
    Ratio a = ratio();
    return of(a.numerator().multiply(b.denominator()), a.denominator().multiply(b.numerator()));
  }

  @Override
  public int compareTo(Coordinate other) {
    if (!isFinite() || !other.isFinite()) {
      return Long.compare(isFinite() ? 0 : digits, other.isFinite() ? 0 : other.digits);
    }
    if (ratio != null || other.ratio != null) {
      Ratio a = ratio();
      Ratio b = other.ratio();
      return a.numerator()
          .multiply(b.denominator())
          .compareTo(b.numerator().multiply(a.denominator()));
    }
    if (places == other.places) {
      return Long.compare(digits, other.digits);
    }
    long up = power(Math.max(0, other.places - places));
    long otherUp = power(Math.max(0, places - other.places));
    int high =
        Long.compare(Math.multiplyHigh(digits, up), Math.multiplyHigh(other.digits, otherUp));
    return high != 0 ? high : Long.compareUnsigned(digits * up, other.digits * otherUp);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Coordinate other
        && digits == other.digits
        && places == other.places
        && Objects.equals(ratio, other.ratio);
  }

  @Override
  public int hashCode() {
    return ratio != null ? ratio.hashCode() : 31 * Long.hashCode(digits) + places;
  }

  /** Returns a plain decimal if the value has one, else a fraction, {@code inf} or {@code -inf}. */
  @Override
  public String toString() {
    if (ratio == null) {
      return !isFinite()
          ? (digits > 0 ? "inf" : "-inf")
          : places == 0
              ? Long.toString(digits)
              : BigDecimal.valueOf(digits, places).toPlainString();
    }
    BigInteger denominator = ratio.denominator();
    return isDecimal()
        ? new BigDecimal(ratio.numerator()).divide(new BigDecimal(denominator)).toPlainString()
        : ratio.numerator() + "/" + denominator;
  }
}
