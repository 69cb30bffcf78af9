package org.flange.algorithms.internal.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.flange.field.internal.vectors.Accumulator;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.field.internal.vectors.SparseVector;
import org.flange.field.internal.vectors.Vector;
import org.flange.presentation.internal.matrix.SparseMatrix;
import org.flange.presentation.internal.orthants.OrthantScan;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a block with many rows on few columns. Storing a long column anew each time its pivot
 * dies would be quadratic. So the working column holds only its combination of the block's columns,
 * and in one slot after those its entry in the pivot row; the entries below are computed when
 * reached.
 */
final class LazyRows<T> {
  private final List<? extends Vector<T>> rows;
  private final int width;
  private final OrthantScan living;
  private final int[] corner;
  private final List<@Nullable Vector<T>> factors;

  LazyRows(Arithmetic<T> arithmetic, Layout layout, List<? extends Vector<T>> columns) {
    width = columns.size();
    int height = layout.rows.length;
    rows = new SparseMatrix<>(arithmetic, height, columns).transpose().columns();
    corner = new int[layout.axes.length - 1];
    // The scan runs upwards and looks below a corner, so the rows are reversed and negated.
    living =
        new OrthantScan(
            layout
                .deaths
                .select(
                    IntStream.range(0, height).map(i -> height - 1 - i).toArray(),
                    IntStream.rangeClosed(1, corner.length).toArray())
                .negate());
    factors = new ArrayList<>(Collections.nCopies(width, null));
  }

  void moveTo(int[] level) {
    for (int k = 0; k < corner.length; k++) {
      corner[k] = -level[k + 1] - 1;
    }
    living.aim(corner, 0);
  }

  /**
   * Brings the working column to its greatest living non-zero row in a range, and returns that or
   * −1.
   */
  int advance(Accumulator<T> work, IntPredicate tracked, int highest, int lowest) {
    Vector<T> taken = work.take(tracked);
    SparseVector<T> combination = taken.sparse();
    for (int j : combination.indices()) {
      factors.set(j, combination.reindex(i -> i == j ? width : -1));
    }
    int row = livingFrom(highest);
    while (row >= lowest && !evaluate(work, rows.get(row).sparse())) {
      row = livingFrom(row - 1);
    }
    for (int j : combination.indices()) {
      factors.set(j, null);
    }
    work.add(taken);
    return row >= lowest ? row : -1;
  }

  private int livingFrom(int row) {
    int found = living.next(rows.size() - 1 - row);
    return found < 0 ? -1 : rows.size() - 1 - found;
  }

  private boolean evaluate(Accumulator<T> work, SparseVector<T> row) {
    for (int k = 0; k < row.weight(); k++) {
      Vector<T> factor = factors.get(row.indices()[k]);
      if (factor != null) {
        work.addMultiple(row.values(), k, factor);
      }
    }
    return work.lead() >= 0;
  }
}
