package org.flange.benchmarks;

import java.util.BitSet;
import org.flange.algorithms.internal.Echelon;
import org.flange.presentation.Matrix;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.internal.Cores;
import org.flange.presentation.internal.Flange;
import org.flange.presentation.internal.Orders;
import org.flange.presentation.internal.Points;
import org.flange.presentation.internal.SparseMatrix;

/**
 * The paper's algorithm as it stands, one linear system for each column, on the library's kernels.
 */
final class Baseline {
  private Baseline() {}

  static <T> MonomialMatrix<T> minimize(MonomialMatrix<T> matrix) {
    return Cores.get()
        .wrap(reduceGenerators(reduceGenerators(Cores.get().of(matrix)).dual()).dual());
  }

  /** The rank without a kernel's blocked method. */
  static <T> int rank(Matrix<T> matrix) {
    SparseMatrix<T> core = Cores.get().of(matrix);
    var span = Echelon.of(core.kernel(), core.height());
    core.columns().forEach(span::add);
    return span.rank();
  }

  private static <T> Flange<T> reduceGenerators(Flange<T> flange) {
    Points births = flange.births();
    var removed = new BitSet();
    for (int j = births.size() - 1; j >= 0; j--) {
      int column = j;
      int[] rows =
          Orders.where(flange.deaths().size(), i -> births.isBelow(column, flange.deaths(), i));
      int[] others =
          Orders.where(
              births.size(),
              k -> k != column && !removed.get(k) && births.isAtMost(k, births, column));
      var span = Echelon.of(flange.kernel(), rows.length);
      flange.matrix().selectColumns(others).selectRows(rows).columns().forEach(span::add);
      removed.set(
          j,
          span.contains(flange.matrix().selectColumns(new int[] {j}).selectRows(rows).column(0)));
    }
    return flange.selectGenerators(Orders.where(births.size(), j -> !removed.get(j)));
  }
}
