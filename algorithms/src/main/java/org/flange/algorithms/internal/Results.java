package org.flange.algorithms.internal;

import org.flange.field.internal.Context;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.internal.Cores;
import org.flange.presentation.internal.Flange;
import org.flange.presentation.internal.SparseMatrix;

/**
 * Hands results to the caller. In floating point, a result may hold true entries so small beside
 * its largest that they would be noise as input. Those are scaled up where they can be, and flagged
 * where not.
 */
public final class Results {
  private Results() {}

  /** The same module; rows and columns may be scaled. */
  public static <T> MonomialMatrix<T> flange(Flange<T> flange) {
    SparseMatrix<T> matrix = flange.matrix();
    return verbatim(
        looksNoisy(matrix)
            ? flange.with(matrix.transpose().normalize().transpose().normalize())
            : flange);
  }

  public static <T> MonomialMatrix<T> verbatim(Flange<T> flange) {
    flag(flange.matrix());
    return Cores.get().wrap(flange);
  }

  static <T> void flag(SparseMatrix<T> matrix) {
    if (looksNoisy(matrix)) {
      Context.current().recordMargin(1);
    }
  }

  private static boolean looksNoisy(SparseMatrix<?> matrix) {
    return !matrix.field().isExact()
        && Context.of(1, (stage, done, total) -> {}).call(matrix::denoise).weight()
            < matrix.weight();
  }
}
