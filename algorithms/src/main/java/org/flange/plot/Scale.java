package org.flange.plot;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Grading;
import org.flange.presentation.internal.grid.Decimals;
import org.flange.presentation.internal.grid.Grid;
import org.flange.presentation.internal.ranked.RankedFlange;
import org.flange.presentation.io.Axis;

/** One axis of a picture: from coordinates to pixels, with a margin at each end for ∓∞. */
final class Scale {
  private static final int MARGIN = 26;

  private final Grid grid;
  private final int axis;
  private final Axis label;
  private final int start;
  private final int end;
  private final int sign;
  private final boolean unboundedBelow;
  private final Coordinate low;
  private final Coordinate span;
  // A window has no margins, and nothing beyond its edges.
  private final int margin;

  /** How far beyond the frame ∞ is marked. In a window the frame itself is finite. */
  private final int beyond;

  private final double roughLow;
  private final double roughSpan;

  /** Runs from one pixel to another, in either direction. */
  Scale(RankedFlange<?> flange, int axis, Axis label, int start, int end) {
    grid = flange.grid();
    unboundedBelow = flange.generators().stream().anyMatch(degree -> !degree.get(axis).isFinite());
    this.axis = axis;
    this.label = label;
    this.start = start;
    this.end = end;
    sign = Integer.signum(end - start);
    Coordinate least = grid.size(axis) == 0 ? Coordinate.of(0) : grid.coordinate(axis, 0);
    Coordinate width =
        grid.size(axis) < 2
            ? Coordinate.of(1)
            : grid.coordinate(axis, grid.size(axis) - 1).subtract(least);
    // What reaches −∞ gets room to be seen, with ticks in it.
    Coordinate room =
        !unboundedBelow
            ? Coordinate.of(0)
            : grid.grading() == Grading.INTEGER ? Coordinate.of(3) : width.divide(Coordinate.of(4));
    low = least.subtract(room);
    span = width.add(room);
    margin = MARGIN;
    beyond = 0;
    roughLow = low.doubleValue();
    roughSpan = span.doubleValue();
  }

  Scale(
      Grid grid,
      int axis,
      Axis label,
      int start,
      int end,
      Coordinate from,
      Coordinate to,
      boolean hasInfinity) {
    beyond = hasInfinity ? 13 : 0;
    this.grid = grid;
    this.axis = axis;
    this.label = label;
    this.start = start;
    this.end = end;
    sign = Integer.signum(end - start);
    unboundedBelow = false;
    low = from;
    span = to.subtract(from);
    margin = 0;
    roughLow = low.doubleValue();
    roughSpan = span.doubleValue();
  }

  /** Tells whether a mark at this value is in the picture. */
  boolean shows(Coordinate x) {
    return margin > 0
        || !x.isFinite()
        || (x.compareTo(low) >= 0 && x.compareTo(low.add(span)) <= 0);
  }

  /** The value at a pixel. */
  Coordinate value(int pixel) {
    return low.add(
        span.multiply(
            Coordinate.of(
                BigInteger.valueOf((long) sign * (pixel - start) - margin),
                BigInteger.valueOf(length()))));
  }

  /** A short decimal that is at most the length of half a pixel. */
  Coordinate halfPixel() {
    return Coordinate.of(
        Decimals.of(
            span.divide(Coordinate.of(2L * length())), new MathContext(2, RoundingMode.DOWN)));
  }

  /** Where a finite value lies, within the frame or not. */
  double position(Coordinate x) {
    double rough = (x.doubleValue() - roughLow) / roughSpan * length();
    // Doubles will do, unless they have lost the differences or a half could round either way.
    boolean reliable =
        roughSpan > Math.abs(roughLow) * 1e-5 + 1e-290
            && Double.isFinite(roughSpan)
            && Math.abs(rough) < 1e6
            && Math.abs(Math.abs(rough % 1) - 0.5) > 1e-6;
    return start
        + sign
            * (margin + (reliable ? rough : x.subtract(low).divide(span).doubleValue() * length()));
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  private int length() {
    return Math.abs(end - start) - 3 * margin;
  }

  int pixel(Coordinate x) {
    if (!x.isFinite()) {
      return x.signum() < 0 ? start : end;
    }
    return (int)
        Math.round(
            Doubles.constrainToRange(position(x), Math.min(start, end), Math.max(start, end)));
  }

  /** Where a degree is marked: in the integer grading, in the middle of the cell that it fills. */
  int mark(Coordinate x) {
    return (reach(x) + reach(x.add(Grid.overhang(grid.grading())))) / 2;
  }

  /** The pixel of a value, where ∞ lies beyond the frame of a window. */
  int reach(Coordinate x) {
    return pixel(x) + (x.equals(Coordinate.INFINITY) ? sign * beyond : 0);
  }

  /** The share of the frame from one pixel to another. */
  double share(int from, int to) {
    return (double) (to - from) / (end - start);
  }

  /** Tells whether these samples leave out a value at which the module may change. */
  boolean isThinned(List<Coordinate> samples) {
    int shown =
        margin > 0 ? grid.size(axis) : grid.floor(axis, low.add(span)) - grid.floor(axis, low);
    return samples.size() <= shown;
  }

  /**
   * Ascending values at which the module is sampled: −∞, then those of its own that reach a new
   * pixel.
   */
  List<Coordinate> samples(int gap) {
    var byPixel = new TreeMap<Integer, Coordinate>();
    for (int rank = margin > 0 ? 0 : grid.floor(axis, low) + 1;
        rank < grid.size(axis) && shows(grid.coordinate(axis, rank));
        rank++) {
      byPixel.put(
          Math.abs(pixel(grid.coordinate(axis, rank)) - start) / gap, grid.coordinate(axis, rank));
    }
    return Stream.concat(
            Stream.of(margin > 0 ? Coordinate.NEGATIVE_INFINITY : low), byPixel.values().stream())
        .toList();
  }

  void drawHorizontal(Svg svg, int y) {
    ticks()
        .forEach(
            (x, text) -> {
              svg.stroke(Svg.line(x, y, x, y + 5), "#000", 1, "");
              svg.text(x, y + 20, "middle", text);
            });
    svg.text((start + end) / 2, y + 44, "middle", label.label());
  }

  void drawVertical(Svg svg, int x) {
    ticks()
        .forEach(
            (y, text) -> {
              svg.stroke(Svg.line(x, y, x - 5, y), "#000", 1, "");
              svg.text(x - 9, y + 4, "end", text);
            });
    svg.text(-(start + end) / 2, 22, "middle", label.label(), " transform=\"rotate(-90)\"");
  }

  private SortedMap<Integer, String> ticks() {
    var precision = new MathContext(40 + low.toString().length() + span.toString().length());
    BigDecimal from = Decimals.of(low, precision);
    BigDecimal width = Decimals.of(span, precision);
    BigDecimal step =
        step(
            width,
            from.round(MathContext.DECIMAL128).precision() - from.scale() > 6
                ? 2
                : Ints.constrainToRange(Math.abs(end - start) / 64, 2, 8));
    SortedMap<Integer, String> ticks = new TreeMap<>();
    BigDecimal last =
        from.add(width)
            .subtract(grid.grading() == Grading.INTEGER ? BigDecimal.ONE : BigDecimal.ZERO);
    for (BigDecimal x = from.divide(step, 0, RoundingMode.CEILING).multiply(step);
        x.compareTo(last) <= 0;
        x = x.add(step)) {
      BigDecimal shown = (label.reversed() ? x.negate() : x).stripTrailingZeros();
      Coordinate at =
          Coordinate.of(
              x.setScale(Math.max(0, x.scale())).unscaledValue(),
              BigInteger.TEN.pow(Math.max(0, x.scale())));
      ticks.put(mark(at), Math.abs(shown.scale()) > 6 ? shown.toString() : shown.toPlainString());
    }
    if (margin > 0 || beyond > 0) {
      // The labels of a horizontal axis need more room than those of a vertical one.
      ticks
          .keySet()
          .removeIf(at -> beyond > 0 && Math.abs(end + sign * beyond - at) < (sign > 0 ? 28 : 14));
      ticks.put(end + sign * beyond, label.reversed() ? "\u2212\u221e" : "\u221e");
    }
    if (unboundedBelow) {
      ticks.put(start, label.reversed() ? "\u221e" : "\u2212\u221e");
    }
    return ticks;
  }

  /** The least of 1, 2 or 5 times a power of ten that gives at most so many intervals. */
  private BigDecimal step(BigDecimal width, int intervals) {
    int exponent = width.precision() - width.scale() - 2;
    for (exponent = grid.grading() == Grading.INTEGER ? Math.max(0, exponent) : exponent;
        ;
        exponent++) {
      for (int digit : List.of(1, 2, 5)) {
        BigDecimal step = BigDecimal.valueOf(digit, -exponent);
        if (step.multiply(BigDecimal.valueOf(intervals)).compareTo(width) >= 0) {
          return step;
        }
      }
    }
  }
}
