package org.flange.benchmarks.comparison;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Time against input size, on logarithmic axes, as SVG. */
final class GrowthPlot {
  private static final List<String> COLOURS = List.of("#0072b2", "#d55e00", "#009e73");

  private final Map<String, SortedMap<Long, Double>> series = new LinkedHashMap<>();

  void add(String name, long lines, double seconds) {
    series.computeIfAbsent(name, unused -> new TreeMap<>()).put(lines, seconds);
  }

  private static long x(double lines) {
    return Math.round(70 + 170 * (Math.log10(lines) - 3));
  }

  private static long y(double seconds) {
    return Math.round(340 - 75 * (Math.log10(seconds) + 3));
  }

  private static String text(long x, long y, String anchor, String colour, String content) {
    return "<text x='"
        + x
        + "' y='"
        + y
        + "' text-anchor='"
        + anchor
        + "' fill='"
        + colour
        + "'>"
        + content
        + "</text>\n";
  }

  String svg() {
    var svg =
        new StringBuilder(
            "<svg xmlns='http://www.w3.org/2000/svg' width='640' height='400' font-family='sans-serif' font-size='13'>\n<rect width='640' height='400' fill='#fff'/>\n");
    for (long lines = 1_000; lines <= 1_000_000; lines *= 10) {
      svg.append("<path d='M" + x((double) lines) + " 40V340' stroke='#ddd'/>\n")
          .append(text(x((double) lines), 360, "middle", "#000", Long.toString(lines)));
    }
    for (String seconds : List.of("0.001", "0.01", "0.1", "1", "10")) {
      long y = y(Double.parseDouble(seconds));
      svg.append("<path d='M70 " + y + "H580' stroke='#ddd'/>\n")
          .append(text(62, y + 4, "end", "#000", seconds + " s"));
    }
    svg.append(text(325, 386, "middle", "#000", "lines of input"))
        .append(text(325, 24, "middle", "#000", "Time to a minimal flange, on two threads"));
    Iterator<String> colours = COLOURS.iterator();
    long legend = 290;
    for (var line : series.entrySet()) {
      String colour = colours.next();
      var points = new StringBuilder();
      line.getValue()
          .forEach(
              (lines, seconds) -> {
                points.append(x((double) lines)).append(',').append(y(seconds)).append(' ');
                svg.append(
                    "<circle cx='"
                        + x((double) lines)
                        + "' cy='"
                        + y(seconds)
                        + "' r='4' fill='"
                        + colour
                        + "'/>\n");
              });
      svg.append(
              "<polyline points='"
                  + points
                  + "' fill='none' stroke-width='2' stroke='"
                  + colour
                  + "'/>\n")
          .append(text(572, legend, "end", colour, line.getKey()));
      legend += 18;
    }
    return svg + "</svg>\n";
  }
}
