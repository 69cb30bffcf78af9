package org.flange.algorithms.internal.monomial;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A dense polynomial with integer coefficients, which are words until one of them would overflow.
 */
final class IntegerPolynomial {
  static final IntegerPolynomial ONE = new IntegerPolynomial(new long[] {1}, null);

  private final long[] small;
  private final BigInteger @Nullable [] large;

  /** The sum of the absolute values of the words, roughly. It bounds what an operation can make. */
  private final double norm;

  private IntegerPolynomial(long[] small, BigInteger @Nullable [] large) {
    this.small = small;
    this.large = large;
    double sum = 0;
    for (long c : small) {
      sum += (double) Math.abs(c);
    }
    norm = large == null ? sum : Double.POSITIVE_INFINITY;
  }

  /** The polynomial 1 − t^d. */
  static IntegerPolynomial oneMinusPower(int degree) {
    long[] coefficients = new long[degree + 1];
    coefficients[0] = 1;
    coefficients[degree]--;
    return new IntegerPolynomial(coefficients, null);
  }

  int length() {
    return large == null ? small.length : large.length;
  }

  BigInteger get(int degree) {
    return degree < 0 || degree >= length()
        ? BigInteger.ZERO
        : large == null ? BigInteger.valueOf(small[degree]) : large[degree];
  }

  /** This polynomial plus t^shift times another. */
  IntegerPolynomial plus(int shift, IntegerPolynomial other) {
    int length = Math.max(length(), shift + other.length());
    if (norm + other.norm >= 0x1p62) {
      return ofLarge(length, k -> get(k).add(other.get(k - shift)));
    }
    long[] sum = Arrays.copyOf(small, length);
    for (int k = 0; k < other.small.length; k++) {
      sum[shift + k] += other.small[k];
    }
    return new IntegerPolynomial(sum, null);
  }

  IntegerPolynomial times(IntegerPolynomial other) {
    int length = length() + other.length() - 1;
    if (!(norm * other.norm < 0x1p62)) {
      return ofLarge(
          length,
          k ->
              IntStream.range(Math.max(0, k - length() + 1), Math.min(k + 1, other.length()))
                  .mapToObj(j -> get(k - j).multiply(other.get(j)))
                  .reduce(BigInteger.ZERO, BigInteger::add));
    }
    long[] product = new long[length];
    for (int j = 0; j < other.small.length; j++) {
      for (int i = 0; i < small.length && other.small[j] != 0; i++) {
        product[i + j] += small[i] * other.small[j];
      }
    }
    return new IntegerPolynomial(product, null);
  }

  private static IntegerPolynomial ofLarge(int length, IntFunction<BigInteger> coefficient) {
    return new IntegerPolynomial(
        new long[0], IntStream.range(0, length).mapToObj(coefficient).toArray(BigInteger[]::new));
  }
}
