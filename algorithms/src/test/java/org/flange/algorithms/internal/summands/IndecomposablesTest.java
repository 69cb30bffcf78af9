package org.flange.algorithms.internal.summands;

import static org.assertj.core.api.Assertions.assertThat;

import org.flange.algorithms.internal.elimination.Ranks;
import org.flange.fields.Fields;
import org.flange.presentation.Cores;
import org.flange.presentation.Degree;
import org.flange.presentation.Grading;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.internal.ranked.RankedFlange;
import org.junit.jupiter.api.Test;

class IndecomposablesTest {
  /** Two generators that are both below both cogenerators. */
  private static RankedFlange<Long> square(long[] first, long[] second) {
    return Cores.of(
        MonomialMatrix.over(Fields.prime(7), 2, Grading.REAL)
            .generator(0, 1)
            .generator(1, 0)
            .cogenerator(Degree.of(2, 3), first)
            .cogenerator(Degree.of(3, 2), second)
            .build());
  }

  @Test
  void anIntervalHasEveryEntryAndRankOne() {
    assertThat(Indecomposables.isInterval(square(new long[] {1, 2}, new long[] {3, 6}))).isTrue();
    assertThat(Indecomposables.isInterval(square(new long[] {1, 2}, new long[] {3, 5}))).isFalse();
    assertThat(Indecomposables.isInterval(square(new long[] {1, 2}, new long[] {3, 0}))).isFalse();
  }

  /** Each map of a basis has rank one here, so only a combination can be invertible. */
  @Test
  void combinationsAreTriedUnlessTheModuleIsIndecomposable() {
    RankedFlange<Long> sum = square(new long[] {1, 0}, new long[] {0, 1});
    assertThat(Indecomposables.isomorphism(sum, sum, true)).isNull();
    assertThat(Ranks.rank(Indecomposables.isomorphism(sum, sum, false))).isEqualTo(2);
  }
}
