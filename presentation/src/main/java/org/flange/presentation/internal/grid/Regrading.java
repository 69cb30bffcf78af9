package org.flange.presentation.internal.grid;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.BigIntegerMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import org.flange.field.internal.expressions.Text;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Grading;

/** A map from one grid to another that keeps the order on each axis, though it may merge values. */
public final class Regrading {
  private final Grid target;
  private final int[][] ranks;

  public Regrading(Grid source, Grading grading, BiFunction<Integer, Coordinate, Coordinate> map) {
    var axes = new Coordinate[source.parameters()][];
    ranks = new int[axes.length][];
    for (int k = 0; k < axes.length; k++) {
      List<Coordinate> values = new ArrayList<>();
      ranks[k] = new int[source.size(k)];
      for (int r = 0; r < ranks[k].length; r++) {
        Coordinate value = map.apply(k, source.coordinate(k, r));
        if (r == 0 || !value.equals(values.get(values.size() - 1))) {
          values.add(value);
        }
        ranks[k][r] = values.size() - 1;
      }
      axes[k] = values.toArray(Coordinate[]::new);
    }
    target = new Grid(grading, axes);
  }

  /** Each axis cut into so many equal bins between its extremes; 0 leaves it as it is. */
  public static Regrading toBins(Grid grid, IntUnaryOperator bins) {
    // The values come in ascending order, so most lie in the bin of the one before.
    var ends = new Coordinate[grid.parameters()];
    Arrays.fill(ends, Coordinate.NEGATIVE_INFINITY);
    return new Regrading(
        grid,
        Grading.REAL,
        (k, x) -> {
          if (x.compareTo(ends[k]) > 0) {
            ends[k] =
                bin(
                    x,
                    grid.coordinate(k, 0),
                    grid.coordinate(k, grid.size(k) - 1),
                    bins.applyAsInt(k));
          }
          return ends[k];
        });
  }

  /** The next of low + c · (high − low) / count, for c from 1 to the count. */
  public static Coordinate bin(Coordinate x, Coordinate low, Coordinate high, int count) {
    if (count == 0 || low.equals(high)) {
      return x;
    }
    Coordinate width = high.subtract(low).divide(Coordinate.of(count));
    Coordinate steps = x.subtract(low).divide(width);
    long c =
        BigIntegerMath.divide(steps.numerator(), steps.denominator(), RoundingMode.CEILING)
            .longValueExact();
    return low.add(width.multiply(Coordinate.of(Math.max(1, c))));
  }

  /** Fractions become the decimals of their nearest doubles, which is how other tools read them. */
  public static Regrading toDecimals(Grid grid) {
    for (int k = 0; k < grid.parameters(); k++) {
      for (int r = 1; r < grid.size(k); r++) {
        Coordinate lower = grid.coordinate(k, r - 1);
        Coordinate upper = grid.coordinate(k, r);
        checkArgument(
            nearestDouble(lower) < nearestDouble(upper),
            "the grades %s and %s on axis %s would merge as doubles",
            Text.abridge(lower.toString()),
            Text.abridge(upper.toString()),
            k + 1);
      }
    }
    return new Regrading(
        grid,
        grid.grading(),
        (k, x) -> x.isDecimal() ? x : Coordinate.parse(Double.toString(x.doubleValue())));
  }

  static double nearestDouble(Coordinate x) {
    return x.isDecimal() ? Double.parseDouble(x.toString()) : x.doubleValue();
  }

  public Grid target() {
    return target;
  }

  public Points apply(Points points) {
    return points.map((k, rank) -> Math.abs(rank) == Points.INFINITY ? rank : ranks[k][rank]);
  }
}
