package org.flange.filtrations.internal.formats;

import static com.google.common.base.Verify.verify;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.flange.field.internal.expressions.Text;
import org.flange.filtrations.internal.metric.DistanceMatrix;
import org.flange.filtrations.internal.metric.Metric;
import org.flange.presentation.Coordinate;

/**
 * A table of distances: a full matrix, perhaps with the points' names above and beside it, or a
 * strict upper triangle.
 */
final class DistanceTable {
  private static final String VALUES =
      "; if the first line holds a value for each point, give --datatype metric_fn";

  private DistanceTable() {}

  /** The size is that which the values have set, or −1. */
  static Metric read(Table table, int size) {
    while (table.rows.size() > 1
        && table.rows.get(0).isText()
        && (table.rows.get(1).isText() || PointTable.isNumbering(table.rows.get(1)))) {
      table.skipTitles(1);
    }
    Table.Row header =
        !table.rows.isEmpty()
                && (table.rows.get(0).isText()
                    || (PointTable.isNumbering(table.rows.get(0))
                        && table.rows.get(0).size() == table.rows.size()))
            ? table.next("the distances")
            : null;
    List<Table.Row> rows =
        table.rows.size() == 1 && header == null ? unfolded(table.rows.get(0)) : table.rows;
    int labels =
        (header != null && header.get(0).isEmpty())
                || rows.stream()
                    .allMatch(row -> new Table.Row(0, row.cells().subList(0, 1), 1).isText())
            ? 1
            : 0;
    int[] starts =
        rows.stream()
            .mapToInt(
                row ->
                    labels
                        + Math.max(
                            0,
                            Iterables.indexOf(
                                row.cells().subList(labels, row.size()), cell -> !cell.isEmpty())))
            .toArray();
    int count = rows.size();
    boolean triangle =
        count == 0
            ? size == 1
            : count == 1
                ? size == 2 || (size < 0 && !rows.get(0).get(labels).matches("[0.]++"))
                : rows.get(count - 1).size() - starts[count - 1] == 1;
    int points = triangle ? count + 1 : count;
    String advice = size < 0 ? VALUES : "";
    for (int a = 0; a < count; a++) {
      int found = rows.get(a).size() - (triangle ? starts[a] : labels);
      int expected = triangle ? count - a : count;
      if (found != expected) {
        throw table.error(
            rows.get(a),
            Math.min(found, expected) + labels,
            "a "
                + (triangle ? "triangle" : "matrix")
                + " of "
                + Text.count(count, "row")
                + " needs "
                + Text.count(expected, "distance")
                + " here, not "
                + found
                + (a == 0 ? advice : ""));
      }
    }
    if (size >= 0 && size != points) {
      throw table.fault(
          null,
          "there are "
              + Text.count(size, "value")
              + ", but distances for "
              + Text.count(points, "point"));
    }
    if (triangle
        && count > 1
        && IntStream.range(0, count)
            .allMatch(a -> table.extended(rows.get(a), starts[a]).signum() == 0)
        && table.extended(rows.get(0), rows.get(0).size() - 1).signum() > 0) {
      throw table.error(
          rows.get(0), starts[0], "this triangle has the zeros of its diagonal; leave them out");
    }
    BiFunction<Integer, Integer, Coordinate> entry =
        (a, b) -> {
          int column = triangle ? starts[a] + b - a - 1 : labels + b;
          Coordinate distance = table.extended(rows.get(a), column);
          DistanceMatrix.fault(
                  a, b, distance, triangle ? distance : table.extended(rows.get(b), labels + a))
              .ifPresent(
                  cause -> {
                    throw table.error(
                        rows.get(a), column, cause + (a == 0 && triangle ? advice : ""));
                  });
          return distance;
        };
    IntStream.range(0, triangle ? 0 : count).forEach(a -> verify(entry.apply(a, a).signum() == 0));
    var metric = new DistanceMatrix(points, entry);
    if (triangle
        && size < 0
        && IntStream.range(2, points)
            .anyMatch(
                b ->
                    2
                            * Doubles.max(
                                metric.distance(0, 1), metric.distance(0, b), metric.distance(1, b))
                        > 1.001
                            * (metric.distance(0, 1)
                                + metric.distance(0, b)
                                + metric.distance(1, b)))) {
      table.note("the first row breaks the triangle inequality" + VALUES);
    }
    return metric;
  }

  /** A whole triangle may stand on one line, row after row. */
  private static List<Table.Row> unfolded(Table.Row line) {
    int count = (int) Math.sqrt(2.0 * line.size());
    return (long) count * (count + 1) != 2L * line.size()
            || !line.cells().stream().allMatch(Table::isNumber)
        ? List.of(line)
        : IntStream.range(0, count)
            .mapToObj(
                a -> {
                  int start = (int) ((long) a * (2 * count - a + 1) / 2);
                  return new Table.Row(
                      line.line(), line.cells().subList(start, start + count - a), count - a);
                })
            .toList();
  }
}
