package org.flange.algorithms.internal.sweep;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.flange.field.internal.running.Context;
import org.flange.field.internal.vectors.Accumulator;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.field.internal.vectors.Vector;

/**
 * The one column that a {@link Sweep} is reducing, at one level. The indices below an offset record
 * of which columns it is a combination, and the rows come after those.
 */
abstract class WorkingColumn<T> {
  final Arithmetic<T> arithmetic;
  final Layout layout;
  final Accumulator<T> entries;
  final Vector<T> zero;
  final int offset;
  final IntPredicate tracked = this::isTracked;
  private final IntPredicate needed = this::isNeeded;
  private final Context context = Context.current();
  private int visits;

  int column;

  /** Versions share their level, so this array is replaced and never changed. */
  int[] level;

  WorkingColumn(Arithmetic<T> arithmetic, Layout layout, int offset, int rows) {
    this.arithmetic = arithmetic;
    this.layout = layout;
    this.offset = offset;
    entries = arithmetic.accumulator(offset + rows);
    zero = arithmetic.zero();
    level = new int[layout.axes.length];
  }

  /** An empty store of the kind that suits these columns. */
  abstract Versions<T> newVersions();

  /** Loads the column that is being born, which is the one at this place in the order of births. */
  abstract void loadNewborn(int place);

  /** The greatest living row where the column is not zero, or −1. None is above the given row. */
  abstract int livingLead(int highest);

  /** Tells whether a version must keep its entry at an index past the offset. */
  abstract boolean keeps(int row);

  final void moveTo(int[] visit) {
    column = visit[0];
    if (!Arrays.equals(visit, 1, visit.length, level, 1, level.length)) {
      level = visit.clone();
    }
    if (++visits % 16 == 0) {
      context.checkInterrupt();
    }
  }

  void load(Vector<T> version) {
    entries.add(version);
  }

  /** Subtracts the multiple of a version that clears the lead. */
  final void eliminate(Vector<T> version) {
    entries.eliminate(version);
  }

  /** Empties the column, and returns what of it can still matter. */
  final Vector<T> takeVersion() {
    return entries.takePivot(needed);
  }

  /** Empties the column, and returns the combination of the block's columns that it was. */
  final Vector<T> takeOperations() {
    return entries.take(tracked);
  }

  final void clear() {
    entries.clear();
  }

  private boolean isTracked(int index) {
    return index < offset && layout.isPresent(index, level);
  }

  private boolean isNeeded(int index) {
    return index < offset ? isTracked(index) : keeps(index - offset);
  }
}
