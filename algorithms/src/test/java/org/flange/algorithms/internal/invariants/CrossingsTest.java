package org.flange.algorithms.internal.invariants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.Comparators;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.FlangeModule;
import org.flange.algorithms.Bar;
import org.flange.fields.Fields;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Cores;
import org.flange.presentation.Degree;
import org.flange.presentation.Grading;
import org.flange.presentation.MonomialMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bars whose ends doubles cannot tell apart, against the same sums in fractions. */
class CrossingsTest {
  private static Coordinate near(Random random, Coordinate size) {
    Coordinate nudge = Coordinate.parse((random.nextInt(7) - 3) + "e-" + (14 + random.nextInt(5)));
    return Coordinate.of(1 + random.nextInt(3)).divide(Coordinate.of(3)).add(nudge).multiply(size);
  }

  /** The sizes reach past both ends of the range of doubles. */
  @Property(seed = "1", tries = 300)
  void theBarsOfRectanglesAreExact(@ForAll long seed) {
    var random = new Random(seed);
    List<String> sizes = List.of("1", "1", "1e9", "1e299", "1e310", "1e-310", "1e-330");
    Coordinate size = Coordinate.parse(sizes.get(random.nextInt(sizes.size())));
    Coordinate speed = Coordinate.parse(sizes.get(random.nextInt(sizes.size())));
    Degree point = Degree.of(2, k -> near(random, size));
    Degree direction = Degree.of(2, k -> near(random, speed));
    var rectangles = MonomialMatrix.over(Fields.prime(2), 2, Grading.REAL);
    List<Degree> births =
        Stream.generate(() -> Degree.of(2, k -> near(random, size))).limit(12).toList();
    births.forEach(rectangles::generator);
    List<Bar> expected = new ArrayList<>();
    for (int j = 0; j < births.size(); j++) {
      Degree birth = births.get(j);
      Degree death =
          Degree.of(
              2,
              k ->
                  Comparators.max(
                      near(random, size),
                      birth.get(k).add(size.multiply(Coordinate.parse("1e-17")))));
      rectangles.cogenerator(death, Map.of(j, 1L));
      Function<Degree, List<Coordinate>> times =
          corner ->
              Degree.of(2, k -> corner.get(k).subtract(point.get(k)).divide(direction.get(k)))
                  .coordinates();
      Coordinate enters = Collections.max(times.apply(birth));
      Coordinate leaves = Collections.min(times.apply(death));
      if (enters.compareTo(leaves) < 0) {
        expected.add(new Bar(enters, leaves));
      }
    }
    assertThat(FlangeModule.of(rectangles.build()).barcode(point, direction))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  private static Slices<Long> unitSquare(String corner) {
    return new Slices<>(
        Cores.of(
            MonomialMatrix.over(Fields.prime(2), 2, Grading.REAL)
                .generator(0, 0)
                .cogenerator(Degree.of(1, 1), 1)
                .build()
                .shift(Degree.parse(corner))));
  }

  /** The bound must be far above the rounding of one operation, and yet small enough to decide. */
  @ParameterizedTest
  @CsvSource({
    "'99,0', '-100,0', '0.01,1', 2e-10",
    "'0,0', '0,0', '1,1', 1e-14",
    "'1e305,0', '0,0', '1,1', Infinity",
    "'0,0', '0,0', '1e305,1', Infinity"
  })
  void theErrorGrowsWithTheTimes(String corner, String point, String direction, double error) {
    Crossings line = unitSquare(corner).along(Degree.parse(point), Degree.parse(direction)).line();
    assertThat(line.error()).isCloseTo(error, withinPercentage(1));
  }

  @Test
  void doublesShowThatALineMissesABoxUnlessItIsClose() {
    Slices<Long> square = unitSquare("0,0");
    for (String offset : List.of("0.5", "1", "1.00000000000002", "1.00000000000006", "2")) {
      var line = new Crossings(square, Degree.parse("0," + offset), Degree.of(1, 1));
      assertThat(line.misses(square.flange.births(), square.flange.deaths(), 0))
          .isEqualTo(Double.parseDouble(offset) > 1 + 4e-14);
    }
  }

  @Test
  void aLineMustHaveAsManyCoordinatesAsTheModuleHasParameters() {
    Slices<Long> square = unitSquare("0,0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> square.along(Degree.of(0, 0, 0), Degree.of(1, 1)))
        .withMessageContaining("needs 2 coordinates");
  }
}
