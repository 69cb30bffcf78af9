package org.flange.filtrations.internal.cubical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.flange.fields.Fields;
import org.flange.presentation.Coordinate;
import org.flange.presentation.internal.ranked.Cells;
import org.flange.presentation.internal.ranked.Complex;
import org.junit.jupiter.api.Test;

class CubicalComplexTest {
  private static List<Coordinate> values(String text) {
    return Splitter.on(' ').splitToStream(text).map(Coordinate::parse).toList();
  }

  @Test
  void theFirstRowOfAnImageIsDrawnAtTheTop() {
    assertThat(new CubicalComplex(new int[] {2, 3}).positions())
        .hasToString("[[0, 1], [1, 1], [2, 1], [0, 0], [1, 0], [2, 0]]");
    assertThat(new CubicalComplex(new int[] {2, 3, 1}).positions()).isEmpty();
  }

  @Test
  void aNewPixelHasTheLeastValueAroundIt() {
    assertThat(new CubicalComplex(new int[] {2, 3}).subdivided(values("5 3 8 1 9 7")))
        .isEqualTo(values("5 3 3 3 8 1 1 3 3 7 1 1 9 7 7"));
  }

  @Test
  void theBoundaryOfABoundaryIsZero() {
    Complex<Long> cubes =
        new CubicalComplex(new int[] {2, 3, 2})
            .chains(
                List.of(Collections.nCopies(12, Coordinate.of(0))), new int[1], Fields.prime(5), 7);
    assertThat(cubes.blocks()).map(Cells::count).containsExactly(12, 20, 11, 2);
    for (int d = 1; d < 3; d++) {
      assertThat(cubes.boundary(d).multiply(cubes.boundary(d + 1)).weight()).isZero();
    }
  }

  @Test
  void aPixelThatIsNeverBornHasNoCubesAndNoCoordinate() {
    var line = new CubicalComplex(new int[] {3});
    Complex<Long> cubes = line.chains(List.of(values("inf 4 6")), new int[1], Fields.prime(2), 0);
    assertThat(cubes.blocks()).map(Cells::count).containsExactly(2, 1);
    assertThat(cubes.grid().axis(0)).containsExactlyElementsOf(values("4 6"));
    assertThat(
            line.chains(List.of(values("inf inf inf")), new int[1], Fields.prime(2), 0)
                .cells(0)
                .count())
        .isZero();
    assertThatThrownBy(
            () -> line.chains(List.of(values("1 -inf 2")), new int[1], Fields.prime(2), 0))
        .hasMessageContaining("pixel 1 has the value -inf");
  }

  @Test
  void tooManyPixelsOrCubesAreRefused() {
    assertThatThrownBy(() -> new CubicalComplex(new int[] {10_001, 1_000}))
        .hasMessageContaining("pixels");
    assertThatThrownBy(() -> new CubicalComplex(IntStream.range(0, 16).map(k -> 2).toArray()))
        .hasMessageContaining("cells");
  }
}
