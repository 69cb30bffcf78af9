package org.flange.algorithms.internal.invariants;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.fields.Fields;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Cores;
import org.flange.presentation.Degree;
import org.flange.presentation.Grading;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.internal.indices.Orders;
import org.flange.presentation.internal.ranked.RankedFlange;
import org.flange.presentation.io.DegreePair;
import org.junit.jupiter.api.Test;

/** Rectangles whose sides doubles cannot tell apart, against the same sums in fractions. */
class ErosionTest {
  private static final Coordinate FAR = Coordinate.of(1_000_000);

  private static Coordinate near(int value, Random random) {
    return Coordinate.of(value).add(Coordinate.parse((random.nextInt(7) - 3) + "e-11"));
  }

  /** Each has sides of about 2, and lies far enough out for doubles to round its corners. */
  private static List<DegreePair> rectangles(Random random) {
    return Stream.generate(() -> Degree.of(2, k -> FAR.add(near(random.nextInt(2), random))))
        .map(birth -> new DegreePair(birth, birth.add(Degree.of(2, k -> near(2, random)))))
        .limit(8)
        .toList();
  }

  private static RankedFlange<Long> sum(List<DegreePair> rectangles) {
    var builder = MonomialMatrix.over(Fields.prime(2), 2, Grading.REAL);
    rectangles.forEach(rectangle -> builder.generator(rectangle.from()));
    for (int j = 0; j < rectangles.size(); j++) {
      builder.cogenerator(rectangles.get(j).to(), Map.of(j, 1L));
    }
    return Cores.of(builder.build());
  }

  private static Coordinate shortestSide(DegreePair rectangle) {
    return Collections.min(rectangle.to().add(rectangle.from().negate()).coordinates());
  }

  @Property(seed = "1", tries = 200)
  void thePersistenceIsTheGreatestOfTheShortestSides(@ForAll long seed) {
    List<DegreePair> rectangles = rectangles(new Random(seed));
    assertThat(Erosion.persistence(sum(rectangles)))
        .isEqualTo(Collections.max(Lists.transform(rectangles, ErosionTest::shortestSide)));
  }

  @Property(seed = "2", tries = 200)
  void aRectangleOutlivesAnErosionByLessThanHalfItsShortestSide(@ForAll long seed) {
    var random = new Random(seed);
    List<DegreePair> rectangles = rectangles(random);
    Coordinate amount = near(1, random);
    assertThat(Erosion.by(sum(rectangles), Degree.of(2, k -> amount)).generators())
        .containsExactlyInAnyOrder(
            Orders.where(
                rectangles.size(),
                j -> shortestSide(rectangles.get(j)).compareTo(amount.add(amount)) > 0));
  }

  @Test
  void binsKeepOnlyTheRectanglesThatCrossTheirBorders() {
    RankedFlange<Long> flange =
        sum(
            List.of(
                new DegreePair(Degree.of(7, 7), Degree.of(8, 8)),
                new DegreePair(Degree.of(0, 0), Degree.of(10, 10))));
    assertThat(Erosion.toBins(flange, new int[] {3, 3}).generators()).containsExactly(1);
  }
}
