package org.flange.fields;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.flange.field.Field;
import org.flange.fields.internal.catalog.CommonsField;
import org.flange.fields.internal.catalog.FieldNames;
import org.flange.fields.internal.extension.PolynomialRing;
import org.flange.fields.internal.extension.RationalFunctionField;
import org.flange.fields.internal.extension.SimpleExtension;
import org.flange.fields.internal.floating.FloatingField;
import org.flange.fields.internal.prime.BigPrimeField;
import org.flange.fields.internal.prime.PrimeField;
import org.flange.fields.internal.rational.RationalField;

/**
 * The built-in fields. All are immutable and safe to share; equal names mean equal arithmetic,
 * except that floating-point fields also differ by tolerance.
 */
public final class Fields {
  private Fields() {}

  /** Returns ℚ. Elimination works in machine words until they overflow. */
  public static Field<BigFraction> rationals() {
    return RationalField.INSTANCE;
  }

  /**
   * Returns GF(p), whose elements are 0, …, p − 1.
   *
   * @throws IllegalArgumentException if {@code p} is not prime
   */
  public static Field<Long> prime(long p) {
    return PrimeField.ofOrder(p);
  }

  /**
   * Returns GF(p) for a prime of any size; slower than {@link #prime(long)}.
   *
   * <p>Beyond 2⁶³ the primality test is probabilistic, but answers do not rest on it: every pivot
   * is inverted, so a composite either stops the computation or does not affect it.
   *
   * @throws IllegalArgumentException if {@code p} is not prime
   */
  public static Field<BigInteger> prime(BigInteger p) {
    return new BigPrimeField(p);
  }

  /**
   * Returns GF(p^k) as GF(p)[a]/(f). The modulus f is the monic irreducible polynomial with the
   * smallest greatest coefficient, and among those the first in lexicographic order from the
   * highest power down: a²+1 for GF(9).
   */
  public static Field<Polynomial<Long>> finite(long p, int k) {
    return SimpleExtension.standard(prime(p), k);
  }

  /** Returns floating-point numbers with the relative tolerance 10⁻¹⁰. */
  public static Field<Double> doubles() {
    return doubles(FloatingField.DEFAULT_TOLERANCE);
  }

  /**
   * Returns floating-point numbers. A computed value counts as zero when a relative change of the
   * input by the tolerance could make it so; an input entry does when it is at most the tolerance
   * times the largest one.
   *
   * @throws IllegalArgumentException unless 0 &lt; tolerance &lt; 1
   */
  public static Field<Double> doubles(double tolerance) {
    return new FloatingField(tolerance);
  }

  /**
   * Returns K[a]/(f) for an exact field K, as in {@code extension(rationals(), "a", "a^2-2")}.
   *
   * <p>The modulus f must be irreducible. That is decided if K is finite or can factor ({@link
   * Field#irreducibleFactors}). Otherwise f must share no factor with its derivative; if it factors
   * all the same, inverting a zero divisor throws an {@link ArithmeticException} that names the
   * factor.
   *
   * @throws IllegalArgumentException if f is found to be reducible
   */
  public static <T> Field<Polynomial<T>> extension(Field<T> base, String variable, String modulus) {
    return SimpleExtension.of(base, variable, modulus);
  }

  /** Returns K(t), the rational functions over an exact field K. Every operation takes a gcd. */
  public static <T> Field<RationalFunction<T>> rationalFunctions(Field<T> base, String variable) {
    return new RationalFunctionField<>(new PolynomialRing<>(base, variable));
  }

  /**
   * Adapts a Commons Numbers field, whose elements are then compared by {@code equals}. The two
   * floating-point ones, {@code FP64Field} and {@code DDField}, are eliminated as {@link
   * #doubles()} are: in double precision, with its tolerance and its warnings.
   */
  public static <T> Field<T> adapt(org.apache.commons.numbers.field.Field<T> field, String name) {
    return new CommonsField<>(field, name);
  }

  /**
   * Returns the field of a name such as {@code Q}, {@code GF(7)}, {@code GF(3^2)}, {@code double},
   * {@code Q[a]/(a^2-2)} or {@code GF(5)(t)}.
   *
   * @throws IllegalArgumentException if the name is not that of a field
   */
  public static Field<?> named(String name) {
    return new FieldNames().named(name);
  }

  /**
   * Returns the field of a name with {@code Object} as the type of its elements, so that a loop
   * over fields needs no generic helper. Make elements with {@link Field#of(long)} or {@link
   * Field#parse}: the compiler cannot check their type.
   *
   * @throws IllegalArgumentException if the name is not that of a field
   */
  @SuppressWarnings("unchecked") // Elements only ever go back to the field that made them.
  public static Field<Object> dynamic(String name) {
    return (Field<Object>) named(name);
  }
}
