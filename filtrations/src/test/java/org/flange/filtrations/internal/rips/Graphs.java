package org.flange.filtrations.internal.rips;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.flange.filtrations.internal.metric.Edges;
import org.flange.presentation.Coordinate;
import org.flange.presentation.internal.indices.Orders;

/** Filtered graphs, from lists that give the two ends and the level of each edge. */
final class Graphs {
  private Graphs() {}

  static Edges edges(List<List<Integer>> edges) {
    IntFunction<int[]> column = k -> edges.stream().mapToInt(edge -> edge.get(k)).toArray();
    return new Edges(column.apply(0), column.apply(1), column.apply(2), Coordinate::of);
  }

  /** The edges have one level, and each vertex is joined to the earlier ones in turn. */
  static Edges complete(int size) {
    return edges(
        IntStream.range(0, size)
            .boxed()
            .flatMap(b -> IntStream.range(0, b).mapToObj(a -> List.of(a, b, 1)))
            .toList());
  }

  static Profiles profiles(int... values) {
    return Profiles.ofValues(
        List.of(Arrays.stream(values).mapToObj(Coordinate::of).toList()),
        new int[2],
        Orders.identity(values.length));
  }
}
