package org.flange.filtrations.internal.formats;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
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
    table.skipTitles(
        at >= 0
            ? at
            : (int)
                table.rows.stream()
                    .limit(Math.min(MOST_TITLES, Math.max(0, table.rows.size() - 1)))
                    .takeWhile(
                        row ->
                            row.isText()
                                && (row.size() == 1
                                    || row.width()
                                        != table.rows.get(table.rows.size() - 1).width()))
                    .count());
    header = at < 0 ? null : withIndex(table.next("the header"));
    width = header != null ? header.size() : table.rows.isEmpty() ? 0 : table.rows.get(0).size();
    for (Table.Row row : table.rows) {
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
      reading.note(
          "the coordinates are the columns "
              + Text.abridge(
                  coordinates.stream()
                      .map(
                          column ->
                              header != null ? header.get(column) : Integer.toString(column + 1))
                      .collect(joining(", ")))
              + (header == null ? ", and the first row is a point" : "")
              + "; --coordinates chooses others");
    }
    for (int column :
        coordinateNames.isEmpty() && table.rows.size() > 3 && coordinates.size() > 1
            ? coordinates
            : List.<Integer>of()) {
      if (counts(Lists.transform(table.rows, row -> row.get(column)))) {
        reading.note(
            "warning: column "
                + (column + 1)
                + " only counts the rows, but is taken as a coordinate; name the coordinates with --coordinates");
      }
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
   * The row that has the names; else the last row of text above the first full row of numbers, if
   * it is wide enough; else −1.
   */
  private int headerRow(List<String> names) {
    List<Table.Row> top = table.rows.subList(0, Math.min(MOST_TITLES, table.rows.size()));
    List<String> typical =
        top.isEmpty() ? List.of() : table.rows.get(table.rows.size() / 2).cells();
    boolean byNumber =
        names.stream()
            .allMatch(
                name -> name.matches("[1-9]\\d{0,5}") && Integer.parseInt(name) <= typical.size());
    int named =
        byNumber
            ? -1
            : Iterables.indexOf(
                top,
                row ->
                    names.stream()
                        .allMatch(name -> row.cells().stream().anyMatch(name::equalsIgnoreCase)));
    int[] numbers = Orders.where(typical.size(), column -> Table.isNumber(typical.get(column)));
    int found = -1;
    for (int k = 0;
        k < top.size()
            && (top.get(k).isText()
                || top.get(k).cells().stream().filter(Table::isNumber).count() < numbers.length);
        k++) {

      boolean heads =
          top.get(k).isText() && (numbers.length == 0 || top.get(k).size() >= numbers.length);
      if (!top.get(k).isText() && found >= 0) {
        break;
      }
      found = heads ? k : found;
    }
    // Data frames without names for their columns number them, after an empty cell for the index.
    return named >= 0 ? named : found < 0 && !top.isEmpty() && isNumbering(top.get(0)) ? 0 : found;
  }

  static boolean isNumbering(Table.Row row) {
    return row.size() > 2 && row.get(0).isEmpty() && counts(row.cells().subList(1, row.size()));
  }

  private static boolean counts(List<String> cells) {
    return cells.get(0).matches("[01]")
        && IntStream.range(0, cells.size())
            .allMatch(
                k -> cells.get(k).equals(Integer.toString(k + Integer.parseInt(cells.get(0)))));
  }

  /** R gives the names of the rows no cell in the header. */
  private Table.Row withIndex(Table.Row names) {
    boolean unnamed =
        !table.rows.isEmpty()
            && table.rows.stream().allMatch(row -> row.size() == names.width() + 1)
            && (counts(Lists.transform(table.rows, row -> row.get(0)))
                || table.rows.stream().noneMatch(row -> Table.isNumber(row.get(0))));
    return unnamed
        ? new Table.Row(
            names.line(),
            Stream.concat(Stream.of(""), names.cells().stream()).toList(),
            names.width() + 1)
        : names;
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
