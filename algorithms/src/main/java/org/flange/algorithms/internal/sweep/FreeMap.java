package org.flange.algorithms.internal.sweep;

import org.flange.presentation.internal.grid.Points;
import org.flange.presentation.internal.matrix.SparseMatrix;

/** A map of free modules, with a column for each basis element of the source. */
public record FreeMap<T>(Points source, Points target, SparseMatrix<T> matrix) {
  /** A plain linear map, with everything in one degree. */
  public static <T> FreeMap<T> ungraded(SparseMatrix<T> matrix) {
    return new FreeMap<>(
        Points.constant(1, matrix.width(), 0), Points.constant(1, matrix.height(), 0), matrix);
  }

  public FreeMap<T> select(int[] columns) {
    return new FreeMap<>(source.select(columns), target, matrix.selectColumns(columns));
  }
}
