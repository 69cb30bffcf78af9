package org.flange.plot;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.flange.algorithms.Bar;
import org.flange.algorithms.Invariants;
import org.flange.algorithms.internal.boundary.Outputs;
import org.flange.field.internal.expressions.Text;
import org.flange.presentation.Degree;
import org.flange.presentation.Grading;
import org.flange.presentation.internal.forms.RankedFlange;
import org.flange.presentation.io.Axis;

/** The bars of a one-parameter module; those without an end run to the margin. */
final class BarcodePicture {
  private static final int WIDTH = 800;
  private static final int TOP = 44;

  private BarcodePicture() {}

  static String draw(RankedFlange<?> flange, Axis axis, String title) {
    List<Bar> bars = Invariants.of(Outputs.verbatim(flange)).barcode(Degree.of(0), Degree.of(1));
    int height = Math.max(60, Math.min(640, 18 * (bars.size() + 1)));
    var svg = new Svg(WIDTH, TOP + height + 60, title + ": " + Text.count(bars.size(), "bar"));
    var scale = new Scale(flange.withGrading(Grading.REAL), 0, axis, 40, WIDTH - 40);
    double pitch = (double) height / (bars.size() + 1);
    Set<String> lines = new LinkedHashSet<>();
    for (int k = 0; k < bars.size(); k++) {
      int y = TOP + (int) Math.round(pitch * (k + 1));
      int birth = scale.pixel(bars.get(k).birth());
      lines.add(Svg.line(birth, y, Math.max(birth + 1, scale.pixel(bars.get(k).death())), y));
    }
    svg.stroke(
        String.join("", lines), Svg.BLUE, Math.max(1, Math.min(8, Math.floor(pitch * 0.6))), "");
    svg.stroke(
        Svg.rectangle(scale.start(), TOP, scale.end() - scale.start(), height), "#000", 1, "");
    scale.drawHorizontal(svg, TOP + height);
    return svg.finish();
  }
}
