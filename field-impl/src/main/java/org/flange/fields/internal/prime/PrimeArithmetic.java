package org.flange.fields.internal.prime;

import java.util.List;
import org.flange.field.internal.vectors.Accumulator;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.field.internal.vectors.Scalars;
import org.flange.field.internal.vectors.SparseVector;
import org.flange.field.internal.vectors.Vector;

/** GF(p) for odd p: in doubles while sums of products are exact there, otherwise in longs. */
record PrimeArithmetic(PrimeField field) implements Arithmetic<Long> {
  /** A dense vector costs a few cycles for eight slots, a sparse one as many for each entry. */
  static boolean isFull(int weight, int lead) {
    return weight >= 16 && weight > lead >> 3;
  }

  @Override
  public Scalars<Long> scalars(int length) {
    return new Residues(field, length);
  }

  @Override
  public Accumulator<Long> accumulator(int length) {
    return field.characteristic() < SmallPrimeAccumulator.BOUND
        ? new SmallPrimeAccumulator(field, length)
        : new WordPrimeAccumulator(field, length);
  }

  @Override
  public Vector<Long> pack(Vector<Long> vector) {
    if (!(vector instanceof SparseVector<Long> sparse)) {
      return vector;
    }
    return field.characteristic() < SmallPrimeAccumulator.BOUND
        ? SmallPrimeAccumulator.pack(field, sparse)
        : WordPrimeAccumulator.pack(field, sparse);
  }

  @Override
  public List<Vector<Long>> reduceBlock(List<? extends Vector<Long>> block, int length) {
    return PanelElimination.reduce(this, block, length);
  }
}
