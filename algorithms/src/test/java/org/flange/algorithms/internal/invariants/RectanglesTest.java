package org.flange.algorithms.internal.invariants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.flange.algorithms.internal.routes.ModuleRoute;
import org.flange.field.Field;
import org.flange.field.internal.running.Context;
import org.flange.field.internal.running.Limit;
import org.flange.field.internal.running.RouteLog;
import org.flange.field.testing.Observed;
import org.flange.fields.Fields;
import org.flange.presentation.Cores;
import org.flange.presentation.Degree;
import org.flange.presentation.Grading;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.internal.grid.Points;
import org.flange.presentation.internal.indices.Orders;
import org.flange.presentation.internal.ranked.RankedFlange;
import org.junit.jupiter.api.Test;

/** What a signed barcode costs. PersistenceTest has its values. */
class RectanglesTest {
  /** A block in which each generator meets each cogenerator, with all its coordinates distinct. */
  private static <T> RankedFlange<T> block(Field<T> field, int generators, int cogenerators) {
    var builder = MonomialMatrix.over(field, 2, Grading.REAL);
    IntStream.range(0, generators).forEach(j -> builder.generator(j, -j));
    IntStream.range(0, cogenerators)
        .forEach(
            i ->
                builder.cogenerator(
                    Degree.of(9999 + i, 9999 - i), Collections.nCopies(generators, field.one())));
    return Cores.of(builder.build());
  }

  private static boolean isSplitFirst(RankedFlange<?> flange) {
    RouteLog log = RouteLog.create();
    // The choice is made before the first report, so the work itself is spared.
    Context stopping =
        Context.of(
            1,
            (stage, done, total) -> {
              if (stage.equals("rectangles")) {
                throw new CancellationException();
              }
            });
    assertThatThrownBy(() -> stopping.call(() -> log.call(() -> Rectangles.of(flange))))
        .isInstanceOf(CancellationException.class);
    return log.uses().containsKey(ModuleRoute.SPLIT_FIRST);
  }

  /** With w entries a block takes w · (w + 40) steps, which passes a million at w = 981. */
  @Test
  void aCostlyBlockIsSplitFirstUnlessItIsDenseOverAnInfiniteField() {
    assertThat(isSplitFirst(block(Fields.prime(2), 28, 35))).isFalse();
    assertThat(isSplitFirst(block(Fields.prime(2), 29, 34))).isTrue();
    assertThat(isSplitFirst(block(Fields.rationals(), 29, 34))).isFalse();
    assertThat(isSplitFirst(block(Fields.rationals(), 10, 99))).isTrue();
  }

  @Test
  void tooManyStepsAreRefusedAtOnce() {
    Observed.assertRefused(
        Limit.SIGNED_STEPS, () -> Rectangles.of(block(Fields.doubles(), 132, 132)));
    List<Integer> corners = Ints.asList(Orders.identity(46));
    Observed.assertRefused(Limit.SIGNED_STEPS, () -> Rectangles.toHooks(Map.of(corners, 1), 23));
  }

  @Test
  void aSideThatNeverEndsMakesNoHook() {
    int[] key = new int[60];
    Arrays.fill(key, 30, 60, Points.INFINITY);
    assertThat(Rectangles.toHooks(Map.of(Ints.asList(key), 2), 30))
        .isEqualTo(Map.of(Ints.asList(key), 2));
  }
}
