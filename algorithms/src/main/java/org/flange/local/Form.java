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
 * An immutable homogeneous polynomial, that is, one whose monomials all have the same degree in the
 * grading of the ring. Forms are made by {@link GradedRing#parse}.
 *
 * <p>As an entry of a {@link LocalMatrix}, a form is read as an inverse polynomial, on which a
 * variable acts by contraction. Contraction by x lowers the exponent of x by 1 in each term, and
 * removes the terms that do not contain x. Unlike differentiation, contraction introduces no
 * factor: x takes x²y + z³ to xy.
 *
 * @param <T> the type of the field's elements
 * @since 1.0.0
 */
public final class Form<T> {
  final Variables<T> variables;
  final SortedMap<Monomial, T> terms;

  Form(Variables<T> variables, Map<Monomial, T> terms) {
    this.variables = variables;
    this.terms = new TreeMap<>(Comparator.reverseOrder());
    this.terms.putAll(terms);
    this.terms.values().removeIf(variables.field()::isZero);
  }

  /** {@return whether this is the zero polynomial, which has no terms} */
  public boolean isZero() {
    return terms.isEmpty();
  }

  /**
   * {@return the degree that all monomials of this form share}
   *
   * @throws IllegalArgumentException if this form is zero
   */
  public Degree degree() {
    checkArgument(!isZero(), "the zero polynomial has no degree");
    return variables.degree(terms.firstKey());
  }

  /**
   * {@return the non-zero coefficients, keyed by the exponent vectors of their monomials} The terms
   * of the highest total degree come first, where the total degree is the sum of the exponents.
   */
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
