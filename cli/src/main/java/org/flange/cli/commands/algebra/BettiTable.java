package org.flange.cli.commands.algebra;

import com.google.common.base.Strings;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flange.algorithms.GradedRanks;
import org.flange.cli.output.Json;
import org.flange.cli.output.Printout;
import org.flange.presentation.Coordinate;

/** Betti numbers by total degree: column k of row r counts the degrees k + r of step k. */
final class BettiTable {
  // Empty rows are shown, as Macaulay2 does, unless the exponents are so large that they would fill
  // pages.
  private static final int MOST_ROWS = 200;

  private final List<Integer> totals;
  private final int columns;
  private final SortedMap<Coordinate, int[]> rows = new TreeMap<>();

  BettiTable(GradedRanks betti) {
    totals = betti.totals();
    columns = (int) Math.max(1, totals.stream().filter(total -> total > 0).count());
    IntStream.range(0, columns)
        .forEach(
            k ->
                betti
                    .byTotalDegree(k)
                    .forEach((degree, count) -> row(degree.subtract(Coordinate.of(k)))[k] = count));
    if (!rows.isEmpty()
        && rows.keySet().stream().allMatch(Coordinate::isInteger)
        && rows.lastKey().subtract(rows.firstKey()).doubleValue() < MOST_ROWS) {
      for (Coordinate r = rows.firstKey();
          r.compareTo(rows.lastKey()) < 0;
          r = r.add(Coordinate.of(1))) {
        row(r);
      }
    }
  }

  private int[] row(Coordinate r) {
    return rows.computeIfAbsent(r, unused -> new int[columns]);
  }

  private List<List<String>> cells(String total, String zero) {
    List<List<String>> cells = new ArrayList<>();
    cells.add(line("", IntStream.range(0, columns), "0"));
    cells.add(line(total, IntStream.range(0, columns).map(totals::get), "0"));
    rows.forEach((r, counts) -> cells.add(line(r + ":", Arrays.stream(counts), zero)));
    return cells;
  }

  private static List<String> line(String label, IntStream counts, String zero) {
    return Stream.concat(
            Stream.of(label), counts.mapToObj(count -> count == 0 ? zero : Integer.toString(count)))
        .toList();
  }

  Printout text() {
    List<List<String>> cells = cells("total:", ".");
    int[] widths =
        IntStream.rangeClosed(0, columns)
            .map(k -> cells.stream().mapToInt(line -> line.get(k).length()).max().orElse(0))
            .toArray();
    return Printout.lines(
        cells.stream()
            .map(
                line ->
                    IntStream.rangeClosed(0, columns)
                        .mapToObj(k -> Strings.padStart(line.get(k), widths[k], ' '))
                        .collect(Collectors.joining(" "))));
  }

  Printout latex() {
    List<String> lines =
        cells("\\mbox{total}:", "\\cdot").stream()
            .map(line -> String.join(" & ", line) + " \\\\")
            .toList();
    return Printout.of(
        "tex",
        out ->
            out.write(
                "\\[\n\\begin{array}{r|"
                    + "r".repeat(columns)
                    + "}\n"
                    + lines.get(0)
                    + " \\hline\n"
                    + String.join("\n", lines.subList(1, lines.size()))
                    + "\n\\end{array}\n\\]\n"));
  }

  Printout json(String field) {
    return Printout.json(
        "field",
        field,
        "totals",
        totals,
        "rows",
        rows.entrySet().stream()
            .map(row -> Json.object("row", row.getKey(), "counts", Ints.asList(row.getValue())))
            .toList());
  }
}
