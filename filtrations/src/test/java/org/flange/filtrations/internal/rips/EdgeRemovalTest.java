package org.flange.filtrations.internal.rips;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.filtrations.internal.metric.Edges;

/** Leaving an edge in changes no homology, so the removal is compared edge by edge. */
class EdgeRemovalTest {
  private static final int ABSENT = Integer.MAX_VALUE;

  /** Tells whether, at every level of the edge, v is joined to its ends and their neighbours. */
  private static boolean dominates(int[][] level, int v, int a, int b) {
    return Math.max(level[v][a], level[v][b]) <= level[a][b]
        && IntStream.range(0, level.length)
            .allMatch(
                w -> w == v || level[v][w] <= Ints.max(level[a][b], level[a][w], level[b][w]));
  }

  private static List<List<Integer>> literally(List<List<Integer>> edges, int[] values) {
    int[][] level = new int[values.length][values.length];
    Arrays.stream(level).forEach(row -> Arrays.fill(row, ABSENT));
    for (List<Integer> edge : edges) {
      level[edge.get(0)][edge.get(1)] = edge.get(2);
      level[edge.get(1)][edge.get(0)] = edge.get(2);
    }
    List<List<Integer>> kept = new ArrayList<>(edges);
    for (List<Integer> edge : Lists.reverse(edges)) {
      int a = edge.get(0);
      int b = edge.get(1);
      if (IntStream.range(0, values.length)
          .anyMatch(
              v -> values[v] <= Math.max(values[a], values[b]) && dominates(level, v, a, b))) {
        level[a][b] = ABSENT;
        level[b][a] = ABSENT;
        kept.remove(edge);
      }
    }
    return 20 * kept.size() < 19 * edges.size() ? literally(kept, values) : kept;
  }

  /** The neighbours of a vertex lie in a band, which reaches over several words of bits. */
  @Property(seed = "1", tries = 40)
  void exactlyTheDominatedEdgesGo(@ForAll long seed) {
    var random = new Random(seed);
    int spacing = 1 + random.nextInt(20);
    int count = 22;
    int[] values = random.ints((long) spacing * count, 0, 3).toArray();
    List<List<Integer>> edges = new ArrayList<>();
    for (int a = 0; a < count; a++) {
      for (int b = a + 1; b < Math.min(count, a + 9); b++) {
        if (random.nextInt(8) > 0) {
          edges.add(List.of(a * spacing, b * spacing, (b - a) / 2 + random.nextInt(4)));
        }
      }
    }
    edges.sort(Comparator.comparing(edge -> edge.get(2)));
    Edges kept = EdgeRemoval.apply(Graphs.edges(edges), Graphs.profiles(values));
    assertThat(
            IntStream.range(0, kept.size())
                .mapToObj(e -> List.of(kept.from()[e], kept.to()[e], kept.levels()[e])))
        .containsExactlyElementsOf(literally(edges, values));
  }
}
