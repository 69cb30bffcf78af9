package org.flange.plot;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Ints;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flange.algorithms.internal.invariants.Restriction;
import org.flange.algorithms.internal.routes.Routes;
import org.flange.field.internal.expressions.Text;
import org.flange.presentation.Degree;
import org.flange.presentation.GradedModule;
import org.flange.presentation.internal.forms.RankedFlange;
import org.flange.presentation.internal.grid.Grid;
import org.flange.presentation.io.Axis;

/**
 * A picture of a module as SVG: the barcode for one parameter, and for two the Hilbert function
 * with the minimal generators and cogenerators marked. Immutable. Drawing costs a minimal flange
 * and one resolution, and the picture's size is bounded by its pixels, its entries aside.
 */
public final class Plot {
  private final GradedModule<?> module;
  private final List<Axis> axes;
  private final boolean entries;
  private final List<Integer> shown;
  private final Degree through;

  private Plot(
      GradedModule<?> module,
      List<Axis> axes,
      boolean entries,
      List<Integer> shown,
      Degree through) {
    this.module = module;
    this.axes = axes;
    this.entries = entries;
    this.shown = shown;
    this.through = through;
  }

  /** Starts a picture. A module with more than two parameters needs {@link #withSlice}. */
  public static Plot of(GradedModule<?> module) {
    int n = module.parameters();
    return new Plot(
        module,
        Collections.nCopies(n, Axis.PLAIN),
        false,
        IntStream.range(0, n).boxed().toList(),
        Degree.of(new long[n]));
  }

  /** Returns the picture with these labels; a reversed axis shows the values of its file. */
  public Plot withAxes(List<Axis> axes) {
    checkArgument(axes.size() == module.parameters(), "expected %s axes", module.parameters());
    return new Plot(module, List.copyOf(axes), entries, shown, through);
  }

  /** Returns the picture with each entry of the matrix as a line from birth to death. */
  public Plot withEntries() {
    return new Plot(module, axes, true, shown, through);
  }

  /** Returns the picture of the plane through a degree that two axes span, counted from 0. */
  public Plot withSlice(int horizontal, int vertical, Degree through) {
    Grid.checkLength(through, module.parameters());
    checkArgument(
        horizontal != vertical
            && Math.min(horizontal, vertical) >= 0
            && Math.max(horizontal, vertical) < module.parameters(),
        "a slice needs two different axes of the module");
    return new Plot(module, axes, entries, List.of(horizontal, vertical), through);
  }

  /** Returns the SVG document. */
  public String svg() {
    checkArgument(
        shown.size() <= 2, "a module with %s parameters needs a two-parameter slice", shown.size());
    RankedFlange<?> flange =
        Restriction.toPlane(Routes.flange(module), through, Ints.toArray(shown));
    List<Axis> labelled =
        shown.stream().map(k -> new Axis(name(k), axes.get(k).reversed())).toList();
    String title =
        " over "
            + Text.abridge(module.field().name())
            + IntStream.range(0, axes.size())
                .filter(k -> !shown.contains(k))
                .mapToObj(
                    k ->
                        ", "
                            + name(k)
                            + " = "
                            + (axes.get(k).reversed() ? through.get(k).negate() : through.get(k)))
                .collect(Collectors.joining());
    return shown.size() == 1
        ? BarcodePicture.draw(flange, labelled.get(0), "Barcode" + title)
        : new HeatMap(flange, labelled).draw("Hilbert function" + title, entries);
  }

  private String name(int axis) {
    return axes.get(axis).label().isEmpty() ? "parameter " + (axis + 1) : axes.get(axis).label();
  }

  @Override
  public String toString() {
    return "a picture of "
        + shown.stream().map(this::name).collect(Collectors.joining(" and "))
        + " over "
        + module.field().name();
  }
}
