package org.flange.algorithms.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.flange.algorithms.Literal;
import org.flange.algorithms.Sampler;
import org.flange.algorithms.internal.routes.ModuleRoute;
import org.flange.field.internal.running.Context;
import org.flange.field.internal.running.Limit;
import org.flange.field.internal.running.RouteLog;
import org.flange.field.internal.vectors.Vector;
import org.flange.field.testing.Observed;
import org.flange.fields.Fields;
import org.flange.presentation.Cores;
import org.flange.presentation.Matrix;
import org.flange.presentation.internal.matrix.SparseMatrix;
import org.flange.presentation.internal.ranked.RankedFlange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@PropertyDefaults(tries = 400)
class SweepTest {
  private record Seen(int column, int[] level, int pivot) {}

  @Property(seed = "1")
  void atEveryLevelTheBestVersionsAreTheEchelonForm(@ForAll long seed, @ForAll boolean lazily) {
    invariantHolds(Cores.of(Sampler.of(seed).any(9)), lazily);
  }

  private static <T> void invariantHolds(RankedFlange<T> flange, boolean lazily) {
    SweepInput<T> input = SweepInput.of(flange);
    int n = flange.grid().parameters();
    for (Block block : Block.split(flange.matrix(), 512)) {
      var layout = new Layout(input, block);
      List<Vector<T>> columns = layout.vectors(flange.matrix(), new int[flange.matrix().height()]);
      List<Seen> seen = new ArrayList<>();
      var goal =
          new Goal.Kernel<T>(layout, (column, degree, tracked) -> {}) {
            @Override
            void vanished(WorkingColumn<T> work, boolean atBirth) {
              seen.add(new Seen(work.column, work.level, -1));
              super.vanished(work, atBirth);
            }

            @Override
            void kept(Versions.Version<T> version, boolean inherited) {
              seen.add(new Seen(version.column, version.level, version.pivot));
            }
          };
      WorkingColumn<T> work =
          lazily && n > 1
              ? new LazyRows<>(flange.arithmetic(), layout, columns)
              : new StoredRows<>(flange.arithmetic(), layout, columns, goal);
      new Sweep<>(layout, work, goal).run();
      Matrix<T> matrix =
          Cores.wrap(new SparseMatrix<>(flange.arithmetic(), layout.rows.length, columns));
      for (List<Integer> point :
          Lists.cartesianProduct(
              IntStream.range(0, n)
                  .mapToObj(
                      k ->
                          k == 0
                              ? List.of(0)
                              : IntStream.range(-1, flange.grid().size(layout.axes[k]))
                                  .boxed()
                                  .toList())
                  .toList())) {
        int[] level = Ints.toArray(point);
        for (int j = 0; j < columns.size(); j++) {
          int column = j;
          OptionalInt best =
              seen.stream()
                  .filter(v -> v.column == column && Versions.isAtMost(v.level, level, n))
                  .mapToInt(Seen::pivot)
                  .min();
          assertThat(best).isEqualTo(pivot(matrix, layout, j, level));
        }
      }
    }
  }

  /**
   * The pivot in the echelon form of one level: the last row from which the column is independent
   * of the earlier ones.
   */
  private static <T> OptionalInt pivot(Matrix<T> matrix, Layout layout, int column, int[] level) {
    IntPredicate born =
        j -> IntStream.range(1, level.length).allMatch(k -> layout.births.get(j, k) <= level[k]);
    IntPredicate alive =
        i -> IntStream.range(1, level.length).allMatch(k -> layout.deaths.get(i, k) > level[k]);
    return !born.test(column)
        ? OptionalInt.empty()
        : OptionalInt.of(
            IntStream.range(layout.firstRow[column], matrix.rows())
                .filter(
                    row ->
                        Literal.rank(matrix, born.and(j -> j <= column), alive.and(i -> i >= row))
                            > Literal.rank(
                                matrix, born.and(j -> j < column), alive.and(i -> i >= row)))
                .max()
                .orElse(-1));
  }

  /**
   * Forgetting old versions changes no answer, but saves many of the steps that the limit counts.
   */
  @ParameterizedTest
  @CsvSource({"false, 3354000", "true, 2684000"})
  void aSweepInManyParametersTakesAboutItsKnownSteps(boolean lazily, long steps) {
    RankedFlange<Long> flange = Cores.of(new Sampler<>(Fields.prime(3), 6, 5, 3).any(40));
    Runnable sweep =
        () ->
            RouteLog.forcing(Map.of(ModuleRoute.LAZY_ROWS, lazily))
                .call(() -> Blockwise.syzygies(SweepInput.of(flange), null));
    assertThat(Observed.steps(Limit.SWEEP_STEPS, sweep)).isCloseTo(steps, withinPercentage(1));
  }

  @Test
  void otherPivotsComeFromTheOtherOrderOfTheAxes() {
    SweepInput<Long> input =
        SweepInput.of(Cores.of(new Sampler<>(Fields.prime(3), 3, 5, 3).any(40)));
    Block block = Block.split(input.matrix(), 512).get(0);
    assertThat(
            Ints.asList(
                Context.current().withOtherPivots().call(() -> new Layout(input, block)).axes))
        .isEqualTo(Lists.reverse(Ints.asList(new Layout(input, block).axes)));
  }
}
