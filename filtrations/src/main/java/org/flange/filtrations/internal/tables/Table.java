package org.flange.filtrations.internal.formats;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.flange.field.internal.expressions.Text;
import org.flange.presentation.Coordinate;
import org.flange.presentation.internal.reading.Reading;
import org.flange.presentation.internal.text.Decoding;
import org.jspecify.annotations.Nullable;

/**
 * The rest of a file as rows of cells, however a spreadsheet or a person has separated them. Empty
 * rows are left out.
 */
final class Table {
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)[-+]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:e[-+]?\\d++|/\\d++)?|[-+]?inf(?:inity)?");
  private static final Pattern MISSING =
      Pattern.compile("(?i:[-+]?nan|n/a|null|none)|NA|\\?|-|#[A-Z].*");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern COMMENT =
      Pattern.compile("(?m)^([-+\\d.eE,; \\t]*\\d)[ \\t]++#(?![A-Z]).*+");
  private static final Pattern THOUSANDS = Pattern.compile("[-+]?\\d{1,3}(?:,\\d{3})++\\.\\d++");
  private static final int SAMPLE = 200;

  /** Without the empty cells at its end, which the width counts. */
  record Row(int line, List<String> cells, int width) {
    int size() {
      return cells.size();
    }

    String get(int column) {
      return column < size() ? cells.get(column) : "";
    }

    /** Tells whether it has no number, and no sign that one is missing. */
    boolean isText() {
      return cells.stream().noneMatch(cell -> isNumber(cell) || MISSING.matcher(cell).matches());
    }
  }

  final List<Row> rows = new ArrayList<>();
  private final Reading reading;
  private final char separator;
  // RIVET's files may mix spaces, tabs and commas. A table with quotes or a header does not.
  private boolean mixed;
  private char decimalMark;

  Table(Reading reading) {
    this.reading = reading;
    int first = reading.lines.number();
    String text = reading.lines.isOpen() ? reading.lines.restOfFile() : "";
    text = text.contains("#") ? COMMENT.matcher(text).replaceAll("$1") : text;
    mixed = !text.contains("\"");
    text = mixed ? text : Decoding.plain(text);
    separator =
        separator(
            text.lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE)
                .map(line -> QUOTED.matcher(line).replaceAll("").strip())
                .toList());
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(separator != ' ' && separator != '\t')
            .setTrailingData(true)
            .get();
    int line = first;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (Iterator<CSVRecord> records = parser.iterator();
          records.hasNext();
          line = first + (int) parser.getCurrentLineNumber()) {
        add(line, records.next());
      }
    } catch (IOException | UncheckedIOException e) {
      throw reading.lines.error(line, "a quotation mark is never closed; is the file truncated?");
    }
  }

  /** The first of semicolon, tab and comma that most lines have; else a space. */
  private static char separator(List<String> sample) {
    return ";\t,"
        .chars()
        .filter(
            c ->
                2 * sample.stream().filter(line -> line.indexOf(c) >= 0).count()
                    >= Math.max(1, sample.size()))
        .mapToObj(c -> (char) c)
        .findFirst()
        .orElse(' ');
  }

  private void add(int line, CSVRecord record) {
    List<String> cells = new ArrayList<>();
    for (String cell : record) {
      String plain = cell.strip();
      if (separator == ' ' && plain.startsWith("#")) {
        break;
      }
      List<String> parts =
          !mixed
                  || CharMatcher.anyOf(" \t,").matchesNoneOf(plain)
                  || THOUSANDS.matcher(plain).matches()
                  || (separator != ' ' && isNumber(plain))
              ? List.of()
              : Splitter.on(CharMatcher.anyOf(" \t,")).omitEmptyStrings().splitToList(plain);
      if (!parts.isEmpty() && separator != ';' && parts.stream().allMatch(Table::isNumber)) {
        if (separator == ','
            && record.stream()
                .collect(joining(","))
                .matches("\\s*+-?\\d++,\\d++(\\s++-?\\d++,\\d++)++\\s*+")) {
          throw reading.lines.error(
              line,
              "these commas could be decimal commas or separators; write decimal points, or separate the numbers by semicolons");
        }
        cells.addAll(parts);
      } else if (separator != ' ' || !plain.isEmpty()) {
        cells.add(plain);
      }
    }
    int width = cells.size();
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    if (!cells.isEmpty()) {
      rows.add(new Row(line, cells, width));
      mixed &= separator == ' ' || cells.size() == 1 || isNumber(cells.get(0));
    }
  }

  static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  /** The next row of numbers, for values that stand on one line. */
  Row nextNumbers(String what) {
    while (!rows.isEmpty() && rows.get(0).isText()) {
      skipTitles(1);
    }
    return next(what);
  }

  void note(String text) {
    reading.note(text);
  }

  /** Removes and returns the first row, which must be there. */
  Row next(String what) {
    checkArgument(!rows.isEmpty(), "the file ends before %s; is it truncated?", what);
    return rows.remove(0);
  }

  void skipTitles(int count) {
    rows.subList(0, count)
        .forEach(
            row ->
                reading.note(
                    "skipped the title on line "
                        + row.line
                        + ": "
                        + Text.quote(String.join(" ", row.cells))));
    rows.subList(0, count).clear();
  }

  RuntimeException error(Row row, int column, String cause) {
    return reading.lines.error(row.line, "column " + (column + 1) + ": " + cause);
  }

  /** An error on a row, or else on the first. */
  RuntimeException fault(@Nullable Row row, String cause) {
    return reading.lines.error(
        row != null ? row.line : rows.isEmpty() ? reading.lines.number() : rows.get(0).line, cause);
  }

  /** A number, or ±∞. */
  Coordinate extended(Row row, int column) {
    String cell = row.get(column);
    char mark = cell.indexOf(',') >= 0 ? ',' : cell.indexOf('.') >= 0 ? '.' : decimalMark;
    if (mark != decimalMark && isNumber(cell)) {
      if (decimalMark != 0) {
        throw error(
            row,
            column,
            "the table has both points and commas in its numbers, as in "
                + Text.quote(cell)
                + "; write decimals in one way, and do not group thousands");
      }
      decimalMark = mark;
    }
    if (cell.indexOf(',') >= 0 && isNumber(cell)) {
      if (separator == ',' && cell.matches("[-+]?[1-9]\\d{0,2},\\d{3}")) {
        throw error(
            row,
            column,
            "the comma in "
                + Text.quote(cell)
                + " could mark decimals or thousands; write a decimal point, or no comma");
      }
      reading.note("commas within numbers are taken as decimal commas");
      cell = cell.replace(',', '.');
    }
    try {
      reading.lines.focus(row.line);
      return Coordinate.parse(cell);
    } catch (IllegalArgumentException e) {
      throw error(
          row,
          column,
          cell.isEmpty() ? "a value is missing" : Text.quote(cell) + " is not a number");
    }
  }

  Coordinate finite(Row row, int column) {
    Coordinate value = extended(row, column);
    if (!value.isFinite()) {
      throw error(row, column, "a coordinate or value must be finite");
    }
    return value;
  }

  /** All the cells of a row, as numbers. */
  List<Coordinate> finite(Row row) {
    return IntStream.range(0, row.size()).mapToObj(column -> finite(row, column)).toList();
  }
}
