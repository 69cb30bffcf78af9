package org.flange.filtrations;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.flange.field.internal.expressions.Text;
import org.flange.filtrations.internal.metric.Densities;
import org.flange.filtrations.internal.metric.Euclidean;
import org.flange.filtrations.internal.metric.Metric;
import org.flange.filtrations.internal.metric.SymmetricMatrix;
import org.flange.filtrations.internal.values.RankedValues;
import org.flange.presentation.Coordinate;

/**
 * Finitely many points with their distances, numbered from 0. Immutable. A double counts as its
 * shortest decimal. A squared Euclidean distance is exact, and its root is rounded to 15
 * significant digits.
 *
 * <p>The densities are RIVET's, and are large where points are dense. A filtration lets small
 * values in first, so negate them for it.
 */
public final class MetricSpace {
  final Metric metric;

  private MetricSpace(Metric metric) {
    this.metric = metric;
  }

  /** Returns points of a Euclidean space, one for each row. */
  public static MetricSpace ofPoints(double[][] points) {
    return ofPoints(Arrays.stream(points).map(RankedValues::decimals).toList());
  }

  /** Returns points of a Euclidean space. */
  public static MetricSpace ofPoints(List<? extends List<Coordinate>> points) {
    return new MetricSpace(new Euclidean(points));
  }

  /**
   * Returns the points of a symmetric matrix of distances, in which ∞ means that two are never
   * joined. Of two entries that differ only by rounding the greater is taken, and an entry on the
   * diagonal that differs from 0 only by rounding is taken as 0.
   */
  public static MetricSpace ofDistances(double[][] distances) {
    checkArgument(
        Arrays.stream(distances).allMatch(row -> row.length == distances.length),
        "a matrix of distances must be square");
    return ofDistances(distances.length, (a, b) -> Coordinate.ofDouble(distances[a][b]));
  }

  /** Returns so many points, with the distances that a symmetric function gives. */
  public static MetricSpace ofDistances(
      int size, BiFunction<Integer, Integer, Coordinate> distance) {
    checkArgument(size >= 0, "a size cannot be negative");
    SymmetricMatrix.Blame blame =
        (a, b, cause) -> new IllegalArgumentException("row " + a + ", column " + b + ": " + cause);
    return new MetricSpace(new SymmetricMatrix(size, distance, blame).metric());
  }

  /** Returns the number of points. */
  public int size() {
    return metric.size();
  }

  /** Returns for each point the number of points within the radius, scaled to add up to 1. */
  public List<Coordinate> ballDensity(double radius) {
    return Densities.ball(metric, Coordinate.ofDouble(radius));
  }

  /** Returns for each point the sum of exp(−d²/2σ²), scaled to add up to 1. */
  public List<Coordinate> gaussianDensity(double sigma) {
    return Densities.gaussian(metric, sigma);
  }

  /** Returns for each point the p-th power mean of its distances. */
  public List<Coordinate> eccentricity(double p) {
    return Densities.eccentricity(metric, p);
  }

  @Override
  public String toString() {
    return "a metric space of " + Text.count(size(), "point");
  }
}
