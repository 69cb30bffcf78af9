package org.flange.fields;

import org.flange.field.Field;

/**
 * An immutable element of K(t). Its field builds it ({@link Field#parse}) and computes with it.
 *
 * @param numerator coprime to the denominator
 * @param denominator monic
 * @param <T> the type of the coefficients
 */
public record RationalFunction<T>(Polynomial<T> numerator, Polynomial<T> denominator) {}
