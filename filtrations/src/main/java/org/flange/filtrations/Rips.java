package org.flange.filtrations;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.List;
import org.flange.field.Field;
import org.flange.field.internal.expressions.Text;
import org.flange.filtrations.internal.rips.RipsComplex;
import org.flange.filtrations.internal.values.RankedValues;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Cores;
import org.flange.presentation.Homology;

/**
 * A Rips filtration with several parameters, in the real grading. The scale is the last. Immutable.
 */
public final class Rips {
  private final MetricSpace space;
  private final List<List<Coordinate>> functions;
  private final Coordinate bound;
  private final int[] bins;

  private Rips(MetricSpace space, List<List<Coordinate>> functions, Coordinate bound, int... bins) {
    this.space = space;
    this.functions = functions;
    this.bound = bound;
    this.bins = RankedValues.bins(Math.max(1, functions.size()) + 1, bins);
  }

  /**
   * Returns function-Rips: a simplex is born at the greatest value of each function on its
   * vertices, and at its diameter.
   */
  public static Rips function(MetricSpace space, double[]... functions) {
    return function(space, Arrays.stream(functions).map(RankedValues::decimals).toList());
  }

  /** Returns function-Rips for one or more functions, each with a value for every point. */
  public static Rips function(MetricSpace space, List<? extends List<Coordinate>> functions) {
    checkArgument(
        !functions.isEmpty()
            && functions.stream().allMatch(values -> values.size() == space.size()),
        "expected functions with a value for each of the %s points",
        space.size());
    return new Rips(
        space, functions.stream().map(List::<Coordinate>copyOf).toList(), Coordinate.INFINITY);
  }

  /**
   * Returns degree-Rips: at (−k, r) it is the Rips complex at r of the points that have at least k
   * others within r.
   */
  public static Rips degree(MetricSpace space) {
    return new Rips(space, List.of(), Coordinate.INFINITY);
  }

  /** Returns the filtration with only the edges of at most this length. */
  public Rips withMaxDistance(double distance) {
    return new Rips(space, functions, Coordinate.ofDouble(distance), bins);
  }

  /**
   * Returns the filtration with its coordinates rounded up to so many equal bins: one count for all
   * axes or one for each, where 0 is none.
   */
  public Rips withBins(int... counts) {
    return new Rips(space, functions, bound, counts);
  }

  /**
   * Returns H_k, of a subcomplex that has the same homology up to that dimension. Its cycles are
   * those of the whole.
   */
  public <T> Homology<T> homology(Field<T> field, int k) {
    return Cores.wrap(RipsComplex.of(space.metric, functions, bound, bins, field, k)).homology(k);
  }

  @Override
  public String toString() {
    return "the "
        + (functions.isEmpty() ? "degree" : "function")
        + "-Rips filtration of "
        + Text.count(space.size(), "point");
  }
}
