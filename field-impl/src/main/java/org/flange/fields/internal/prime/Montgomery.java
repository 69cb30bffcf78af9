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

  void addMultiple(long[] sum, long lifted, long[] vector) {
    long twisted = lifted * inverse;
    long modulus = p;
    for (int i = 0; i < vector.length; i++) {
      sum[i] = positive(sum[i] - modulus + multiply(lifted, twisted, vector[i], modulus), modulus);
    }
  }

  /**
   * Adds four multiples below an index, for p below 2^61. Shoup's estimates of the four quotients
   * each leave less than 1.25p, so the sum needs just one product with p, and stays below 6p.
   */
  void addFour(long[] sum, long[] factors, long[][] vectors, int end) {
    long modulus = p;
    long a = factors[0];
    long b = factors[1];
    long c = factors[2];
    long d = factors[3];
    long qa = quotient(a);
    long qb = quotient(b);
    long qc = quotient(c);
    long qd = quotient(d);
    long[] u = vectors[0];
    long[] v = vectors[1];
    long[] w = vectors[2];
    long[] x = vectors[3];
    for (int i = 0; i < end; i++) {
      long quotient =
          Math.multiplyHigh(qa, 2 * u[i])
              + Math.multiplyHigh(qb, 2 * v[i])
              + Math.multiplyHigh(qc, 2 * w[i])
              + Math.multiplyHigh(qd, 2 * x[i]);
      long rest = sum[i] + a * u[i] + b * v[i] + c * w[i] + d * x[i] - (quotient + 4) * modulus;
      sum[i] =
          positive(
              positive(positive(rest, 4 * modulus) - 2 * modulus, 2 * modulus) - modulus, modulus);
    }
  }

  /** The floor of a · 2^63 / p, from the exact quotient of a · 2^64 less its residue. */
  private long quotient(long a) {
    return (-lift(a) * inverse) >>> 1;
  }

  private static long positive(long x, long p) {
    return x + (x >> 63 & p);
  }
}
