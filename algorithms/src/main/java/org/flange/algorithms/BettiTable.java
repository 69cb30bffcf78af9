package org.flange.algorithms;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Strings;
import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flange.presentation.Coordinate;
import org.flange.presentation.GradedModule;

/**
 * Betti numbers by total degree, as Macaulay2 lays them out: column k of row r counts the
 * generators of step k whose total degree is k + r. Immutable.
 *
 * @since 1.2.0
 */
public final class BettiTable {
  /** Empty rows are shown, as Macaulay2 does, unless they would fill pages. */
  private static final int MOST_ROWS = 200;

  private final List<? extends SortedMap<Coordinate, BigInteger>> steps;

  BettiTable(List<? extends SortedMap<Coordinate, BigInteger>> steps) {
    this.steps = steps;
  }

  /**
   * Computes the table over the polynomial ring. The multidegrees are added up as they are found.
   *
   * @param module a finitely generated module
   * @return its table
   * @throws IllegalArgumentException if the module is not finitely generated
   */
  public static BettiTable of(GradedModule<?> module) {
    return new BettiTable(Resolutions.blocks(module).totalBetti().upTo(module.parameters()));
  }

  /**
   * Adds up multigraded Betti numbers by their total degree.
   *
   * @param betti the numbers
   * @return their table
   */
  public static BettiTable of(GradedRanks betti) {
    return new BettiTable(
        IntStream.range(0, betti.totals().size())
            .mapToObj(
                k ->
                    new TreeMap<>(
                        Maps.transformValues(
                            betti.byTotalDegree(k), count -> BigInteger.valueOf(count))))
            .toList());
  }

  /** {@return the rank of each step, with zeros after the end of the resolution} */
  public List<BigInteger> totals() {
    return steps.stream()
        .map(step -> step.values().stream().reduce(BigInteger.ZERO, BigInteger::add))
        .toList();
  }

  /**
   * Returns one column of the table.
   *
   * @param step the step of the resolution
   * @return its non-zero numbers by total degree, and none past the last step
   */
  public SortedMap<Coordinate, BigInteger> byTotalDegree(int step) {
    return step < steps.size()
        ? Collections.unmodifiableSortedMap(steps.get(step))
        : Collections.emptySortedMap();
  }

  /** {@return the rows by their label r, each with a number for each step that is not zero} */
  public SortedMap<Coordinate, List<BigInteger>> rows() {
    int columns = columns();
    SortedMap<Coordinate, List<BigInteger>> rows = new TreeMap<>();
    Function<Coordinate, List<BigInteger>> row =
        r ->
            rows.computeIfAbsent(
                r, unused -> new ArrayList<>(Collections.nCopies(columns, BigInteger.ZERO)));
    for (int k = 0; k < columns; k++) {
      for (var number : steps.get(k).entrySet()) {
        row.apply(number.getKey().subtract(Coordinate.of(k))).set(k, number.getValue());
      }
    }
    if (!rows.isEmpty()
        && rows.keySet().stream().allMatch(Coordinate::isInteger)
        && rows.lastKey().subtract(rows.firstKey()).doubleValue() < MOST_ROWS) {
      for (Coordinate r = rows.firstKey();
          r.compareTo(rows.lastKey()) < 0;
          r = r.add(Coordinate.of(1))) {
        rows.putIfAbsent(r, Collections.nCopies(columns, BigInteger.ZERO));
      }
    }
    return Collections.unmodifiableSortedMap(rows);
  }

  private int columns() {
    return (int) Math.max(1, steps.stream().filter(step -> !step.isEmpty()).count());
  }

  private List<List<String>> cells(String total, String zero) {
    List<List<String>> cells = new ArrayList<>();
    cells.add(line("", IntStream.range(0, columns()).mapToObj(BigInteger::valueOf).toList(), "0"));
    cells.add(line(total, totals().subList(0, columns()), "0"));
    rows().forEach((r, counts) -> cells.add(line(r + ":", counts, zero)));
    return cells;
  }

  private static List<String> line(String label, List<BigInteger> counts, String zero) {
    return Stream.concat(
            Stream.of(label),
            counts.stream().map(count -> count.signum() == 0 ? zero : count.toString()))
        .toList();
  }

  /** {@return the table as a displayed LaTeX array, which needs no package} */
  public String latex() {
    List<String> lines =
        cells("\\mbox{total}:", "\\cdot").stream()
            .map(line -> String.join(" & ", line) + " \\\\")
            .toList();
    return "\\[\n\\begin{array}{r|"
        + "r".repeat(columns())
        + "}\n"
        + lines.get(0)
        + " \\hline\n"
        + String.join("\n", lines.subList(1, lines.size()))
        + "\n\\end{array}\n\\]\n";
  }

  /** Returns the table as Macaulay2 prints it. */
  @Override
  public String toString() {
    List<List<String>> cells = cells("total:", ".");
    int[] widths =
        IntStream.rangeClosed(0, columns())
            .map(k -> cells.stream().mapToInt(line -> line.get(k).length()).max().orElse(0))
            .toArray();
    return cells.stream()
        .map(
            line ->
                IntStream.range(0, widths.length)
                    .mapToObj(k -> Strings.padStart(line.get(k), widths[k], ' '))
                    .collect(joining(" ")))
        .collect(joining("\n"));
  }
}
