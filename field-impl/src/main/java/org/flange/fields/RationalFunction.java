package org.flange.fields;

import org.flange.field.Field;

/**
 * An immutable element of the field K(t) from {@link Fields#rationalFunctions}, stored as a
 * fraction in lowest terms. This record only holds the fraction: the field builds rational
 * functions with {@link Field#parse} and does all arithmetic on them.
 *
 * @param numerator the numerator, which is coprime to the denominator
 * @param denominator the denominator, whose leading coefficient is 1
 * @param <T> the type of the coefficients
 * @since 1.0.0
 */
public record RationalFunction<T>(Polynomial<T> numerator, Polynomial<T> denominator) {}
