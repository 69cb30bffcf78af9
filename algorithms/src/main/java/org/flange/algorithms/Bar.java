package org.flange.algorithms;

import org.flange.presentation.Coordinate;

/**
 * An interval of a barcode, closed below and open above.
 *
 * @param birth the first value in it, or −∞
 * @param death the first value past it, or ∞
 */
public record Bar(Coordinate birth, Coordinate death) {
  @Override
  public String toString() {
    return "[" + birth + ", " + death + ")";
  }
}
