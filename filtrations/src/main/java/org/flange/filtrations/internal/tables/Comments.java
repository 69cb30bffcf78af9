package org.flange.filtrations.internal.tables;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flange.presentation.internal.reading.Reading;
import org.flange.presentation.internal.text.Decoding;
import org.flange.presentation.internal.text.Lines;

/**
 * Tells a table's comments from its data. A comment starts with #, but so do a label such as #1 and
 * a spreadsheet's #N/A. So the text after each # is set aside until the other rows have shown the
 * shape of the table.
 */
final class Comments {
  private static final Pattern AFTER_NUMBERS =
      Pattern.compile("([-+\\d.eE,; \\t]*\\d)[ \\t]++(#.*+)");
  private static final Pattern AFTER_SPACE =
      Pattern.compile("((?:[^\"#]|\"[^\"]*+\"|(?<=\\S)#)*+)#.*+");
  private static final int MOST_NAMED = 5;

  /** The lines of the table without their comments. */
  final List<String> bare = new ArrayList<>();

  private final Reading reading;
  private final int first;
  private final List<Lines.Remark> whole;
  private final Map<Integer, String> shortened = new HashMap<>();
  private final List<Integer> doubtful = new ArrayList<>();

  /** Reads the rest of the file, and the comments just before it. */
  Comments(Reading reading) {
    this.reading = reading;
    first = reading.lines.number();
    whole = new ArrayList<>(reading.lines.skipped());
    boolean inQuotes = false;
    for (String line : reading.lines.isOpen() ? reading.lines.restOfFile() : List.<String>of()) {
      int number = first + bare.size();
      String text = CharMatcher.ascii().matchesAllOf(line) ? line : Decoding.plain(line);
      if (!inQuotes && text.indexOf('#') >= 0) {
        Matcher trailing = AFTER_NUMBERS.matcher(text);
        if (text.strip().startsWith("#")) {
          whole.add(new Lines.Remark(text, number));
          text = "";
        } else if (trailing.matches() && !startsWithError(trailing.group(2))) {
          shortened.put(number, text);
          text = trailing.group(1);
        }
      }
      inQuotes ^= text.indexOf('"') >= 0 && CharMatcher.is('"').countIn(text) % 2 == 1;
      bare.add(text);
    }
  }

  private static boolean startsWithError(String text) {
    return Numerals.isMissing(text.replaceFirst("(?s)[\\s,;].*", ""));
  }

  /** The rows of the table, with those among the comments that are data. */
  List<Row> rows(Dialect dialect) {
    if (dialect.separator == ' ') {
      cutAfterLabels();
    }
    List<Row> rows = dialect.rows(bare, first);
    if (!whole.isEmpty() || !shortened.isEmpty()) {
      restoreCells(rows, dialect);
      restoreRows(rows, dialect);
    }
    if (!doubtful.isEmpty()) {
      reading.note(
          "warning: the text from # on is skipped as a comment on "
              + lines(doubtful)
              + ", though it could be data; put a label that starts with # in quotation marks");
    }
    return rows;
  }

  /** Where spaces separate the cells, a comment may also follow a row that has a label. */
  private void cutAfterLabels() {
    for (int k = 0; k < bare.size(); k++) {
      String text = bare.get(k);
      Matcher comment = text.indexOf('#') < 0 ? null : AFTER_SPACE.matcher(text);
      if (comment != null
          && comment.matches()
          && !startsWithError(text.substring(comment.end(1)))) {
        shortened.putIfAbsent(first + k, text);
        bare.set(k, comment.group(1));
      }
    }
  }

  /** The end of a row is no comment if the first row has a cell for each part of it. */
  private void restoreCells(List<Row> rows, Dialect dialect) {
    int width =
        rows.stream()
            .filter(row -> !shortened.containsKey(row.line()) && row.size() > 1)
            .mapToInt(Row::width)
            .findFirst()
            .orElse(0);
    for (int k = 0; k < rows.size(); k++) {
      Row row = rows.get(k);
      String text = shortened.get(row.line());
      if (text == null) {
        continue;
      }
      Row full = dialect.tentative(text, row.line());
      if (full.width() == width && row.width() < width) {
        rows.set(k, full);
      } else if (full.size() > row.size() + 1
          && full.get(row.size()).matches("#\\S.*")
          && Numerals.isNumber(full.cells().get(full.cells().size() - 1))) {
        doubtful.add(row.line());
      }
    }
  }

  private void restoreRows(List<Row> rows, Dialect dialect) {
    List<Row> data = rows.stream().filter(row -> !row.isText()).toList();
    Row typical =
        !data.isEmpty()
            ? data.get(data.size() / 2)
            : rows.isEmpty() ? new Row(0, List.of()) : rows.get(rows.size() - 1);
    boolean labelled = data.stream().noneMatch(row -> Numerals.isNumber(row.get(0)));
    List<Integer> restored = new ArrayList<>();
    for (Lines.Remark comment : whole) {
      Row row = dialect.tentative(comment.text(), comment.line());
      boolean attached = row.get(0).matches("#\\S.*");
      boolean fits = row.width() == typical.width() && row.width() > 1;
      if (Numerals.isMissing(row.get(0)) && (row.size() == 1 || hasValues(row))) {
        rows.add(row);
      } else if (labelled && attached && (fits ? hasValues(row) : isRagged(row))) {
        rows.add(row);
        restored.add(row.line());
      } else if (fits && isHeader(row, rows, dialect)) {
        rows.add(row);
      } else if (couldBeData(row, typical)) {
        doubtful.add(row.line());
      } else {
        restoreNames(comment, rows, dialect);
      }
    }
    rows.sort(Comparator.comparingInt(Row::line));
    if (!restored.isEmpty()) {
      reading.note("the # on " + lines(restored) + " starts the label of a row, and no comment");
    }
  }

  private static boolean hasValues(Row row) {
    return row.size() < row.width() || !row.cells().stream().skip(1).allMatch(Numerals::isWord);
  }

  /** A label with nothing but numbers after it is a row whatever its length, as in a triangle. */
  private static boolean isRagged(Row row) {
    return row.size() > 1 && row.cells().stream().skip(1).allMatch(Numerals::isNumber);
  }

  /** A column that numbers the rows is often named #. */
  private static boolean isHeader(Row row, List<Row> rows, Dialect dialect) {
    return dialect.separator != ' '
        && row.get(0).equals("#")
        && row.isText()
        && rows.stream().allMatch(other -> other.line() > row.line() && !other.isText());
  }

  /** NumPy writes the header as a comment, which counts if the user asks for its names. */
  private void restoreNames(Lines.Remark comment, List<Row> rows, Dialect dialect) {
    List<String> names = Header.requested(reading);
    if (comment.line() > first || names.isEmpty() || rows.isEmpty() || rows.get(0).isText()) {
      return;
    }
    Row row = dialect.tentative(comment.text().strip().substring(1), comment.line());
    if (row.width() == rows.get(0).width() && row.isText() && Header.hasNames(row, names)) {
      rows.add(0, row);
    }
  }

  /** Tells whether a comment has a number, and no more words than a row has. */
  private static boolean couldBeData(Row comment, Row typical) {
    String start = comment.get(0).replaceFirst("^#++\\s*+", "");
    List<String> cells =
        Stream.concat(Stream.of(start), comment.cells().stream().skip(1))
            .filter(cell -> !cell.isEmpty())
            .toList();
    long words = cells.stream().filter(Numerals::isWord).count();
    long allowed =
        typical.cells().stream().filter(Numerals::isWord).count()
            + (Numerals.isWord(start) && comment.width() == typical.width() ? 1 : 0);
    return words < cells.size() && words <= allowed;
  }

  private static String lines(List<Integer> numbers) {
    return (numbers.size() == 1 ? "line " : "lines ")
        + numbers.stream().sorted().limit(MOST_NAMED).map(String::valueOf).collect(joining(", "))
        + (numbers.size() > MOST_NAMED ? " and " + (numbers.size() - MOST_NAMED) + " more" : "");
  }
}
