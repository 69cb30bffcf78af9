package org.flange.field.internal.vectors;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** An accumulator with one slot for each index, and a set of the slots that may be non-zero. */
public abstract class ArrayAccumulator<T> implements Accumulator<T> {
  protected final BitTree support;

  protected ArrayAccumulator(int length) {
    support = new BitTree(length);
  }

  /** Brings a slot up to date and tells whether it is zero. */
  protected abstract boolean vanishes(int index);

  protected abstract void reset(int index);

  @Override
  public final int lead() {
    int index = support.last();
    for (; index >= 0 && vanishes(index); index = support.last()) {
      drop(index);
    }
    return index;
  }

  @Override
  public final void dropLead() {
    drop(support.last());
  }

  protected final void drop(int index) {
    reset(index);
    support.remove(index);
  }

  /** Empties the support and returns the non-zero slots to keep, which the caller must reset. */
  protected final int[] drain(IntPredicate keep) {
    int count = support.drain();
    int[] indices = support.drained();
    int kept = 0;
    for (int k = 0; k < count; k++) {
      int index = indices[k];
      if (keep.test(index) && !vanishes(index)) {
        indices[kept++] = index;
      } else {
        reset(index);
      }
    }
    return Arrays.copyOf(indices, kept);
  }

  @Override
  public void clear() {
    for (int k = support.drain() - 1; k >= 0; k--) {
      reset(support.drained()[k]);
    }
  }
}
