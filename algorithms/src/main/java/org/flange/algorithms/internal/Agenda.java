package org.flange.algorithms.internal;

import java.util.Arrays;

/** A heap of visits to columns, ordered by level, last axis first, and then by column. */
final class Agenda {
  // A visit is its column followed by its level, and so compares from its last int to its first.
  private final int width;
  private final int[] spare;
  private int[] heap;
  private int size;

  Agenda(int parameters) {
    width = parameters;
    spare = new int[width];
    heap = new int[16 * width];
  }

  boolean isEmpty() {
    return size == 0;
  }

  boolean comesBefore(int[] visit) {
    return size > 0 && precedes(heap, 0, visit, 0);
  }

  void push(int[] visit) {
    if ((size + 1) * width > heap.length) {
      heap = Arrays.copyOf(heap, Math.multiplyExact(2, heap.length));
    }
    int at = size++;
    for (; at > 0 && precedes(visit, 0, heap, (at - 1) / 2); at = (at - 1) / 2) {
      copy(heap, (at - 1) / 2, heap, at);
    }
    copy(visit, 0, heap, at);
  }

  void pop(int[] visit) {
    copy(heap, 0, visit, 0);
    copy(heap, --size, spare, 0);
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && precedes(heap, child + 1, heap, child)) {
        child++;
      }
      if (!precedes(heap, child, spare, 0)) {
        break;
      }
      copy(heap, child, heap, at);
      at = child;
    }
    copy(spare, 0, heap, at);
  }

  private boolean precedes(int[] a, int i, int[] b, int j) {
    int k = width - 1;
    while (k > 0 && a[i * width + k] == b[j * width + k]) {
      k--;
    }
    return a[i * width + k] < b[j * width + k];
  }

  private void copy(int[] from, int i, int[] to, int j) {
    for (int k = 0; k < width; k++) {
      to[j * width + k] = from[i * width + k];
    }
  }
}
