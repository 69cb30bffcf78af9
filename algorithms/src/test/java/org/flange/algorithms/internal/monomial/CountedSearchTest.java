package org.flange.algorithms.internal.monomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.flange.algorithms.internal.betti.BettiList;
import org.flange.algorithms.internal.routes.ModuleRoute;
import org.flange.field.internal.running.Limit;
import org.flange.field.internal.running.RouteLog;
import org.flange.field.internal.running.Steps;
import org.flange.field.testing.Observed;
import org.flange.fields.Fields;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A search that did not count its steps would run on for ever on a hopeless ideal. */
class CountedSearchTest {
  private static CyclicQuotient<?> randomGraph(int vertices) {
    var random = new Random(1);
    List<List<Integer>> edges = new ArrayList<>();
    for (int j = 0; j < 3 * vertices; j++) {
      int[] exponents = new int[vertices];
      random.ints(0, vertices).distinct().limit(2).forEach(v -> exponents[v] = 1);
      edges.add(Ints.asList(exponents));
    }
    return LiteralIdeal.minimal(vertices, edges).quotient(Fields.prime(2));
  }

  /**
   * The search is run twice: with its whole allowance, and after others have used up nearly all of
   * it.
   */
  private static void assertCounted(
      Limit limit, Map<ModuleRoute, Boolean> routes, Supplier<?> search) {
    RouteLog log = RouteLog.forcing(routes);
    assertThat(log.call(search)).isNotNull();
    Supplier<?> late =
        () -> {
          new Steps(limit).take(limit.maximum() - 1);
          return search.get();
        };
    assertThatThrownBy(() -> log.call(() -> Steps.together(limit, late)))
        .hasMessageStartingWith(limit.exceeded().getMessage());
  }

  @Test
  void theSearchForACoverIsCounted() {
    assertCounted(Limit.COVERS, Map.of(), () -> randomGraph(50).dimension());
  }

  @Test
  void theSeriesIsCounted() {
    assertCounted(Limit.SERIES_STEPS, Map.of(), () -> randomGraph(24).numerator());
  }

  @Test
  void theBettiNumbersAreCounted() {
    assertCounted(Limit.BETTI_STEPS, Map.of(), () -> randomGraph(13).totalBetti());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theDepthIsCounted(boolean splitting) {
    assertCounted(
        Limit.LINKS,
        Map.of(ModuleRoute.LINKS, true, ModuleRoute.VERTEX_SPLITTING, splitting),
        () -> randomGraph(20).extremes());
  }

  /**
   * A poor pivot or a lost pruning changes no answer, but brings the limit nearer. If a search
   * becomes better, its figure here is to be lowered.
   */
  @ParameterizedTest
  @CsvSource({"COVERS, 62, 103300", "SERIES_STEPS, 34, 50200", "BETTI_STEPS, 15, 574000"})
  void aSearchTakesAboutItsKnownSteps(Limit limit, int vertices, long steps) {
    CyclicQuotient<?> graph = randomGraph(vertices);
    Map<Limit, Runnable> searches =
        Map.of(
            Limit.COVERS,
            graph::dimension,
            Limit.SERIES_STEPS,
            graph::numerator,
            Limit.BETTI_STEPS,
            graph::totalBetti);
    assertThat(Observed.steps(limit, searches.get(limit))).isCloseTo(steps, withinPercentage(3));
  }

  private static CyclicQuotient<?> variables(int count, int n) {
    return new LiteralIdeal(
            n,
            IntStream.range(0, count)
                .mapToObj(j -> IntStream.range(0, n).mapToObj(v -> v == j ? 1 : 0).toList())
                .toList())
        .quotient(Fields.prime(2));
  }

  /** Both lists would have 2²⁵ entries. */
  @Test
  void aListThatMustBeTooLongIsNotBegun() {
    var list = new BettiList(26);
    Observed.assertRefused(Limit.BETTI_NUMBERS, () -> variables(25, 26).addBetti(list, 0));
    Observed.assertRefused(Limit.BETTI_NUMBERS, () -> variables(1, 26).addBass(list));
    assertThat(list.size()).isZero();
  }
}
