package org.flange.local;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.flange.field.internal.expressions.Expressions;
import org.flange.presentation.Degree;
import org.jspecify.annotations.Nullable;

/**
 * An immutable homogeneous polynomial, made by {@link GradedRing#parse}. As an entry of a {@link
 * LocalMatrix} it is read as an inverse polynomial, on which a variable acts by contraction: it
 * lowers its own exponent, with no factor, and kills the terms that lack it.
 *
 * @param <T> the type of the field's elements
 */
public final class Form<T> {
  final Variables<T> variables;
  final SortedMap<Monomial, T> terms;

  Form(Variables<T> variables, Map<Monomial, T> terms) {
    this.variables = variables;
    this.terms = new TreeMap<>(Comparator.reverseOrder());
    terms.forEach(
        (u, c) -> {
          if (!variables.field().isZero(c)) {
            this.terms.put(u, c);
          }
        });
  }

  /** Tells whether there are no terms. */
  public boolean isZero() {
    return terms.isEmpty();
  }

  /**
   * Returns the degree that the monomials share.
   *
   * @throws IllegalArgumentException if this is zero
   */
  public Degree degree() {
    checkArgument(!isZero(), "the zero polynomial has no degree");
    return variables.degree(terms.firstKey());
  }

  /** Returns the coefficients by exponent vector, the highest total degree first. */
  public Map<List<Integer>, T> terms() {
    var byExponents = ImmutableMap.<List<Integer>, T>builder();
    terms.forEach((u, c) -> byExponents.put(u.exponents(), c));
    return byExponents.buildOrThrow();
  }

  int totalDegree() {
    return isZero() ? 0 : terms.firstKey().total();
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Form<?> other
        && variables.isSame(other.variables)
        && terms.equals(other.terms);
  }

  @Override
  public int hashCode() {
    return terms.hashCode();
  }

  /** Returns text without spaces that {@link GradedRing#parse} reads. */
  @Override
  public String toString() {
    var text = new StringBuilder();
    terms.forEach(
        (u, c) ->
            Expressions.appendTerm(text, variables.field().format(c), u.format(variables.names())));
    return isZero() ? "0" : text.toString();
  }
}
