package org.flange.filtrations.internal.metric;

import org.flange.presentation.Coordinate;
import org.flange.presentation.internal.grid.Orders;

/** Finitely many points with their distances. */
public interface Metric {
  int size();

  /** Close to the distance. */
  double distance(int a, int b);

  /** The pairs at a finite distance of at most the bound. */
  Edges edges(Coordinate bound);

  /** The points in an order in which near ones tend to be close. */
  default int[] order() {
    return Orders.identity(size());
  }
}
