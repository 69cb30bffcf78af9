package org.flange.algorithms.internal.sweep;

import org.flange.algorithms.internal.sweep.Versions.Version;
import org.flange.field.internal.vectors.Vector;

/**
 * Partial pivoting for floating point. The degrees dictate most pivots. But two columns that no
 * future degree tells apart may trade places, and then the one with the larger lead should reduce
 * the other. Over an exact field no column outweighs another, so nothing happens here.
 */
record Pivoting<T>(Layout layout, WorkingColumn<T> work, Goal<T> goal) {
  /**
   * Makes the working column the reducer, and the reducer the working column, if that is better.
   */
  void prefer(Version<T> reducer, boolean atBirth) {
    if (work.entries.outweighs(reducer.vector) && mayTradePlaces(reducer.column, atBirth)) {
      Vector<T> weaker = reducer.vector;
      reducer.vector = work.takeVersion();
      work.entries.add(weaker);
      work.entries.lead();
    }
  }

  private boolean mayTradePlaces(int other, boolean atBirth) {
    if (!goal.allowsMixing() || layout.births.get(other, 0) != layout.births.get(work.column, 0)) {
      return false;
    }
    if (layout.expiry != null) {
      return atBirth && layout.expiry.isSame(other, layout.expiry, work.column);
    }
    // With two parameters the levels form a line, so a level that has passed never matters again.
    return (layout.axes.length <= 2 && work instanceof StoredRows<T>)
        || (atBirth && layout.shareLevel(other, work.column));
  }
}
