package org.flange.field.internal.vectors;

import java.util.function.IntPredicate;

/** An immutable vector, either sparse or in a packed form that only its arithmetic knows. */
public interface Vector<T> {
  /** The greatest index with a non-zero entry, or −1. */
  int lead();

  /** The number of non-zero entries. */
  int weight();

  SparseVector<T> sparse();

  /** Its entries at those indices below an end that pass a test. */
  default SparseVector<T> head(int end, IntPredicate keep) {
    return sparse().head(end, keep);
  }
}
