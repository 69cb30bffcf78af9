package org.flange.filtrations.internal.delaunay;

import com.google.common.math.LongMath;
import java.math.BigInteger;

/**
 * Small determinants: a fast sign that may be in doubt, and the exact value. One thread owns it.
 */
final class Determinants {
  /** The rows of the matrix whose sign is wanted, which the caller fills. */
  final double[] entries;

  private final int size;
  private final double[] minors;
  private final double terms;

  Determinants(int size) {
    this.size = size;
    entries = new double[size * size];
    minors = new double[1 << size];
    minors[0] = 1;
    terms = (double) LongMath.factorial(size);
  }

  /**
   * The sign of the determinant, or 0 if doubles cannot tell. Each of its n! terms is a product of
   * n entries, which errs by at most n times their relative error. Each term also passes through
   * fewer than n² roundings.
   *
   * @param product a bound on the size of every term
   * @param error a bound on the error of each entry, as a share of the bound on that entry
   */
  int sign(double product, double error) {
    // The minor for a set of k columns is on the first k rows, and is expanded along the last.
    for (int columns = 1; columns < minors.length; columns++) {
      int row = (Integer.bitCount(columns) - 1) * size;
      double sum = 0;
      for (int rest = columns; rest != 0; rest &= rest - 1) {
        sum =
            entries[row + Integer.numberOfTrailingZeros(rest)] * minors[columns ^ (rest & -rest)]
                - sum;
      }
      minors[columns] = sum;
    }
    double value = minors[minors.length - 1];
    double doubt = terms * product * size * (error + size * 0x1p-52) + Double.MIN_NORMAL;
    return value > doubt ? 1 : value < -doubt ? -1 : 0;
  }

  /** Bareiss's elimination, which overwrites the matrix. */
  static BigInteger exact(BigInteger[][] rows) {
    BigInteger previous = BigInteger.ONE;
    boolean negated = false;
    for (int k = 0; k < rows.length; k++) {
      int chosen = k;
      while (rows[chosen][k].signum() == 0) {
        if (++chosen == rows.length) {
          return BigInteger.ZERO;
        }
      }
      BigInteger[] pivot = rows[chosen];
      rows[chosen] = rows[k];
      negated ^= chosen != k;
      for (int i = k + 1; i < rows.length; i++) {
        for (int j = k + 1; j < rows.length; j++) {
          BigInteger minor = rows[i][j].multiply(pivot[k]).subtract(rows[i][k].multiply(pivot[j]));
          rows[i][j] = k == 0 ? minor : minor.divide(previous);
        }
      }
      previous = pivot[k];
    }
    return negated ? previous.negate() : previous;
  }
}
