package org.flange.algorithms.internal.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.flange.field.internal.vectors.Vector;
import org.jspecify.annotations.Nullable;

/**
 * The reduced forms that columns have taken, each valid from its level on, by column and by pivot.
 */
final class Versions<T> {
  /** A level has its coordinates at positions 1 and up, as in a degree whose x is left out. */
  static final class Version<T> {
    final int column;
    final int[] level;

    /** The pivot row, or −1 if the column has become zero. */
    final int pivot;

    Vector<T> vector;

    /** Whether another version of the column is as good at every level still to come. */
    boolean retired;

    @Nullable Version<T> nextOfColumn;
    @Nullable Version<T> nextOfPivot;

    Version(int column, int[] level, int pivot, Vector<T> vector) {
      this.column = column;
      this.level = level;
      this.pivot = pivot;
      this.vector = vector;
    }
  }

  private final List<@Nullable Version<T>> byColumn;
  private final List<@Nullable Version<T>> byPivot;

  Versions(int columns, int rows) {
    byColumn = new ArrayList<>(Collections.nCopies(columns, null));
    byPivot = new ArrayList<>(Collections.nCopies(rows, null));
  }

  static boolean isAtMost(int[] level, int[] other, int end) {
    for (int k = 1; k < end; k++) {
      if (level[k] > other[k]) {
        return false;
      }
    }
    return true;
  }

  /** The most reduced form of a column that is valid at a level. */
  @Nullable Version<T> best(int column, int[] level) {
    Version<T> best = null;
    for (Version<T> v = byColumn.get(column); v != null; v = v.nextOfColumn) {
      if ((best == null || v.pivot < best.pivot) && isAtMost(v.level, level, level.length)) {
        best = v;
      }
    }
    return best;
  }

  /** A version with this pivot, valid at the level, of a column before the given one. */
  @Nullable Version<T> reducer(int pivot, int column, int[] level) {
    Version<T> v = byPivot.get(pivot);
    while (v != null && !(v.column < column && isAtMost(v.level, level, level.length))) {
      v = v.nextOfPivot;
    }
    return v;
  }

  @Nullable Version<T> firstWithPivot(int pivot) {
    return byPivot.get(pivot);
  }

  /** Adds a version and forgets those it beats at every level still to come. */
  void add(Version<T> added) {
    Version<T> last = added;
    for (Version<T> v = byColumn.set(added.column, added); v != null; v = v.nextOfColumn) {
      // The last axis only rises, so it need not be compared.
      if (added.pivot <= v.pivot && isAtMost(added.level, v.level, v.level.length - 1)) {
        unlink(v);
      } else {
        last.nextOfColumn = v;
        last = v;
      }
    }
    last.nextOfColumn = null;
    if (added.pivot >= 0) {
      added.nextOfPivot = byPivot.set(added.pivot, added);
    }
  }

  /** Tells whether a column has a version with this pivot, or −1, that is valid at the level. */
  boolean has(int column, int pivot, int[] level) {
    if (pivot < 0) {
      return best(column, level) != null;
    }
    Version<T> v = byPivot.get(pivot);
    while (v != null && !(v.column == column && isAtMost(v.level, level, level.length))) {
      v = v.nextOfPivot;
    }
    return v != null;
  }

  /** Adds a version that is found only by its pivot, for columns with too many versions to list. */
  void addByPivot(Version<T> added) {
    for (Version<T> v = byPivot.get(added.pivot); v != null; v = v.nextOfPivot) {
      if (v.column == added.column) {
        retireIfBeaten(v, added.level);
      }
    }
    added.nextOfPivot = byPivot.set(added.pivot, added);
  }

  /**
   * Forgets a version, given one as good at this level, if that covers all levels still to come.
   */
  void retireIfBeaten(Version<T> old, int[] level) {
    if (isAtMost(level, old.level, level.length - 1)) {
      old.retired = true;
      unlink(old);
    }
  }

  private void unlink(Version<T> old) {
    Version<T> before = null;
    for (Version<T> v = old.pivot < 0 ? null : byPivot.get(old.pivot);
        v != null;
        before = v, v = v.nextOfPivot) {
      if (v == old) {
        if (before == null) {
          byPivot.set(old.pivot, old.nextOfPivot);
        } else {
          before.nextOfPivot = old.nextOfPivot;
        }
        return;
      }
    }
  }
}
