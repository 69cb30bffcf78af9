package org.flange.plot;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.math.RoundingMode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flange.algorithms.internal.invariants.Restriction;
import org.flange.field.internal.expressions.Text;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.internal.forms.RankedFlange;
import org.flange.presentation.io.Axis;

/** The Hilbert function of a two-parameter module, under its births and deaths. */
final class HeatMap {
  private static final int LEFT = 100;
  private static final int RIGHT = 740;
  private static final int TOP = 48;
  private static final int BOTTOM = 588;
  private static final int LEGEND = RIGHT + 28;
  private static final int MOST_SHADES = 48;
  // One hue from light to dark reads the same under every kind of colour blindness.
  private static final int[] PALEST = {0xd9, 0xe8, 0xf5};
  private static final int[] DARKEST = {0x21, 0x6b, 0xb5};

  private final RankedFlange<?> flange;
  private final Scale horizontal;
  private final Scale vertical;

  private record Pixel(int x, int y) {}

  HeatMap(RankedFlange<?> flange, List<Axis> axes) {
    this.flange = flange;
    horizontal = new Scale(flange, 0, axes.get(0), LEFT, RIGHT);
    vertical = new Scale(flange, 1, axes.get(1), BOTTOM, TOP);
  }

  String draw(String title, boolean entries) {
    var svg = new Svg(940, BOTTOM + 60, title);
    drawColourBar(svg, drawCells(svg));
    svg.stroke(Svg.rectangle(LEFT, TOP, RIGHT - LEFT, BOTTOM - TOP), "#000", 1, "");
    horizontal.drawHorizontal(svg, BOTTOM);
    vertical.drawVertical(svg, LEFT);
    List<Pixel> births = pixels(flange.generators());
    List<Pixel> deaths = pixels(flange.cogenerators());
    if (entries) {
      drawEntries(svg, births, deaths);
    }
    int size =
        births.size() + deaths.size() > 2_000 ? 1 : births.size() + deaths.size() > 200 ? 3 : 5;
    drawMarks(svg, births, deaths, size);
    drawMarks(svg, List.of(new Pixel(LEGEND + 8, 400)), List.of(new Pixel(LEGEND + 8, 424)), 5);
    svg.text(LEGEND + 24, 404, "start", Text.count(births.size(), "birth"));
    svg.text(LEGEND + 24, 428, "start", Text.count(deaths.size(), "death"));
    return svg.finish();
  }

  private List<Pixel> pixels(List<Degree> degrees) {
    return degrees.stream()
        .map(degree -> new Pixel(horizontal.mark(degree.get(0)), vertical.mark(degree.get(1))))
        .toList();
  }

  /** Returns the greatest dimension. */
  private int drawCells(Svg svg) {
    List<Coordinate> xs = horizontal.samples(2);
    List<Coordinate> ys = vertical.samples(2);
    int[] dimensions = Restriction.dimensions(flange, List.of(xs, ys));
    int greatest = Math.max(1, Ints.max(dimensions));
    int[] left = edges(horizontal, xs);
    int[] bottom = edges(vertical, ys);
    SortedMap<Integer, StringBuilder> paths = new TreeMap<>();
    for (int i = 0; i < xs.size(); i++) {
      for (int j = 0, end = 0; j < ys.size(); j = end) {
        int shade = shade(dimensions[i * ys.size() + j], greatest);
        while (end < ys.size() && shade(dimensions[i * ys.size() + end], greatest) == shade) {
          end++;
        }
        paths
            .computeIfAbsent(shade, unused -> new StringBuilder())
            .append(
                Svg.rectangle(
                    left[i], bottom[end], left[i + 1] - left[i], bottom[j] - bottom[end]));
      }
    }
    paths.tailMap(1).forEach((shade, path) -> svg.fill(path, colour(shade, greatest)));
    return greatest;
  }

  private static int[] edges(Scale scale, List<Coordinate> samples) {
    return IntStream.concat(samples.stream().mapToInt(scale::pixel), IntStream.of(scale.end()))
        .toArray();
  }

  private static int shade(int dimension, int greatest) {
    return (int)
        LongMath.divide(
            (long) dimension * Math.min(greatest, MOST_SHADES), greatest, RoundingMode.CEILING);
  }

  private static String colour(int shade, int greatest) {
    double depth = greatest == 1 ? 0.3 : (shade - 1.0) / (Math.min(greatest, MOST_SHADES) - 1);
    return shade == 0
        ? "#fff"
        : IntStream.range(0, 3)
            .mapToObj(
                c ->
                    String.format(
                        Locale.ROOT,
                        "%02x",
                        Math.round(PALEST[c] + depth * (DARKEST[c] - PALEST[c]))))
            .collect(Collectors.joining("", "#", ""));
  }

  private static void drawColourBar(Svg svg, int greatest) {
    int shades = Math.min(greatest, MOST_SHADES);
    int height = Math.min(24, 294 / (shades + 1));
    int top = TOP + 24;
    svg.text(LEGEND, TOP + 12, "start", "dimension");
    for (int shade = 0; shade <= shades; shade++) {
      int y = top + (shades - shade) * height;
      svg.fill(Svg.rectangle(LEGEND, y, 18, height), colour(shade, greatest));
      if (shade == shades || (shade % (1 + shades / 9) == 0 && (shades - shade) * height >= 14)) {
        svg.text(
            LEGEND + 24,
            y + height / 2 + 4,
            "start",
            Long.toString((long) shade * greatest / shades));
      }
    }
    svg.stroke(Svg.rectangle(LEGEND, top, 18, (shades + 1) * height), "#000", 1, "");
  }

  private void drawEntries(Svg svg, List<Pixel> births, List<Pixel> deaths) {
    Set<String> lines = new LinkedHashSet<>();
    for (int j = 0; j < births.size(); j++) {
      for (int i : flange.matrix().column(j).indices()) {
        lines.add(Svg.line(births.get(j).x, births.get(j).y, deaths.get(i).x, deaths.get(i).y));
      }
    }
    svg.stroke(
        String.join("", lines), "#000", lines.size() > 500 ? 0.3 : 1, " stroke-opacity=\"0.7\"");
    svg.stroke(Svg.line(LEGEND, 448, LEGEND + 16, 448), "#000", 1, "");
    svg.text(LEGEND + 24, 452, "start", "matrix entry");
  }

  /** Births are dots and deaths are crosses, so that they differ by more than colour. */
  private static void drawMarks(Svg svg, List<Pixel> births, List<Pixel> deaths, int size) {
    String dots =
        births.stream()
            .distinct()
            .map(p -> "M" + p.x + " " + p.y + "h0")
            .collect(Collectors.joining());
    int arm = size + 1;
    String crosses =
        deaths.stream()
            .distinct()
            .map(
                p ->
                    "M"
                        + (p.x - arm)
                        + " "
                        + (p.y - arm)
                        + "l"
                        + 2 * arm
                        + " "
                        + 2 * arm
                        + "m0 "
                        + -2 * arm
                        + "l"
                        + -2 * arm
                        + " "
                        + 2 * arm)
            .collect(Collectors.joining());
    String round = " stroke-linecap=\"round\"";
    if (size > 1) {
      svg.stroke(crosses, "#fff", size, round);
      svg.stroke(dots, "#fff", 2 * size + 2, round);
    }
    svg.stroke(crosses, Svg.VERMILION, size / 2.0, round);
    svg.stroke(dots, "#000", 2 * size - (size > 1 ? 1 : 0), round);
  }
}
