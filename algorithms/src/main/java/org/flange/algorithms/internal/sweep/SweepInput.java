package org.flange.algorithms.internal.sweep;

import org.flange.presentation.internal.forms.RankedFlange;
import org.flange.presentation.internal.grid.Points;
import org.flange.presentation.internal.matrix.SparseMatrix;
import org.jspecify.annotations.Nullable;

/**
 * What a sweep works on: columns that are born and rows that die.
 *
 * @param rowBirths of a free target; they only guide the choice of pivots
 * @param expiry for each column, a death from which it is zero and of no more interest
 */
public record SweepInput<T>(
    Points births,
    Points deaths,
    SparseMatrix<T> matrix,
    @Nullable Points rowBirths,
    @Nullable Points expiry) {
  public static <T> SweepInput<T> of(RankedFlange<T> flange) {
    return new SweepInput<>(flange.births(), flange.deaths(), flange.matrix(), null, null);
  }

  /** A map of free modules is the case in which every row lives for ever. */
  public static <T> SweepInput<T> of(FreeMap<T> map) {
    return new SweepInput<>(
        map.source(),
        Points.constant(map.source().parameters(), map.matrix().height(), Points.INFINITY),
        map.matrix(),
        map.target(),
        null);
  }
}
