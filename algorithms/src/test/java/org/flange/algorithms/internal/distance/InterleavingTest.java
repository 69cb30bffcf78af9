package org.flange.algorithms.internal.distance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import org.flange.algorithms.Flanges;
import org.flange.algorithms.Functors;
import org.flange.fields.Fields;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Cores;
import org.flange.presentation.Degree;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.Grading;
import org.flange.presentation.MonomialMatrix;
import org.junit.jupiter.api.Test;

class InterleavingTest {
  private static MonomialMatrix<Long> square(long corner, long side) {
    return MonomialMatrix.over(Fields.prime(7), 2, Grading.REAL)
        .generator(corner, corner)
        .cogenerator(Degree.of(corner + side, corner + side), 1)
        .build();
  }

  private static Coordinate bound(MonomialMatrix<Long> a, MonomialMatrix<Long> b) {
    return Interleaving.boundBySummands(Cores.of(a), Cores.of(b));
  }

  /** Two generators modulo four lines, whose cross-ratio is the only invariant. */
  private static MonomialMatrix<Long> lines(long ratio) {
    return Flanges.minimize(
        FreePresentation.over(Fields.prime(7), 2)
            .generator(0, 0)
            .generator(0, 0)
            .relation(Degree.of(1, 4), 1, 0)
            .relation(Degree.of(2, 3), 0, 1)
            .relation(Degree.of(3, 2), 1, 1)
            .relation(Degree.of(4, 1), 1, ratio)
            .build());
  }

  @Test
  void summandsCancelOnlyIfTheyAreIsomorphic() {
    assertThat(bound(lines(2), lines(2))).isEqualTo(Coordinate.of(0));
    assertThat(bound(lines(2), lines(3))).isGreaterThan(Coordinate.of(0));
  }

  /** The small square is nearer to the only partner, but can be left alone at less cost. */
  @Test
  void theLongestSummandChoosesItsPartnerFirst() {
    assertThat(bound(square(0, 8).directSum(square(0, 14)), square(0, 10)))
        .isEqualTo(Coordinate.of(4));
  }

  @Test
  void largeModulesAreNotDecomposed() {
    MonomialMatrix<Long> many = Functors.sum(Collections.nCopies(10_001, square(0, 2)));
    assertThat(bound(many, many)).isEqualTo(Coordinate.INFINITY);
  }
}
