package org.flange.algorithms.internal.distance;

import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.flange.field.internal.running.Limit;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.jspecify.annotations.Nullable;

/**
 * The lines that matter for modules whose finite corners lie between two degrees.
 *
 * <p>With its weight, a line meets the value c of axis k at the time u_k·(c − middle_k) + s_k,
 * where 0 &lt; u_k ≤ 1 and on some axis u = 1 and s = 0. Times and lengths are counted in a small
 * unit.
 */
final class LineSpace {
  /**
   * The centre and the half widths: first of u, and then of s as a share of its range. They are
   * dyadic, and so exact. A single line may be given by a point on it.
   */
  record Box(int reference, double[] centre, double[] half, @Nullable Degree through) {
    /** The line at the centre alone. */
    Box central() {
      return new Box(reference, centre, new double[half.length], through);
    }
  }

  final Degree middle;
  private final Coordinate unit;
  private final int n;
  private final double[] sides;

  /** A generator at −∞ lets lines matter that pass this much further from the corners. */
  private final double stretch;

  LineSpace(Degree from, Degree to, Coordinate unit, boolean finitelyGenerated) {
    this.unit = unit;
    n = from.parameters();
    middle = Degree.of(n, k -> from.get(k).add(to.get(k)).divide(Coordinate.of(2)));
    sides =
        IntStream.range(0, n)
            .mapToDouble(
                k -> Math.ceil(to.get(k).subtract(from.get(k)).divide(unit).doubleValue()) + 1)
            .toArray();
    stretch = finitelyGenerated ? 0 : n * (2 * n + 1) * Doubles.max(sides);
    if (Doubles.max(sides) > 1e12) {
      throw Limit.LINES.exceeded();
    }
  }

  /** All the lines that have u = 1 and s = 0 on one axis. */
  Box face(int reference) {
    double[] centre = new double[2 * n];
    double[] half = new double[2 * n];
    for (int k = 0; k < n; k++) {
      centre[k] = k == reference ? 1 : 0.5;
      half[k] = k == reference ? 0 : 0.5;
      half[n + k] = k == reference ? 0 : 1;
    }
    return new Box(reference, centre, half, null);
  }

  Box diagonalThrough(Degree degree) {
    double[] centre = new double[2 * n];
    Arrays.fill(centre, 0, n, 1);
    return new Box(
        0,
        centre,
        new double[2 * n],
        Degree.of(n, k -> (degree.get(k).isFinite() ? degree : middle).get(k)));
  }

  /** Cuts a box across the coordinate that moves the times most. */
  List<Box> halves(Box box) {
    int widest =
        IntStream.range(0, 2 * n)
            .boxed()
            .max(Comparator.comparingDouble(c -> box.half[c] * effect(box, c)))
            .orElseThrow();
    double[] half = box.half.clone();
    half[widest] /= 2;
    return IntStream.of(-1, 1)
        .mapToObj(
            side -> {
              double[] centre = box.centre.clone();
              centre[widest] += side * half[widest];
              return new Box(box.reference, centre, half, null);
            })
        .toList();
  }

  /** The length of an interval that holds the changes of all times within a box. */
  double range(Box box) {
    double range = 0;
    double greatest = 0;
    for (int k = 0; k < n; k++) {
      double turn = box.half[k] * effect(box, k);
      double move = turn + box.half[n + k] * effect(box, n + k);
      range = Math.max(range, Math.max(2 * turn, move + greatest));
      greatest = Math.max(greatest, move);
    }
    return range;
  }

  /** How far a time can move for each unit of one of the box's coordinates. */
  private double effect(Box box, int coordinate) {
    return coordinate < n
        ? sides[coordinate] / 2
        : (sides[coordinate - n] + sides[box.reference]) / 2 + stretch;
  }

  Drift.Times times(Box box) {
    var times = new Drift.Times(box.centre, box.half, new double[n], new double[n]);
    Arrays.setAll(times.s(), k -> box.centre[n + k] * effect(box, n + k));
    Arrays.setAll(times.sDoubt(), k -> box.half[n + k] * effect(box, n + k));
    return times;
  }

  /** The direction of the central line, in which its parameter is the weighted time. */
  Degree direction(Box box) {
    return Degree.of(n, k -> Coordinate.of(1).divide(Coordinate.of(new BigDecimal(box.centre[k]))));
  }

  /** Where the central line is at the time 0. */
  Degree point(Box box) {
    if (box.through != null) {
      return box.through;
    }
    Degree direction = direction(box);
    return Degree.of(
        n,
        k -> {
          BigDecimal s =
              new BigDecimal(box.centre[n + k]).multiply(new BigDecimal(effect(box, n + k)));
          return middle.get(k).subtract(Coordinate.of(s).multiply(unit).multiply(direction.get(k)));
        });
  }
}
