package org.flange.filtrations.internal.metric;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.flange.field.internal.running.Context;
import org.flange.field.internal.running.Limit;
import org.flange.presentation.Coordinate;
import org.flange.presentation.internal.grid.IntList;
import org.flange.presentation.internal.grid.Orders;

/**
 * Points with rational coordinates. Doubles sort their distances, and exact squares settle what
 * those leave close.
 */
public final class Euclidean implements Metric {
  private static final int STEPS = 1 << 30;

  private final int dimension;
  // The coordinates over one denominator, each axis from 0; and as shares of one width.
  private final BigInteger[][] exact;
  private final BigInteger denominator;
  private final double[] shares;
  private final double width;
  private final int widest;
  private final boolean rounded;

  public Euclidean(List<? extends List<Coordinate>> points) {
    dimension = points.isEmpty() ? 1 : points.get(0).size();
    checkArgument(
        dimension > 0
            && points.stream()
                .allMatch(
                    point ->
                        point.size() == dimension && point.stream().allMatch(Coordinate::isFinite)),
        "points need finite coordinates, and equally many");
    denominator =
        points.stream()
            .flatMap(List::stream)
            .map(Coordinate::denominator)
            .distinct()
            .reduce(
                BigInteger.ONE,
                (a, b) -> {
                  Limit.DIGITS.check(a.bitLength() / 3);
                  return a.multiply(b.divide(a.gcd(b)));
                });
    exact =
        points.stream()
            .map(
                point ->
                    point.stream()
                        .map(x -> x.numerator().multiply(denominator.divide(x.denominator())))
                        .toArray(BigInteger[]::new))
            .toArray(BigInteger[][]::new);
    BigInteger greatest = BigInteger.ONE;
    int axis = 0;
    for (int k = 0; k < dimension; k++) {
      int own = k;
      BigInteger least =
          Arrays.stream(exact)
              .map(point -> point[own])
              .reduce(BigInteger::min)
              .orElse(BigInteger.ZERO);
      for (BigInteger[] point : exact) {
        point[k] = point[k].subtract(least);
        axis = point[k].compareTo(greatest) > 0 ? k : axis;
        greatest = greatest.max(point[k]);
      }
    }
    widest = axis;
    // A power of two keeps the differences of short coordinates exact, so that equal distances give
    // equal doubles.
    width =
        Coordinate.of(BigInteger.ONE.shiftLeft(greatest.bitLength()), denominator).doubleValue();
    int shift = Math.max(0, greatest.bitLength() - 62);
    double unit = Math.scalb(1.0, greatest.bitLength() - shift);
    rounded = greatest.bitLength() > 53;
    shares =
        Arrays.stream(exact)
            .flatMap(Arrays::stream)
            .mapToDouble(x -> (double) x.shiftRight(shift).longValue() / unit)
            .toArray();
  }

  @Override
  public int size() {
    return exact.length;
  }

  @Override
  public double distance(int a, int b) {
    double share = share(a, b);
    return rounded && share < 1e-3
        ? Math.sqrt(Coordinate.of(square(a, b), denominator.pow(2)).doubleValue())
        : width * share;
  }

  private double share(int a, int b) {
    double sum = 0;
    for (int k = 0; k < dimension; k++) {
      double difference = shares[a * dimension + k] - shares[b * dimension + k];
      sum += difference * difference;
    }
    return Math.sqrt(sum);
  }

  private BigInteger square(int a, int b) {
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k < dimension; k++) {
      BigInteger difference = exact[a][k].subtract(exact[b][k]);
      sum = sum.add(difference.multiply(difference));
    }
    return sum;
  }

  @Override
  public int[] order() {
    return IntStream.range(0, size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> shares[i * dimension + widest]))
        .mapToInt(i -> i)
        .toArray();
  }

  @Override
  public Edges edges(Coordinate bound) {
    if (!bound.isFinite()) {
      Limit.EDGES.check((long) size() * (size() - 1) / 2);
    }
    double error = 1e-14 * dimension * Math.sqrt(dimension);
    double reach =
        (width >= Double.MIN_NORMAL && width < Double.MAX_VALUE
                ? Math.min(bound.doubleValue() * (1 + 2e-14) / width, Math.sqrt(dimension))
                : Math.sqrt(dimension))
            + error;
    int[] order = order();
    var from = new IntList();
    var to = new IntList();
    var keys = new IntList();
    for (int i = 0; i < order.length; i++) {
      double end = shares[order[i] * dimension + widest] + reach;
      for (int j = i + 1; j < order.length && shares[order[j] * dimension + widest] <= end; j++) {
        double share = share(order[i], order[j]);
        if (share <= reach) {
          from.add(order[i]);
          to.add(order[j]);
          keys.add((int) (share / reach * STEPS));
        }
      }
      Limit.EDGES.check(keys.size());
      Context.current().report("distances", i, order.length);
    }
    return sorted(
            from.toArray(), to.toArray(), keys.toArray(), 1 + (long) (2 * error / reach * STEPS))
        .upTo(bound);
  }

  private Edges sorted(int[] from, int[] to, int[] keys, long gap) {
    record Pair(BigInteger square, int edge) {}
    int[] order = Orders.sort(Orders.identity(keys.length), keys, 1, 0);
    int[] levels = new int[keys.length];
    var examples = new IntList();
    examples.add(-1);
    for (int start = 0, end = 1; start < order.length; start = end++) {
      while (end < order.length && keys[order[end]] - keys[order[end - 1]] <= gap) {
        end++;
      }
      if (end == start + 1 && start > 0) {
        levels[start] = examples.size();
        examples.add(order[start]);
        continue;
      }
      BigInteger previous = BigInteger.ZERO;
      int at = start;
      for (Pair pair :
          Arrays.stream(order, start, end)
              .mapToObj(e -> new Pair(square(from[e], to[e]), e))
              .sorted(Comparator.comparing(Pair::square))
              .toList()) {
        if (!pair.square.equals(previous)) {
          examples.add(pair.edge);
        }
        previous = pair.square;
        order[at] = pair.edge;
        levels[at++] = examples.size() - 1;
      }
    }
    return new Edges(
        Edges.pick(from, order),
        Edges.pick(to, order),
        levels,
        level ->
            level == 0
                ? Coordinate.of(0)
                : Rounding.root(
                    square(from[examples.get(level)], to[examples.get(level)]), denominator));
  }
}
