package org.flange.algorithms.internal.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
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
final class LazyRows<T> extends WorkingColumn<T> {
  private final List<? extends Vector<T>> rows;
  private final OrthantScan living;
  private final int[] corner;
  private final List<@Nullable Vector<T>> factors;

  LazyRows(Arithmetic<T> arithmetic, Layout layout, List<? extends Vector<T>> columns) {
    super(arithmetic, layout, columns.size(), 1);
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
    factors = new ArrayList<>(Collections.nCopies(offset, null));
  }

  /** Nothing is gained unless some column must outlive the death of its pivot. */
  static boolean applies(Layout layout, Goal<?> goal) {
    int[] order = layout.birthOrder;
    return layout.hasMortalRows()
        && (goal.needsEveryLevel() || !layout.shareLevel(order[0], order[order.length - 1]));
  }

  @Override
  Versions<T> newVersions() {
    return new VersionsByPivot<>(offset, rows.size());
  }

  @Override
  void loadNewborn(int place) {
    load(arithmetic.unit(column));
  }

  @Override
  boolean keeps(int row) {
    return true;
  }

  @Override
  void load(Vector<T> version) {
    entries.add(version);
    for (int k = 0; k < corner.length; k++) {
      corner[k] = -level[k + 1] - 1;
    }
    living.aim(corner, 0);
  }

  @Override
  int livingLead(int highest) {
    int lowest = layout.firstRow[column];
    Vector<T> taken = takeOperations();
    SparseVector<T> combination = taken.sparse();
    for (int j : combination.indices()) {
      factors.set(j, combination.reindex(i -> i == j ? offset : -1));
    }
    int row = livingFrom(highest);
    while (row >= lowest && !evaluate(rows.get(row).sparse())) {
      row = livingFrom(row - 1);
    }
    for (int j : combination.indices()) {
      factors.set(j, null);
    }
    entries.add(taken);
    return row >= lowest && entries.lead() == offset ? row : -1;
  }

  private int livingFrom(int row) {
    int found = living.next(rows.size() - 1 - row);
    return found < 0 ? -1 : rows.size() - 1 - found;
  }

  private boolean evaluate(SparseVector<T> row) {
    for (int k = 0; k < row.weight(); k++) {
      Vector<T> factor = factors.get(row.indices()[k]);
      if (factor != null) {
        entries.addMultiple(row.values(), k, factor);
      }
    }
    return entries.lead() >= 0;
  }
}
