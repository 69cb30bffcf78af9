package org.flange.algorithms.internal.sweep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.flange.algorithms.internal.sweep.Versions.Version;
import org.flange.field.internal.running.Context;
import org.flange.field.internal.vectors.Accumulator;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.field.internal.vectors.Vector;
import org.flange.presentation.internal.grid.Points;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a graded matrix in echelon form at every degree at once, for any number of parameters.
 *
 * <p>Only an earlier column is added to a later one, and a column's pivot is its living row with
 * the greatest x; so one reduction at a level serves every x. A <em>version</em> of a column is
 * that column plus earlier ones, all born by the version's level, and it is valid at every level
 * above.
 *
 * <p><b>Invariant.</b> At every level that the sweep has passed, take for each column born there
 * its valid version with the least pivot. These pivots live at that level and are distinct.
 *
 * <p>A version can break it only where its pivot dies, or at the join with an earlier column's
 * version that has the same pivot. Those levels go on the agenda when the version is made, and a
 * visit there makes one with a lesser pivot. No grid is walked. The manual has the argument in
 * full.
 */
final class Sweep<T> {
  enum Goal {
    /** Each column's pivot at its birth; it has none exactly if it is redundant. */
    PIVOTS,
    /** Also, for each redundant column, a syzygy in its own degree. */
    WITNESSES,
    /** Syzygies that generate the kernel. */
    KERNEL
  }

  interface Listener<T> {
    /** Hears of a syzygy: its degree on the layout's axes, and a vector that starts with it. */
    void syzygy(int column, int[] degree, Vector<T> tracked);

    /** Hears of every version, which is what the invariant speaks of. */
    default void version(int column, int[] level, int pivot) {}
  }

  private final Arithmetic<T> arithmetic;
  private final Layout layout;
  private final Goal goal;
  private final Listener<T> listener;
  private final List<Vector<T>> unborn;

  // The column operations ride along in the indices below this, and row i has index offset + i.
  private final int offset;
  private final @Nullable LazyRows<T> lazy;
  private final Accumulator<T> work;
  private final Versions<T> versions;
  private final Agenda<Version<T>> agenda;
  private final Vector<T> zero;
  private final int[] scratch;
  private final IntPredicate needed = this::isNeeded;
  private final IntPredicate tracked = this::isTracked;
  private final Context context = Context.current();
  private int[] level;
  private int column;
  private int visits;

  Sweep(
      Arithmetic<T> arithmetic,
      Layout layout,
      List<? extends Vector<T>> columns,
      Goal goal,
      Listener<T> listener) {
    this(
        arithmetic,
        layout,
        columns,
        goal,
        listener,
        Block.isThin(columns.size(), layout.rows.length)
            && layout.hasMortalRows()
            && (goal == Goal.KERNEL
                || !layout.shareLevel(
                    layout.birthOrder[0], layout.birthOrder[columns.size() - 1])));
  }

  Sweep(
      Arithmetic<T> arithmetic,
      Layout layout,
      List<? extends Vector<T>> columns,
      Goal goal,
      Listener<T> listener,
      boolean lazily) {
    this.arithmetic = arithmetic;
    this.layout = layout;
    this.goal = goal;
    this.listener = listener;
    unborn = new ArrayList<>(columns);
    zero = arithmetic.zero();
    lazy = lazily ? new LazyRows<>(arithmetic, layout, columns) : null;
    offset = goal == Goal.PIVOTS && !lazily ? 0 : columns.size();
    work = arithmetic.accumulator(offset + (lazily ? 1 : layout.rows.length));
    versions = new Versions<>(columns.size(), layout.rows.length);
    agenda = new Agenda<>(layout);
    scratch = new int[layout.axes.length];
    level = scratch.clone();
  }

  /** Returns each column's pivot at its birth, or −1. */
  int[] run() {
    int[] order = layout.birthOrder;
    int[] pivots = new int[order.length];
    int[] birth = new int[level.length];
    int[] visit = new int[level.length];
    for (int next = 0, prepared = 0; next < order.length; next++) {
      if (next == prepared && lazy == null) {
        prepared = prepareLevel(next);
      }
      birth[0] = order[next];
      for (int k = 1; k < birth.length; k++) {
        birth[k] = layout.births.get(order[next], k);
      }
      while (agenda.comesBefore(birth)) {
        revisit(visit);
      }
      moveTo(birth);
      work.add(lazy == null ? unborn.set(column, zero) : arithmetic.unit(column));
      pivots[column] = reduce(layout.rows.length - 1, true);
      if (next % 1024 == 1023) {
        context.report("sweeping", next, order.length);
      }
    }
    while (goal == Goal.KERNEL && !agenda.isEmpty()) {
      revisit(visit);
    }
    return pivots;
  }

  /** Readies the columns that are born at the next level, and returns where they end. */
  private int prepareLevel(int from) {
    int[] order = layout.birthOrder;
    int to = from + 1;
    while (to < order.length && layout.shareLevel(order[from], order[to])) {
      to++;
    }
    List<Vector<T>> batch = new ArrayList<>(to - from);
    for (int k = from; k < to; k++) {
      batch.add(unborn.get(order[k]));
    }
    // A head start is wasted if older columns will undo it, and it may put a redundant column
    // into another's witness.
    boolean blocked =
        goal != Goal.WITNESSES
            && to - from >= from
            && Arithmetic.isDense(batch, layout.rows.length);
    for (int k = from; k < to && offset > 0; k++) {
      batch.set(
          k - from,
          arithmetic.unit(order[k]).concat(batch.get(k - from).sparse().reindex(i -> i + offset)));
    }
    List<? extends Vector<T>> ready =
        blocked ? arithmetic.reduceBlock(batch, offset + layout.rows.length) : batch;
    for (int k = from; k < to; k++) {
      unborn.set(order[k], ready.get(k - from));
    }
    return to;
  }

  private void moveTo(int[] visit) {
    column = visit[0];
    // Versions share their level, so it is replaced and never changed.
    if (!Arrays.equals(visit, 1, visit.length, level, 1, level.length)) {
      level = visit.clone();
    }
    if (++visits % 16 == 0) {
      context.checkInterrupt();
    }
  }

  /**
   * Long columns go on from their best version. Lazy ones have too many to search, and go on from
   * the cause of the visit.
   */
  private void revisit(int[] visit) {
    Version<T> cause = agenda.pop(visit);
    moveTo(visit);
    if (layout.expiry != null && !isAlive(layout.expiry, column)) {
      return;
    }
    Version<T> from = requireNonNull(cause != null ? cause : versions.best(column, level));
    if (from.pivot >= 0
        && !from.retired
        && (!isAlive(layout.deaths, from.pivot)
            || versions.reducer(from.pivot, column, level) != null)) {
      if (lazy != null) {
        versions.retireIfBeaten(from, level);
      }
      work.add(from.vector);
      reduce(from.pivot, false);
    }
  }

  /**
   * Reduces the working column, whose living rows are at most the given one, and returns its pivot.
   */
  private int reduce(int highest, boolean atBirth) {
    if (lazy != null) {
      lazy.moveTo(level);
    }
    int row = livingLead(highest);
    for (; row >= 0; row = livingLead(row - 1)) {
      Version<T> reducer = versions.reducer(row, column, level);
      if (reducer == null) {
        break;
      }
      if (work.outweighs(reducer.vector) && mayTradePlaces(reducer, atBirth)) {
        Vector<T> weaker = reducer.vector;
        reducer.vector = work.takePivot(needed);
        work.add(weaker);
        work.lead();
      }
      work.eliminate(reducer.vector);
    }
    if (lazy != null && versions.has(column, row, level)) {
      work.clear();
      return row;
    }
    listener.version(column, level, row);
    if (row >= 0) {
      hold(row);
      return row;
    }
    if (goal == Goal.KERNEL || (goal == Goal.WITNESSES && atBirth)) {
      announce(layout.births.get(column, 0), work.take(tracked));
    } else {
      work.clear();
    }
    versions.add(new Version<>(column, level, -1, zero));
    return -1;
  }

  private int livingLead(int highest) {
    if (lazy != null) {
      int row = lazy.advance(work, tracked, highest, layout.firstRow[column]);
      return row >= 0 && work.lead() == offset ? row : -1;
    }
    for (int row = work.lead() - offset;
        row >= layout.firstRow[column];
        row = work.lead() - offset) {
      if (isAlive(layout.deaths, row)) {
        return row;
      }
      work.dropLead();
    }
    return -1;
  }

  /** The degrees leave a choice of pivot between columns that no future degree tells apart. */
  private boolean mayTradePlaces(Version<T> other, boolean atBirth) {
    if (goal == Goal.WITNESSES
        || layout.births.get(other.column, 0) != layout.births.get(column, 0)) {
      return false;
    }
    if (layout.expiry != null) {
      return atBirth && layout.expiry.isSame(other.column, layout.expiry, column);
    }
    return (level.length <= 2 && lazy == null)
        || (atBirth && layout.shareLevel(other.column, column));
  }

  private void hold(int pivot) {
    var version = new Version<>(column, level, pivot, work.takePivot(needed));
    boolean takenOver = false;
    for (Version<T> rival = versions.firstWithPivot(pivot);
        rival != null;
        rival = rival.nextOfPivot) {
      if (rival.column != column) {
        for (int k = 1; k < level.length; k++) {
          scratch[k] = Math.max(level[k], rival.level[k]);
        }
        takenOver |= Versions.isAtMost(scratch, level, level.length);
        schedule(rival.column > column ? rival : version);
      }
    }
    if (lazy == null) {
      versions.add(version);
    } else {
      versions.addByPivot(version);
    }
    for (int k = 1; k < level.length; k++) {
      if (layout.deaths.get(pivot, k) < Points.INFINITY) {
        System.arraycopy(level, 0, scratch, 0, level.length);
        scratch[k] = layout.deaths.get(pivot, k);
        schedule(version);
      }
    }
    // Where the pivot dies along x, so does the whole column. One syzygy for each pivot is enough.
    if (goal == Goal.KERNEL && !takenOver && layout.deaths.get(pivot, 0) < Points.INFINITY) {
      announce(layout.deaths.get(pivot, 0), version.vector);
    }
  }

  private void schedule(Version<T> target) {
    scratch[0] = target.column;
    agenda.push(scratch, lazy == null ? null : target);
  }

  private void announce(int x, Vector<T> vector) {
    int[] degree = level.clone();
    degree[0] = x;
    listener.syzygy(column, degree, vector);
  }

  private boolean isAlive(Points deaths, int point) {
    for (int k = 1; k < level.length; k++) {
      if (deaths.get(point, k) <= level[k]) {
        return false;
      }
    }
    return true;
  }

  private boolean isTracked(int index) {
    return index < offset && (layout.expiry == null || isAlive(layout.expiry, index));
  }

  private boolean isNeeded(int index) {
    return index < offset
        ? isTracked(index)
        : lazy != null
            || (index - offset >= layout.firstRow[column]
                && isAlive(layout.deaths, index - offset));
  }
}
