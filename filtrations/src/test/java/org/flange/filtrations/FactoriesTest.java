package org.flange.filtrations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.stream.IntStream;
import org.flange.fields.Fields;
import org.junit.jupiter.api.Test;

class FactoriesTest {
  @Test
  void binsRoundThePixelsUp() {
    var complex =
        Cubical.of(new int[] {4}, new double[] {0, 1, 3, 4})
            .withBins(2)
            .homology(Fields.prime(2), 0)
            .complex();
    assertThat(
            IntStream.range(0, complex.size(0))
                .mapToObj(cell -> complex.births(0, cell).get(0).get(0).doubleValue()))
        .containsOnly(2.0, 4.0);
  }

  @Test
  void distancesGiveTheSpaceOfTheirPoints() {
    var space = MetricSpace.ofDistances(new double[][] {{0, 1, 3}, {1, 0, 2}, {3, 2, 0}});
    assertThat(space.ballDensity(2))
        .isEqualTo(MetricSpace.ofPoints(new double[][] {{0}, {1}, {3}}).ballDensity(2));
  }

  @Test
  void distancesMustBeSquareAndSymmetric() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MetricSpace.ofDistances(new double[][] {{0, 1}}))
        .withMessageContaining("square");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MetricSpace.ofDistances(new double[][] {{0, 1}, {2, 0}}))
        .withMessageContaining("row ");
  }
}
