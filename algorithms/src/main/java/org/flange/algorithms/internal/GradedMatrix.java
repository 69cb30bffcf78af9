package org.flange.algorithms.internal;

import org.flange.presentation.internal.Flange;
import org.flange.presentation.internal.Points;
import org.flange.presentation.internal.SparseMatrix;
import org.jspecify.annotations.Nullable;

/**
 * What a sweep works on: columns that are born and rows that die.
 *
 * @param rowBirths of a free target; they only guide the choice of pivots
 * @param expiry for each column, a death from which it is zero and of no more interest
 */
record GradedMatrix<T>(
    Points births,
    Points deaths,
    SparseMatrix<T> matrix,
    @Nullable Points rowBirths,
    @Nullable Points expiry) {
  static <T> GradedMatrix<T> of(Flange<T> flange) {
    return new GradedMatrix<>(flange.births(), flange.deaths(), flange.matrix(), null, null);
  }

  /** A map of free modules is the case in which every row lives for ever. */
  static <T> GradedMatrix<T> of(FreeMap<T> map) {
    return new GradedMatrix<>(
        map.source(),
        Points.constant(map.source().parameters(), map.matrix().height(), Points.INFINITY),
        map.matrix(),
        map.target(),
        null);
  }
}
