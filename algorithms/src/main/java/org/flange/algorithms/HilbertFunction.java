package org.flange.algorithms;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.internal.grid.Grid;

/** A module's dimensions on a grid of sample degrees. Immutable; one int for each degree. */
public final class HilbertFunction {
  private static final int MOST_SHOWN = 100;

  private final List<List<Coordinate>> samples;
  private final int[] dimensions;

  HilbertFunction(List<List<Coordinate>> samples, int[] dimensions) {
    this.samples = samples.stream().map(List::copyOf).toList();
    this.dimensions = dimensions;
  }

  /** Returns the ascending values on each axis. */
  public List<List<Coordinate>> samples() {
    return samples;
  }

  /** Returns all degrees of the grid, the last axis running fastest. */
  public List<Degree> degrees() {
    return Lists.transform(Lists.cartesianProduct(samples), Degree::of);
  }

  /** Returns the dimensions, in the order of {@link #degrees}. */
  public List<Integer> dimensions() {
    return Collections.unmodifiableList(Ints.asList(dimensions));
  }

  /** Returns the dimension in one degree of the grid. */
  public int dimension(Degree degree) {
    Grid.checkLength(degree, samples.size());
    int cell = 0;
    for (int k = 0; k < samples.size(); k++) {
      int at = Collections.binarySearch(samples.get(k), degree.get(k));
      checkArgument(at >= 0, "%s is not among the samples", degree);
      cell = cell * samples.get(k).size() + at;
    }
    return dimensions[cell];
  }

  /** Returns the dimensions by degree, abridged when there are many. */
  @Override
  public String toString() {
    List<Degree> degrees = degrees();
    return IntStream.range(0, Math.min(dimensions.length, MOST_SHOWN))
        .mapToObj(k -> degrees.get(k) + "=" + dimensions[k])
        .collect(
            Collectors.joining(
                ", ",
                "{",
                dimensions.length > MOST_SHOWN
                    ? ", ... " + dimensions.length + " degrees in all}"
                    : "}"));
  }
}
