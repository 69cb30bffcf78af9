package org.flange.algorithms.internal.summands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.numbers.field.BigFractionField;
import org.apache.commons.numbers.fraction.BigFraction;
import org.flange.algorithms.Examples;
import org.flange.algorithms.Flanges;
import org.flange.algorithms.internal.conversion.Forms;
import org.flange.algorithms.internal.minimal.Combinations;
import org.flange.algorithms.internal.routes.ModuleRoute;
import org.flange.algorithms.internal.sweep.FreeMap;
import org.flange.field.Field;
import org.flange.field.internal.running.Route;
import org.flange.field.internal.running.RouteLog;
import org.flange.field.testing.Observed;
import org.flange.fields.Fields;
import org.flange.presentation.Cores;
import org.flange.presentation.Degree;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.internal.matrix.SparseMatrix;
import org.junit.jupiter.api.Test;

/** Hidden sums, whose relations come many in one degree. */
class RelationSpaceTest {
  /** As many relations as generators, in two degrees, each on so many consecutive generators. */
  private static <T> FreeMap<T> bars(Field<T> field, int count, int span) {
    var random = new Random(1);
    var builder = FreePresentation.over(field, 1);
    IntStream.range(0, count).forEach(g -> builder.generator(g));
    for (int r = 0; r < count; r++) {
      int own = r;
      builder.relation(
          Degree.of(count + r / (count / 2)),
          IntStream.range(0, count)
              .mapToObj(
                  g -> field.of(Math.floorMod(g - own, count) < span ? 1 + random.nextInt(9) : 0))
              .toList());
    }
    return Forms.minimalPresentation(builder.build()).relations();
  }

  private static <T> Map<Route, RouteLog.Use> split(
      FreeMap<T> relations, Map<ModuleRoute, Boolean> forced) {
    RouteLog log = RouteLog.forcing(forced);
    Split<T> split =
        log.call(
            () -> Incremental.split(relations, relations.matrix().field()::irreducibleFactors));
    assertThat(split.undecided().isEmpty()).isTrue();
    assertThat(split.relations().matrix().columns())
        .hasSameSizeAs(relations.matrix().columns())
        .allMatch(column -> column.weight() == 1);
    SparseMatrix<T> moved = split.change().matrix(false).multiply(relations.matrix());
    assertThat(Combinations.of(split.relations(), relations.source(), moved).outside()).isEmpty();
    return log.uses();
  }

  @Test
  void partsAreClearedEarlyOnlyIfTheNumbersCouldGrow() {
    assertThat(
            split(bars(Fields.rationals(), 8, 8), Map.of())
                .get(ModuleRoute.EARLY_CLEARING)
                .largest()
                .entries())
        .isEqualTo(32);
    assertThat(split(bars(Fields.rationals(), 12, 2), Map.of()))
        .doesNotContainKey(ModuleRoute.EARLY_CLEARING);
    assertThat(split(bars(Fields.prime(32003), 8, 8), Map.of()))
        .doesNotContainKey(ModuleRoute.EARLY_CLEARING);
  }

  /** Only the algebra of the relations calls the sweep. */
  @Test
  void relationsThatSplitOffOneByOneNeedNoAlgebra() {
    FreeMap<Long> bars = bars(Fields.prime(32003), 8, 8);
    Map<Route, RouteLog.Use> quick = split(bars, Map.of());
    Map<Route, RouteLog.Use> slow = split(bars, Map.of(ModuleRoute.SINGLE_RELATIONS, false));
    assertThat(quick.get(ModuleRoute.SINGLE_RELATIONS).largest().entries()).isEqualTo(32);
    assertThat(slow).doesNotContainKey(ModuleRoute.SINGLE_RELATIONS);
    assertThat(quick.get(ModuleRoute.SWEEP).calls())
        .isEqualTo(2)
        .isLessThan(slow.get(ModuleRoute.SWEEP).calls());
    Observed.assertCancellable(
        () -> Incremental.split(bars.select(new int[] {0}), polynomial -> Optional.empty()));
  }

  /** The endomorphisms of this module are ℚ(i), which no test without factoring can show. */
  @Test
  void aBlockIsUndecidedUntilItsPolynomialCanBeFactored() {
    Field<BigFraction> own = Fields.adapt(BigFractionField.get(), "own");
    for (Field<BigFraction> field : List.of(own, Fields.rationals())) {
      MonomialMatrix<BigFraction> module =
          Flanges.minimize(FreePresentation.over(field, 2).generator(9, 9).build())
              .directSum(Examples.companion(field, 2, 1, 0));
      var summands = new Summands<>(Cores.of(module));
      assertThat(summands.blocks).map(summands::isProved).containsExactly(true, !field.equals(own));
    }
  }

  @Test
  void aLongPresentationReportsItsRelations() {
    var builder = FreePresentation.over(Fields.prime(2), 1);
    IntStream.range(0, 999).forEach(g -> builder.generator(0));
    FreeMap<Long> relations =
        Forms.minimalPresentation(
                builder
                    .relation(Degree.of(1), Map.of(0, 1L))
                    .relation(Degree.of(2), Map.of(1, 1L))
                    .build())
            .relations();
    assertThat(
            Observed.progress(
                "splitting", () -> Incremental.split(relations, polynomial -> Optional.empty())))
        .containsExactly("1/2", "2/2");
    assertThat(
            Observed.progress(
                "splitting",
                () ->
                    Incremental.split(
                        relations.select(new int[] {0}), polynomial -> Optional.empty())))
        .isEmpty();
  }

  /**
   * All the relations have one degree, so a change of their basis alone makes the matrix diagonal.
   */
  @Test
  void generatorsStayAsTheyAreIfOnlyTheRelationsWereMixed() {
    var builder = FreePresentation.over(Fields.prime(7), 1).generator(0).generator(1).generator(2);
    FreeMap<Long> relations =
        Forms.minimalPresentation(
                builder
                    .relation(Degree.of(5), 1, 2, 3)
                    .relation(Degree.of(5), 1, 1, 1)
                    .relation(Degree.of(5), 2, 1, 1)
                    .build())
            .relations();
    assertThat(Incremental.split(relations, polynomial -> Optional.empty()).change().matrix(false))
        .matches(SparseMatrix.identity(relations.matrix().arithmetic(), 3)::hasEntriesOf);
  }

  @Test
  void relationsOfOneDegreeThatShareNoPartAreAddedApart() {
    var builder = FreePresentation.over(Fields.prime(7), 1).generator(0).generator(1);
    FreeMap<Long> relations =
        Forms.minimalPresentation(
                builder.relation(Degree.of(5), 1, 0).relation(Degree.of(5), 0, 1).build())
            .relations();
    assertThat(Observed.routes(() -> Incremental.split(relations, polynomial -> Optional.empty())))
        .doesNotContain(ModuleRoute.SINGLE_RELATIONS);
  }
}
