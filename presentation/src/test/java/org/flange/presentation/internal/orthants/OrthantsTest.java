package org.flange.presentation.internal.orthants;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.presentation.internal.grid.Points;
import org.flange.presentation.internal.indices.Orders;
import org.junit.jupiter.api.Test;

/** The searches for points below a corner, against a look at every point. */
class OrthantsTest {
  /** The sizes pass a leaf of the tree, a word of the scan and a block of 64 words. */
  private static Points points(Random random) {
    int n = 1 + random.nextInt(4);
    int size = List.of(0, 12, 13, 65, 300, 9000).get(random.nextInt(6));
    int values = List.of(3, 30, 2000).get(random.nextInt(3));
    var points = new Points(n, random.ints((long) n * size, 0, values).toArray());
    return random.nextBoolean() ? points : points.select(points.lexicographicOrder());
  }

  private static Points corner(Random random, Points points) {
    return new Points(
        points.parameters(),
        IntStream.range(0, points.parameters())
            .map(
                k ->
                    points.size() == 0 || random.nextInt(5) == 0
                        ? Points.INFINITY
                        : points.get(random.nextInt(points.size()), k) - random.nextInt(4) / 3)
            .toArray());
  }

  private static List<Integer> all(IntUnaryOperator next) {
    return IntStream.iterate(next.applyAsInt(0), p -> p >= 0, p -> next.applyAsInt(p + 1))
        .boxed()
        .toList();
  }

  @Property(seed = "1", tries = 120)
  void theScanAndTheTreeFindThePointsAtOrBelowACorner(@ForAll long seed) {
    var random = new Random(seed);
    Points points = points(random);
    int n = points.parameters();
    var scan = new OrthantScan(points);
    var tree = new DominanceTree(points);
    for (int round = 0; round < 6; round++) {
      Points corner = corner(random, points);
      scan.aim(
          IntStream.rangeClosed(0, n).map(k -> k == 0 ? -7 : corner.get(0, k - 1)).toArray(), 1);
      List<Integer> below =
          Ints.asList(Orders.where(points.size(), p -> points.isAtMost(p, corner, 0)));
      assertThat(all(scan::next)).isEqualTo(below);
      assertThat(all(scan::nextOffTheEdges))
          .isEqualTo(
              below.stream()
                  .filter(
                      p -> Orders.where(n, k -> points.get(p, k) == corner.get(0, k)).length <= 1)
                  .toList());
      assertThat(tree.hasAtMost(corner, 0)).isEqualTo(!below.isEmpty());
    }
  }

  @Property(seed = "1", tries = 80)
  void theTreeVisitsEachPointBelowOnce(@ForAll long seed) {
    var random = new Random(seed);
    Points all = points(random);
    Points points = all.select(Orders.identity(Math.min(300, all.size())));
    var tree = new DominanceTree(points);
    BiPredicate<Integer, Integer> precedes =
        (q, p) -> points.isAtMost(q, points, p) && (q < p || !points.isSame(q, points, p));
    for (int place = 0; place < points.size(); place += 5) {
      List<Integer> seen = new ArrayList<>();
      tree.visitBelow(
          place,
          new DominanceTree.Visitor() {
            @Override
            public boolean point(int index) {
              seen.add(index);
              return false;
            }

            @Override
            public boolean node(int node, int from, int to) {
              IntStream.range(from, to).map(tree::pointAt).forEach(seen::add);
              return false;
            }
          });
      int p = tree.pointAt(place);
      assertThat(seen.stream().sorted().toList())
          .isEqualTo(Ints.asList(Orders.where(points.size(), q -> precedes.test(q, p))));
    }
    assertThat(DominanceTree.minima(points))
        .isEqualTo(
            Orders.where(
                points.size(),
                p -> IntStream.range(0, points.size()).noneMatch(q -> precedes.test(q, p))));
  }

  /** Any order would give the right points, but only this one lets a search skip most of them. */
  @Property(seed = "3", tries = 20)
  void eachNodeIsCutAtTheMedianOfTheNextAxisThatVaries(@ForAll long seed) {
    var random = new Random(seed);
    int flat = random.nextInt(4);
    int size = 100 + random.nextInt(100);
    var points =
        new Points(
            3,
            IntStream.range(0, 3 * size)
                .map(at -> at % 3 == flat ? 7 : random.nextInt(1 << 20))
                .toArray());
    assertCut(points, new DominanceTree(points), 0, size, 0, flat);
  }

  private static void assertCut(
      Points points, DominanceTree tree, int from, int to, int next, int flat) {
    if (to - from > 12) {
      int axis = next == flat ? (next + 1) % 3 : next;
      int middle = (from + to) / 2;
      IntUnaryOperator value = place -> points.get(tree.pointAt(place), axis);
      assertThat(IntStream.range(from, middle).map(value).max().orElseThrow())
          .isLessThanOrEqualTo(IntStream.range(middle, to).map(value).min().orElseThrow());
      assertCut(points, tree, from, middle, (axis + 1) % 3, flat);
      assertCut(points, tree, middle, to, (axis + 1) % 3, flat);
    }
  }

  /** No point is below another, so each is found only by a search that reaches its leaf. */
  @Test
  void theTreeFindsEachPointOfAnAntichain() {
    var points =
        new Points(2, IntStream.range(0, 200).map(at -> at % 2 == 0 ? at : 200 - at).toArray());
    var tree = new DominanceTree(points);
    Points lowered = points.map((axis, rank) -> rank - axis);
    assertThat(IntStream.range(0, 100))
        .allMatch(k -> tree.hasAtMost(points, k) && !tree.hasAtMost(lowered, k));
  }
}
