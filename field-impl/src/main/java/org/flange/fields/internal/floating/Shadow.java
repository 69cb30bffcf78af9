package org.flange.fields.internal.floating;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.flange.fields.internal.prime.PrimeField;

/**
 * Exact arithmetic that runs beside floating point, modulo one prime. A residue that is not zero
 * proves that a value is not zero for the input as it was typed. It only ever raises a warning.
 */
final class Shadow {
  // Products of two residues are exact in a double, so the dense loops vectorise.
  private static final long PRIME = 67_108_859;
  private static final PrimeField FIELD = PrimeField.ofOrder(PRIME);
  private static final BigInteger MODULUS = BigInteger.valueOf(PRIME);

  private Shadow() {}

  static double reduce(double x) {
    return x - PRIME * Math.rint(x * (1.0 / PRIME));
  }

  static double of(BigDecimal value) {
    return reduce(
        value
            .unscaledValue()
            .multiply(BigInteger.TEN.modPow(BigInteger.valueOf(-value.scale()), MODULUS))
            .mod(MODULUS)
            .doubleValue());
  }

  /**
   * Returns the inverse of a residue. For zero it returns any value, since a warning has then been
   * recorded already.
   */
  static double inverse(double residue) {
    return residue == 0 ? 1 : reduce(FIELD.invert((long) residue).doubleValue());
  }
}
