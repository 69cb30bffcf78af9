package org.flange.plot;

import com.google.common.xml.XmlEscapers;

/** An SVG document under construction, in whole pixels. */
final class Svg {
  static final String BLUE = "#0072b2";
  static final String VERMILION = "#d55e00";

  static final String GREEN = "#009e73";
  static final String ORANGE = "#e69f00";
  static final String ROUND = " stroke-linecap=\"round\"";

  private final StringBuilder text = new StringBuilder();

  Svg(int width, int height, String title) {
    text.append(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
            + width
            + "\" height=\""
            + height
            + "\" viewBox=\"0 0 "
            + width
            + " "
            + height
            + "\" font-family=\"sans-serif\" font-size=\"13\">\n");
    text.append("<title>").append(escape(title)).append("</title>\n");
    fill(rectangle(0, 0, width, height), "#fff");
    text(width / 2, 24, "middle", title, " font-size=\"16\"");
  }

  static String rectangle(int x, int y, int width, int height) {
    return "M" + x + " " + y + "h" + width + "v" + height + "h" + -width + "z";
  }

  static String line(int x, int y, int toX, int toY) {
    return "M" + x + " " + y + "L" + toX + " " + toY;
  }

  void fill(CharSequence path, String colour) {
    path(path, "fill=\"" + colour + "\" shape-rendering=\"crispEdges\"");
  }

  void stroke(CharSequence path, String colour, double width, String more) {
    path(path, "fill=\"none\" stroke=\"" + colour + "\" stroke-width=\"" + width + "\"" + more);
  }

  /** The frame, by a name that tells a program where the axes are. */
  void frame(int x, int y, int width, int height) {
    text.append(
        "<rect class=\"frame\" fill=\"none\" stroke=\"#000\" x=\""
            + x
            + "\" y=\""
            + y
            + "\" width=\""
            + width
            + "\" height=\""
            + height
            + "\"/>\n");
  }

  void tint(CharSequence path, String colour, double opacity) {
    path(path, "fill=\"" + colour + "\" fill-opacity=\"" + opacity + "\"");
  }

  /** A dot, when it is stroked with {@link #ROUND} ends. */
  static String dot(int x, int y) {
    return "M" + x + " " + y + "h.01";
  }

  private void path(CharSequence path, String attributes) {
    // XML parsers refuse huge attributes, so a long path goes out in parts.
    String data = path.toString();
    for (int from = 0, to; from < data.length(); from = to) {
      to = data.indexOf('M', from + 100_000);
      to = to < 0 ? data.length() : to;
      text.append("<path ")
          .append(attributes)
          .append(" d=\"")
          .append(data, from, to)
          .append("\"/>\n");
    }
  }

  void text(int x, int y, String anchor, String content) {
    text(x, y, anchor, content, "");
  }

  void text(int x, int y, String anchor, String content, String more) {
    text.append("<text x=\"" + x + "\" y=\"" + y + "\" text-anchor=\"" + anchor + "\"" + more + ">")
        .append(escape(content))
        .append("</text>\n");
  }

  private static String escape(String content) {
    return XmlEscapers.xmlAttributeEscaper().escape(content);
  }

  String finish() {
    return text + "</svg>\n";
  }
}
