package org.flange.algorithms.internal.minimal;

import java.util.Arrays;
import org.flange.algorithms.internal.sweep.FreeMap;
import org.flange.field.Field;
import org.flange.field.internal.vectors.SparseVector;
import org.flange.presentation.internal.grid.Orders;

/**
 * Finds, by hashing, relations that are a multiple of another in a degree at or below theirs. After
 * cancellation most triangles of a Rips complex are such. Some may be missed, which does no harm.
 */
final class Repeats<T> {
  private final FreeMap<T> map;
  // For each hash, the relation that was kept last, plus one.
  private final int[] latest;

  private Repeats(FreeMap<T> map) {
    this.map = map;
    latest = new int[Math.max(1, map.source().size())];
  }

  static <T> FreeMap<T> dropped(FreeMap<T> map) {
    if (!map.matrix().field().isExact()) {
      return map;
    }
    var repeats = new Repeats<>(map);
    boolean[] kept = new boolean[map.source().size()];
    for (int j : map.source().lexicographicOrder()) {
      kept[j] = repeats.keep(j);
    }
    return map.select(Orders.where(kept.length, j -> kept[j]));
  }

  private boolean keep(int j) {
    SparseVector<T> relation = map.matrix().column(j);
    int slot = Math.floorMod(Arrays.hashCode(relation.indices()) * 0x9E3779B1, latest.length);
    int other = latest[slot] - 1;
    if (other >= 0
        && map.source().isAtMost(other, map.source(), j)
        && areProportional(map.matrix().column(other), relation)) {
      return false;
    }
    latest[slot] = j + 1;
    return true;
  }

  private boolean areProportional(SparseVector<T> a, SparseVector<T> b) {
    Field<T> field = map.matrix().field();
    boolean same = Arrays.equals(a.indices(), b.indices());
    for (int k = 1; same && a.values() != b.values() && k < a.weight(); k++) {
      same =
          field.isZero(
              field.subtract(
                  field.multiply(a.values().get(k), b.values().get(0)),
                  field.multiply(b.values().get(k), a.values().get(0))));
    }
    return same;
  }
}
