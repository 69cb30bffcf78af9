package org.flange.algorithms.internal.distance;

import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.flange.algorithms.internal.invariants.Crossings;
import org.flange.algorithms.internal.invariants.Slices;
import org.flange.field.internal.running.Context;
import org.flange.field.internal.running.Limit;
import org.flange.field.internal.running.Parallel;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;

/**
 * Bounds the matching distance by subdividing the space of lines, after Kerber and Nigmetov.
 *
 * <p>With its weight, a line meets the value c of axis k at the time u_k·(c − middle_k) + s_k,
 * where 0 &lt; u_k ≤ 1 and on some axis u = 1 and s = 0. Within a box of (u, s) no time moves by
 * more than some Δ, and so the bottleneck distance moves by at most 2Δ. The search rounds times to
 * a small unit, and allows for that.
 */
public final class LineSearch {
  private static final int UNITS = 1_000;
  private static final Coordinate ONE = Coordinate.of(1);

  /**
   * The centre and the half widths: first of u, and then of s as a share of its range. They are
   * dyadic, and so exact.
   */
  private record Box(int reference, double[] centre, double[] half) {}

  private record Verdict(boolean settled, double value) {}

  private final List<Slices<?>> modules;
  private final Degree middle;
  private final Coordinate unit;
  private final int n;
  // In units.
  private final double[] sides;
  private final double stretch;

  /**
   * @param finitelyGenerated if so, a line far from the box is like one at its edge
   */
  public LineSearch(
      List<Slices<?>> modules,
      Degree lower,
      Degree upper,
      Coordinate error,
      boolean finitelyGenerated) {
    this.modules = modules;
    n = lower.parameters();
    unit = error.divide(Coordinate.of(UNITS));
    middle = Degree.of(n, k -> lower.get(k).add(upper.get(k)).divide(Coordinate.of(2)));
    sides =
        IntStream.range(0, n)
            .mapToDouble(
                k -> Math.ceil(upper.get(k).subtract(lower.get(k)).divide(unit).doubleValue()) + 1)
            .toArray();
    stretch = finitelyGenerated ? 0 : n * (2 * n + 1) * Doubles.max(sides);
    if (Doubles.max(sides) > 1e12) {
      throw Limit.LINES.exceeded();
    }
  }

  /**
   * The distance along a line where it is at most the error below the supremum, of which a bound
   * may be known.
   */
  public Coordinate run(Coordinate bound) {
    double enough = bound.divide(unit).doubleValue();
    List<Box> level = IntStream.range(0, n).mapToObj(this::face).toList();
    double[] diagonal = new double[2 * n];
    Arrays.fill(diagonal, 0, n, 1);
    Box best = new Box(0, diagonal, new double[2 * n]);
    double lower = examine(best, -1).value;
    for (long lines = 0; !level.isEmpty() && enough > lower + UNITS - 4; ) {
      List<Box> boxes = level;
      double known = lower;
      lines += boxes.size();
      Limit.LINES.check(lines);
      List<Verdict> verdicts =
          Parallel.map(
              boxes.size(),
              b -> {
                Context.current().report("lines", b, boxes.size());
                return examine(boxes.get(b), known);
              });
      level = new ArrayList<>();
      for (int b = 0; b < boxes.size(); b++) {
        best = verdicts.get(b).value > lower ? boxes.get(b) : best;
        lower = Math.max(lower, verdicts.get(b).value);
        level.addAll(verdicts.get(b).settled ? List.of() : halves(boxes.get(b)));
      }
    }
    return along(best, line -> line::exact).above(ONE.negate());
  }

  private Box face(int reference) {
    double[] centre = new double[2 * n];
    double[] half = new double[2 * n];
    for (int k = 0; k < n; k++) {
      centre[k] = k == reference ? 1 : 0.5;
      half[k] = k == reference ? 0 : 0.5;
      half[n + k] = k == reference ? 0 : 1;
    }
    return new Box(reference, centre, half);
  }

  /** How far a time can move for each unit of one of the box's coordinates. */
  private double effect(Box box, int coordinate) {
    return coordinate < n
        ? sides[coordinate] / 2
        : (sides[coordinate - n] + sides[box.reference]) / 2 + stretch;
  }

  private List<Box> halves(Box box) {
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
              return new Box(box.reference, centre, half);
            })
        .toList();
  }

  private Verdict examine(Box box, double lower) {
    double step = unit.doubleValue();
    Bottleneck distance =
        along(
            box,
            line ->
                crossing ->
                    !Double.isFinite(line.approximate(crossing))
                        ? line.exact(crossing)
                        : Coordinate.of(
                            Math.round(
                                line.error() < step / 100 && step < 1e300
                                    ? line.approximate(crossing) / step
                                    : line.exact(crossing).divide(unit).doubleValue())));
    double moves =
        IntStream.range(0, n)
            .mapToDouble(k -> box.half[k] * effect(box, k) + box.half[n + k] * effect(box, n + k))
            .max()
            .orElseThrow();
    // Rounding may have cost two units here, and two on the best line.
    double allowed = Math.floor(lower + UNITS - 4 - 2 * moves);
    if (lower >= 0 && distance.isWithin(Coordinate.of((long) allowed))) {
      return new Verdict(true, lower);
    }
    double value =
        allowed < lower && distance.isWithin(Coordinate.ofDouble(lower))
            ? lower
            : distance.above(Coordinate.ofDouble(lower)).doubleValue();
    return new Verdict(2 * moves <= UNITS - 4, value);
  }

  private Bottleneck along(Box box, Function<Crossings, IntFunction<Coordinate>> time) {
    Degree direction = Degree.of(n, k -> ONE.divide(Coordinate.of(new BigDecimal(box.centre[k]))));
    Degree point =
        Degree.of(
            n,
            k ->
                middle
                    .get(k)
                    .subtract(
                        Coordinate.of(
                                new BigDecimal(box.centre[n + k])
                                    .multiply(new BigDecimal(effect(box, n + k))))
                            .multiply(unit)
                            .multiply(direction.get(k))));
    List<Bottleneck.Diagram> diagrams =
        modules.stream()
            .map(module -> module.along(point, direction))
            .map(bars -> Bottleneck.Diagram.of(bars, time.apply(bars.line())))
            .toList();
    return new Bottleneck(diagrams.get(0), diagrams.get(1));
  }
}
