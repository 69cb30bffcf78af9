package org.flange.fields.internal.prime;

/** A word at a time, with one reduction for four products. */
record ScalarRows(Montgomery modulo, long p) implements DenseRows {
  @Override
  public void add(long[] sum, long[] factors, long[][] vectors, int count, int end) {
    if (count == BATCH && p < 1L << 61) {
      addFour(sum, factors, vectors, end);
    } else {
      for (int k = 0; k < count; k++) {
        modulo.addMultiple(sum, modulo.lift(factors[k]), vectors[k], end);
      }
    }
  }

  private long centred(long residue) {
    return residue > p / 2 ? residue - p : residue;
  }

  private void addFour(long[] sum, long[] factors, long[][] vectors, int end) {
    long a = centred(factors[0]);
    long b = centred(factors[1]);
    long c = centred(factors[2]);
    long d = centred(factors[3]);
    long[] u = vectors[0];
    long[] v = vectors[1];
    long[] w = vectors[2];
    long[] x = vectors[3];
    long reciprocal = modulo.quotient(1);
    if (p < 1L << 31) {
      // The four products fit in a word, and Barrett's reduction leaves between −p/2 and 3p/2.
      for (int i = 0; i < end; i++) {
        long total = a * u[i] + b * v[i] + c * w[i] + d * x[i];
        sum[i] += total - Math.multiplyHigh(reciprocal, total) * p;
      }
      return;
    }
    // Barrett's reduction leaves the slot in that range too, and each of Shoup's products is below
    // 9p/8. So the sum fits in a word, and only the low words of the products are needed.
    long qa = modulo.quotient(factors[0]);
    long qb = modulo.quotient(factors[1]);
    long qc = modulo.quotient(factors[2]);
    long qd = modulo.quotient(factors[3]);
    for (int i = 0; i < end; i++) {
      long quotient =
          Math.multiplyHigh(reciprocal, sum[i])
              + Math.multiplyHigh(qa, u[i])
              + Math.multiplyHigh(qb, v[i])
              + Math.multiplyHigh(qc, w[i])
              + Math.multiplyHigh(qd, x[i]);
      sum[i] += a * u[i] + b * v[i] + c * w[i] + d * x[i] - (quotient + 3) * p;
    }
  }
}
