package org.flange.algorithms;

import org.flange.presentation.Coordinate;

/**
 * An interval [birth, death) of a barcode, closed below and open above. A barcode lists the
 * intervals on which the summands of a module with one parameter are not zero.
 *
 * @param birth the first value in the interval, or −∞
 * @param death the first value past the interval, or ∞
 * @since 1.0.0
 */
public record Bar(Coordinate birth, Coordinate death) {
  @Override
  public String toString() {
    return "[" + birth + ", " + death + ")";
  }
}
