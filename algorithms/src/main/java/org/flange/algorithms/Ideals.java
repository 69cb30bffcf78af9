package org.flange.algorithms;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.flange.algorithms.internal.forms.Forms;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.GradedModule;
import org.flange.presentation.Grading;
import org.flange.presentation.MonomialIdeal;
import org.flange.presentation.internal.forms.RankedFlange;
import org.flange.presentation.internal.forms.SpacesDraft;
import org.flange.presentation.internal.grid.Grid;
import org.flange.presentation.internal.grid.Orders;
import org.flange.presentation.internal.ideals.Irreducibles;

/**
 * Decompositions and duals of monomial ideals. None of this needs a field or an elimination, and
 * the cost is roughly that of the output, whatever the size of the exponents.
 *
 * <p>An irreducible ideal is given by its exponents, with 0 for a variable that is absent: (2,0,1)
 * is (x², z).
 */
public final class Ideals {
  private Ideals() {}

  /** Returns the ideal with its minimal generators, in descending lexicographic order. */
  public static MonomialIdeal minimize(MonomialIdeal ideal) {
    return ideal.minimize();
  }

  /** Returns the irredundant irreducible decomposition; none for the unit ideal. */
  public static List<Degree> components(MonomialIdeal ideal) {
    return Irreducibles.components(ideal.variables().size(), ideal.generators());
  }

  /**
   * Returns the irreducible components of I, for the module R/I. They are the rows of its minimal
   * flange.
   *
   * @throws IllegalArgumentException if the module is no such quotient
   */
  public static <T> List<Degree> components(GradedModule<T> quotient) {
    RankedFlange<T> flange = Forms.minimalFlange(quotient);
    checkArgument(
        isQuotient(flange),
        "components need a module R/I, with one generator in degree 0 and integer degrees, but %s",
        describe(flange));
    return Lists.transform(
        flange
            .grid()
            .degrees(flange.deaths().select(flange.deaths().negate().lexicographicOrder())),
        Irreducibles::finitePart);
  }

  /**
   * Returns the intersection of irreducible ideals, with minimal generators. It is the inverse of
   * {@link #components}.
   */
  public static MonomialIdeal intersection(List<String> variables, List<Degree> components) {
    int n = variables.size();
    components.forEach(component -> Grid.checkLength(component, n));
    return MonomialIdeal.of(variables, Irreducibles.intersection(n, components));
  }

  /**
   * Returns a minimal primary decomposition: the irreducible components, intersected by their
   * radicals.
   */
  public static List<MonomialIdeal> primaryComponents(MonomialIdeal ideal) {
    return primaryComponents(ideal.variables(), components(ideal));
  }

  /** Returns the same from the irreducible components. */
  public static List<MonomialIdeal> primaryComponents(
      List<String> variables, List<Degree> components) {
    SortedMap<List<Integer>, List<Degree>> byPrime = new TreeMap<>(ModuleProperties.PRIME_ORDER);
    components.forEach(
        c ->
            byPrime
                .computeIfAbsent(
                    Ints.asList(Orders.where(c.parameters(), k -> c.get(k).signum() > 0)),
                    unused -> new ArrayList<>())
                .add(c));
    return byPrime.values().stream().map(group -> intersection(variables, group)).toList();
  }

  /**
   * Returns the Alexander dual with respect to the least common multiple of the minimal generators.
   */
  public static MonomialIdeal alexanderDual(MonomialIdeal ideal) {
    return alexanderDual(
        ideal, Irreducibles.lcm(ideal.variables().size(), ideal.minimize().generators()));
  }

  /**
   * Returns the Alexander dual with respect to x^a. A component with the exponents b gives it the
   * generator with the exponents a + 1 − b, on the variables of that component.
   *
   * @throws IllegalArgumentException unless every minimal generator divides x^a
   */
  public static MonomialIdeal alexanderDual(MonomialIdeal ideal, Degree a) {
    SpacesDraft.checkIntegers(a, ideal.variables().size());
    return MonomialIdeal.of(ideal.variables(), Irreducibles.dual(ideal.generators(), a));
  }

  /**
   * Returns the Stanley–Reisner ideal of the complex whose facets are the generators of the given
   * one.
   */
  public static MonomialIdeal stanleyReisner(MonomialIdeal facets) {
    return MonomialIdeal.of(
        facets.variables(), Irreducibles.nonFaces(facets.variables().size(), facets.generators()));
  }

  /** Returns I, with minimal generators, if the module is R/I. The ring itself is R/0. */
  public static <T> Optional<MonomialIdeal> ofQuotient(
      GradedModule<T> module, List<String> variables) {
    RankedFlange<T> flange = Forms.minimalFlange(module);
    return isQuotient(flange)
        ? Optional.of(
            intersection(
                variables,
                Lists.transform(flange.grid().degrees(flange.deaths()), Irreducibles::finitePart)))
        : Optional.empty();
  }

  /** Returns I, with minimal generators, if the module is the ideal I itself. */
  public static <T> Optional<MonomialIdeal> ofSubmodule(
      GradedModule<T> module, List<String> variables) {
    RankedFlange<T> flange = Forms.minimalFlange(module);
    boolean isIdeal =
        flange.deaths().size() <= 1
            && flange.cogenerators().stream()
                .flatMap(degree -> degree.coordinates().stream())
                .noneMatch(Coordinate::isFinite)
            && flange.generators().stream()
                .flatMap(degree -> degree.coordinates().stream())
                .allMatch(x -> x.isInteger() && x.signum() >= 0);
    return isIdeal
        ? Optional.of(MonomialIdeal.of(variables, Irreducibles.descending(flange.generators())))
        : Optional.empty();
  }

  private static boolean isQuotient(RankedFlange<?> minimal) {
    return minimal.births().size() == 0
        || (minimal.generators().equals(List.of(Degree.of(new long[minimal.grid().parameters()])))
            && (minimal.grid().grading() == Grading.INTEGER
                || minimal.cogenerators().stream()
                    .flatMap(degree -> degree.coordinates().stream())
                    .allMatch(x -> x.isInteger() || !x.isFinite())));
  }

  private static String describe(RankedFlange<?> minimal) {
    return minimal.births().size() == 1
        ? "this one is generated at " + minimal.generators().get(0)
        : "this one has " + minimal.births().size() + " generators";
  }
}
