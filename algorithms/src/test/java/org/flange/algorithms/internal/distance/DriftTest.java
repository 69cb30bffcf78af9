package org.flange.algorithms.internal.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Lists;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.algorithms.Sampler;
import org.flange.algorithms.internal.distance.LineSpace.Box;
import org.flange.algorithms.internal.invariants.Crossings;
import org.flange.algorithms.internal.invariants.Slices;
import org.flange.fields.Fields;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Cores;
import org.flange.presentation.Degree;
import org.flange.presentation.Grading;
import org.flange.presentation.MonomialMatrix;

class DriftTest {
  /** The least and the greatest time at which a line of the box passes a corner, widened by 1. */
  private static double[] interval(LineSpace space, Box box, Degree corner, boolean birth) {
    double[] times =
        Boxes.corners(box).stream()
            .mapToDouble(
                line ->
                    IntStream.range(0, 2)
                        .mapToDouble(k -> Boxes.time(space, line, k, corner.get(k)))
                        .reduce(birth ? Math::max : Math::min)
                        .orElseThrow())
            .toArray();
    return new double[] {Doubles.min(times) - 1, Doubles.max(times) + 1};
  }

  private static double[] component(List<double[]> intervals, double time) {
    RangeSet<Double> union = TreeRangeSet.create(List.of(Range.singleton(time)));
    intervals.forEach(ends -> union.add(Range.closed(ends[0], ends[1])));
    Range<Double> own = union.rangeContaining(time);
    return new double[] {own.lowerEndpoint(), own.upperEndpoint()};
  }

  @Property(seed = "1", tries = 100)
  void anEndStaysInItsComponentOfTheCornersIntervals(@ForAll long seed) {
    var sampler = new Sampler<>(Fields.prime(2), 2, 200, seed);
    MonomialMatrix<Long> module = sampler.matrix(8, Grading.REAL, false, true);
    var space = new LineSpace(Degree.of(0, 0), Degree.of(200, 200), Coordinate.of(1), true);
    Box box = Boxes.random(space, sampler.random, 7 + sampler.random.nextInt(8));
    var diagram =
        Bottleneck.Diagram.of(
            new Slices<>(Cores.of(module)).along(space.point(box), space.direction(box)),
            Crossings::exact);
    List<Drift.Bar> bars =
        new Drift(Cores.of(module), space.middle, Coordinate.of(1)).of(diagram, space.times(box));
    List<double[]> births =
        Lists.transform(module.generators(), g -> interval(space, box, g, true));
    List<double[]> deaths =
        Lists.transform(module.cogenerators(), c -> interval(space, box, c, false));
    assertThat(bars).hasSameSizeAs(diagram.births());
    for (int b = 0; b < bars.size(); b++) {
      assertThat(bars.get(b).birth())
          .containsExactly(component(births, diagram.births()[b].doubleValue()), within(1e-6));
      assertThat(bars.get(b).death())
          .containsExactly(component(deaths, diagram.deaths()[b].doubleValue()), within(1e-6));
    }
  }

  private static double apart(double[] a, double[] b) {
    return a[0] == b[0] && Double.isInfinite(a[0]) ? 0 : Math.max(a[1] - b[0], b[1] - a[0]);
  }

  /** The cost of the best matching, with each end at its worst place. */
  private static double cost(List<Drift.Bar> first, List<Drift.Bar> second) {
    ToDoubleFunction<Drift.Bar> alone = bar -> (bar.death()[1] - bar.birth()[0]) / 2;
    if (first.isEmpty()) {
      return second.stream().mapToDouble(alone).max().orElse(0);
    }
    Drift.Bar bar = first.get(0);
    List<Drift.Bar> rest = first.subList(1, first.size());
    double best = Math.max(alone.applyAsDouble(bar), cost(rest, second));
    for (int k = 0; k < second.size(); k++) {
      List<Drift.Bar> left = new ArrayList<>(second);
      Drift.Bar other = left.remove(k);
      best =
          Math.min(
              best,
              Doubles.max(
                  apart(bar.birth(), other.birth()),
                  apart(bar.death(), other.death()),
                  cost(rest, left)));
    }
    return best;
  }

  @Property(seed = "2", tries = 200)
  void theBarsStayWithinExactlyTheCostOfTheBestMatching(@ForAll long seed) {
    var random = new Random(seed);
    Function<Double, double[]> end = low -> new double[] {low, low + random.nextInt(3)};
    Supplier<List<Drift.Bar>> bars =
        () ->
            IntStream.range(0, 1 + random.nextInt(4))
                .mapToObj(
                    k ->
                        new Drift.Bar(
                            end.apply(1.0 + random.nextInt(8)),
                            end.apply(
                                k == 0 && seed % 3 == 0
                                    ? Double.POSITIVE_INFINITY
                                    : 10.0 + random.nextInt(12))))
                .toList();
    List<Drift.Bar> first = bars.get();
    List<Drift.Bar> second = bars.get();
    assertThat(Drift.staysWithin(first, second, cost(first, second))).isTrue();
    assertThat(Drift.staysWithin(first, second, cost(first, second) - 0.25)).isFalse();
  }
}
