package org.flange.fields.internal.prime;

import java.math.BigInteger;

/** Arithmetic on residues modulo p below 2⁶³ with no division. Products need p to be odd. */
final class Montgomery {
  private final long p;
  private final long inverse;
  private final long radixSquared;

  Montgomery(long p) {
    this.p = p;
    long x = p;
    // Each Newton step doubles the correct low bits of 1/p modulo 2⁶⁴, from three.
    for (int step = 0; step < 5; step++) {
      x *= 2 - p * x;
    }
    inverse = x;
    radixSquared = BigInteger.ONE.shiftLeft(128).mod(BigInteger.valueOf(p)).longValue();
  }

  long add(long a, long b) {
    return positive(a - p + b, p);
  }

  /** Returns a · 2⁶⁴, the form in which products take their first factor. */
  long lift(long a) {
    return multiply(radixSquared, a);
  }

  long multiply(long lifted, long b) {
    return multiply(lifted, lifted * inverse, b, p);
  }

  // The two products agree in their low words, so the high words differ by the exact quotient.
  private static long multiply(long lifted, long twisted, long b, long p) {
    return positive(Math.multiplyHigh(lifted, b) - Math.multiplyHigh(twisted * b, p), p);
  }

  /** Adds a residue to any number from −4p on, which moves no further from the residues. */
  long accumulate(long slot, long residue) {
    return add(positive(slot, p), residue);
  }

  void addMultiple(long[] sum, long lifted, long[] vector, int end) {
    long twisted = lifted * inverse;
    for (int i = 0; i < end; i++) {
      sum[i] = accumulate(sum[i], multiply(lifted, twisted, vector[i], p));
    }
  }

  /** The floor of a · 2⁶⁴ / p, unsigned: the exact quotient of that product less its residue. */
  long quotient(long a) {
    return -lift(a) * inverse;
  }

  private static long positive(long x, long p) {
    return x + (x >> 63 & p);
  }
}
