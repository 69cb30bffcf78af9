package org.flange.fields.internal.prime;

/**
 * Adds multiples of dense vectors of residues to a sum, modulo an odd p below 2⁶³. The sum is not
 * kept reduced: below 2³² an addition moves a slot by less than 2³³, below 2⁶¹ a slot stays between
 * −4p and 4p, and above that it is a residue.
 */
interface DenseRows {
  int BATCH = 4;

  /** Adds the first so many vectors, up to an end. */
  void add(long[] sum, long[] factors, long[][] vectors, int count, int end);

  static DenseRows of(Montgomery modulo, long p) {
    return p < VectorRows.BOUND && VectorRows.PAYS
        ? new VectorRows(modulo, p)
        : new ScalarRows(modulo, p);
  }
}
