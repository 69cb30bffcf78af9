package org.flange.algorithms.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import org.flange.algorithms.internal.sweep.Versions.Version;
import org.flange.field.internal.vectors.Vector;
import org.flange.presentation.internal.grid.Points;

/**
 * What is wanted from a {@link Sweep}. This plain goal wants only each column's pivot at its birth,
 * which the column lacks exactly if it is redundant. The others want vectors too.
 */
class Goal<T> {
  /**
   * Hears of a syzygy: its column, its degree on the layout's axes, and a vector that starts with
   * it.
   */
  interface Listener<T> {
    void syzygy(int column, int[] degree, Vector<T> tracked);
  }

  /** Tells whether each version must record of which columns it is a combination. */
  boolean tracksOperations() {
    return false;
  }

  /** Tells whether the sweep must go on after the last column is born. */
  boolean needsEveryLevel() {
    return false;
  }

  /**
   * Tells whether columns of one degree may be mixed, other than by adding earlier to later ones.
   */
  boolean allowsMixing() {
    return true;
  }

  /** Hears that the working column has become zero, and empties it. */
  void vanished(WorkingColumn<T> work, boolean atBirth) {
    work.clear();
  }

  /** Hears of a new version, and whether another column had its pivot at this level before. */
  void kept(Version<T> version, boolean inherited) {}

  /** For each redundant column, a syzygy in its own degree that expresses it by needed ones. */
  static class Witnesses<T> extends Goal<T> {
    final Layout layout;
    final Listener<T> listener;

    Witnesses(Layout layout, Listener<T> listener) {
      this.layout = layout;
      this.listener = listener;
    }

    @Override
    boolean tracksOperations() {
      return true;
    }

    @Override
    boolean allowsMixing() {
      return false;
    }

    @Override
    void vanished(WorkingColumn<T> work, boolean atBirth) {
      if (atBirth) {
        announce(work.column, work.level, layout.births.get(work.column, 0), work.takeOperations());
      } else {
        work.clear();
      }
    }

    final void announce(int column, int[] level, int x, Vector<T> tracked) {
      int[] degree = level.clone();
      degree[0] = x;
      listener.syzygy(column, degree, tracked);
    }
  }

  /** Syzygies that generate the kernel: one wherever a column becomes zero. */
  static class Kernel<T> extends Witnesses<T> {
    Kernel(Layout layout, Listener<T> listener) {
      super(layout, listener);
    }

    @Override
    boolean needsEveryLevel() {
      return true;
    }

    @Override
    boolean allowsMixing() {
      return true;
    }

    @Override
    void vanished(WorkingColumn<T> work, boolean atBirth) {
      super.vanished(work, true);
    }

    /**
     * Where the pivot dies along x, so does the whole column. One syzygy for each pivot is enough.
     */
    @Override
    void kept(Version<T> version, boolean inherited) {
      int death = layout.deaths.get(version.pivot, 0);
      if (!inherited && death < Points.INFINITY) {
        announce(version.column, version.level, death, version.vector);
      }
    }
  }

  /** Generators of the part of the image that lies in the lowest rows. No row may die. */
  static final class Elimination<T> extends Goal<T> {
    private final int rows;
    final List<Version<T>> found = new ArrayList<>();

    Elimination(int rows) {
      this.rows = rows;
    }

    @Override
    boolean needsEveryLevel() {
      return true;
    }

    @Override
    void kept(Version<T> version, boolean inherited) {
      if (version.pivot < rows) {
        found.add(version);
      }
    }
  }
}
