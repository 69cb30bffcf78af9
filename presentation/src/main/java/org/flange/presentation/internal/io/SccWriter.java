package org.flange.presentation.internal.io;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flange.presentation.Degree;
import org.flange.presentation.internal.Cells;
import org.flange.presentation.internal.Complex;
import org.flange.presentation.internal.Grid;
import org.flange.presentation.internal.Points;
import org.flange.presentation.io.Axis;

/** Writes scc2020 and firep, whose lines of cells are alike. */
public final class SccWriter {
  private SccWriter() {}

  public static void complex(Complex<?> complex, Appendable out) throws IOException {
    write(complex, false, out);
  }

  /** Writes the complex with every coordinate negated and every axis declared reversed. */
  public static void reversed(Complex<?> complex, Appendable out) throws IOException {
    write(complex, true, out);
  }

  private static void write(Complex<?> complex, boolean reversed, Appendable out)
      throws IOException {
    var printer = new Printer(out);
    int n = complex.grid().parameters();
    printer.line("scc2020");
    if (!isBinary(complex)) {
      printer.line("# field " + complex.kernel().field().name());
    }
    printer.line(Integer.toString(n));
    for (int k = Math.max(1, complex.top()); k >= 0; k--) {
      printer.text().append(complex.cells(k).count()).append(' ');
    }
    printer.line("0");
    if (reversed) {
      printer.line(
          IntStream.rangeClosed(1, n)
              .mapToObj(Integer::toString)
              .collect(Collectors.joining(" ", "--reverse ", "")));
    }
    blocks(complex, axis -> reversed, printer);
  }

  public static void firep(Complex<?> presentation, List<Axis> axes, Appendable out)
      throws IOException {
    checkArgument(axes.size() == 2, "firep holds two parameters, not %s", axes.size());
    checkArgument(
        isBinary(presentation),
        "firep holds modules over GF(2), not over %s",
        presentation.kernel().field().name());
    for (int k = 0; k < 2; k++) {
      for (Degree degree : presentation.degrees(k)) {
        checkArgument(
            degree.isFinite() && !degree.toString().contains("/"),
            "firep holds finite decimal grades, not %s",
            degree);
      }
    }
    var printer = new Printer(out);
    printer.line("--datatype firep");
    for (int k = 0; k < 2; k++) {
      String flag = k == 0 ? "--x" : "--y";
      if (!axes.get(k).label().isEmpty()) {
        printer.line(flag + "label " + Printer.oneLine(axes.get(k).label()));
      }
      if (axes.get(k).reversed()) {
        printer.line(flag + "reverse");
      }
    }
    printer.line(presentation.cells(1).count() + " " + presentation.cells(0).count() + " 0");
    blocks(presentation, axis -> axes.get(axis).reversed(), printer);
  }

  private static boolean isBinary(Complex<?> complex) {
    return complex.kernel().field().name().equals("GF(2)");
  }

  private static <T> void blocks(Complex<T> complex, IntPredicate reversed, Printer printer)
      throws IOException {
    Grid grid = complex.grid();
    Printer.Labels labels =
        printer
        .new Labels(
            grid,
            (axis, rank) ->
                reversed.test(axis)
                    ? grid.coordinate(axis, rank).negate()
                    : grid.coordinate(axis, rank));
    Points never = Points.constant(grid.parameters(), 1, Points.INFINITY);
    for (int k = complex.top(); k >= 0; k--) {
      Cells cells = complex.cells(k);
      for (int cell = 0; cell < cells.count(); cell++) {
        boolean born = cells.birthCount(cell) > 0;
        for (int b = 0; b < Math.max(1, cells.birthCount(cell)); b++) {
          labels.append(born ? cells.births() : never, born ? cells.firstBirth(cell) + b : 0);
          printer.text().append(' ');
        }
        printer.text().append(';');
        printer.sparse(complex.kernel().field(), complex.boundary(k).column(cell));
        printer.line("");
      }
    }
    printer.flush();
  }
}
