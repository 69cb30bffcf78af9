package org.flange.presentation.internal.formats.latex;

import java.io.IOException;
import java.util.List;
import org.flange.field.Field;
import org.flange.field.internal.running.Limit;
import org.flange.presentation.internal.forms.RankedFlange;
import org.flange.presentation.internal.matrix.SparseMatrix;
import org.flange.presentation.internal.text.Printer;
import org.flange.presentation.io.Axis;

/** Writes a monomial matrix as a LaTeX display, under a line that names its field and axes. */
public final class LatexWriter {

  private LatexWriter() {}

  public static <T> void write(RankedFlange<T> flange, List<Axis> axes, Appendable out)
      throws IOException {
    SparseMatrix<T> matrix = flange.matrix();
    Limit.TABLE.check((long) matrix.height() * matrix.width());
    Field<T> field = matrix.field();
    var printer = new Printer(out);
    printer
        .text()
        .append("Over ")
        .append(LatexText.escape(field.name()))
        .append(", in the ")
        .append(flange.grid().grading())
        .append(" grading");
    for (int k = 0; k < axes.size(); k++) {
      if (!axes.get(k).equals(Axis.PLAIN)) {
        printer
            .text()
            .append("; axis ")
            .append(k + 1)
            .append(axes.get(k).reversed() ? " (negated) " : " ")
            .append("is ``")
            .append(LatexText.escape(axes.get(k).label()))
            .append("{}''");
      }
    }
    printer.line(":\n\\[\n\\begin{array}{r|" + "c".repeat(Math.max(1, matrix.width())) + "}");
    flange
        .generators()
        .forEach(degree -> printer.text().append(" & ").append(math(degree.toString())));
    printer.line(" \\\\ \\hline");
    for (int i = 0; i < matrix.height(); i++) {
      printer.text().append(math(flange.cogenerators().get(i).toString()));
      for (int j = 0; j < matrix.width(); j++) {
        printer
            .text()
            .append(" & ")
            .append(math(field.format(matrix.column(j).get(i, field.zero()))));
      }
      printer.line(" \\\\");
    }
    printer.line("\\end{array}\n\\]");
    printer.flush();
  }

  private static String math(String text) {
    if (!text.matches("[A-Za-z\\d+\\-*/^().,]*+")) {
      return "\\mbox{" + LatexText.escape(text) + "}";
    }
    return text.replaceAll("(?<=\\d)e(-?\\d+)", "*10^$1")
        .replaceAll("\\^(-?\\d+)", "^{$1}")
        .replace("*", "\\cdot ")
        .replaceAll("\\binf\\b", "\\\\infty");
  }
}
