package org.flange.algorithms.internal.minimal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.flange.algorithms.internal.elimination.EchelonBasis;
import org.flange.algorithms.internal.sweep.FreeMap;
import org.flange.field.internal.running.Route;
import org.flange.field.internal.vectors.Accumulator;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.field.internal.vectors.Vector;
import org.flange.presentation.internal.forms.Cells;
import org.flange.presentation.internal.grid.Orders;
import org.flange.presentation.internal.grid.Points;
import org.flange.presentation.internal.matrix.SparseMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Removes each generator that a relation of its own degree expresses by others: the chunk
 * reduction.
 */
public final class Cancellation<T> {
  /** The generators that are left, ascending. */
  public final int[] survivors;

  private final BitSet spent;
  private final FreeMap<T> rewritten;

  public Cancellation(FreeMap<T> map, Cells generators) {
    List<@Nullable Vector<T>> pivots =
        new ArrayList<>(Collections.nCopies(generators.count(), null));
    int[] order = map.target().lexicographicOrder();
    spent = pair(map, generators, order, pivots);
    survivors =
        Orders.where(order.length, i -> pivots.get(i) == null && generators.birthCount(i) > 0);
    rewritten =
        new FreeMap<>(
            map.source(),
            map.target().select(survivors),
            survivors.length == order.length
                ? map.matrix()
                : images(map.matrix().arithmetic(), order, pivots).multiply(map.matrix()));
  }

  /** The degrees of the generators that are left. */
  public Points generators() {
    return rewritten.target();
  }

  /** These relations, in the generators that are left. */
  public FreeMap<T> rewritten(int[] relations) {
    return rewritten.select(relations);
  }

  /** A presentation on the generators that are left. */
  public FreeMap<T> relations() {
    List<? extends Vector<T>> all = rewritten.matrix().columns();
    FreeMap<T> relations =
        rewritten(Orders.where(all.size(), j -> !spent.get(j) && all.get(j).weight() > 0));
    return Route.REPEATED_RELATIONS.orElse(
        relations.matrix().shape(), () -> Repeats.dropped(relations), () -> relations);
  }

  /**
   * Finds the pivots, with entries in their own degree moved above all others, and returns their
   * relations.
   */
  private static <T> BitSet pair(
      FreeMap<T> map, Cells generators, int[] order, List<@Nullable Vector<T>> pivots) {
    int count = order.length;
    Points degrees = map.target();
    int[] first = new int[count];
    int[] unpaired = new int[count];
    for (int k = 0; k < count; k++) {
      first[order[k]] =
          k > 0 && degrees.isSame(order[k], degrees, order[k - 1]) ? first[order[k - 1]] : order[k];
      unpaired[first[order[k]]]++;
    }
    Accumulator<T> work = map.matrix().arithmetic().accumulator(2 * count);
    var spent = new BitSet();
    for (int j = 0; j < map.source().size(); j++) {
      int own = ownDegree(map, j, first);
      if (own < 0 || unpaired[own] == 0) {
        continue;
      }
      work.add(
          map.matrix()
              .column(j)
              .reindex(i -> first[i] == own && generators.birthCount(i) == 1 ? count + i : i));
      int row = work.lead() - count;
      for (; row >= 0 && pivots.get(row) != null; row = work.lead() - count) {
        work.eliminate(requireNonNull(pivots.get(row)));
      }
      if (row >= 0) {
        pivots.set(row, work.takePivot(Accumulator.ALL));
        unpaired[own]--;
        spent.set(j);
      }
      work.clear();
    }
    return spent;
  }

  /** The first generator in a relation's degree, if the relation involves any there; else −1. */
  private static int ownDegree(FreeMap<?> map, int relation, int[] first) {
    for (int i : map.matrix().column(relation).indices()) {
      if (map.source().isAtMost(relation, map.target(), i)) {
        return first[i];
      }
    }
    return -1;
  }

  /**
   * Every generator in terms of the survivors. A pivot involves only generators earlier in the
   * order.
   */
  private SparseMatrix<T> images(
      Arithmetic<T> arithmetic, int[] order, List<@Nullable Vector<T>> pivots) {
    int count = order.length;
    List<Vector<T>> images = new ArrayList<>(Collections.nCopies(count, arithmetic.zero()));
    for (int k = 0; k < survivors.length; k++) {
      images.set(survivors[k], arithmetic.unit(k));
    }
    Accumulator<T> sum = arithmetic.accumulator(survivors.length);
    for (int i : order) {
      Vector<T> pivot = pivots.get(i);
      if (pivot != null) {
        sum.addCombination(
            EchelonBasis.solveFor(arithmetic, count + i, pivot.sparse())
                .reindex(index -> index % count),
            images);
        images.set(i, sum.take(Accumulator.ALL));
      }
    }
    return new SparseMatrix<>(arithmetic, survivors.length, images);
  }
}
