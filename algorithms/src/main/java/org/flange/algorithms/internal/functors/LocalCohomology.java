package org.flange.algorithms.internal.functors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.flange.algorithms.internal.forms.Subquotient;
import org.flange.presentation.internal.forms.Cells;
import org.flange.presentation.internal.forms.Complex;
import org.flange.presentation.internal.forms.RankedFlange;
import org.flange.presentation.internal.grid.Orders;
import org.flange.presentation.internal.grid.Points;
import org.flange.presentation.internal.matrix.SparseMatrix;

/**
 * Helm and Miller's route: the cohomology of those summands of an injective resolution whose prime
 * contains the support.
 */
public final class LocalCohomology {
  private LocalCohomology() {}

  /**
   * Takes the flat resolution of the Matlis dual, where the prime of a summand is spanned by its
   * finite axes.
   *
   * @param supports for each generator of the ideal, the variables that occur in it
   */
  public static <T> RankedFlange<T> of(Complex<T> dual, int k, List<int[]> supports) {
    List<Cells> cells = new ArrayList<>();
    List<SparseMatrix<T>> boundaries = new ArrayList<>();
    int[] below = {};
    for (int step = k - 1; step <= k + 1; step++) {
      Points degrees = dual.cells(step).births();
      int[] kept =
          Orders.where(
              degrees.size(),
              i ->
                  supports.stream()
                      .allMatch(
                          axes ->
                              Arrays.stream(axes)
                                  .anyMatch(axis -> degrees.get(i, axis) > -Points.INFINITY)));
      cells.add(Cells.of(degrees.select(kept)));
      boundaries.add(dual.boundary(step).selectColumns(kept).selectRows(below));
      below = kept;
    }
    return new Subquotient<>(new Complex<>(dual.grid(), cells, boundaries), 1)
        .minimalFlange()
        .dual()
        .onReflectedGrid();
  }
}
