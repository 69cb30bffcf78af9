package org.flange.algorithms;

import java.util.Locale;
import org.flange.field.internal.running.Context;

/**
 * A result, with how far its floating-point decisions can be trusted. Immutable if the value is.
 *
 * @param <R> the type of the result
 */
public final class Outcome<R> {

  private final R value;
  private final double margin;
  private final long noiseEntries;

  Outcome(R value, double margin, long noiseEntries) {
    this.value = value;
    this.margin = margin;
    this.noiseEntries = noiseEntries;
  }

  /** Returns the result. */
  public R value() {
    return value;
  }

  /**
   * Returns the factor by which the closest decision on zero missed the tolerance, on either side;
   * ∞ for exact fields.
   */
  public double margin() {
    return margin;
  }

  /**
   * Tells whether the margin is below 1000, so that the result should be checked over an exact
   * field.
   */
  public boolean isClose() {
    return margin < Context.SAFE_MARGIN;
  }

  /**
   * Returns how many non-zero entries of the input were taken for rounding noise; of several
   * inputs, the most.
   */
  public long noiseEntries() {
    return noiseEntries;
  }

  @Override
  public String toString() {
    return value
        + (Double.isFinite(margin)
            ? String.format(
                Locale.ROOT,
                " (%s, by a factor of %.3g)",
                isClose() ? "a close decision" : "safe",
                margin)
            : "");
  }
}
