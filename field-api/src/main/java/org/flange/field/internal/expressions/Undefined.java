package org.flange.field.internal.expressions;

/**
 * Arithmetic that the user's input makes impossible, such as a denominator that vanishes in the
 * chosen field. Any other {@link ArithmeticException} is a defect in Flange, and is reported as
 * one.
 */
public final class Undefined extends ArithmeticException {
  private static final long serialVersionUID = 1L;

  public Undefined(String cause) {
    super(cause);
  }
}
