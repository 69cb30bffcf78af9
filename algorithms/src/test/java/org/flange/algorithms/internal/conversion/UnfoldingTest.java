package org.flange.algorithms.internal.conversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import org.flange.algorithms.Flanges;
import org.flange.algorithms.Functors;
import org.flange.field.internal.running.Limit;
import org.flange.field.testing.Observed;
import org.flange.fields.Fields;
import org.flange.presentation.Cores;
import org.flange.presentation.Degree;
import org.flange.presentation.Grading;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.PointwiseModule;
import org.flange.presentation.internal.ranked.RankedFlange;
import org.flange.presentation.internal.ranked.Spaces;
import org.junit.jupiter.api.Test;

/** From a flange to spaces and maps and back, at the sizes where each way refuses or divides. */
class UnfoldingTest {
  private static MonomialMatrix<Long> box(String birth, String death) {
    return MonomialMatrix.over(Fields.prime(3), 2, Grading.REAL)
        .generator(Degree.parse(birth))
        .cogenerator(Degree.parse(death), 1)
        .build();
  }

  private static Spaces<Long> unfold(MonomialMatrix<Long> module, Limit limit) {
    return Unfolding.spaces(Cores.of(module), limit);
  }

  @Test
  void onlyFiniteIntegerDegreesUnfold() {
    assertThatThrownBy(() -> unfold(box("0,0", "1,inf"), Limit.BOX))
        .hasMessageContaining("not finitely supported");
    assertThatThrownBy(() -> unfold(box("0,0.5", "1,1"), Limit.BOX))
        .hasMessageContaining("integer degrees");
    Observed.assertCancellable(() -> unfold(box("0,0", "1,1"), Limit.BOX));
  }

  @Test
  void aLargeBoxIsRefusedAtOnce() {
    Observed.assertCancellable(() -> unfold(box("1,1", "1001,1001"), Limit.BOX));
    Observed.assertRefusedAtOnce(Limit.BOX, () -> unfold(box("1,1", "1001,1002"), Limit.BOX));
  }

  /** Any small limit will do, and this one is 64. */
  @Test
  void anyOtherLimitCountsTheTotalDimension() {
    MonomialMatrix<Long> twice = box("0,0", "4,8").directSum(box("0,0", "4,8"));
    assertThat(unfold(twice, Limit.NESTING).degrees()).hasSize(32);
    Observed.assertRefused(
        Limit.NESTING, () -> unfold(twice.directSum(box("0,0", "1,1")), Limit.NESTING));
  }

  @Test
  void largeSpacesOfOneLevelArePushedForwardTogether() {
    MonomialMatrix<Long> module = Functors.sum(Collections.nCopies(110, box("0,0", "3,3")));
    Spaces<Long> spaces = unfold(module, Limit.BOX);
    List<String> levels =
        Observed.progress(
            "pushing forward",
            () ->
                assertThat(
                        PushForward.flange(spaces, true, true)
                            .matrix()
                            .hasEntriesOf(Cores.of(module).matrix()))
                    .isTrue());
    assertThat(levels).containsExactly("1/9", "3/9", "6/9", "8/9", "9/9");
    PointwiseModule<Long> large =
        PointwiseModule.over(Fields.prime(3), 1).space(Degree.of(0), 20_001).build();
    Observed.assertRefused(Limit.ASSOCIATED_SIZE, () -> Flanges.associated(large));
  }

  @Test
  void aLoneGeneratorIsABasisOnlyWhileItLives() {
    RankedFlange<Long> flange = Cores.of(box("0,0", "2,2"));
    assertThat(Fiber.basis(flange, flange.grid().locate(Degree.of(1, 1)), 0)).containsExactly(0);
    assertThat(Fiber.basis(flange, flange.grid().locate(Degree.of(1, 2)), 0)).isEmpty();
  }
}
