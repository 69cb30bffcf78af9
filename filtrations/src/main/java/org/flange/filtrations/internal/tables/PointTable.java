package org.flange.filtrations.internal.tables;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.IntStream;
import org.flange.field.internal.expressions.Text;
import org.flange.presentation.Coordinate;
import org.flange.presentation.internal.indices.Orders;
import org.flange.presentation.internal.reading.DataFlag;
import org.flange.presentation.internal.reading.Reading;
import org.jspecify.annotations.Nullable;

/**
 * A table with a point on each row: its header, if it has one, and which columns are coordinates
 * and which are values.
 */
public final class PointTable {
  public final List<List<Coordinate>> points;
  public final List<List<Coordinate>> functions;
  public final List<String> functionNames;
  private final Table table;
  private final @Nullable Row header;
  private final int width;

  public PointTable(Table table) {
    Reading reading = table.reading;
    this.table = table;
    List<String> coordinateNames = Header.requested(reading, DataFlag.COORDINATES);
    functionNames = Header.requested(reading, DataFlag.VALUES);
    header = Header.take(table);
    width = header != null ? header.size() : table.rows.isEmpty() ? 0 : table.rows.get(0).size();
    for (Row row : table.rows) {
      if (row.size() > width || row.width() < width) {
        throw table.error(
            row,
            Math.min(width, row.width()),
            "the table is ragged: this row has "
                + Text.count(row.size(), "cell")
                + ", but the "
                + (header != null ? "header" : "first")
                + " has "
                + width);
      }
    }
    List<Integer> values = functionNames.stream().map(this::column).toList();
    List<Integer> coordinates =
        !coordinateNames.isEmpty()
            ? coordinateNames.stream().map(this::column).toList()
            : IntStream.range(0, width)
                .filter(column -> !values.contains(column) && holdsNumbers(column))
                .boxed()
                .toList();
    checkArgument(!coordinates.isEmpty() || table.rows.isEmpty(), "no column holds coordinates");
    if (coordinateNames.isEmpty() && (header != null || coordinates.size() < width)) {
      List<String> names =
          Lists.transform(
              coordinates, k -> header != null ? header.get(k) : Integer.toString(k + 1));
      reading.note(
          "the coordinates are the columns "
              + Text.abridge(String.join(", ", names))
              + (header == null ? ", and the first row is a point" : "")
              + "; --coordinates chooses others");
    }
    boolean guessed = coordinateNames.isEmpty() && table.rows.size() > 3 && coordinates.size() > 1;
    for (int column : coordinates) {
      if (guessed && Row.counts(Lists.transform(table.rows, row -> row.get(column)))) {
        reading.note(
            "warning: column "
                + (column + 1)
                + " only counts the rows, but is taken as a coordinate; name the coordinates with --coordinates");
      }
    }
    Row last = Iterables.getLast(table.rows, null);
    if (last != null && last.get(0).matches("(?i)(grand )?totals?|sum|mean|average")) {
      reading.note(
          "warning: line "
              + last.line()
              + " is taken as a point, though its label suggests a summary of the other rows");
    }
    points =
        table.rows.stream()
            .map(
                row ->
                    List.copyOf(Lists.transform(coordinates, column -> table.finite(row, column))))
            .toList();
    functions =
        values.stream()
            .map(column -> table.rows.stream().map(row -> table.finite(row, column)).toList())
            .toList();
  }

  /**
   * One number makes a column numeric, so that a slip in it is an error. A first column without a
   * real name is a data frame's index.
   */
  private boolean holdsNumbers(int column) {
    return (header == null || column > 0 || !header.get(0).matches("|#|Unnamed: 0"))
        && table.rows.stream()
            .anyMatch(
                row ->
                    table.numerals.isNumeral(row.get(column))
                        || row.get(column).matches("(?i)nan|#N/A"));
  }

  private int column(String name) {
    List<String> cells = header == null ? List.of() : header.cells();
    int[] exact = Orders.where(cells.size(), k -> cells.get(k).equals(name));
    int[] matches =
        exact.length > 0
            ? exact
            : Orders.where(cells.size(), k -> cells.get(k).equalsIgnoreCase(name));
    if (matches.length == 0 && Header.isColumnNumber(name, width)) {
      return Integer.parseInt(name) - 1;
    }
    if (matches.length != 1) {
      throw table.fault(
          header,
          (matches.length == 0 ? "no column is" : "several columns are")
              + " named "
              + Text.quote(name)
              + (header == null
                  ? ": the table has no header, but columns may be given by number, from 1"
                  : "; the header has " + Text.abridge(String.join(", ", cells))));
    }
    return matches[0];
  }
}
