package org.flange.algorithms.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.flange.field.internal.SparseVector;
import org.flange.presentation.internal.Flange;
import org.flange.presentation.internal.Orders;
import org.flange.presentation.internal.SparseMatrix;

/** The paper's two algorithms. */
public final class Reduction {
  private Reduction() {}

  public static <T> int[] neededGenerators(Flange<T> flange) {
    return Sweeps.independent(GradedMatrix.of(flange));
  }

  public static <T> Flange<T> generators(Flange<T> flange) {
    int[] needed = neededGenerators(flange);
    return needed.length == flange.births().size() ? flange : flange.selectGenerators(needed);
  }

  public static <T> Flange<T> cogenerators(Flange<T> flange) {
    return generators(flange.dual()).dual();
  }

  public static <T> Flange<T> both(Flange<T> flange) {
    return cogenerators(generators(flange));
  }

  /** A minimal generating set of the image, chosen among the columns. */
  static <T> FreeMap<T> columns(FreeMap<T> map) {
    return map.select(Sweeps.independent(GradedMatrix.of(map)));
  }

  /** For each redundant generator, the combination of needed ones that equals it. */
  public static <T> SortedMap<Integer, SparseVector<T>> witnesses(Flange<T> flange) {
    SortedMap<Integer, SparseVector<T>> witnesses = new TreeMap<>();
    // Deciding is much cheaper than tracking, and for a minimal matrix it is all there is to do.
    if (neededGenerators(flange).length < flange.births().size()) {
      Sweeps.Found<T> found = Sweeps.syzygies(GradedMatrix.of(flange), Sweep.Goal.WITNESSES);
      for (int k = 0; k < found.columns().size(); k++) {
        int j = found.columns().get(k);
        witnesses.put(j, Echelon.solveFor(flange.kernel(), j, found.map().matrix().column(k)));
      }
    }
    return witnesses;
  }

  /** The connected blocks, in the order of their first generators; zero rows come last, alone. */
  public static <T> List<Flange<T>> blocks(Flange<T> flange) {
    List<Flange<T>> blocks = new ArrayList<>();
    var used = new BitSet();
    for (Block block : Block.split(flange.matrix(), 1)) {
      Arrays.stream(block.rows).forEach(used::set);
      blocks.add(submatrix(flange, block.columns, block.rows));
    }
    for (int i : Orders.where(flange.deaths().size(), i -> !used.get(i))) {
      blocks.add(submatrix(flange, new int[0], new int[] {i}));
    }
    return blocks;
  }

  private static <T> Flange<T> submatrix(Flange<T> flange, int[] columns, int[] rows) {
    return new Flange<>(
        flange.grid(),
        flange.births().select(columns),
        flange.deaths().select(rows),
        SparseMatrix.of(
            flange.kernel(),
            rows.length,
            columns.length,
            j -> flange.matrix().column(columns[j]).reindex(i -> Arrays.binarySearch(rows, i))));
  }
}
