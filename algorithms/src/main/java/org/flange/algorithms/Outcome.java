package org.flange.algorithms;

/**
 * A result, with how far its floating-point decisions can be trusted. Immutable if the value is.
 *
 * @param <R> the type of the result
 */
public final class Outcome<R> {
  private static final double SAFE_MARGIN = 1_000;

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
    return margin < SAFE_MARGIN;
  }

  /**
   * Returns how many non-zero entries of the input were taken for rounding noise; of several
   * inputs, the most.
   */
  public long noiseEntries() {
    return noiseEntries;
  }
}
