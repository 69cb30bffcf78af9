package org.flange.plot;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A function on the cells of a plane, in shades, with its scale of colours. */
final class HeatMap {
  private static final int MOST_SHADES = 48;

  // One hue from light to dark reads the same under every kind of colour blindness.
  private static final int[] PALEST = {0xd9, 0xe8, 0xf5};
  private static final int[] DARKEST = {0x21, 0x6b, 0xb5};

  private final Canvas canvas;
  private final double[] values;
  private final boolean whole;
  private final boolean logarithmic;
  private final double greatest;
  private final int shades;

  /** The values run through the second axis fastest. An infinite one gets the darkest shade. */
  HeatMap(Canvas canvas, double[] values, boolean whole, boolean logarithmic) {
    this.canvas = canvas;
    this.values = values;
    this.whole = whole;
    greatest =
        Arrays.stream(values).filter(value -> value > 0 && Double.isFinite(value)).max().orElse(1);
    this.logarithmic = logarithmic && !(whole && greatest <= 2);
    shades = whole && !this.logarithmic ? (int) Math.min(greatest, MOST_SHADES) : MOST_SHADES;
  }

  /**
   * Tells whether a linear scale would give half of the coloured area the palest eighth of its
   * shades.
   */
  static boolean isSkewed(double[] values, int[] left, int[] bottom) {
    double greatest = Doubles.max(values);
    int height = bottom.length - 1;
    long balance = 0;
    for (int at = 0; at < values.length; at++) {
      long area =
          (long) (left[at / height + 1] - left[at / height])
              * (bottom[at % height] - bottom[at % height + 1]);
      balance += values[at] == 0 ? 0 : 8 * values[at] <= greatest ? area : -area;
    }
    return greatest >= 16 && balance > 0;
  }

  /** The least value that a logarithmic scale tells from smaller ones. */
  private double least() {
    return whole ? 1 : greatest / 1_000;
  }

  private int shade(double value) {
    double level =
        logarithmic
            ? 1 + (shades - 1) * Math.log(value / least()) / Math.log(greatest / least())
            : value * shades / greatest;
    return value == 0 ? 0 : (int) Doubles.constrainToRange(Math.ceil(level - 1e-9), 1, shades);
  }

  private String label(int shade) {
    double value =
        logarithmic && shade > 0
            ? least() * Math.pow(greatest / least(), (shade - 1.0) / (shades - 1))
            : shade * greatest / shades;
    return whole
        ? Long.toString((long) (value + 1e-6))
        : new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toString();
  }

  private String colour(int shade) {
    double depth = shades == 1 ? 0.3 : (shade - 1.0) / (shades - 1);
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

  /** Cell (i, j) lies between the i-th and the j-th edges and the next ones. */
  void draw(int[] left, int[] bottom, String name, boolean sampled) {
    int height = bottom.length - 1;
    int[] cells = Arrays.stream(values).mapToInt(this::shade).toArray();
    SortedMap<Integer, StringBuilder> paths = new TreeMap<>();
    for (int i = 0; i < left.length - 1; i++) {
      for (int j = 0, end = 0; j < height; j = end) {
        int shade = cells[i * height + j];
        while (end < height && cells[i * height + end] == shade) {
          end++;
        }
        paths
            .computeIfAbsent(shade, unused -> new StringBuilder())
            .append(
                Svg.rectangle(
                    left[i], bottom[end], left[i + 1] - left[i], bottom[j] - bottom[end]));
      }
    }
    paths.tailMap(1).forEach((shade, path) -> canvas.svg.fill(path, colour(shade)));
    drawColourBar(logarithmic ? name + ", log scale" : name, sampled);
  }

  /** Between samples the function may be greater than the top of the bar, and the bar says so. */
  private void drawColourBar(String name, boolean sampled) {
    Svg svg = canvas.svg;
    int height =
        Ints.constrainToRange(
            (canvas.vertical.start() - canvas.vertical.end()) * 11 / 20 / (shades + 1), 1, 24);
    int top = canvas.legendTop + 24;
    svg.text(canvas.legend, top - 12, "start", name);
    String previous = "";
    for (int shade = 0, every = Math.max(1 + shades / 9, 1 + 14 / height);
        shade <= shades;
        shade++) {
      int y = top + (shades - shade) * height;
      svg.fill(Svg.rectangle(canvas.legend, y, 18, height), colour(shade));
      if (shade == shades
          || (shade % every == 0
              && (shades - shade) * height >= 14
              && !label(shade).equals(previous))) {
        previous = label(shade);
        svg.text(
            canvas.legend + 24,
            y + height / 2 + 4,
            "start",
            previous + (sampled && shade == shades ? " (sampled)" : ""));
      }
    }
    svg.stroke(Svg.rectangle(canvas.legend, top, 18, (shades + 1) * height), "#000", 1, "");
    canvas.legendTop = top + (shades + 1) * height + 8;
  }
}
