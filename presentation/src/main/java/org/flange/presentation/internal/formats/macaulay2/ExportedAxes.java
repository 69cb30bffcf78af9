package org.flange.presentation.internal.formats.macaulay2;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Comparators;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.Grading;
import org.flange.presentation.internal.formats.algebra.Definition;
import org.flange.presentation.internal.formats.macaulay2.Values.Items;
import org.flange.presentation.internal.formats.macaulay2.Values.Symbol;

/**
 * The lists in which our own Macaulay2 scripts keep what a ring cannot: labels, reversals and exact
 * grades.
 */
record ExportedAxes(Scope scope) {
  private List<Object> list(String name) {
    // Our scripts always have the list axisNegated; in another script, these names may mean
    // anything.
    return scope.peek("axisNegated") instanceof Items && scope.get(name) instanceof Items list
        ? list.values()
        : List.of();
  }

  Definition.Scale scale() {
    List<List<Coordinate>> grades = list("grades").stream().map(ExportedAxes::axis).toList();
    if (grades.isEmpty()) {
      return Definition.Scale.PLAIN;
    }
    boolean whole = grades.stream().flatMap(List::stream).allMatch(Coordinate::isInteger);
    return new Definition.Scale(
        whole ? Grading.INTEGER : Grading.REAL,
        ranks ->
            Degree.of(
                ranks.parameters(),
                k -> {
                  long rank = ranks.get(k).longValueExact();
                  checkArgument(
                      k < grades.size() && rank >= 0 && rank < grades.get(k).size(),
                      "the degree %s has no value in the list grades",
                      ranks);
                  return grades.get(k).get((int) rank);
                }));
  }

  private static List<Coordinate> axis(Object list) {
    List<Coordinate> axis = new ArrayList<>();
    for (Object value : Values.as(Items.class, list, "a list of grades").values()) {
      checkArgument(Values.isNumber(value), "the grades must be finite and ascend");
      axis.add(Values.coordinate(value));
    }
    checkArgument(
        Comparators.isInStrictOrder(axis, Comparator.naturalOrder()),
        "the grades must be finite and ascend");
    return axis;
  }

  void label() {
    List<Object> labels = list("axisLabels");
    for (int k = 0; k < labels.size(); k++) {
      scope.reading.label(k, Values.as(String.class, labels.get(k), "a label"));
    }
    List<Object> negated = list("axisNegated");
    IntStream.range(0, negated.size())
        .filter(k -> negated.get(k).equals(new Symbol("true")))
        .forEach(scope.reading::reverse);
  }
}
