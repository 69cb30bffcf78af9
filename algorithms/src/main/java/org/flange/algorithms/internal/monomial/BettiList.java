package org.flange.algorithms.internal.monomial;

import org.flange.field.internal.running.Limit;
import org.flange.presentation.internal.grid.IntList;
import org.flange.presentation.internal.grid.Points;

/**
 * Multigraded Betti numbers as a growing list, in which one degree and step may occur more than
 * once.
 */
public final class BettiList {
  private final int n;
  private final IntList ranks = new IntList();
  private final IntList steps = new IntList();
  private final IntList counts = new IntList();

  public BettiList(int parameters) {
    n = parameters;
  }

  public void add(int[] degree, int step, int count) {
    Limit.BETTI_NUMBERS.check(size() + 1L);
    Limit.CORNERS.check((size() + 1L) * n);
    for (int rank : degree) {
      ranks.add(rank);
    }
    steps.add(step);
    counts.add(count);
  }

  /** Adds each of some degrees once. */
  public void add(Points degrees, int step) {
    int[] degree = new int[n];
    for (int i = 0; i < degrees.size(); i++) {
      for (int k = 0; k < n; k++) {
        degree[k] = degrees.get(i, k);
      }
      add(degree, step, 1);
    }
  }

  public int size() {
    return steps.size();
  }

  public Points degrees() {
    return new Points(n, ranks.toArray());
  }

  int rank(int entry, int axis) {
    return ranks.get(entry * n + axis);
  }

  public int step(int entry) {
    return steps.get(entry);
  }

  public int count(int entry) {
    return counts.get(entry);
  }
}
