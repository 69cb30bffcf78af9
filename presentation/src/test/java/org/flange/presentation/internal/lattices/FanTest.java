package org.flange.presentation.internal.lattices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.common.base.Splitter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.flange.field.internal.running.Limit;
import org.flange.field.testing.Observed;
import org.flange.presentation.Degree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FanTest {
  private static Fan fan(String rays, String cones) {
    return Fan.of(
        Splitter.on(' ').splitToStream(rays).map(Degree::parse).toList(),
        Splitter.on(' ')
            .splitToStream(cones)
            .map(cone -> cone.chars().mapToObj(c -> c - '0').toList())
            .toList());
  }

  private static String text(Fan fan) {
    return fan.rays().stream().map(IntegerMap::degree).toList() + " " + fan.cones();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2,0 0,1                  | 01       | not primitive
          1,0 1,0                  | 01       | listed twice
          1,0 0,1,0                | 01       | differ in length
          1,0 0,1                  | 02       | names no ray
          1,0 0,1                  | 0        | ray 1 lies in no cone
          1,0 -1,0                 | 01       | holds a line
          1,0 0,1 1,1              | 012      | ray 2 is not one of its edges
          1,0 0,1 1,1              | 01 02    | do not meet in a common face
          1,0 0,1 1,1 -1,1         | 01 23    | do not meet in a common face
          """)
  void whatIsNoFanIsRefused(String rays, String cones, String cause) {
    assertThatThrownBy(() -> fan(rays, cones)).hasMessageContaining(cause);
  }

  @Test
  void theUsualFansAreThoseOfMacaulay2() {
    assertThat(text(Fan.projectiveSpace(2).checked()))
        .isEqualTo("[(-1,-1), (1,0), (0,1)] [{0, 1}, {0, 2}, {1, 2}]");
    assertThat(text(Fan.hirzebruchSurface(BigInteger.TWO)))
        .isEqualTo("[(1,0), (0,1), (-1,2), (0,-1)] [{0, 1}, {0, 3}, {1, 2}, {2, 3}]");
    Fan product = Fan.projectiveSpace(1).times(Fan.affineSpace(1));
    assertThat(text(product.checked())).isEqualTo("[(-1,0), (1,0), (0,1)] [{0, 2}, {1, 2}]");
    assertThat(product.irrelevantIdeal()).containsExactly(Degree.of(0, 1, 0), Degree.of(1, 0, 0));
    assertThat(fan("1,0,1 0,1,1 -1,0,1 0,-1,1", "0123").dimension()).isEqualTo(3);
  }

  @Test
  void theWeightedRaysAddUpToZero() {
    Fan fan = Fan.weightedProjectiveSpace(Degree.of(1, 2, 3)).checked();
    assertThat(
            new IntegerMap(IntegerMap.transposed(fan.rays(), 2), 3)
                .apply(LatticePointsTest.vector(1, 2, 3)))
        .containsOnly(BigInteger.ZERO);
    assertThatThrownBy(() -> Fan.weightedProjectiveSpace(Degree.of(1, 2, 2)))
        .hasMessageContaining("common factor");
    assertThatThrownBy(() -> Fan.weightedProjectiveSpace(Degree.of(1, 0)))
        .hasMessageContaining("positive weights");
    assertThatThrownBy(() -> Fan.affineSpace(0)).hasMessageContaining("must be positive");
  }

  @Test
  void aProductHasTheConesOfBothFactors() {
    Fan product = Fan.projectiveSpace(1).times(Fan.projectiveSpace(1));
    assertThat(product.cones()).hasToString("[{0, 2}, {0, 3}, {1, 2}, {1, 3}]");
    assertThat(Observed.progress("checking the fan", product::checked)).hasSize(4);
  }

  @Test
  void badArgumentsAreNamed() {
    assertThatThrownBy(() -> Fan.of(List.of(), List.of()))
        .hasMessageContaining("needs a ray and a cone");
    assertThatThrownBy(() -> Fan.of(List.of(Degree.of(1), Degree.of(-1)), List.of(List.of(2))))
        .hasMessageContaining("numbered from 0 to 1");
    assertThatThrownBy(() -> Fan.weightedProjectiveSpace(Degree.of(1)))
        .hasMessageContaining("two or more");
    assertThatThrownBy(() -> Fan.of(List.of(Degree.of(0.5)), List.of(List.of(0))))
        .hasMessageContaining("whole numbers");
  }

  @Test
  void aHugeFanIsRefused() {
    Observed.assertRefused(Limit.PARAMETERS, () -> Fan.affineSpace(1_001));
    Observed.assertRefused(
        Limit.PARAMETERS, () -> Fan.weightedProjectiveSpace(Degree.of(new long[1_001])));
    Observed.assertRefused(
        Limit.PARAMETERS,
        () -> Fan.of(Collections.nCopies(1_001, Degree.of(1)), List.of(List.of(0))));
    Observed.assertRefused(
        Limit.CONES, () -> Fan.of(List.of(Degree.of(1)), Collections.nCopies(5_001, List.of(0))));
    Fan line = Fan.affineSpace(1);
    Fan manyRays = new Fan(Collections.nCopies(501, line.rays().get(0)), line.cones());
    Observed.assertRefused(Limit.PARAMETERS, () -> manyRays.times(manyRays));
    Fan manyCones = new Fan(line.rays(), Collections.nCopies(71, line.cones().get(0)));
    Observed.assertRefused(Limit.CONES, () -> manyCones.times(manyCones));
  }

  /** The last cone overlaps the first two, and shares a ray with them or does not. */
  @ParameterizedTest
  @CsvSource({"63, false, false", "64, false, true", "64, true, false"})
  void amongManyConesOnlyNeighboursAreCompared(int count, boolean neighbour, boolean accepted) {
    List<Degree> rays =
        new ArrayList<>(
            IntStream.rangeClosed(0, count).mapToObj(k -> Degree.of(1, 2L * k)).toList());
    List<List<Integer>> cones =
        new ArrayList<>(IntStream.range(0, count).mapToObj(k -> List.of(k, k + 1)).toList());
    rays.addAll(neighbour ? List.of(Degree.of(1, 3)) : List.of(Degree.of(1, 3), Degree.of(1, 1)));
    cones.add(List.of(count + 1, neighbour ? 0 : count + 2));
    assertThat(catchThrowable(() -> Fan.of(rays, cones)) == null).isEqualTo(accepted);
  }
}
