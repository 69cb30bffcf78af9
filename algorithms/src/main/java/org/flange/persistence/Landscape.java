package org.flange.persistence;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.flange.algorithms.internal.forms.Forms;
import org.flange.algorithms.internal.invariants.Crossings;
import org.flange.algorithms.internal.invariants.Slices;
import org.flange.field.internal.expressions.Text;
import org.flange.field.internal.running.Context;
import org.flange.field.internal.running.Limit;
import org.flange.field.internal.running.Parallel;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.GradedModule;
import org.flange.presentation.internal.forms.RankedFlange;
import org.flange.presentation.internal.grid.Grid;
import org.flange.presentation.internal.grid.IntList;

/**
 * Vipond's multiparameter landscape on a grid: λ_k(x) is the supremum of the ε for which the map
 * from x − (ε,…,ε) to x + (ε,…,ε) has rank k or more, and 0 if there is none. Immutable and exact.
 * It costs one barcode for each diagonal that the grid has. As for a barcode, a real point stands
 * in the integer grading for the degree below it.
 */
public final class Landscape {
  private static final Coordinate ZERO = Coordinate.of(0);

  private final List<List<Coordinate>> samples;
  private final Coordinate[][] values;

  private Landscape(RankedFlange<?> flange, List<List<Coordinate>> samples, int depth) {
    this.samples = samples;
    List<Degree> degrees = degrees();
    Limit.BOX.check((long) degrees.size() * depth / 10);
    values = new Coordinate[depth][degrees.size()];
    Map<Degree, IntList> diagonals = new LinkedHashMap<>();
    for (int at = 0; at < degrees.size(); at++) {
      Degree x = degrees.get(at);
      diagonals
          .computeIfAbsent(
              Degree.of(x.parameters(), k -> x.get(k).subtract(x.get(0))), unused -> new IntList())
          .add(at);
    }
    Slices<?> slices = new Slices<>(flange);
    Degree diagonal = Degree.of(samples.size(), k -> Coordinate.of(1));
    List<Map.Entry<Degree, IntList>> lines = List.copyOf(diagonals.entrySet());
    Parallel.forEach(
        lines.size(),
        line -> {
          Context.current().report("diagonals", line, lines.size());
          Slices.Barcode bars = slices.along(lines.get(line).getKey(), diagonal);
          for (int at : lines.get(line).getValue().toArray()) {
            fill(at, bars, degrees.get(at).get(0));
          }
        });
  }

  /**
   * Returns λ₁ to λ_depth from one finite degree up to another, with a positive step on each axis.
   */
  public static Landscape of(
      GradedModule<?> module, Degree lower, Degree upper, Degree step, int depth) {
    Grid.checkLength(lower, module.parameters());
    checkArgument(depth > 0, "the depth must be positive");
    return new Landscape(Forms.flange(module), Grid.samples(lower, upper, step), depth);
  }

  /** Doubles find the bars that may be among the highest tents, and those are measured exactly. */
  private void fill(int at, Slices.Barcode bars, Coordinate time) {
    Crossings line = bars.line();
    double t = time.doubleValue();
    double slack = 4 * line.error() + 4 * Math.ulp(t);
    double[] heights = new double[bars.size()];
    Arrays.setAll(
        heights,
        b ->
            Math.min(
                t - line.approximate(bars.births()[b]), line.approximate(bars.deaths()[b]) - t));
    double least = least(heights, values.length);
    List<Coordinate> tents =
        IntStream.range(0, heights.length)
            .filter(b -> !Double.isFinite(slack) || heights[b] >= least - slack)
            .mapToObj(
                b ->
                    Comparators.min(
                        time.subtract(line.exact(bars.births()[b])),
                        line.exact(bars.deaths()[b]).subtract(time)))
            .sorted(Comparator.reverseOrder())
            .toList();
    for (int k = 0; k < values.length; k++) {
      values[k][at] = k < tents.size() && tents.get(k).signum() > 0 ? tents.get(k) : ZERO;
    }
  }

  /** The least of the so many greatest heights, or 0 if fewer are positive. */
  private static double least(double[] heights, int count) {
    var greatest = new PriorityQueue<Double>();
    double least = 0;
    for (double height : heights) {
      if (height > least) {
        greatest.add(height);
        if (greatest.size() > count) {
          greatest.remove();
        }
        least = greatest.size() == count ? greatest.element() : 0;
      }
    }
    return least;
  }

  /** Returns the ascending values on each axis. */
  public List<List<Coordinate>> samples() {
    return samples;
  }

  /** Returns all degrees of the grid, the last axis running fastest. */
  public List<Degree> degrees() {
    return Lists.transform(Lists.cartesianProduct(samples), Degree::of);
  }

  /** Returns the number of landscapes. */
  public int depth() {
    return values.length;
  }

  /** Returns λ_k, for k from 1 to the depth, in the order of {@link #degrees}. A value may be ∞. */
  public List<Coordinate> values(int k) {
    checkArgument(k >= 1 && k <= depth(), "the landscapes are numbered from 1 to %s", depth());
    return List.of(values[k - 1]);
  }

  @Override
  public String toString() {
    return Text.count(depth(), "landscape")
        + " at "
        + Text.count(values[0].length, "degree")
        + ", with the greatest value "
        + Collections.max(values(1));
  }
}
