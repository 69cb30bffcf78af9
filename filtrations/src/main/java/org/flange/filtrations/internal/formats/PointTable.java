package org.flange.filtrations.internal.formats;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flange.field.internal.expressions.Text;
import org.flange.presentation.Coordinate;
import org.flange.presentation.internal.grid.Orders;
import org.flange.presentation.internal.reading.Reading;
import org.jspecify.annotations.Nullable;

/**
 * A table with a point on each row: its header, if it has one, and which columns are coordinates
 * and which are values.
 */
final class PointTable {
  private static final int MOST_TITLES = 6;

  final List<List<Coordinate>> points;
  final List<List<Coordinate>> functions;
  final List<String> functionNames;
  private final Table table;
  private final Table.@Nullable Row header;
  private final int width;

  PointTable(Reading reading, Table table) {
    this.table = table;
    List<String> coordinateNames = names(reading, "--coordinates");
    functionNames = names(reading, "--values");
    int at = headerRow(Stream.concat(coordinateNames.stream(), functionNames.stream()).toList());
    table.skipTitles(Math.max(0, at));
    header = at < 0 ? null : table.next("the header");
    width = header != null ? header.size() : table.rows.isEmpty() ? 0 : table.rows.get(0).size();
    for (Table.Row row : table.rows) {
      if (row.size() > width) {
        throw table.error(
            row,
            width,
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
      reading.note(
          "the coordinates are the columns "
              + Text.abridge(
                  coordinates.stream()
                      .map(
                          column ->
                              header != null ? header.get(column) : Integer.toString(column + 1))
                      .collect(joining(", ")))
              + "; --coordinates chooses others");
    }
    points =
        table.rows.stream()
            .map(row -> coordinates.stream().map(column -> table.finite(row, column)).toList())
            .toList();
    functions =
        values.stream()
            .map(column -> table.rows.stream().map(row -> table.finite(row, column)).toList())
            .toList();
  }

  private static List<String> names(Reading reading, String flag) {
    return Splitter.on(',')
        .trimResults()
        .omitEmptyStrings()
        .splitToList(reading.flag(flag).orElse(""));
  }

  /**
   * The row that has the names; else the last row of text above the first full row of numbers; else
   * −1.
   */
  private int headerRow(List<String> names) {
    List<Table.Row> top = table.rows.subList(0, Math.min(MOST_TITLES, table.rows.size()));
    int named =
        names.stream().allMatch(name -> name.matches("\\d++"))
            ? -1
            : Iterables.indexOf(
                top,
                row ->
                    names.stream()
                        .allMatch(name -> row.cells().stream().anyMatch(name::equalsIgnoreCase)));
    long numbers =
        table.rows.stream()
            .skip(table.rows.size() / 2)
            .limit(1)
            .flatMap(row -> row.cells().stream())
            .filter(Table::isNumber)
            .count();
    int found = -1;
    for (int k = 0;
        k < top.size()
            && (top.get(k).isText()
                || top.get(k).cells().stream().filter(Table::isNumber).count() < numbers);
        k++) {
      found = top.get(k).isText() ? k : found;
    }
    // Data frames without names for their columns number them, after an empty cell for the index.
    return named >= 0 ? named : found < 0 && !top.isEmpty() && isNumbering(top.get(0)) ? 0 : found;
  }

  static boolean isNumbering(Table.Row row) {
    return row.size() > 2
        && row.get(0).isEmpty()
        && row.get(1).matches("[01]")
        && IntStream.range(1, row.size())
            .allMatch(
                k -> row.get(k).equals(Integer.toString(k - 1 + Integer.parseInt(row.get(1)))));
  }

  /**
   * One number makes a column numeric, so that a slip in it is an error. A column without a name is
   * a data frame's index.
   */
  private boolean holdsNumbers(int column) {
    return (header == null || column > 0 || !header.get(0).isEmpty())
        && table.rows.stream()
            .anyMatch(
                row -> Table.isNumber(row.get(column)) || row.get(column).equalsIgnoreCase("nan"));
  }

  private int column(String name) {
    List<String> cells = header == null ? List.of() : header.cells();
    int[] exact = Orders.where(cells.size(), k -> cells.get(k).equals(name));
    int[] matches =
        exact.length > 0
            ? exact
            : Orders.where(cells.size(), k -> cells.get(k).equalsIgnoreCase(name));
    if (matches.length == 0 && name.matches("[1-9]\\d{0,5}") && Integer.parseInt(name) <= width) {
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
