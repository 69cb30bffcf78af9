package org.flange.fields.internal.prime;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.flange.field.internal.vectors.ArrayAccumulator;
import org.flange.field.internal.vectors.Scalars;
import org.flange.field.internal.vectors.SparseVector;
import org.flange.field.internal.vectors.Vector;

/**
 * GF(p) for odd p below 2⁶³. Below 2³² the slots have room to spare, and are reduced only when
 * read.
 */
final class WordPrimeAccumulator extends ArrayAccumulator<Long> {
  private final PrimeField field;
  private final Montgomery modulo;
  private final long p;
  private final boolean narrow;
  private final long liftedOne;
  private final long[] slots;
  // Every slot below this is in the support.
  private int denseEnd;
  private int additions;
  // Above 2^32, dense eliminations wait until four can share one pass. They still apply to the
  // slots below the end.
  private final long[][] waiting = new long[4][];
  private final long[] waitingFactors = new long[4];
  private final long[] waitingLifted = new long[4];
  private int waitingCount;
  private int waitingEnd;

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
    if (index < waitingEnd) {
      for (int k = 0; k < waitingCount; k++) {
        slots[index] =
            modulo.add(slots[index], modulo.multiply(waitingLifted[k], waiting[k][index]));
      }
      waitingEnd = index;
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
    int lead = pivot.lead();
    if (narrow || p >= 1L << 61 || !(pivot instanceof Dense dense)) {
      add(p - slots[lead], pivot);
      return;
    }
    if (lead != waitingEnd) {
      flush();
    }
    if (lead > denseEnd) {
      support.setBelow(lead);
    }
    waiting[waitingCount] = dense.entries;
    waitingFactors[waitingCount] = p - slots[lead];
    waitingLifted[waitingCount++] = modulo.lift(p - slots[lead]);
    drop(lead);
    denseEnd = lead;
    waitingEnd = lead;
    if (waitingCount == waiting.length) {
      flush();
    }
  }

  private void flush() {
    if (waitingCount > 0) {
      Arrays.fill(waiting, waitingCount, waiting.length, waiting[0]);
      Arrays.fill(waitingFactors, waitingCount, waiting.length, 0);
      modulo.addFour(slots, waitingFactors, waiting, waitingEnd);
    }
    waitingCount = 0;
    waitingEnd = 0;
  }

  @Override
  public void clear() {
    waitingCount = 0;
    waitingEnd = 0;
    super.clear();
  }

  private void add(long factor, Vector<Long> vector) {
    flush();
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

  @Override
  public Vector<Long> take(IntPredicate keep) {
    return take(keep, 1);
  }

  @Override
  public Vector<Long> takePivot(IntPredicate needed) {
    return take(needed, field.inverse(slots[lead()]));
  }

  private Vector<Long> take(IntPredicate keep, long factor) {
    flush();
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
