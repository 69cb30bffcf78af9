package org.flange.field;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.flange.field.internal.expressions.Ratio;
import org.flange.field.internal.expressions.Text;
import org.flange.field.internal.expressions.Undefined;

/**
 * A commutative field with elements of type {@code T}.
 *
 * <p>Six scalar operations run every algorithm. Elements must be immutable and implementations safe
 * to call from several threads. The defaults compare elements by {@code equals} and print them by
 * {@code toString}. To read and write files, a field must {@link #parse} what it {@link #format}s:
 * for most, naming its generators in {@link #symbol} is enough.
 *
 * @param <T> the type of the elements
 */
public interface Field<T> {
  /** Returns the additive identity. */
  T zero();

  /** Returns the multiplicative identity. */
  T one();

  /** Returns a + b. */
  T add(T a, T b);

  /** Returns −a. */
  T negate(T a);

  /** Returns a · b. */
  T multiply(T a, T b);

  /**
   * Returns 1 / a.
   *
   * @throws ArithmeticException if {@code a} is zero
   */
  T invert(T a);

  /** Returns a − b. */
  default T subtract(T a, T b) {
    return add(a, negate(b));
  }

  /** Returns a / b. */
  default T divide(T a, T b) {
    return multiply(a, invert(b));
  }

  /** Tells whether {@code a} is exactly zero. */
  default boolean isZero(T a) {
    return a.equals(zero());
  }

  /** Returns the image of an integer. */
  default T of(long n) {
    return of(BigInteger.valueOf(n));
  }

  /** Returns the image of an integer; the default takes O(log n) additions. */
  default T of(BigInteger n) {
    BigInteger size = n.abs();
    T sum = zero();
    for (int bit = size.bitLength() - 1; bit >= 0; bit--) {
      sum = add(sum, sum);
      if (size.testBit(bit)) {
        sum = add(sum, one());
      }
    }
    return n.signum() < 0 ? negate(sum) : sum;
  }

  /**
   * Returns the image of a rational number.
   *
   * @throws ArithmeticException if the denominator, in lowest terms, vanishes in this field
   */
  default T of(BigInteger numerator, BigInteger denominator) {
    Ratio ratio = Ratio.of(numerator, denominator);
    T divisor = of(ratio.denominator());
    if (isZero(divisor)) {
      throw new Undefined(
          "the denominator "
              + Text.abridge(ratio.denominator().toString())
              + " vanishes in "
              + name());
    }
    return divide(of(ratio.numerator()), divisor);
  }

  /** Returns the element that a name such as {@code i} stands for in {@link #parse}, if any. */
  default Optional<T> symbol(String name) {
    return Optional.empty();
  }

  /**
   * Reads an element: decimals and {@link #symbol}s, joined by {@code + - * / ^} and parentheses.
   *
   * @throws IllegalArgumentException if the text is no such expression
   * @throws ArithmeticException if it divides by zero
   */
  default T parse(String text) {
    return new Elements<>(this).parse(text);
  }

  /** Writes an element, without white space, {@code ;}, {@code |} or {@code #}. */
  default String format(T a) {
    return a.toString().replaceAll("\\s", "");
  }

  /** Returns the name that files record. */
  default String name() {
    String name = getClass().getSimpleName();
    return name.isEmpty() ? "unnamed" : name;
  }

  /** Tells whether arithmetic is free of rounding. */
  default boolean isExact() {
    return true;
  }

  /** Returns the number of elements, if it is known to be finite. */
  default Optional<BigInteger> order() {
    return Optional.empty();
  }

  /**
   * Returns the distinct monic irreducible factors of a monic polynomial, or nothing if this field
   * cannot factor it. Coefficients run from the constant term up. Checking the modulus of an
   * extension and splitting a module into summands ask for this, and trust the answer.
   */
  default Optional<List<List<T>>> irreducibleFactors(List<T> polynomial) {
    return Optional.empty();
  }
}
