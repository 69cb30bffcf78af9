package org.flange.presentation.internal.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import org.flange.presentation.Coordinate;

/** Exact coordinates as decimals with few digits. */
public final class Decimals {
  private Decimals() {}

  /** A finite coordinate, rounded to the significant digits that the precision asks for. */
  public static BigDecimal of(Coordinate x, MathContext precision) {
    return new BigDecimal(x.numerator()).divide(new BigDecimal(x.denominator()), precision);
  }
}
