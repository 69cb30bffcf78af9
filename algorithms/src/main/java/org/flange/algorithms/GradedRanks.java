package org.flange.algorithms;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.flange.algorithms.internal.forms.Forms;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.internal.forms.Complex;
import org.jspecify.annotations.Nullable;

/** Betti or Bass numbers: how often each degree occurs at each step of a resolution. Immutable. */
public final class GradedRanks {
  private final List<SortedMap<Degree, Integer>> steps;

  private GradedRanks(List<SortedMap<Degree, Integer>> steps) {
    this.steps = steps;
  }

  static GradedRanks of(Forms.Presented<?> module, UnaryOperator<Degree> relabel) {
    return new GradedRanks(
        module.bettiDegrees().stream()
            .map(step -> count(Lists.transform(module.grid().degrees(step), relabel::apply)))
            .toList());
  }

  static GradedRanks of(Complex<?> resolution, UnaryOperator<Degree> relabel) {
    return new GradedRanks(
        IntStream.rangeClosed(0, resolution.top())
            .mapToObj(k -> count(Lists.transform(resolution.degrees(k), relabel::apply)))
            .toList());
  }

  static SortedMap<Degree, Integer> count(List<Degree> degrees) {
    SortedMap<Degree, Integer> counts = new TreeMap<>(Degree.LEXICOGRAPHIC);
    degrees.forEach(degree -> counts.merge(degree, 1, Integer::sum));
    return Collections.unmodifiableSortedMap(counts);
  }

  /** Returns the non-zero numbers of one step, in lexicographic order of degree; none past n. */
  public SortedMap<Degree, Integer> byDegree(int step) {
    return step < steps.size() ? steps.get(step) : count(List.of());
  }

  /**
   * Returns the non-zero numbers of one step by the sum of the coordinates, which must be defined.
   */
  public SortedMap<Coordinate, Integer> byTotalDegree(int step) {
    SortedMap<Coordinate, Integer> counts = new TreeMap<>();
    byDegree(step)
        .forEach(
            (degree, count) ->
                counts.merge(
                    degree.coordinates().stream().reduce(Coordinate::add).orElseThrow(),
                    count,
                    Integer::sum));
    return Collections.unmodifiableSortedMap(counts);
  }

  /**
   * Returns the non-zero alternating sums over the steps, by degree. Of Betti numbers this is the
   * numerator of the multigraded Hilbert series, over the product of all 1 − xᵢ.
   */
  public SortedMap<Degree, Integer> alternatingSums() {
    SortedMap<Degree, Integer> sums = new TreeMap<>(Degree.LEXICOGRAPHIC);
    for (int step = 0; step < steps.size(); step++) {
      int sign = step % 2 == 0 ? 1 : -1;
      steps.get(step).forEach((degree, count) -> sums.merge(degree, sign * count, Integer::sum));
    }
    sums.values().removeIf(sum -> sum == 0);
    return Collections.unmodifiableSortedMap(sums);
  }

  /** Returns the n + 1 sums over all degrees. */
  public List<Integer> totals() {
    return steps.stream().map(step -> step.values().stream().mapToInt(i -> i).sum()).toList();
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof GradedRanks other && steps.equals(other.steps);
  }

  @Override
  public int hashCode() {
    return steps.hashCode();
  }

  @Override
  public String toString() {
    return steps.toString();
  }
}
