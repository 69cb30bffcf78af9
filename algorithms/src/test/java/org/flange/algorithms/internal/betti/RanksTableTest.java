package org.flange.algorithms.internal.betti;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.internal.grid.Points;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RanksTableTest {
  private static Coordinate coordinate(int axis, int rank) {
    return Math.abs(rank) == Points.INFINITY
        ? Coordinate.parse(rank > 0 ? "inf" : "-inf")
        : Coordinate.of(rank * (1 + 7L * axis));
  }

  private static String written(BettiList list, String title, List<Integer> totals)
      throws IOException {
    var text = new StringBuilder();
    Points points = list.degrees();
    new RanksTable(list, points, points.lexicographicOrder(), RanksTableTest::coordinate, totals)
        .write(title, text);
    return text.toString();
  }

  @Test
  void aDegreeHasOneRowAndAStepOneColumn() throws IOException {
    var list = new BettiList(2);
    list.add(new int[] {2, Points.INFINITY}, 1, 7);
    list.add(new int[] {-Points.INFINITY, -2}, 0, 1);
    list.add(new int[] {2, Points.INFINITY}, 1, 5);
    list.add(new int[] {2, Points.INFINITY}, 2, 3);
    assertThat(written(list, "Bass", List.of(1, 12, 3)))
        .isEqualTo(
            """
            Bass        0   1  2
            total       1  12  3
            (-inf,-16)  1   .  .
            (2,inf)     .  12  3
            """);
  }

  /** The last size fills the buffer several times. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 30, 9_000})
  void theRowsAreTheSumsByDegree(int size) throws IOException {
    var random = new Random(size);
    var list = new BettiList(2);
    SortedMap<Degree, int[]> rows = new TreeMap<>(Degree.LEXICOGRAPHIC);
    int[] totals = new int[11];
    for (int k = 0; k < size; k++) {
      int[] ranks =
          random
              .ints(2, -size / 200 - 2, size / 200 + 3)
              .map(
                  rank ->
                      rank % 9 == 2 || rank % 9 == -2
                          ? Integer.signum(rank) * Points.INFINITY
                          : rank)
              .toArray();
      int step = random.nextInt(4);
      int count = 1 + random.nextInt(300);
      list.add(ranks, step, count);
      totals[step] += count;
      rows.computeIfAbsent(
                  Degree.of(2, axis -> coordinate(axis, ranks[axis])), unused -> new int[11])[
              step] +=
          count;
    }
    List<String> lines = written(list, "Betti", Ints.asList(totals)).lines().toList();
    assertThat(lines).allMatch(line -> line.length() == lines.get(0).length());
    List<String> expected =
        new ArrayList<>(List.of("Betti 0 1 2 3 4 5 6 7 8 9 10", "total " + Ints.join(" ", totals)));
    rows.forEach(
        (degree, counts) ->
            expected.add(degree + " " + Ints.join(" ", counts).replaceAll("\\b0\\b", ".")));
    assertThat(Lists.transform(lines, line -> line.replaceAll(" +", " "))).isEqualTo(expected);
  }
}
