package org.flange.algorithms.internal.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.algorithms.internal.distance.LineSpace.Box;
import org.flange.field.internal.running.Limit;
import org.flange.field.testing.Observed;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The upper bound on a distance is a proof only if the boxes hold every line, and their ranges. */
class LineSpaceTest {
  private static final Coordinate ONE = Coordinate.of(1);

  /** The sides are rounded up by one unit, so the range is attained half a unit further out. */
  @Property(seed = "1", tries = 60)
  void theRangeIsTheGreatestSpreadOfTheChanges(@ForAll long seed) {
    var random = new Random(seed);
    int n = 2 + random.nextInt(2);
    Degree from = Degree.of(random.longs(n, -50, 0).toArray());
    Degree to = Degree.of(random.longs(n, 0, 900).toArray());
    var space = new LineSpace(from, to, ONE, random.nextBoolean());
    Box box = Boxes.random(space, random, random.nextInt(12));
    double spread = 0;
    for (Box corner : Boxes.corners(box)) {
      var changes = new DoubleSummaryStatistics();
      for (int k = 0; k < n; k++) {
        Coordinate half = Coordinate.parse("0.5");
        for (Coordinate value : List.of(from.get(k).subtract(half), to.get(k).add(half))) {
          changes.accept(Boxes.time(space, corner, k, value) - Boxes.time(space, box, k, value));
        }
      }
      spread = Math.max(spread, changes.getMax() - changes.getMin());
    }
    assertThat(space.range(box)).isCloseTo(spread, within(1e-6));

    Drift.Times times = space.times(box);
    for (int k = 0; k < n; k++) {
      int axis = k;
      Coordinate middle = space.middle.get(k);
      assertThat(times.s()[k]).isCloseTo(Boxes.time(space, box, k, middle), within(1e-9));
      assertThat(Boxes.corners(box))
          .map(corner -> Math.abs(Boxes.time(space, corner, axis, middle) - times.s()[axis]))
          .allMatch(moved -> Math.abs(moved - times.sDoubt()[axis]) < 1e-9);
    }
  }

  /** A line with a greater s has passed all of one axis before it meets any of the other. */
  @ParameterizedTest
  @CsvSource({"true, 41", "false, 651"})
  void aFaceHoldsEveryLineThatMatters(boolean finitelyGenerated, double reach) {
    var space =
        new LineSpace(
            Degree.of(0, 0), Degree.of(10, 30), Coordinate.parse("0.5"), finitelyGenerated);
    Box face = space.face(1);
    assertThat(face.centre()).containsExactly(0.5, 1, 0, 0);
    assertThat(face.half()).containsExactly(0.5, 0, 1, 0);
    assertThat(space.times(face).sDoubt()).containsExactly(reach, 0);
  }

  @Test
  void theHalvesOfABoxFillItAndAreCutWhereTimesMoveMost() {
    var space = new LineSpace(Degree.of(0, 0), Degree.of(99, 99), ONE, true);
    Box box = space.face(0);
    for (int cut : new int[] {3, 3, 1, 3, 1}) {
      List<Box> halves = space.halves(box);
      double[] half = box.half().clone();
      half[cut] /= 2;
      for (int side = 0; side < 2; side++) {
        double[] centre = box.centre().clone();
        centre[cut] += (2 * side - 1) * half[cut];
        assertThat(halves.get(side).centre()).containsExactly(centre);
        assertThat(halves.get(side).half()).containsExactly(half);
      }
      box = halves.get(1);
    }
  }

  @Test
  void aDiagonalPassesThroughTheFiniteCoordinatesOfACorner() {
    var space = new LineSpace(Degree.of(0, 0), Degree.of(8, 4), ONE, true);
    Box line = space.diagonalThrough(Degree.parse("1,inf"));
    assertThat(space.point(line)).isEqualTo(Degree.of(1, 2));
    assertThat(space.direction(line)).isEqualTo(Degree.of(1, 1));
  }

  @Test
  void unitsThatDoublesCouldNotCountAreRefused() {
    Degree origin = Degree.of(0, 0);
    assertThat(new LineSpace(origin, Degree.of(2, 999_999_999_999L), ONE, true).middle.get(0))
        .isEqualTo(ONE);
    Observed.assertRefused(
        Limit.LINES, () -> new LineSpace(origin, Degree.of(2, 1_000_000_000_000L), ONE, true));
  }
}
