package org.flange.algorithms;

import java.util.Locale;
import org.flange.field.internal.running.Context;

/**
 * The result of {@link Computation#run}, together with a measure of how far it can be trusted. Over
 * a floating-point field, an algorithm must decide whether each computed value is zero, and it does
 * so by comparison with a tolerance. An outcome records how close those decisions were. An outcome
 * is immutable if its value is.
 *
 * @param <R> the type of the result
 * @since 1.0.0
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

  /** {@return the result of the computation} */
  public R value() {
    return value;
  }

  /**
   * {@return the factor by which the closest decision missed the tolerance, whether above or below
   * it} A larger margin is safer, and the margin is ∞ for exact fields.
   */
  public double margin() {
    return margin;
  }

  /**
   * {@return whether the {@link #margin} is below 1000} Such a result should be checked over an
   * exact field.
   */
  public boolean isClose() {
    return margin < Context.SAFE_MARGIN;
  }

  /**
   * {@return the number of non-zero entries of the input that were taken for rounding noise and
   * treated as zero} If there were several inputs, this is the greatest of their numbers.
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
