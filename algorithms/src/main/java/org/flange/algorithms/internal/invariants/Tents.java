package org.flange.algorithms.internal.invariants;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.flange.field.internal.vectors.Accumulator;
import org.flange.field.internal.vectors.Vector;
import org.flange.presentation.internal.grid.Grid;
import org.flange.presentation.internal.grid.Points;
import org.flange.presentation.internal.matrix.SparseMatrix;
import org.flange.presentation.internal.ranked.RankedFlange;

/**
 * The landscapes of a flange in floating point, at single points.
 *
 * <p>At a point x, an entry has the <em>height</em> up to which its generator lies below x − h and
 * its cogenerator above x + h. The k-th landscape is the greatest h at which the entries of height
 * h or more have rank k. So it is the height of the k-th pivot, if each pivot is a highest entry of
 * what the earlier ones leave. The first landscape needs no arithmetic in the field.
 */
public final class Tents<T> {
  private final SparseMatrix<T> matrix;
  private final int n;
  private final double[] births;
  private final double[] deaths;
  private final double[] columnHeights;
  private final double[] rowHeights;
  private final Accumulator<T> work;

  public Tents(RankedFlange<T> flange) {
    matrix = flange.matrix();
    n = flange.grid().parameters();
    births = doubles(flange.grid(), flange.births());
    deaths = doubles(flange.grid(), flange.deaths());
    columnHeights = new double[matrix.width()];
    rowHeights = new double[matrix.height()];
    work = matrix.arithmetic().accumulator(matrix.height() + 1);
  }

  static double[] doubles(Grid grid, Points points) {
    int n = grid.parameters();
    double[] values = new double[n * points.size()];
    for (int at = 0; at < values.length; at++) {
      values[at] = grid.coordinate(at % n, points.get(at / n, at % n)).doubleValue();
    }
    return values;
  }

  private void measure(double[] corners, double[] point, int sign, double[] heights) {
    for (int i = 0; i < heights.length; i++) {
      double least = Double.POSITIVE_INFINITY;
      for (int k = 0; k < n; k++) {
        double distance = sign * (point[k] - corners[i * n + k]);
        least = distance < least ? distance : least;
      }
      heights[i] = least;
    }
  }

  /** The first landscapes at a point. */
  public double[] at(double[] point, int depth) {
    measure(births, point, 1, columnHeights);
    measure(deaths, point, -1, rowHeights);
    double[] values = new double[depth];
    List<? extends Vector<T>> columns = matrix.columns();
    for (int k = 0; k < depth; k++) {
      int row = -1;
      int column = -1;
      for (int j = 0; j < columnHeights.length; j++) {
        if (columnHeights[j] > values[k]) {
          for (int i : columns.get(j).sparse().indices()) {
            if (rowHeights[i] > values[k] && columnHeights[j] > values[k]) {
              values[k] = Math.min(rowHeights[i], columnHeights[j]);
              row = i;
              column = j;
            }
          }
        }
      }
      if (row < 0) {
        break;
      }
      // Where a pivot's row and column are equally high, elimination can leave a higher entry.
      values[k] = k == 0 ? values[k] : Math.min(values[k], values[k - 1]);
      columns = k + 1 < depth ? eliminated(columns, row, column) : columns;
    }
    return values;
  }

  /** The columns with a pivot's row cleared, and without the entries that have no height. */
  private List<Vector<T>> eliminated(List<? extends Vector<T>> columns, int row, int column) {
    IntUnaryOperator rowLast = i -> i == row ? rowHeights.length : rowHeights[i] > 0 ? i : -1;
    work.add(columns.get(column).sparse().reindex(rowLast));
    Vector<T> pivot = work.takePivot(Accumulator.ALL);
    columnHeights[column] = 0;
    List<Vector<T>> rest = new ArrayList<>(columns);
    for (int j = 0; j < rest.size(); j++) {
      if (columnHeights[j] > 0 && Arrays.binarySearch(rest.get(j).sparse().indices(), row) >= 0) {
        work.add(rest.get(j).sparse().reindex(rowLast));
        // An accumulator must have found its lead before it can cancel it.
        if (work.lead() == pivot.lead()) {
          work.eliminate(pivot);
        }
        rest.set(j, work.take(Accumulator.ALL).sparse());
      }
    }
    return rest;
  }
}
