package org.flange.presentation.internal.orthants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.field.internal.running.Limit;
import org.flange.field.testing.Observed;
import org.flange.presentation.internal.grid.Points;
import org.junit.jupiter.api.Test;

class StaircaseTest {
  private static List<List<Integer>> listed(Points points) {
    return IntStream.range(0, points.size())
        .mapToObj(
            i -> IntStream.range(0, points.parameters()).mapToObj(k -> points.get(i, k)).toList())
        .toList();
  }

  /** Few values make many ties, which is where the witnesses decide. */
  @Property(seed = "1", tries = 120)
  void theCornersAreTheMaximalDegreesWithNoPointStrictlyBelow(@ForAll long seed) {
    var random = new Random(seed);
    int n = 1 + random.nextInt(5);
    int values = n > 3 ? 3 : 7;
    // Points of nearly one total degree seldom lie below each other.
    int[] ranks =
        Stream.generate(() -> random.ints(n, 0, values).toArray())
            .filter(point -> Math.abs(2 * Arrays.stream(point).sum() - n * (values - 1)) <= 2)
            .limit(random.nextInt(100))
            .flatMapToInt(Arrays::stream)
            .toArray();
    var points = new Points(n, ranks);
    int origin = random.nextInt(2) - 1;
    List<Integer> axis =
        IntStream.concat(IntStream.range(origin + 1, values), IntStream.of(Points.INFINITY))
            .boxed()
            .toList();
    List<Points> free =
        Lists.cartesianProduct(Collections.nCopies(n, axis)).stream()
            .map(corner -> new Points(n, Ints.toArray(corner)))
            .filter(
                corner ->
                    IntStream.range(0, points.size()).noneMatch(p -> points.isBelow(p, corner, 0)))
            .toList();
    assertThat(listed(Staircase.corners(points, Points.constant(n, 1, origin), 0)))
        .containsExactlyInAnyOrderElementsOf(
            free.stream()
                .filter(a -> free.stream().filter(b -> a.isAtMost(0, b, 0)).count() == 1)
                .map(corner -> listed(corner).get(0))
                .toList());
  }

  @Property(seed = "1", tries = 50)
  void anAnswerThatIsFirstCountedComesOutTheSame(@ForAll long seed) {
    var random = new Random(seed);
    var points = new Points(4, random.ints(4 * 12, 0, 6).toArray());
    Points origin = Points.constant(4, 1, -1);
    Points whole = Staircase.corners(points, origin, 0);
    Points counted = Staircase.corners(points, origin, 0, 4 * (whole.size() - 1));
    assertThat(counted).usingRecursiveComparison().isEqualTo(whole);
  }

  /** The ideal of n products of two variables each has 2ⁿ components. */
  private static Points pairs(int n) {
    return new Points(
        2 * n,
        IntStream.range(0, 2 * n * n)
            .map(at -> at % (2 * n) / 2 == at / (2 * n) ? 1 : 0)
            .toArray());
  }

  @Test
  void aLongSearchIsCountedAndReported() {
    Runnable search =
        () ->
            assertThat(Staircase.corners(pairs(14), Points.constant(28, 1, 0), 0).size())
                .isEqualTo(1 << 14);
    assertThat(Observed.progress("components", search)).hasSize(5);
    assertThat(Observed.steps(Limit.COMPONENT_STEPS, search))
        .isCloseTo(1_310_000, withinPercentage(1));
  }

  /** The stack and the witnesses of this one outgrow their first arrays. */
  @Test
  void theVariablesHaveOneCorner() {
    for (int n : new int[] {31, 32, 33, 330}) {
      var variables =
          new Points(n, IntStream.range(0, n * n).map(at -> at % (n + 1) == 0 ? 1 : 0).toArray());
      assertThat(listed(Staircase.corners(variables, Points.constant(n, 1, 0), 0)))
          .containsExactly(Collections.nCopies(n, 1));
    }
  }
}
