package org.flange.presentation.internal.matrix;

import com.google.common.base.Strings;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flange.field.Field;

/** Matrices as plain text for a terminal. */
public final class Tables {
  private static final int MOST_ROWS = 40;
  private static final int MOST_COLUMNS = 16;

  private Tables() {}

  public static <T> String text(
      SparseMatrix<T> matrix, IntFunction<String> rowLabel, IntFunction<String> columnLabel) {
    return text(matrix, "", rowLabel, columnLabel);
  }

  public static <T> String text(
      SparseMatrix<T> matrix,
      String corner,
      IntFunction<String> rowLabel,
      IntFunction<String> columnLabel) {
    Field<T> field = matrix.field();
    return text(
        corner,
        matrix.height(),
        matrix.width(),
        rowLabel,
        columnLabel,
        (i, j) -> field.format(matrix.column(j).get(i, field.zero())));
  }

  public static String text(
      String corner,
      int height,
      int width,
      IntFunction<String> rowLabel,
      IntFunction<String> columnLabel,
      BiFunction<Integer, Integer, String> entry) {
    int rows = Math.min(height, MOST_ROWS);
    int columns = Math.min(width, MOST_COLUMNS);
    var lines = new StringBuilder[rows + 1];
    Arrays.setAll(lines, i -> new StringBuilder());
    appendColumn(lines, i -> i == 0 ? corner : rowLabel.apply(i - 1), "");
    appendColumn(lines, i -> i == 0 ? "" : "[", lines[0].length() == 0 ? "" : " ");
    for (int j = 0; j < columns; j++) {
      int column = j;
      appendColumn(
          lines, i -> i == 0 ? columnLabel.apply(column) : entry.apply(i - 1, column), " ");
    }
    appendColumn(lines, i -> i == 0 ? "" : columns < width ? "... ]" : "]", " ");
    String table =
        Arrays.stream(lines)
            .map(line -> line.toString().stripTrailing())
            .filter(line -> !line.isEmpty())
            .collect(Collectors.joining("\n"));
    if (rows < height || columns < width) {
      return table
          + "\n... the first "
          + rows
          + " of "
          + height
          + " rows and "
          + columns
          + " of "
          + width
          + " columns";
    }
    return table.isEmpty() ? "[ ]" : table;
  }

  private static void appendColumn(StringBuilder[] lines, IntFunction<String> cell, String gap) {
    List<String> cells = IntStream.range(0, lines.length).mapToObj(cell).toList();
    int width = cells.stream().mapToInt(String::length).max().orElse(0);
    for (int i = 0; i < lines.length; i++) {
      lines[i].append(gap).append(Strings.padStart(cells.get(i), width, ' '));
    }
  }
}
