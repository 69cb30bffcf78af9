package org.flange.filtrations.internal.rips;

import java.util.Arrays;
import org.flange.filtrations.internal.metric.Edges;

/**
 * A changing subgraph of some edges, as bits. A vertex has words only from its first possible
 * neighbour to its last.
 */
final class Neighbours {
  private final int[] first;
  private final long[][] rows;

  Neighbours(int size, Edges edges) {
    first = new int[size];
    Arrays.setAll(first, v -> v >> 6);
    int[] last = first.clone();
    for (int e = 0; e < edges.size(); e++) {
      int low = Math.min(edges.from()[e], edges.to()[e]);
      int high = Math.max(edges.from()[e], edges.to()[e]);
      first[high] = Math.min(first[high], low >> 6);
      last[low] = Math.max(last[low], high >> 6);
    }
    rows = new long[size][];
    Arrays.setAll(rows, v -> new long[last[v] - first[v] + 1]);
  }

  void flip(int a, int b) {
    rows[a][(b >> 6) - first[a]] ^= 1L << b;
    rows[b][(a >> 6) - first[b]] ^= 1L << a;
  }

  long word(int vertex, int word) {
    int at = word - first[vertex];
    return at >= 0 && at < rows[vertex].length ? rows[vertex][at] : 0;
  }

  boolean joins(int a, int b) {
    return (word(a, b >> 6) >>> b & 1) != 0;
  }

  /** Where the words of common neighbours start. */
  int start(int a, int b) {
    return Math.max(first[a], first[b]);
  }

  int end(int a, int b) {
    return Math.min(first[a] + rows[a].length, first[b] + rows[b].length);
  }

  /** Writes the common neighbours into their range of words. */
  void intersect(int a, int b, long[] common) {
    long[] u = rows[a];
    long[] v = rows[b];
    for (int w = start(a, b), end = end(a, b), i = w - first[a], j = w - first[b]; w < end; w++) {
      common[w] = u[i++] & v[j++];
    }
  }
}
