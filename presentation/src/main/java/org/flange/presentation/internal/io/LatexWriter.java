package org.flange.presentation.internal.io;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flange.field.Field;
import org.flange.field.internal.Limit;
import org.flange.presentation.internal.Flange;
import org.flange.presentation.internal.SparseMatrix;
import org.flange.presentation.io.Axis;

/** Writes a monomial matrix as a LaTeX display, under a line that names its field and axes. */
public final class LatexWriter {
  private static final Pattern GREEK =
      Pattern.compile(
          "GREEK SMALL LETTER (?!OMICRON)([A-Z]+)|GREEK CAPITAL LETTER "
              + "(GAMMA|DELTA|THETA|LAMDA|XI|PI|SIGMA|PHI|PSI|OMEGA)");

  private LatexWriter() {}

  public static <T> void write(Flange<T> flange, List<Axis> axes, Appendable out)
      throws IOException {
    SparseMatrix<T> matrix = flange.matrix();
    Limit.TABLE.check((long) matrix.height() * matrix.width());
    Field<T> field = matrix.field();
    var printer = new Printer(out);
    printer
        .text()
        .append("Over ")
        .append(escape(field.name()))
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
            .append(escape(axes.get(k).label()))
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
      return "\\mbox{" + escape(text) + "}";
    }
    return text.replaceAll("(?<=\\d)e(-?\\d+)", "*10^$1")
        .replaceAll("\\^(-?\\d+)", "^{$1}")
        .replace("*", "\\cdot ")
        .replaceAll("\\binf\\b", "\\\\infty");
  }

  /** Greek is common in axis labels, and pdfLaTeX has it only in mathematics. */
  private static String letter(char c) {
    Matcher greek = GREEK.matcher(c < 128 ? "" : String.valueOf(Character.getName(c)));
    if (!greek.matches()) {
      return String.valueOf(c);
    }
    String name =
        Objects.requireNonNullElse(greek.group(1), greek.group(2)).replace("LAMDA", "LAMBDA");
    String lower = name.toLowerCase(Locale.ROOT);
    return "\\ensuremath{\\"
        + (greek.group(1) != null ? lower : name.charAt(0) + lower.substring(1))
        + "}";
  }

  private static String escape(String text) {
    var escaped = new StringBuilder();
    String line = Printer.oneLine(text);
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      escaped.append(
          switch (c) {
            case '\\' -> "\\textbackslash{}";
            case '^' -> "\\textasciicircum{}";
            case '~' -> "\\textasciitilde{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            case '"' -> "\\texttt{\\char34}";
            case '`' -> "\\texttt{\\char18}";
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + c;
            default -> letter(c);
          });
    }
    return escaped.toString();
  }
}
