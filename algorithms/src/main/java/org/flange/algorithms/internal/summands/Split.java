package org.flange.algorithms.internal.summands;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.flange.algorithms.internal.sweep.Block;
import org.flange.algorithms.internal.sweep.FreeMap;
import org.flange.field.internal.running.Parallel;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.field.internal.vectors.Vector;
import org.flange.presentation.internal.grid.Points;
import org.flange.presentation.internal.matrix.SparseMatrix;

/**
 * A presentation in new generators of the same degrees, in which the summands are connected blocks.
 *
 * @param undecided the generators of the blocks that are not known to be indecomposable
 */
record Split<T>(FreeMap<T> relations, BitSet undecided, Change<T> change) {
  /**
   * The old generators in terms of the new ones, or the reverse. Few callers ask, so it is computed
   * only then.
   */
  interface Change<T> {
    SparseMatrix<T> matrix(boolean inverse);
  }

  static <T> Split<T> none(FreeMap<T> relations, boolean proved) {
    var undecided = new BitSet();
    undecided.set(0, relations.target().size(), !proved);
    return new Split<>(
        relations,
        undecided,
        inverse ->
            SparseMatrix.identity(relations.matrix().arithmetic(), relations.target().size()));
  }

  /** This change, and then a further one of its result. */
  Split<T> then(Split<T> next) {
    return new Split<>(
        next.relations,
        next.undecided,
        inverse ->
            inverse
                ? change.matrix(true).multiply(next.change.matrix(true))
                : next.change.matrix(false).multiply(change.matrix(false)));
  }

  /**
   * Splits each connected block that has several generators, given the first of those and the
   * block's own presentation.
   */
  static <T> Split<T> blockwise(
      FreeMap<T> whole, BiFunction<Integer, FreeMap<T>, Split<T>> method) {
    Arithmetic<T> arithmetic = whole.matrix().arithmetic();
    List<Block> blocks = new ArrayList<>(Block.split(whole.matrix(), 1));
    // The largest take longest, and so start first.
    blocks.sort(Comparator.comparingInt(block -> -block.rows.length));
    List<Split<T>> parts =
        Parallel.map(
            blocks.size(),
            b -> {
              Block block = blocks.get(b);
              var own =
                  new FreeMap<>(
                      whole.source().select(block.columns),
                      whole.target().select(block.rows),
                      block.of(whole.matrix()));
              return block.rows.length == 1 ? none(own, true) : method.apply(block.rows[0], own);
            });
    List<Vector<T>> relations = new ArrayList<>();
    var undecided = new BitSet();
    for (int b = 0; b < blocks.size(); b++) {
      int[] rows = blocks.get(b).rows;
      for (Vector<T> relation : parts.get(b).relations.matrix().columns()) {
        relations.add(relation.sparse().reindex(g -> rows[g]));
      }
      parts.get(b).undecided.stream().forEach(g -> undecided.set(rows[g]));
    }
    int size = whole.target().size();
    Points degrees =
        Points.concat(
            whole.target().parameters(), Lists.transform(parts, part -> part.relations.source()));
    return new Split<>(
        new FreeMap<>(degrees, whole.target(), new SparseMatrix<>(arithmetic, size, relations)),
        undecided,
        inverse ->
            embed(
                arithmetic,
                size,
                Lists.transform(blocks, block -> block.rows),
                Lists.transform(parts, part -> part.change.matrix(inverse))));
  }

  /** The identity, but for square blocks in these places. */
  static <T> SparseMatrix<T> embed(
      Arithmetic<T> arithmetic, int size, List<int[]> places, List<SparseMatrix<T>> blocks) {
    List<Vector<T>> columns = new ArrayList<>(SparseMatrix.identity(arithmetic, size).columns());
    for (int b = 0; b < places.size(); b++) {
      int[] place = places.get(b);
      SparseMatrix<T> block = blocks.get(b);
      for (int j = 0; j < place.length; j++) {
        columns.set(place[j], block.column(j).reindex(i -> place[i]));
      }
    }
    return new SparseMatrix<>(arithmetic, size, columns);
  }
}
