package org.flange.algorithms.internal.distance;

import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.flange.algorithms.internal.invariants.Crossings;
import org.flange.algorithms.internal.invariants.Erosion;
import org.flange.algorithms.internal.invariants.Slices;
import org.flange.algorithms.internal.routes.ModuleRoute;
import org.flange.field.LimitExceededException;
import org.flange.field.internal.running.Context;
import org.flange.field.internal.running.Limit;
import org.flange.field.internal.running.Parallel;
import org.flange.field.internal.running.Shape;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.Grading;
import org.flange.presentation.internal.grid.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the matching distance by subdividing the space of lines, after Kerber and Nigmetov.
 *
 * <p>With its weight, a line meets the value c of axis k at the time u_k·(c − middle_k) + s_k,
 * where 0 &lt; u_k ≤ 1 and on some axis u = 1 and s = 0. Within a box of (u, s) the changes of all
 * times lie in an interval of some length Δ. So the bottleneck distance moves by at most Δ, and
 * half the length of a bar by at most Δ/2. The search rounds times to a small unit, and allows for
 * that.
 *
 * <p>Large modules are first eroded to multiples of a pitch, which removes their noise and changes
 * no distance by more than the pitch. The larger a box is, the coarser is the pitch for it.
 */
public final class LineSearch {
  private static final int UNITS = 1_000;
  private static final int MOST_DIAGONALS = 32;

  // From this many boxes on, their growth so far is used to predict their final number.
  private static final int TELLING = 40_000;

  /** The finest pitch is at most this many units, and each further one is twice the one before. */
  private static final int FINEST_PITCH = UNITS / 8;

  private static final int PITCHES = 6;
  private static final int MOST_DRIFTING = 100;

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

  /** The line at the centre of the box has at least this value, and probably the likely one. */
  private record Verdict(boolean settled, double value, double likely) {}

  /** The two modules, eroded by at most so many units. */
  private record Coarse(List<Slices<?>> modules, double pitch) {}

  private final Coarse given;
  private final List<Drift> drifts;
  private final List<Coarse> eroded = new ArrayList<>();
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
    given = new Coarse(modules, 0);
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
    drifts =
        modules.stream()
                .map(Slices::flange)
                .allMatch(m -> m.births().size() + m.deaths().size() <= MOST_DRIFTING)
            ? modules.stream().map(module -> new Drift(module.flange(), middle, unit)).toList()
            : List.of();
    best = diagonalThrough(middle);
    var shape =
        new Shape(0, 0, modules.stream().mapToLong(m -> m.flange().matrix().weight()).sum());
    if (ModuleRoute.ERODED_LINES.isChosen(shape)) {
      ModuleRoute.ERODED_LINES.run(shape, () -> eroded.addAll(erode()));
    }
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
    return exactValue();
  }

  /** Raises the lower bound, and returns the halves of the boxes that may still hold more. */
  private List<Box> examine(List<Box> boxes) {
    double known = lower;
    List<Verdict> verdicts =
        Parallel.map(
            boxes.size(),
            b -> {
              Context.current().report("lines", b, boxes.size());
              return examine(boxes.get(b), coarsest(boxes.get(b)), known);
            });
    List<Box> open = new ArrayList<>();
    int likeliest = 0;
    for (int b = 0; b < boxes.size(); b++) {
      raise(boxes.get(b), verdicts.get(b));
      likeliest = verdicts.get(b).likely > verdicts.get(likeliest).likely ? b : likeliest;
      open.addAll(verdicts.get(b).settled ? List.of() : halves(boxes.get(b)));
    }
    // One line of the modules themselves wins back what the erosion takes from the lower bound.
    if (!boxes.isEmpty() && verdicts.get(likeliest).likely > lower) {
      Box line = boxes.get(likeliest);
      raise(
          line,
          examine(
              new Box(line.reference, line.centre, new double[2 * n], line.through), given, lower));
    }
    return open;
  }

  /** The value of the best line, which its rounded value misses by at most two units. */
  private Coordinate exactValue() {
    return along(best, given, Crossings::exact)
        .above(lower > 3 ? unit.multiply(Coordinate.of((long) lower - 3)) : ONE.negate());
  }

  private void raise(Box box, Verdict verdict) {
    best = verdict.value > lower ? box : best;
    lower = Math.max(lower, verdict.value);
  }

  private List<Coarse> erode() {
    List<Coarse> levels = new ArrayList<>();
    // A short decimal keeps the coordinates of the eroded modules short.
    Coordinate finest = unit.multiply(Coordinate.of(FINEST_PITCH));
    Coordinate pitch = Coordinate.of(Decimals.of(finest, new MathContext(3, RoundingMode.DOWN)));
    List<Slices<?>> modules = given.modules;
    for (int k = 0; k < PITCHES; k++, pitch = pitch.add(pitch)) {
      Degree pitches = Degree.of(Collections.nCopies(n, pitch));
      List<Slices<?>> finer = modules;
      modules =
          Parallel.map(
              finer.size(),
              m ->
                  new Slices<>(
                      Erosion.toMultiples(
                          finer.get(m).flange().withGrading(Grading.REAL), pitches)));
      levels.add(new Coarse(modules, FINEST_PITCH << k));
    }
    return levels;
  }

  private Coarse coarsest(Box box) {
    Coarse chosen = eroded.isEmpty() ? given : eroded.get(0);
    double range = range(box);
    for (Coarse level : eroded) {
      chosen = 4 * level.pitch <= range ? level : chosen;
    }
    return chosen;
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
    return exactValue();
  }

  /**
   * Refuses as soon as the growth so far shows that the lines would be too many, and says what is
   * known.
   */
  private void checkProspects(List<Box> level, double growth) {
    double gap = level.stream().mapToDouble(this::range).max().orElseThrow();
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

  /** The length of an interval that holds the changes of all times within a box. */
  private double range(Box box) {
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

  private Verdict examine(Box box, Coarse coarse, double known) {
    double step = unit.doubleValue();
    Bottleneck distance =
        along(
            box,
            coarse,
            (line, crossing) ->
                !Double.isFinite(line.approximate(crossing))
                    ? line.exact(crossing)
                    : Coordinate.of(
                        Math.round(
                            line.error() < step / 100 && step < 1e300
                                ? line.approximate(crossing) / step
                                : line.exact(crossing).divide(unit).doubleValue())));
    double range = range(box);
    // Rounding the times can change this line's distance by two units, and the best line's by two
    // more.
    double allowed = known + UNITS - 4 - coarse.pitch;
    if (known >= 0
        && range > 0
        && distance.isWithin(
            Coordinate.of((long) Math.floor(allowed - range)),
            Coordinate.of((long) Math.floor(2 * allowed - range)))) {
      return new Verdict(true, known, known);
    }
    double likely =
        distance.isWithin(Coordinate.ofDouble(known))
            ? known
            : distance.above(Coordinate.ofDouble(known)).doubleValue();
    boolean settled =
        range + 2 * coarse.pitch <= UNITS - 4
            || (coarse.pitch == 0 && staysWithin(box, distance, range, likely + UNITS - 4));
    return new Verdict(settled, likely - coarse.pitch, likely);
  }

  /** The finer test for small modules. Bars that the centre lacks are no longer than the range. */
  private boolean staysWithin(Box box, Bottleneck centre, double range, double radius) {
    if (drifts.isEmpty() || range > 2 * radius) {
      return false;
    }
    var times = new Drift.Times(box.centre, box.half, new double[n], new double[n]);
    Arrays.setAll(times.s(), k -> box.centre[n + k] * effect(box, n + k));
    Arrays.setAll(times.sDoubt(), k -> box.half[n + k] * effect(box, n + k));
    return Drift.staysWithin(
        drifts.get(0).of(centre.first(), times), drifts.get(1).of(centre.second(), times), radius);
  }

  private Bottleneck along(
      Box box, Coarse coarse, BiFunction<Crossings, Integer, Coordinate> time) {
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
    return Bottleneck.along(coarse.modules, point, direction, time);
  }
}
