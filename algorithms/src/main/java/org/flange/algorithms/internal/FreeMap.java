package org.flange.algorithms.internal;

import org.flange.presentation.internal.Points;
import org.flange.presentation.internal.SparseMatrix;

/** A map of free modules, with a column for each basis element of the source. */
public record FreeMap<T>(Points source, Points target, SparseMatrix<T> matrix) {
  /** A plain linear map, with everything in one degree. */
  static <T> FreeMap<T> ungraded(SparseMatrix<T> matrix) {
    return new FreeMap<>(
        Points.constant(1, matrix.width(), 0), Points.constant(1, matrix.height(), 0), matrix);
  }

  FreeMap<T> select(int[] columns) {
    return new FreeMap<>(source.select(columns), target, matrix.selectColumns(columns));
  }
}
