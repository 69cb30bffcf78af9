package org.flange.presentation.internal.matrix;

import java.util.AbstractList;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.field.internal.vectors.Scalars;
import org.flange.field.internal.vectors.SparseVector;

/**
 * Columns end to end in one array, copied out when they are read. For very many short ones, that
 * costs less than the garbage collector spends on moving an object for each.
 */
public final class FlatColumns<T> extends AbstractList<SparseVector<T>> implements RandomAccess {
  private final int[] starts;
  private final int[] indices;
  private final Scalars<T> values;

  /** The columns may have at most so many entries in all. */
  public FlatColumns(
      Arithmetic<T> arithmetic, int width, int weight, IntFunction<SparseVector<T>> column) {
    starts = new int[width + 1];
    indices = new int[weight];
    values = arithmetic.scalars(weight);
    for (int j = 0; j < width; j++) {
      starts[j + 1] = put(starts[j], column.apply(j));
    }
  }

  public static boolean pays(int width, int weight) {
    return width >= 1 << 15 && weight <= 6L * width;
  }

  public SparseMatrix<T> matrix(Arithmetic<T> arithmetic, int height) {
    return new SparseMatrix<>(arithmetic, height, this, starts[size()]);
  }

  private int put(int at, SparseVector<T> column) {
    for (int k = 0; k < column.weight(); k++, at++) {
      indices[at] = column.indices()[k];
      values.copy(at, column.values(), k);
    }
    return at;
  }

  @Override
  public SparseVector<T> get(int j) {
    int from = starts[j];
    int[] own = new int[starts[j + 1] - from];
    Scalars<T> scalars = values.create(own.length);
    for (int k = 0; k < own.length; k++) {
      own[k] = indices[from + k];
      scalars.copy(k, values, from + k);
    }
    return new SparseVector<>(own, scalars);
  }

  @Override
  public int size() {
    return starts.length - 1;
  }
}
