package org.flange.fields.internal.prime;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.flange.field.internal.vectors.ArrayAccumulator;
import org.flange.field.internal.vectors.Scalars;
import org.flange.field.internal.vectors.SparseVector;
import org.flange.field.internal.vectors.Vector;

/**
 * GF(p) for odd p below 2⁶³. Below 2⁶¹ the slots have room to spare, and are reduced only when
 * read.
 */
final class WordPrimeAccumulator extends ArrayAccumulator<Long> {
  // A dense block has an accumulator for each vector, and their scratch space should share one
  // place in the cache.
  private static final ThreadLocal<long[]> QUOTIENTS = ThreadLocal.withInitial(() -> new long[0]);

  private final PrimeField field;
  private final Montgomery modulo;
  private final long p;
  private final boolean narrow;
  private final long liftedOne;
  private final long[] slots;
  // Every slot below this is in the support.
  private int denseEnd;
  private int additions;

  WordPrimeAccumulator(PrimeField field, int length) {
    super(length);
    this.field = field;
    modulo = field.montgomery();
    p = field.characteristic();
    narrow = p < 1L << 32;
    liftedOne = modulo.lift(1);
    slots = new long[length];
  }

  static Vector<Long> pack(PrimeField field, SparseVector<Long> vector) {
    if (!PrimeKernel.isFull(vector.weight(), vector.lead())) {
      return vector;
    }
    long[] entries = new long[vector.lead() + 1];
    long[] values = Residues.of(vector.values());
    for (int k = 0; k < vector.weight(); k++) {
      entries[vector.indices()[k]] = values[k];
    }
    return new Dense(field, entries, vector.weight());
  }

  @Override
  protected boolean vanishes(int index) {
    if (slots[index] >= p) {
      slots[index] = modulo.multiply(liftedOne, slots[index]);
    }
    return slots[index] == 0;
  }

  @Override
  protected void reset(int index) {
    slots[index] = 0;
    denseEnd = Math.min(denseEnd, index);
  }

  @Override
  public void add(Vector<Long> vector) {
    add(1, vector);
  }

  @Override
  public void addMultiple(Scalars<Long> factors, int at, Vector<Long> vector) {
    add(Residues.of(factors)[at], vector);
  }

  @Override
  public void eliminate(Vector<Long> pivot) {
    add(p - slots[pivot.lead()], pivot);
  }

  private void add(long factor, Vector<Long> vector) {
    // Each addition puts less than 2³³ into a slot.
    if (++additions % (1 << 20) == 0) {
      for (int i = support.last(); i >= 0; i--) {
        vanishes(i);
      }
    }
    if (vector instanceof Dense dense) {
      if (dense.entries.length > denseEnd) {
        denseEnd = dense.entries.length;
        support.setBelow(denseEnd);
      }
      if (narrow) {
        addNarrow(slots, factor, Long.divideUnsigned(factor << 32, p), dense.entries, p);
      } else if (p < 1L << 61) {
        addWide(factor, dense.entries);
      } else {
        modulo.addMultiple(slots, modulo.lift(factor), dense.entries);
      }
      return;
    }
    long lifted = modulo.lift(factor);
    int[] indices = vector.sparse().indices();
    long[] values = Residues.of(vector.sparse().values());
    for (int k = 0; k < indices.length; k++) {
      long term = modulo.multiply(lifted, values[k]);
      slots[indices[k]] = narrow ? slots[indices[k]] + term : modulo.add(slots[indices[k]], term);
      support.set(indices[k]);
    }
  }

  /** Shoup's product needs no high word for so small a p, so the JIT can vectorise it. */
  private static void addNarrow(long[] sum, long factor, long quotient, long[] vector, long p) {
    for (int i = 0; i < vector.length; i++) {
      sum[i] += vector[i] * factor - ((vector[i] * quotient) >>> 32) * p;
    }
  }

  /**
   * Shoup's product again, with the high word estimated from halves, so that it leaves less than
   * 4p. Two short loops vectorise where one long one would not.
   */
  private void addWide(long factor, long[] vector) {
    long[] quotients = QUOTIENTS.get();
    if (quotients.length < vector.length) {
      quotients = new long[2 * vector.length];
      QUOTIENTS.set(quotients);
    }
    long quotient = modulo.quotient(factor);
    estimate(quotients, quotient >>> 32, quotient & 0xffffffffL, vector);
    addReduced(slots, factor, vector, quotients, p, 4 * p);
  }

  private static void estimate(long[] quotients, long high, long low, long[] vector) {
    for (int i = 0; i < vector.length; i++) {
      long upper = vector[i] >>> 32;
      quotients[i] =
          high * upper + ((low * upper) >>> 32) + ((high * (vector[i] & 0xffffffffL)) >>> 32);
    }
  }

  private static void addReduced(
      long[] sum, long factor, long[] vector, long[] quotients, long p, long bound) {
    for (int i = 0; i < vector.length; i++) {
      long x = sum[i] + vector[i] * factor - quotients[i] * p - bound;
      sum[i] = x + (x >> 63 & bound);
    }
  }

  @Override
  public Vector<Long> take(IntPredicate keep) {
    return take(keep, 1);
  }

  @Override
  public Vector<Long> takePivot(IntPredicate needed) {
    return take(needed, field.inverse(slots[lead()]));
  }

  private Vector<Long> take(IntPredicate keep, long factor) {
    int[] indices = drain(keep);
    var residues = new Residues(field, indices.length);
    long lifted = modulo.lift(factor);
    for (int k = 0; k < indices.length; k++) {
      residues.values[k] = modulo.multiply(lifted, slots[indices[k]]);
      reset(indices[k]);
    }
    return pack(field, new SparseVector<>(indices, residues));
  }

  private static final class Dense implements Vector<Long> {
    private final PrimeField field;
    private final long[] entries;
    private final int weight;

    Dense(PrimeField field, long[] entries, int weight) {
      this.field = field;
      this.entries = entries;
      this.weight = weight;
    }

    @Override
    public int lead() {
      return entries.length - 1;
    }

    @Override
    public int weight() {
      return weight;
    }

    @Override
    public SparseVector<Long> sparse() {
      int[] indices = IntStream.range(0, entries.length).filter(i -> entries[i] != 0).toArray();
      var residues = new Residues(field, weight);
      Arrays.setAll(residues.values, k -> entries[indices[k]]);
      return new SparseVector<>(indices, residues);
    }
  }
}
