package org.flange.presentation;

import java.util.Locale;

/**
 * The convention that says at which degrees a cogenerator, that is, a row of a {@link
 * MonomialMatrix}, is present. In both gradings a generator of degree β is present at x when β ≤ x
 * in every coordinate. The integer cogenerator α corresponds to the real cogenerator α + (1,…,1).
 *
 * @since 1.0.0
 */
public enum Grading {
  /**
   * Finite coordinates are integers, and a cogenerator α is present at x when x ≤ α in every
   * coordinate.
   */
  INTEGER,
  /**
   * Finite coordinates are any rational numbers, and a cogenerator α is present at x when x &lt; α
   * in every coordinate. This matches the half-open intervals of a barcode.
   */
  REAL;

  /** Returns the name that files use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
