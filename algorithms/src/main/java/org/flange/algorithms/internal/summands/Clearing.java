package org.flange.algorithms.internal.summands;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.flange.algorithms.internal.elimination.EchelonBasis;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.field.internal.vectors.SparseVector;

/**
 * One attempt to make the components of some relations vanish in some parts, by automorphisms that
 * mix parts and by adding other relations.
 */
final class Clearing<T> {
  private final Arithmetic<T> arithmetic;
  private final RowOperations<T> rows;
  private final List<RelationImages<T>> all;
  private final List<Integer> open;
  private final List<RelationImages<T>> targets;
  private final List<Integer> relations;
  // The equations run through the targets, then the relations, then the target's basis.
  private final int[] offsets;
  private final SparseVector<T> goal;
  private final EchelonBasis<T> span;
  private final List<Consumer<T>> moves = new ArrayList<>();

  Clearing(
      RowOperations<T> rows,
      List<RelationImages<T>> all,
      List<Integer> open,
      List<RelationImages<T>> targets,
      List<Integer> relations) {
    this.rows = rows;
    this.all = all;
    this.open = open;
    this.targets = targets;
    this.relations = relations;
    arithmetic = rows.arithmetic;
    offsets = offsets(targets, target -> relations.size() * target.space.dimension());
    List<SparseVector<T>> present = new ArrayList<>();
    for (int t = 0; t < targets.size(); t++) {
      present.add(place(t, Lists.transform(relations, targets.get(t)::get)));
    }
    goal = SparseVector.join(arithmetic, present, t -> 0);
    span = EchelonBasis.tracking(arithmetic, offsets[targets.size()], Integer.MAX_VALUE);
  }

  private int offset(int target, int relation) {
    return offsets[target] + relation * targets.get(target).space.dimension();
  }

  /** Where each item starts when they are laid end to end, and then where the last ends. */
  static <E> int[] offsets(List<E> items, ToIntFunction<E> length) {
    int[] offsets = new int[items.size() + 1];
    for (int k = 0; k < items.size(); k++) {
      offsets[k + 1] = offsets[k] + length.applyAsInt(items.get(k));
    }
    return offsets;
  }

  private SparseVector<T> place(int target, List<SparseVector<T>> components) {
    return SparseVector.join(arithmetic, components, r -> offset(target, r));
  }

  /**
   * Clears the components if maps from the sources and multiples of the helping relations can do
   * that. Otherwise it changes nothing.
   */
  boolean run(Iterable<RelationImages<T>> sources, List<Integer> helpers) {
    if (goal.weight() == 0) {
      return true;
    }
    for (RelationImages<T> source : sources) {
      int rank = span.rank();
      for (int t = 0; t < targets.size() && source.meets(relations); t++) {
        RelationImages<T> target = targets.get(t);
        for (PartMap<T> map : source.mapsTo(target)) {
          offer(
              place(t, source.images(map.effect(), relations)),
              factor -> apply(map, factor, source, target));
        }
      }
      if (span.rank() > rank && finish()) {
        return true;
      }
    }
    for (int helper : helpers) {
      List<SparseVector<T>> own = targets.stream().map(target -> target.get(helper)).toList();
      for (int r = 0; r < relations.size(); r++) {
        int slot = r;
        offer(
            SparseVector.join(arithmetic, own, t -> offset(t, slot)),
            factor -> all.forEach(part -> part.add(relations.get(slot), factor, part.get(helper))));
      }
    }
    return !helpers.isEmpty() && finish();
  }

  private void offer(SparseVector<T> change, Consumer<T> move) {
    if (span.add(change)) {
      moves.add(move);
    }
  }

  private boolean finish() {
    SparseVector<T> solution = span.coordinates(goal);
    // The helping relations have no component in the source parts, so adding them commutes with the
    // changes of generators.
    for (int k = 0; solution != null && k < solution.weight(); k++) {
      moves.get(solution.indices()[k]).accept(arithmetic.field().negate(solution.values().get(k)));
    }
    return solution != null;
  }

  private void apply(PartMap<T> map, T factor, RelationImages<T> source, RelationImages<T> target) {
    List<SparseVector<T>> images = source.images(map.effect(), open);
    for (int k = 0; k < open.size(); k++) {
      target.add(open.get(k), factor, images.get(k));
    }
    SparseVector<T> values = arithmetic.scale(factor, map.values());
    var done = new BitSet();
    for (int first : values.indices()) {
      int to = map.to().get(first);
      if (!done.get(to)) {
        done.set(to);
        rows.add(
            target.part.generators[to],
            values.reindex(
                u -> map.to().get(u) == to ? source.part.generators[map.from().get(u)] : -1));
      }
    }
  }
}
