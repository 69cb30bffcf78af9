package org.flange.algorithms.internal.functors;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.flange.algorithms.Functors;
import org.flange.algorithms.internal.conversion.Forms;
import org.flange.algorithms.internal.routes.ModuleRoute;
import org.flange.field.Field;
import org.flange.field.internal.running.Limit;
import org.flange.field.testing.Observed;
import org.flange.fields.Fields;
import org.flange.presentation.Degree;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.internal.grid.Points;
import org.flange.presentation.internal.indices.IntList;
import org.flange.presentation.internal.ranked.RankedFlange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sizes from which a product is refused, and the routes and tables that small ones use. */
class ProductTest {
  private static final Field<Long> FIELD = Fields.prime(2);

  /** The quotient by so many monomials in two variables. */
  private static FreePresentation<Long> staircase(int steps, long height) {
    var builder = FreePresentation.over(FIELD, 2).generator(0, 0);
    IntStream.range(0, steps)
        .forEach(k -> builder.relation(Degree.of(k + 1, height * (steps - k)), 1));
    return builder.build();
  }

  @Test
  void torOfTwoQuotientsIsAStaircaseInStepOneAlone() {
    for (int k = 0; k < 3; k++) {
      int step = k;
      assertThat(
              Observed.routes(() -> Functors.tor(step, staircase(3, 1), staircase(2, 2)))
                  .contains(ModuleRoute.CYCLIC_TOR))
          .isEqualTo(k == 1);
    }
  }

  /** Tor₀ needs a copy of the relations of each factor, and Tor₁ one for each pair of them. */
  @Test
  void aLargeProductIsRefusedBeforeItIsMade() {
    Forms.Presented<Long> large = Forms.minimalPresentation(staircase(3_200, 1));
    Observed.assertRefused(Limit.PRODUCT, () -> Product.tor(large.resolution(), 1, large));
    Observed.assertRefused(Limit.PRODUCT, () -> Product.ext(large.resolution(), 2, large));
    // Here the relations fit, and the cogenerators of the next term do not.
    Forms.Presented<Long> medium = Forms.minimalPresentation(staircase(1_500, 1));
    Observed.assertRefused(Limit.PRODUCT, () -> Product.ext(medium.resolution(), 1, medium));
  }

  /** Past about 2,048 values on each side, the sums are no longer kept in a table. */
  @ParameterizedTest
  @ValueSource(ints = {5, 2_100})
  void sumsAreThoseOfTheDegrees(int steps) {
    Forms.Presented<Long> first = Forms.minimalPresentation(staircase(steps, 1));
    Forms.Presented<Long> second = Forms.minimalPresentation(staircase(steps, 7));
    Points left = first.relations().source().select(new int[] {0, 4, 1, 4});
    Points right = second.relations().source().select(new int[] {3, 0, 2});
    var sums = new Sums(first.grid(), true, second.grid());
    List<IntList> listed = new ArrayList<>();
    assertThat(Observed.progress("multiplying", () -> listed.add(sums.add(left, right))))
        .hasSize(4);
    assertThat(sums.build().degrees(sums.points(listed.get(0))))
        .containsExactlyElementsOf(
            first.grid().degrees(left).stream()
                .flatMap(a -> second.grid().degrees(right).stream().map(a.negate()::add))
                .toList());
  }

  @Test
  void anIdealMustKillAModuleOverItsQuotient() {
    RankedFlange<Long> flange = Forms.minimalFlange(staircase(2, 1));
    List<Degree> ideal = List.of(Degree.of(1, 2), Degree.of(2, 1));
    assertThat(OverQuotient.survivor(flange, ideal)).isEmpty();
    assertThat(OverQuotient.survivor(flange, List.of(Degree.of(2, 2), Degree.of(1, 1))))
        .contains(Degree.of(1, 1));
    assertThat(Observed.progress("resolving", () -> OverQuotient.resolve(flange, ideal, 2)))
        .containsExactly("0/2", "1/2");
    Observed.assertRefused(Limit.BLOCKS, () -> OverQuotient.resolve(flange, ideal, 1_000));
  }
}
