package org.flange.plot;

import com.google.common.primitives.Doubles;
import java.util.function.BiFunction;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;

/** A framed plane with its two scales, and a legend on its right. */
final class Canvas {
  record Pixel(int x, int y) {}

  final Svg svg;
  final Scale horizontal;
  final Scale vertical;
  final int legend;
  int legendTop;

  Canvas(Svg svg, Scale horizontal, Scale vertical) {
    this.svg = svg;
    this.horizontal = horizontal;
    this.vertical = vertical;
    legend = horizontal.reach(Coordinate.INFINITY) + 28;
    legendTop = vertical.end();
  }

  void drawFrame() {
    svg.frame(
        horizontal.start(),
        vertical.end(),
        horizontal.end() - horizontal.start(),
        vertical.start() - vertical.end());
    horizontal.drawHorizontal(svg, vertical.start());
    vertical.drawVertical(svg, horizontal.start());
  }

  boolean shows(Degree degree) {
    return horizontal.shows(degree.get(0)) && vertical.shows(degree.get(1));
  }

  Pixel mark(Degree degree) {
    return new Pixel(horizontal.mark(degree.get(0)), vertical.mark(degree.get(1)));
  }

  Pixel corner(Degree degree) {
    return new Pixel(horizontal.pixel(degree.get(0)), vertical.pixel(degree.get(1)));
  }

  /** Adds a line to the legend, and returns the place of its symbol. */
  Pixel explain(String text) {
    legendTop += 22;
    svg.text(legend + 24, legendTop + 4, "start", text);
    return new Pixel(legend + 8, legendTop);
  }

  /** Adds a line without a symbol to the legend. */
  void remark(String text) {
    legendTop += 22;
    svg.text(legend, legendTop + 4, "start", text);
  }

  String legendLine(String text) {
    Pixel at = explain(text);
    return Svg.line(at.x - 8, at.y, at.x + 8, at.y);
  }

  /** The part of a segment that lies within the frame. An infinite end lies on the frame. */
  String segment(Degree from, Degree to) {
    double[] a = {place(horizontal, from.get(0)), place(vertical, from.get(1))};
    double[] b = {place(horizontal, to.get(0)), place(vertical, to.get(1))};
    double first = 0;
    double last = 1;
    for (int k = 0; k < 2; k++) {
      Scale scale = k == 0 ? horizontal : vertical;
      double change = a[k] == b[k] ? 1e-9 : b[k] - a[k];
      double[] edges = {
        (Math.min(scale.start(), scale.end()) - 0.1 - a[k]) / change,
        (Math.max(scale.start(), scale.end()) + 0.1 - a[k]) / change
      };
      first = Math.max(first, Doubles.min(edges));
      last = Math.min(last, Doubles.max(edges));
    }
    BiFunction<Integer, Double, Integer> at = (k, t) -> (int) Math.round(a[k] + t * (b[k] - a[k]));
    return first <= last
        ? Svg.line(at.apply(0, first), at.apply(1, first), at.apply(0, last), at.apply(1, last))
        : "";
  }

  private static double place(Scale scale, Coordinate x) {
    return x.isFinite() ? scale.position(x) : scale.pixel(x);
  }
}
