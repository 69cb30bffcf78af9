package org.flange.presentation;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.flange.field.Field;
import org.flange.field.internal.expressions.Text;
import org.flange.presentation.internal.forms.SpacesDraft;
import org.flange.presentation.internal.polynomials.Monomials;
import org.flange.presentation.internal.polynomials.TermMatrix;
import org.jspecify.annotations.Nullable;

/**
 * An ideal that monomials generate, in named variables of which the k-th has the k-th unit vector
 * as its degree. Immutable. It has no field until it becomes a module. An exponent may have any
 * size, at no cost.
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
