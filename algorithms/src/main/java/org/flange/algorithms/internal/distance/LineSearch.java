package org.flange.algorithms.internal.distance;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.flange.algorithms.internal.distance.LineSpace.Box;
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

/**
 * Bounds the matching distance by subdividing the space of lines, after Kerber and Nigmetov.
 *
 * <p>Within a box of the {@link LineSpace}, the changes of all times lie in an interval of some
 * length Δ. So the bottleneck distance moves by at most Δ, and half the length of a bar by at most
 * Δ/2. The search rounds times to a small unit, and allows for that.
 *
 * <p>Large modules are first eroded to multiples of a pitch, which removes their noise and changes
 * no distance by more than the pitch. The larger a box is, the coarser is the pitch for it.
 */
public final class LineSearch {
  static final int UNITS = 1_000;
  private static final int MOST_DIAGONALS = 32;

  // From this many boxes on, their growth so far is used to predict their final number.
  private static final int TELLING = 40_000;

  /** The finest pitch is at most this many units, and each further one is twice the one before. */
  private static final int FINEST_PITCH = UNITS / 8;

  private static final int PITCHES = 6;
  private static final int MOST_DRIFTING = 100;

  /** The line at the centre of the box has at least this value, and probably the likely one. */
  record Verdict(boolean settled, double value, double likely) {}

  /** The two modules, eroded by at most so many units. */
  private record Coarse(List<Slices<?>> modules, double pitch) {}

  private final Coarse given;
  private final List<Drift> drifts;
  private final List<Coarse> eroded = new ArrayList<>();
  private final LineSpace space;
  private final Coordinate unit;
  private final int n;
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
    space = new LineSpace(from, to, unit, finitelyGenerated);
    drifts =
        modules.stream()
                .map(Slices::flange)
                .allMatch(m -> m.births().size() + m.deaths().size() <= MOST_DRIFTING)
            ? modules.stream()
                .map(module -> new Drift(module.flange(), space.middle, unit))
                .toList()
            : List.of();
    best = space.diagonalThrough(space.middle);
    var shape =
        new Shape(0, 0, modules.stream().mapToLong(m -> m.flange().matrix().weight()).sum());
    if (ModuleRoute.ERODED_LINES.isChosen(shape)) {
      ModuleRoute.ERODED_LINES.run(shape, () -> eroded.addAll(erode()));
    }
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
            .mapToObj(
                k -> space.diagonalThrough(corners.get((int) ((long) k * corners.size() / count))))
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
              return examine(boxes.get(b), known);
            });
    List<Box> open = new ArrayList<>();
    int likeliest = 0;
    for (int b = 0; b < boxes.size(); b++) {
      raise(boxes.get(b), verdicts.get(b));
      likeliest = verdicts.get(b).likely > verdicts.get(likeliest).likely ? b : likeliest;
      open.addAll(verdicts.get(b).settled ? List.of() : space.halves(boxes.get(b)));
    }
    // One line of the modules themselves wins back what the erosion takes from the lower bound.
    if (!boxes.isEmpty() && verdicts.get(likeliest).likely > lower) {
      Box box = boxes.get(likeliest);
      raise(box, examine(box.central(), given, lower));
    }
    return open;
  }

  /** The value of the best line, which its rounded value misses by at most two units. */
  private Coordinate exactValue() {
    return along(best, given, Crossings::exact)
        .above(lower > 3 ? unit.multiply(Coordinate.of((long) lower - 3)) : Coordinate.of(-1));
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
    double range = space.range(box);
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
    List<Box> level = IntStream.range(0, n).mapToObj(space::face).toList();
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
    double gap = level.stream().mapToDouble(space::range).max().orElseThrow();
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

  /** Judges a box, given a value that some line is known to have. */
  Verdict examine(Box box, double known) {
    return examine(box, coarsest(box), known);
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
    double range = space.range(box);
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
    Drift.Times times = space.times(box);
    return Drift.staysWithin(
        drifts.get(0).of(centre.first(), times), drifts.get(1).of(centre.second(), times), radius);
  }

  private Bottleneck along(
      Box box, Coarse coarse, BiFunction<Crossings, Integer, Coordinate> time) {
    return Bottleneck.along(coarse.modules, space.point(box), space.direction(box), time);
  }
}
