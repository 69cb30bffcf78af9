package org.flange.fields;

import java.util.List;
import org.flange.field.Field;

/**
 * An immutable polynomial in one variable: an element of a simple extension, or half a rational
 * function. Its field builds it ({@link Field#parse}) and computes with it.
 *
 * @param coefficients from the constant term up, with no zero at the end; none for zero
 * @param <T> the type of the coefficients
 */
public record Polynomial<T>(List<T> coefficients) {
  /** Copies the coefficients. */
  public Polynomial {
    coefficients = List.copyOf(coefficients);
  }

  /** Returns the degree, or −1 for zero. */
  public int degree() {
    return coefficients.size() - 1;
  }
}
