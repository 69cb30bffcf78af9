package org.flange.presentation.internal.text;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.flange.field.Field;
import org.flange.field.internal.running.Limit;
import org.flange.field.internal.vectors.SparseVector;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.internal.grid.Grid;
import org.flange.presentation.internal.grid.Points;
import org.flange.presentation.internal.matrix.SparseMatrix;

/** Buffered output of degrees and vectors. Each coordinate of a grid is formatted only once. */
public final class Printer {
  private final Appendable out;
  private final StringBuilder text = new StringBuilder();

  public Printer(Appendable out) {
    this.out = out;
  }

  /** The line being written. */
  public StringBuilder text() {
    return text;
  }

  public void line(String rest) throws IOException {
    text.append(rest).append('\n');
    if (text.length() > 1 << 15) {
      flush();
    }
  }

  public void flush() throws IOException {
    out.append(text);
    text.setLength(0);
  }

  public static String words(Degree degree) {
    return degree.coordinates().stream().map(Coordinate::toString).collect(Collectors.joining(" "));
  }

  /** Text that cannot break out of its line. */
  public static String oneLine(String label) {
    return label.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }

  /** Appends the entries as index or index:coefficient, each after a space. */
  public <T> void sparse(Field<T> field, SparseVector<T> vector) {
    T one = field.one();
    for (int k = 0; k < vector.weight(); k++) {
      text.append(' ').append(vector.indices()[k]);
      T value = vector.values().get(k);
      if (!one.equals(value)) {
        text.append(':').append(field.format(value));
      }
    }
  }

  /** Appends a map's rows, separated by semicolons, and ends the line. */
  public <T> void dense(SparseMatrix<T> map) throws IOException {
    SparseMatrix<T> rows = map.transpose();
    int start = text.length();
    for (int i = 0; i < map.height(); i++) {
      text.append(i == 0 ? " :" : " ;");
      SparseVector<T> row = rows.column(i);
      for (int j = 0; j < map.width(); j++) {
        text.append(' ').append(map.field().format(row.get(j, map.field().zero())));
      }
      Limit.LINE_BYTES.check(text.length() - start);
    }
    line("");
  }

  /** The text of points, given the coordinate for an axis and a rank. */
  public final class Labels {
    private final BiFunction<Integer, Integer, Coordinate> coordinate;
    private final String[][] known;

    public Labels(Grid grid, BiFunction<Integer, Integer, Coordinate> coordinate) {
      this.coordinate = coordinate;
      known = new String[grid.parameters()][];
      Arrays.setAll(known, k -> new String[grid.size(k) + 2]);
    }

    public void append(Points points, int point) {
      for (int k = 0; k < known.length; k++) {
        int rank = points.get(point, k);
        int slot = Math.max(0, Math.min(rank + 1, known[k].length - 1));
        if (known[k][slot] == null) {
          known[k][slot] = coordinate.apply(k, rank).toString();
        }
        text.append(k == 0 ? "" : " ").append(known[k][slot]);
      }
    }
  }
}
