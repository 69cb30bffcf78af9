package org.flange.algorithms.internal.summands;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flange.field.internal.vectors.Accumulator;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.field.internal.vectors.SparseVector;
import org.flange.field.internal.vectors.Vector;
import org.flange.presentation.internal.matrix.SparseMatrix;

/** The components in one part of some relations of one degree, as vectors of its space there. */
final class RelationImages<T> {
  final Part<T> part;
  final Part.Space<T> space;
  private final int degree;
  private List<SparseVector<T>> vectors;
  private final Map<RelationImages<T>, List<PartMap<T>>> maps = new HashMap<>();

  RelationImages(Part<T> part, int degree, List<SparseVector<T>> inGenerators) {
    this.part = part;
    this.degree = degree;
    space = part.at(degree);
    vectors = new ArrayList<>(inGenerators.size());
    inGenerators.forEach(
        vector -> vectors.add(vector.weight() == 0 ? vector : space.images().apply(vector)));
  }

  SparseVector<T> get(int relation) {
    return vectors.get(relation);
  }

  /** What restores the present components. */
  Runnable checkpoint() {
    List<SparseVector<T>> saved = new ArrayList<>(vectors);
    return () -> vectors = saved;
  }

  boolean meets(List<Integer> relations) {
    for (int r : relations) {
      if (get(r).weight() > 0) {
        return true;
      }
    }
    return false;
  }

  List<PartMap<T>> mapsTo(RelationImages<T> target) {
    return maps.computeIfAbsent(target, unused -> PartMap.spanning(part, target.part, degree));
  }

  /** The images of these relations' components under a map out of this part. */
  List<SparseVector<T>> images(SparseMatrix<T> effect, List<Integer> relations) {
    List<SparseVector<T>> images = new ArrayList<>(relations.size());
    relations.forEach(r -> images.add(get(r).weight() == 0 ? get(r) : effect.apply(get(r))));
    return images;
  }

  /** Adds a multiple of a vector to one component. */
  void add(int relation, T factor, SparseVector<T> vector) {
    if (vector.weight() > 0) {
      Arithmetic<T> arithmetic = part.setting.arithmetic();
      Accumulator<T> sum = arithmetic.accumulator(space.dimension());
      sum.add(get(relation));
      sum.add(arithmetic.scale(factor, vector));
      vectors.set(relation, sum.take(Accumulator.ALL).sparse());
    }
  }

  void replace(SparseMatrix<T> columns) {
    vectors = new ArrayList<>(Lists.transform(columns.columns(), Vector::sparse));
  }

  /** Replaces these relations by combinations of them. */
  void recombine(List<Integer> relations, SparseMatrix<T> change) {
    var old =
        new SparseMatrix<>(
            change.arithmetic(), space.dimension(), relations.stream().map(this::get).toList());
    for (int k = 0; k < relations.size(); k++) {
      vectors.set(relations.get(k), old.apply(change.column(k)));
    }
  }
}
