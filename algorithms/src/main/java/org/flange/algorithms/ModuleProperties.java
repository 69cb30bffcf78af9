package org.flange.algorithms;

import com.google.common.collect.Comparators;
import com.google.common.primitives.Ints;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.flange.algorithms.internal.forms.Forms;
import org.flange.presentation.Coordinate;
import org.flange.presentation.GradedModule;
import org.flange.presentation.internal.grid.Orders;
import org.flange.presentation.internal.grid.Points;

/**
 * The classical invariants of a finitely generated module. Immutable. They cost its minimal flange
 * and its Betti numbers. The zero module has the dimension −1 and counts as Cohen–Macaulay, and has
 * none of the other numbers.
 */
public final class ModuleProperties {
  static final Comparator<List<Integer>> PRIME_ORDER =
      Comparator.<List<Integer>>comparingInt(List::size)
          .thenComparing(Comparators.lexicographical(Comparator.<Integer>naturalOrder()));

  private final int parameters;
  private final List<List<Integer>> primes;
  private final GradedRanks betti;

  private <T> ModuleProperties(GradedModule<T> module) {
    parameters = module.parameters();
    Forms.Presented<T> presented = Resolutions.finitelyPresented(module).withFlange();
    Points deaths = presented.flange().deaths();
    betti = GradedRanks.of(presented, degree -> degree);
    primes =
        IntStream.range(0, deaths.size())
            .mapToObj(
                i ->
                    List.copyOf(
                        Ints.asList(
                            Orders.where(parameters, k -> deaths.get(i, k) < Points.INFINITY))))
            .distinct()
            .sorted(PRIME_ORDER)
            .toList();
  }

  /**
   * Computes the invariants.
   *
   * @throws IllegalArgumentException if the module is not finitely generated
   */
  public static ModuleProperties of(GradedModule<?> module) {
    return new ModuleProperties(module);
  }

  /**
   * Returns the associated primes as lists of axes, the smallest first. Each is spanned by the
   * finite axes of a minimal cogenerator.
   */
  public List<List<Integer>> associatedPrimes() {
    return primes;
  }

  /** Returns the Krull dimension. */
  public int dimension() {
    return primes.isEmpty() ? -1 : parameters - primes.get(0).size();
  }

  /** Returns the length of the minimal free resolution. */
  public OptionalInt projectiveDimension() {
    return IntStream.rangeClosed(0, parameters).filter(k -> !betti.byDegree(k).isEmpty()).max();
  }

  /** Returns the depth, by the formula of Auslander and Buchsbaum. */
  public OptionalInt depth() {
    return projectiveDimension().stream().map(length -> parameters - length).findAny();
  }

  /** Returns the Castelnuovo–Mumford regularity by total degree; an integer, if the degrees are. */
  public Optional<Coordinate> regularity() {
    return IntStream.rangeClosed(0, parameters)
        .boxed()
        .flatMap(
            k ->
                betti.byTotalDegree(k).keySet().stream()
                    .map(total -> total.subtract(Coordinate.of(k))))
        .max(Comparator.naturalOrder());
  }

  /** Tells whether the depth equals the dimension. */
  public boolean isCohenMacaulay() {
    return depth().orElse(-1) == dimension();
  }

  @Override
  public String toString() {
    return primes.isEmpty()
        ? "the zero module"
        : "dimension "
            + dimension()
            + ", depth "
            + depth().orElseThrow()
            + ", projective dimension "
            + projectiveDimension().orElseThrow()
            + ", regularity "
            + regularity().orElseThrow()
            + (isCohenMacaulay() ? ", " : ", not ")
            + "Cohen-Macaulay";
  }
}
