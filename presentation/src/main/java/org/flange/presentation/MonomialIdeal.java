package org.flange.presentation;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flange.field.Field;
import org.flange.field.LimitExceededException;
import org.flange.field.internal.expressions.Text;
import org.flange.presentation.internal.forms.SpacesDraft;
import org.flange.presentation.internal.ideals.Generators;
import org.flange.presentation.internal.ideals.Irreducibles;
import org.flange.presentation.internal.ideals.Polarisation;
import org.flange.presentation.internal.ideals.SymbolicPower;
import org.flange.presentation.internal.polynomials.Monomials;
import org.flange.presentation.internal.polynomials.TermMatrix;
import org.jspecify.annotations.Nullable;

/**
 * An ideal that monomials generate, in named variables of which the k-th has the k-th unit vector
 * as its degree. Immutable. It has no field until it becomes a module. An exponent may have any
 * size, at no cost.
 *
 * <p>The result of each operation has its minimal generators, in descending lexicographic order.
 * Two ideals that are combined must have the same variables in the same order. An operation whose
 * result would pass a stated limit throws a {@link LimitExceededException}.
 */
public final class MonomialIdeal {
  private final Monomials monomials;
  private final List<Degree> generators;

  private MonomialIdeal(Monomials monomials, List<Degree> generators) {
    this.monomials = monomials;
    this.generators = List.copyOf(generators);
  }

  /** Returns the ideal with these exponent vectors as its generators. */
  public static MonomialIdeal of(List<String> variables, List<Degree> generators) {
    for (Degree generator : generators) {
      SpacesDraft.checkIntegers(generator, variables.size());
      checkArgument(
          Collections.min(generator.coordinates()).signum() >= 0,
          "the exponents %s cannot be negative",
          generator);
    }
    return new MonomialIdeal(new Monomials(variables), generators);
  }

  /** Reads a list such as {@code x^2, x*y}, in the variables that occur, with x2 before x10. */
  public static MonomialIdeal parse(String generators) {
    return parse(Monomials.occurring(generators), generators);
  }

  /**
   * Reads a list of monomials in these variables. An empty list or 0 is the zero ideal, and 1 the
   * unit ideal.
   */
  public static MonomialIdeal parse(List<String> variables, String generators) {
    var monomials = new Monomials(variables);
    List<Degree> parsed = new ArrayList<>();
    for (String item : Monomials.items(generators)) {
      Degree exponents = monomials.parse(item.replaceAll("\\s*+([*^,])\\s*+", "$1"));
      checkArgument(
          exponents != null || item.equals("0"),
          "%s is not a monomial in %s",
          Text.quote(item),
          Text.abridge(variables.toString()));
      if (exponents != null) {
        parsed.add(exponents);
      }
    }
    return new MonomialIdeal(monomials, parsed);
  }

  /** Returns the names of the variables. */
  public List<String> variables() {
    return monomials.names();
  }

  /** Returns the exponent vectors of the generators as they were given, minimal or not. */
  public List<Degree> generators() {
    return generators;
  }

  /** Returns the same ideal with its minimal generators. */
  public MonomialIdeal minimize() {
    return with(minimal());
  }

  /** Returns I + J. */
  public MonomialIdeal add(MonomialIdeal other) {
    return with(minimal().sum(beside(other)));
  }

  /** Returns I · J. */
  public MonomialIdeal multiply(MonomialIdeal other) {
    return with(minimal().product(beside(other)));
  }

  /** Returns I^k. */
  public MonomialIdeal power(int k) {
    checkArgument(k >= 0, "the exponent of an ideal cannot be negative");
    return with(minimal().power(BigInteger.valueOf(k)));
  }

  /** Returns I ∩ J. */
  public MonomialIdeal intersect(MonomialIdeal other) {
    return with(minimal().intersection(beside(other)));
  }

  /** Returns the ideal quotient I : J. */
  public MonomialIdeal colon(MonomialIdeal other) {
    return with(minimal().quotient(beside(other)));
  }

  /** Returns the saturation I : J^∞. */
  public MonomialIdeal saturate(MonomialIdeal other) {
    return with(minimal().saturation(beside(other)));
  }

  /** Returns the saturation with respect to the ideal of all variables. */
  public MonomialIdeal saturate() {
    Degree origin = Degree.of(new long[variables().size()]);
    return saturate(
        new MonomialIdeal(
            monomials,
            IntStream.range(0, origin.parameters()).mapToObj(k -> origin.step(k, 1)).toList()));
  }

  /** Returns the radical. */
  public MonomialIdeal radical() {
    return with(minimal().radical());
  }

  /** Returns the k-th symbolic power of a squarefree ideal. */
  public MonomialIdeal symbolicPower(int k) {
    checkArgument(k >= 0, "the exponent of an ideal cannot be negative");
    List<Degree> minimal = minimal().exponents();
    checkArgument(
        Irreducibles.areSquarefree(minimal),
        "symbolic powers are computed for squarefree ideals only");
    return k == 0
        ? power(0)
        : new MonomialIdeal(monomials, SymbolicPower.of(variables().size(), minimal, k));
  }

  /** Returns the polarisation. */
  public MonomialIdeal polarize() {
    List<Degree> minimal = minimal().exponents();
    Degree ones = Degree.of(variables().size(), k -> Coordinate.of(1));
    var polarisation =
        new Polarisation(minimal, Irreducibles.lcm(variables().size(), minimal).join(ones));
    boolean plain = variables().stream().noneMatch(name -> name.contains("_"));
    return of(
        polarisation.names(
            (k, j) ->
                plain ? variables().get(k) + "_" + (j + 1) : "z_(" + (k + 1) + "," + (j + 1) + ")"),
        polarisation.generators());
  }

  /** Tells whether the monomial with these exponents lies in the ideal. */
  public boolean contains(Degree monomial) {
    SpacesDraft.checkIntegers(monomial, variables().size());
    return generators.stream().anyMatch(generator -> generator.isAtMost(monomial));
  }

  /** Tells whether the other ideal lies in this one. */
  public boolean contains(MonomialIdeal other) {
    return minimal().contains(beside(other));
  }

  /** Returns the edge ideal of a graph or a hypergraph. */
  public static MonomialIdeal edgeIdeal(
      List<String> vertices, Collection<? extends Collection<Integer>> edges) {
    List<Degree> products = new ArrayList<>();
    for (Collection<Integer> edge : edges) {
      long[] exponents = new long[vertices.size()];
      for (int vertex : edge) {
        checkArgument(
            vertex >= 0 && vertex < exponents.length && exponents[vertex]++ == 0,
            "the edge %s must have distinct vertices from 0 to %s",
            edge,
            exponents.length - 1);
      }
      products.add(Degree.of(exponents));
    }
    return of(vertices, products).minimize();
  }

  /** Returns the cover ideal of a graph or a hypergraph. */
  public static MonomialIdeal coverIdeal(
      List<String> vertices, Collection<? extends Collection<Integer>> edges) {
    List<Degree> products = edgeIdeal(vertices, edges).generators;
    return of(vertices, Irreducibles.dual(products, Irreducibles.lcm(vertices.size(), products)));
  }

  private Generators minimal() {
    return Generators.of(variables().size(), generators);
  }

  private Generators beside(MonomialIdeal other) {
    checkArgument(
        variables().equals(other.variables()),
        "the variables differ: %s and %s",
        Text.abridge(variables().toString()),
        Text.abridge(other.variables().toString()));
    return other.minimal();
  }

  private MonomialIdeal with(Generators result) {
    return new MonomialIdeal(monomials, result.exponents());
  }

  /** Returns the module R/I. */
  public <T> FreePresentation<T> quotient(Field<T> field) {
    var builder =
        FreePresentation.over(field, variables().size()).generator(new long[variables().size()]);
    generators.forEach(generator -> builder.relation(generator, 1));
    return builder.build();
  }

  /** Returns the module I. */
  public <T> MonomialMatrix<T> module(Field<T> field) {
    return new MonomialMatrix<>(TermMatrix.image(quotient(field).core));
  }

  /** Compares the variables and the generators, in order. */
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof MonomialIdeal other
        && variables().equals(other.variables())
        && generators.equals(other.generators);
  }

  @Override
  public int hashCode() {
    return generators.hashCode();
  }

  /** Returns the generators in brackets, as in {@code (x^2, x*y)}. */
  @Override
  public String toString() {
    return generators.isEmpty()
        ? "(0)"
        : generators.stream().map(monomials::format).collect(Collectors.joining(", ", "(", ")"));
  }
}
