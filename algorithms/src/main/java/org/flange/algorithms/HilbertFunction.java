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

/**
 * The dimensions of a module's spaces on a grid of degrees. The grid consists of all combinations
 * of some sample values on each axis. Instances come from {@link Invariants#hilbertFunction()} and
 * its overloads, are immutable, and store one int for each degree of the grid.
 *
 * @since 1.0.0
 */
public final class HilbertFunction {
  private static final int MOST_SHOWN = 100;

  private final List<List<Coordinate>> samples;
  private final int[] dimensions;

  HilbertFunction(List<List<Coordinate>> samples, int[] dimensions) {
    this.samples = samples.stream().map(List::copyOf).toList();
    this.dimensions = dimensions;
  }

  /** {@return the sample values of each axis, in ascending order} */
  public List<List<Coordinate>> samples() {
    return samples;
  }

  /** {@return all degrees of the grid, with the last axis running fastest} */
  public List<Degree> degrees() {
    return Lists.transform(Lists.cartesianProduct(samples), Degree::of);
  }

  /** {@return the dimension at each degree of the grid, in the order of {@link #degrees}} */
  public List<Integer> dimensions() {
    return Collections.unmodifiableList(Ints.asList(dimensions));
  }

  /**
   * Looks up the dimension at one degree of the grid.
   *
   * @param degree a degree whose coordinates are all sample values
   * @return the dimension of the module's space in that degree
   * @throws IllegalArgumentException if the degree is not on the grid
   */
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
