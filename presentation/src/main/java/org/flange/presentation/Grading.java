package org.flange.presentation;

import java.util.Locale;

/** Where a cogenerator is present. In both gradings a generator β is present at x when β ≤ x. */
public enum Grading {
  /** Degrees are integers, and a cogenerator α is present at x when x ≤ α. */
  INTEGER,
  /** As in a barcode: a cogenerator α is present at x when x &lt; α in every coordinate. */
  REAL;

  /** Returns the name that files use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
