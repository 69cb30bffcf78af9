package org.flange.algorithms.internal.monomial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.fields.Fields;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Grading;
import org.flange.presentation.internal.grid.Grid;
import org.flange.presentation.internal.grid.Points;
import org.junit.jupiter.api.Test;

class IdealBettiTest {
  @Test
  void theTreeOfACycleIsGivenUpPastItsBound() {
    int n = 26;
    var axes = new Coordinate[n][];
    Arrays.fill(axes, new Coordinate[] {Coordinate.of(0), Coordinate.of(1)});
    int[] edges = new int[n * n];
    for (int v = 0; v < n; v++) {
      edges[v * n + v] = 1;
      edges[v * n + (v + 1) % n] = 1;
    }
    ConnectedIdeal cycle =
        ConnectedIdeal.split(new Grid(Grading.INTEGER, axes), new Points(n, edges), new int[n])
            .get(0);
    var betti = new IdealBetti<>(cycle, Arithmetic.of(Fields.prime(2)));
    assertThat(betti.hasTreeWithin(1_000)).isFalse();
    assertThat(betti.hasTreeWithin(100_000_000)).isTrue();
  }
}
