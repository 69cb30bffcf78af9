package org.flange.algorithms.internal.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.algorithms.Sampler;
import org.flange.algorithms.internal.distance.LineSpace.Box;
import org.flange.algorithms.internal.invariants.Crossings;
import org.flange.algorithms.internal.invariants.Slices;
import org.flange.algorithms.internal.routes.ModuleRoute;
import org.flange.field.internal.running.Route;
import org.flange.field.internal.running.RouteLog;
import org.flange.field.testing.Observed;
import org.flange.fields.Fields;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Cores;
import org.flange.presentation.Degree;
import org.flange.presentation.Grading;
import org.flange.presentation.MonomialMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search by itself, without the bounds that usually make it needless. */
class LineSearchTest {
  private static final Degree LOW = Degree.of(0, 0);
  private static final Degree HIGH = Degree.of(16, 16);

  private static List<Slices<?>> slices(MonomialMatrix<?> a, MonomialMatrix<?> b) {
    return List.of(new Slices<>(Cores.of(a)), new Slices<>(Cores.of(b)));
  }

  private static LineSearch search(List<Slices<?>> modules, Coordinate error, boolean eroded) {
    return RouteLog.forcing(Map.of(ModuleRoute.ERODED_LINES, eroded))
        .call(() -> new LineSearch(modules, LOW, HIGH, error, true));
  }

  private static double value(List<Slices<?>> modules, LineSpace space, Box line) {
    return Bottleneck.along(modules, space.point(line), space.direction(line), Crossings::exact)
        .above(Coordinate.of(-1))
        .doubleValue();
  }

  /** The known value is so low that the best corner of the box must keep it open, or raise it. */
  @Property(seed = "1", tries = 300)
  void aBoxIsSettledOnlyIfNoneOfItsLinesIsMuchBetter(@ForAll long seed, @ForAll boolean eroded) {
    var sampler = new Sampler<>(Fields.prime(2), 2, 16, seed);
    List<Slices<?>> modules =
        slices(
            sampler.matrix(4, Grading.REAL, false, false),
            sampler.matrix(4, Grading.REAL, false, false));
    Coordinate error = Coordinate.parse(List.of("0.1", "0.7", "3").get(sampler.random.nextInt(3)));
    Coordinate unit = error.divide(Coordinate.of(LineSearch.UNITS));
    var space = new LineSpace(LOW, HIGH, unit, true);
    Box box = Boxes.random(space, sampler.random, 2 + sampler.random.nextInt(12));
    double best =
        Boxes.corners(box).stream()
                .mapToDouble(line -> value(modules, space, line))
                .max()
                .orElseThrow()
            / unit.doubleValue();
    double known = Math.max(-1, Math.floor(best - LineSearch.UNITS - 1));
    LineSearch.Verdict verdict = search(modules, error, eroded).examine(box, known);
    assertThat(verdict.value())
        .isLessThanOrEqualTo(Math.max(known, value(modules, space, box) / unit.doubleValue() + 2));
    assertThat(verdict.settled() && best > Math.max(known, verdict.value()) + LineSearch.UNITS)
        .isFalse();
  }

  /** The quotient with a generator at the origin and these pairs of coordinates as cogenerators. */
  private static MonomialMatrix<Long> staircase(long... corners) {
    var builder = MonomialMatrix.over(Fields.prime(2), 2, Grading.REAL).generator(LOW);
    for (int k = 0; k < corners.length; k += 2) {
      builder.cogenerator(Degree.of(corners[k], corners[k + 1]), 1);
    }
    return builder.build();
  }

  /**
   * The staircases differ by a strip of height 2, which the diagonal through its corner crosses.
   * Pruning changes no answer, so the number of lines is checked too.
   */
  @ParameterizedTest
  @CsvSource({"false, 0.2, 684", "true, 0.5, 928"})
  void theSearchComesWithinTheErrorOnFewLines(boolean eroded, String text, int lines) {
    Coordinate error = Coordinate.parse(text);
    List<Slices<?>> modules = slices(staircase(16, 6, 7, 16), staircase(16, 8, 7, 16));
    List<Coordinate> found = new ArrayList<>();
    List<String> examined =
        Observed.progress(
            "lines", () -> found.add(search(modules, error, eroded).run(Coordinate.INFINITY)));
    assertThat(found.get(0)).isBetween(Coordinate.of(2).subtract(error), Coordinate.of(2));
    assertThat(examined.size()).isCloseTo(lines, withinPercentage(5));
    assertThat(
            Observed.progress("lines", () -> search(modules, error, eroded).run(Coordinate.of(2)))
                .size())
        .isLessThan(lines / 2);
  }

  @Test
  void theDiagonalsGoThroughAnEvenChoiceOfTheCorners() {
    List<Slices<?>> modules = slices(staircase(16, 6, 7, 16), staircase(16, 8, 7, 16));
    List<Degree> corners = new ArrayList<>(Collections.nCopies(64, Degree.of(0, 16)));
    corners.set(62, Degree.of(9, 8));
    assertThat(search(modules, Coordinate.of(1), false).tryDiagonals(corners))
        .isEqualTo(Coordinate.of(2));
  }

  @Test
  void onlyLargeModulesAreEroded() {
    for (int steps : new int[] {199, 200}) {
      MonomialMatrix<Long> module =
          staircase(
              LongStream.range(0, 2L * steps).map(k -> k % 2 == 0 ? 1 + k : 999 - k).toArray());
      Set<Route> routes =
          Observed.routes(
              () ->
                  new LineSearch(
                      slices(module, module), LOW, Degree.of(999, 999), Coordinate.of(9), true));
      assertThat(routes.contains(ModuleRoute.ERODED_LINES)).isEqualTo(steps == 200);
    }
  }

  /** With three parameters the lines multiply by up to 16 at each step. */
  @Test
  void aHopelessSearchIsRefusedEarlyAndSaysWhatItKnows() {
    IntFunction<MonomialMatrix<Long>> box =
        side ->
            MonomialMatrix.over(Fields.prime(2), 3, Grading.REAL)
                .generator(0, 0, 0)
                .cogenerator(Degree.of(16, 9, side), 1)
                .build();
    List<Slices<?>> modules = slices(box.apply(6), box.apply(8));
    var search =
        new LineSearch(
            modules, Degree.of(0, 0, 0), Degree.of(16, 16, 16), Coordinate.parse("0.01"), true);
    List<String> examined =
        Observed.progress(
            "lines",
            () ->
                assertThatThrownBy(() -> search.run(Coordinate.INFINITY))
                    .hasMessageEndingWith("such as 0.750. The distance is at least 1.99"));
    assertThat(examined.size()).isCloseTo(118_000, withinPercentage(5));
  }
}
