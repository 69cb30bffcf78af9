package org.flange.presentation.internal.formats.algebra;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Comparators;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.Grading;
import org.flange.presentation.internal.reading.Reading;

/**
 * The lists in which our own Macaulay2 scripts keep what a ring cannot: labels, reversals and exact
 * grades.
 */
final class ExportedAxes {
  private final Script script;
  private final ToIntFunction<String> places;
  private final List<List<Coordinate>> grades = new ArrayList<>();

  /** The function gives the place of the list of a name, or −1. */
  ExportedAxes(Script script, ToIntFunction<String> places) {
    this.script = script;
    this.places = places;
    // Our scripts have both lists; in another one, the name may mean anything.
    if (places.applyAsInt("grades") >= 0 && places.applyAsInt("axisNegated") >= 0) {
      script.at(
          places.applyAsInt("grades"),
          () -> {
            script.list(() -> grades.add(script.items().stream().map(Coordinate::parse).toList()));
            return grades;
          });
      checkArgument(
          grades.stream()
              .allMatch(
                  axis ->
                      Comparators.isInStrictOrder(axis, Comparator.naturalOrder())
                          && axis.stream().allMatch(Coordinate::isFinite)),
          "the grades must be finite and ascend");
    }
  }

  Grading grading() {
    return grades.stream().flatMap(List::stream).allMatch(Coordinate::isInteger)
        ? Grading.INTEGER
        : Grading.REAL;
  }

  Degree relabel(Degree ranks) {
    return grades.isEmpty()
        ? ranks
        : Degree.of(
            ranks.parameters(),
            k -> {
              long rank = ranks.get(k).longValueExact();
              checkArgument(
                  k < grades.size() && rank >= 0 && rank < grades.get(k).size(),
                  "the degree %s has no value in the list grades",
                  ranks);
              return grades.get(k).get((int) rank);
            });
  }

  void label(Reading reading) {
    List<String> labels = list("axisLabels");
    for (int k = 0; k < labels.size(); k++) {
      reading.label(k, labels.get(k).replaceAll("(?s)^\"|\"$", "").replaceAll("\\\\(.)", "$1"));
    }
    List<String> negated = list("axisNegated");
    IntStream.range(0, negated.size())
        .filter(k -> negated.get(k).equals("true"))
        .forEach(reading::reverse);
  }

  private List<String> list(String name) {
    return places.applyAsInt(name) < 0
        ? List.of()
        : script.at(places.applyAsInt(name), script::items);
  }
}
