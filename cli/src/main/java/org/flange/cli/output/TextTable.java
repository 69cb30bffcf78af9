package org.flange.cli.output;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Rows with a label on the left and values aligned on the right. */
public final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();
  private final int[] widths;

  public TextTable(String corner, List<?> headings) {
    widths = new int[headings.size() + 1];
    add(corner, headings);
  }

  public void add(String label, List<?> values) {
    List<String> row = new ArrayList<>(widths.length);
    row.add(label);
    values.forEach(value -> row.add(value.toString()));
    Arrays.setAll(widths, k -> Math.max(widths[k], row.get(k).length()));
    rows.add(row);
  }

  public Stream<String> lines() {
    return rows.stream()
        .map(
            row -> {
              var line = new StringBuilder(Strings.padEnd(row.get(0), widths[0], ' '));
              for (int k = 1; k < widths.length; k++) {
                line.append(Strings.padStart(row.get(k), widths[k] + 2, ' '));
              }
              return line.toString();
            });
  }

  /** A key of JSON as text: finitelyGenerated becomes two words. */
  public static String words(String key) {
    return key.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }
}
