package org.flange.algorithms.internal.distance;

import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.flange.algorithms.internal.invariants.Crossings;
import org.flange.algorithms.internal.invariants.Slices;
import org.flange.field.LimitExceededException;
import org.flange.field.internal.running.Context;
import org.flange.field.internal.running.Limit;
import org.flange.field.internal.running.Parallel;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.jspecify.annotations.Nullable;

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
  private static final int MOST_DIAGONALS = 32;

  // From this many boxes on, their growth so far is used to predict their final number.
  private static final int TELLING = 40_000;
  private static final Coordinate ONE = Coordinate.of(1);

  /**
   * The centre and the half widths: first of u, and then of s as a share of its range. They are
   * dyadic, and so exact. A single line may be given by a point on it.
   */
  private record Box(int reference, double[] centre, double[] half, @Nullable Degree through) {
    Box(int reference, double[] centre, double[] half) {
      this(reference, centre, half, null);
    }
  }

  private record Verdict(boolean settled, double value) {}

  private final List<Slices<?>> modules;
  private final Degree middle;
  private final Coordinate unit;
  private final int n;
  // In units.
  private final double[] sides;
  private final double stretch;
  private Box best;
  private double lower = -1;

  /**
   * @param finitelyGenerated if so, a line far from the box is like one at its edge
   */
  public LineSearch(
      List<Slices<?>> modules,
      Degree from,
      Degree to,
      Coordinate error,
      boolean finitelyGenerated) {
    this.modules = modules;
    n = from.parameters();
    unit = error.divide(Coordinate.of(UNITS));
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
    best = diagonalThrough(middle);
  }

  private Box diagonalThrough(Degree degree) {
    double[] centre = new double[2 * n];
    Arrays.fill(centre, 0, n, 1);
    return new Box(
        0,
        centre,
        new double[2 * n],
        Degree.of(n, k -> (degree.get(k).isFinite() ? degree : middle).get(k)));
  }

  /**
   * The greatest distance along the diagonals through some of these degrees, where the supremum
   * often lies.
   */
  public Coordinate tryDiagonals(List<Degree> corners) {
    examine(List.of(best));
    int count = Math.min(MOST_DIAGONALS, corners.size());
    examine(
        IntStream.range(0, count)
            .mapToObj(k -> diagonalThrough(corners.get((int) ((long) k * corners.size() / count))))
            .toList());
    return along(best, Crossings::exact).above(ONE.negate());
  }

  /** Raises the lower bound, and returns the halves of the boxes that may still hold more. */
  private List<Box> examine(List<Box> boxes) {
    double known = lower;
    List<Verdict> verdicts =
        Parallel.map(
            boxes.size(),
            b -> {
              Context.current().report("lines", b, boxes.size());
              return examine(boxes.get(b), known);
            });
    List<Box> open = new ArrayList<>();
    for (int b = 0; b < boxes.size(); b++) {
      best = verdicts.get(b).value > lower ? boxes.get(b) : best;
      lower = Math.max(lower, verdicts.get(b).value);
      open.addAll(verdicts.get(b).settled ? List.of() : halves(boxes.get(b)));
    }
    return open;
  }

  /**
   * Returns the distance along a line that comes within the error of the supremum. A known upper
   * bound can end the search early.
   */
  public Coordinate run(Coordinate bound) {
    double enough = bound.divide(unit).doubleValue();
    List<Box> level = IntStream.range(0, n).mapToObj(this::face).toList();
    for (int before = level.size(); !level.isEmpty() && enough > lower + UNITS - 4; ) {
      checkProspects(level, (double) level.size() / before);
      before = level.size();
      level = examine(level);
    }
    return along(best, Crossings::exact).above(ONE.negate());
  }

  /**
   * Refuses as soon as the growth so far shows that the lines would be too many, and says what is
   * known.
   */
  private void checkProspects(List<Box> level, double growth) {
    double gap = 2 * level.stream().mapToDouble(this::moves).max().orElseThrow();
    double halvings = Math.max(0, 2 * (n - 1) * Math.log(gap / UNITS) / Math.log(2));
    if (level.size() > Limit.LINES.maximum()
        || (level.size() > TELLING
            && level.size() * Math.pow(growth, halvings) > 8.0 * Limit.LINES.maximum())) {
      DoubleFunction<BigDecimal> shown =
          units ->
              new BigDecimal(units * unit.doubleValue(), new MathContext(3, RoundingMode.DOWN));
      throw new LimitExceededException(
          Limit.LINES.exceeded().getMessage()
              + ", such as "
              + shown.apply(gap).toPlainString()
              + ". The distance is at least "
              + shown.apply(Math.max(0, lower - 2)).toPlainString());
    }
  }

  private double moves(Box box) {
    return IntStream.range(0, n)
        .mapToDouble(k -> box.half[k] * effect(box, k) + box.half[n + k] * effect(box, n + k))
        .max()
        .orElseThrow();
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

  private Verdict examine(Box box, double known) {
    double step = unit.doubleValue();
    Bottleneck distance =
        along(
            box,
            (line, crossing) ->
                !Double.isFinite(line.approximate(crossing))
                    ? line.exact(crossing)
                    : Coordinate.of(
                        Math.round(
                            line.error() < step / 100 && step < 1e300
                                ? line.approximate(crossing) / step
                                : line.exact(crossing).divide(unit).doubleValue())));
    double moves = moves(box);
    // Rounding the times can change this line's distance by two units, and the best line's by two
    // more.
    double allowed = Math.floor(known + UNITS - 4 - 2 * moves);
    if (known >= 0 && moves > 0 && distance.isWithin(Coordinate.of((long) allowed))) {
      return new Verdict(true, known);
    }
    double value =
        (allowed < known || moves == 0) && distance.isWithin(Coordinate.ofDouble(known))
            ? known
            : distance.above(Coordinate.ofDouble(known)).doubleValue();
    return new Verdict(2 * moves <= UNITS - 4, value);
  }

  private Bottleneck along(Box box, BiFunction<Crossings, Integer, Coordinate> time) {
    Degree direction = Degree.of(n, k -> ONE.divide(Coordinate.of(new BigDecimal(box.centre[k]))));
    Degree point =
        box.through != null
            ? box.through
            : Degree.of(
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
    return Bottleneck.along(modules, point, direction, time);
  }
}
