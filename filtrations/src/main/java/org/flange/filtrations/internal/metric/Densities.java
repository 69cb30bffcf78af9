package org.flange.filtrations.internal.metric;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Doubles;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.flange.field.LimitExceededException;
import org.flange.field.internal.running.Context;
import org.flange.field.internal.running.Limit;
import org.flange.field.internal.running.Parallel;
import org.flange.presentation.Coordinate;

/** RIVET's functions of a point. Each counts the point itself among the others. */
public final class Densities {
  private Densities() {}

  /** The least distance that a fifth of all pairs reach. */
  public static Coordinate percentile(Metric metric) {
    if ((long) metric.size() * (metric.size() - 1) / 2 > Limit.EDGES.maximum()) {
      throw new LimitExceededException(
          "past the limit of "
              + Limit.EDGES.maximum()
              + " pairs for a percentile; give the function its parameter");
    }
    Edges edges = metric.edges(Coordinate.INFINITY);
    return edges.size() == 0
        ? Coordinate.of(0)
        : edges.length().apply(edges.levels()[(edges.size() - 1) / 5]);
  }

  public static List<Coordinate> ball(Metric metric, Coordinate radius) {
    checkArgument(radius.signum() >= 0, "a radius cannot be negative");
    Edges edges = metric.edges(radius);
    long[] others = new long[metric.size()];
    for (int e = 0; e < edges.size(); e++) {
      others[edges.from()[e]]++;
      others[edges.to()[e]]++;
    }
    BigInteger total = BigInteger.valueOf(metric.size() + 2L * edges.size());
    return Arrays.stream(others)
        .mapToObj(count -> Coordinate.of(BigInteger.valueOf(count + 1), total))
        .toList();
  }

  public static List<Coordinate> gaussian(Metric metric, double sigma) {
    checkArgument(sigma > 0, "a Gaussian needs a positive width, not %s", sigma);
    List<Double> sums =
        atEachPoint(
            metric,
            distances ->
                Arrays.stream(distances).map(d -> Math.exp(-(d / sigma) * (d / sigma) / 2)).sum());
    double total = sums.stream().mapToDouble(sum -> sum).sum();
    return sums.stream().map(sum -> Rounding.of(sum / total)).toList();
  }

  public static List<Coordinate> eccentricity(Metric metric, double p) {
    checkArgument(
        p > 0 && Double.isFinite(p), "an eccentricity needs a positive, finite power, not %s", p);
    return atEachPoint(
            metric,
            distances -> {
              // High powers would leave the range of doubles.
              double unit = p == 1 || Doubles.max(distances) == 0 ? 1 : Doubles.max(distances);
              return unit
                  * Math.pow(
                      Arrays.stream(distances).map(d -> Math.pow(d / unit, p)).sum()
                          / metric.size(),
                      1 / p);
            })
        .stream()
        .map(Rounding::of)
        .toList();
  }

  /**
   * A stream's sum is compensated, so points placed alike get one value whatever the order of their
   * distances.
   */
  private static List<Double> atEachPoint(Metric metric, ToDoubleFunction<double[]> function) {
    return Parallel.map(
        metric.size(),
        a -> {
          Context.current().report("function", a, metric.size());
          return function.applyAsDouble(
              IntStream.range(0, metric.size()).mapToDouble(b -> metric.distance(a, b)).toArray());
        });
  }
}
