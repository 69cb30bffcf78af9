package org.flange.algorithms.internal.graphs;

import java.util.Arrays;

/**
 * Tells which edge leaves a minimum spanning forest when another enters; an edge's number is its
 * weight. Each vertex points to one of higher priority, with the least weight at which it meets
 * such a vertex. Priorities are hashes, which keeps the paths short whatever the input's order.
 */
final class MergeTree {
  /** No edge: heavier than them all. */
  static final int NONE = Integer.MAX_VALUE;

  private final int[] parent;
  private final int[] weight;

  MergeTree(int vertices) {
    parent = new int[vertices];
    weight = new int[vertices];
    Arrays.fill(weight, NONE);
  }

  /** Adds an edge, and returns the heaviest of the cycle that it closes, which may be itself. */
  int insert(int from, int to, int edge) {
    while (edge != NONE) {
      int a = root(from, edge);
      int b = root(to, edge);
      if (a == b) {
        break;
      }
      int low = priority(a) < priority(b) ? a : b;
      int displaced = weight[low];
      from = parent[low];
      to = low == a ? b : a;
      parent[low] = to;
      weight[low] = edge;
      edge = displaced;
    }
    return edge;
  }

  /** The vertex of highest priority among those that lighter edges reach. */
  private int root(int vertex, int bound) {
    while (weight[vertex] < bound) {
      while (weight[parent[vertex]] < weight[vertex]) {
        parent[vertex] = parent[parent[vertex]];
      }
      vertex = parent[vertex];
    }
    return vertex;
  }

  // One-to-one, so there are no ties.
  private static int priority(int vertex) {
    int mixed = vertex * 0x9E3779B1;
    return (mixed ^ (mixed >>> 15)) * 0x85EBCA6B;
  }
}
