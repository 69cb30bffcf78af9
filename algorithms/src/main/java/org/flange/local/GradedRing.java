package org.flange.local;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.flange.field.Field;
import org.flange.field.LimitExceededException;
import org.flange.field.internal.expressions.Text;
import org.flange.field.internal.running.Limit;
import org.flange.presentation.Degree;
import org.flange.presentation.internal.grid.Grid;
import org.jspecify.annotations.Nullable;

/**
 * An immutable local graded ring R = k[X₁,…,X_m]/I, where k is a field and I is a homogeneous
 * ideal.
 *
 * <p>The grading group is ℤ^d times any number of finite cyclic groups, and each variable has a
 * chosen degree in that group. A degree has d integer coordinates, followed by one coordinate for
 * each cyclic factor. The part R₀ of degree 0 must be the field k. This is the assumption of
 * Section 3.4 of Grimpen and Stefanou, <i>On minimal flat-injective presentations over local graded
 * rings</i>.
 *
 * @param <T> the type of the field's elements
 * @since 1.0.0
 */
public final class GradedRing<T> {
  final Variables<T> variables;
  private final List<Form<T>> ideal;

  private GradedRing(Variables<T> variables, List<Form<T>> ideal) {
    this.variables = variables;
    this.ideal = ideal;
  }

  /**
   * Starts to build a ring with a chosen grading group.
   *
   * @param field the field of coefficients
   * @param rank the number d of factors ℤ in the grading group
   * @param cyclicOrders the order of each finite cyclic factor
   * @param <T> the type of the field's elements
   * @return a builder without variables
   * @throws IllegalArgumentException if the rank is negative, an order is not positive, or the
   *     group has no factor at all
   * @throws LimitExceededException if the group has more than 1,000 factors
   */
  public static <T> Builder<T> over(Field<T> field, int rank, long... cyclicOrders) {
    return new Builder<>(field, rank, List.copyOf(Longs.asList(cyclicOrders)));
  }

  /**
   * Creates the ℤ-graded polynomial ring in which every variable has degree 1.
   *
   * @param field the field of coefficients
   * @param names the names of the variables
   * @param <T> the type of the field's elements
   * @return the polynomial ring
   * @throws IllegalArgumentException if there is no name, or a name is malformed, is repeated or
   *     names an element of the field
   * @throws LimitExceededException if there are more than 1,000 variables
   */
  public static <T> GradedRing<T> polynomials(Field<T> field, String... names) {
    Builder<T> builder = over(field, 1);
    Arrays.stream(names).forEach(name -> builder.variable(name, Degree.of(1)));
    return builder.build();
  }

  /** {@return the field k of coefficients} */
  public Field<T> field() {
    return variables.field();
  }

  /** {@return the rank d of the grading group, which is its number of factors ℤ} */
  public int rank() {
    return variables.rank();
  }

  /** {@return the orders of the finite cyclic factors of the grading group} */
  public List<Long> cyclicOrders() {
    return variables.orders();
  }

  /** {@return the names of the variables, in the order in which they were added} */
  public List<String> variables() {
    return variables.names();
  }

  /** {@return the degrees of the variables, in the order of {@link #variables}} */
  public List<Degree> degrees() {
    return variables.degrees();
  }

  /** {@return the non-zero generators of the ideal I, as they were given} */
  public List<Form<T>> ideal() {
    return ideal;
  }

  /**
   * Reads a homogeneous polynomial such as {@code x^2*y+3*y*z^2}. The polynomial is not reduced
   * modulo I.
   *
   * @param polynomial the text of a polynomial in the ring's variables
   * @return the polynomial as a form of this ring
   * @throws IllegalArgumentException if the text is malformed, a denominator is zero in the field,
   *     or the polynomial is not homogeneous
   * @throws LimitExceededException if the exponents of a term add up to more than 10,000
   */
  public Form<T> parse(String polynomial) {
    return variables.parse(polynomial);
  }

  void checkOwns(Form<T> form) {
    checkArgument(variables.isSame(form.variables), "%s belongs to another ring", form);
  }

  int indexOf(String variable) {
    checkArgument(
        variables().contains(variable), "%s is not a variable of the ring", Text.quote(variable));
    return variables().indexOf(variable);
  }

  /** The degree that multiplication by a variable leads to. */
  Degree step(Degree from, int variable) {
    return variables.sum(from, degrees().get(variable));
  }

  /** The degree from which multiplication by a variable leads here. */
  Degree stepBack(Degree to, int variable) {
    return variables.sum(to, degrees().get(variable).negate());
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof GradedRing<?> other
        && variables.isSame(other.variables)
        && ideal.equals(other.ideal);
  }

  @Override
  public int hashCode() {
    return Objects.hash(variables(), degrees(), ideal);
  }

  @Override
  public String toString() {
    return field().name() + variables() + (ideal.isEmpty() ? "" : "/" + ideal);
  }

  /**
   * Collects the variables of a {@link GradedRing}, and then the generators of its ideal. A builder
   * is not thread-safe.
   *
   * @param <T> the type of the field's elements
   * @since 1.0.0
   */
  public static final class Builder<T> {
    private Variables<T> variables;
    private final List<Form<T>> ideal = new ArrayList<>();

    private Builder(Field<T> field, int rank, List<Long> orders) {
      checkArgument(
          rank >= 0 && orders.stream().allMatch(order -> order > 0),
          "the rank cannot be negative, and a cyclic order must be positive");
      variables = new Variables<>(field, rank, orders, List.of(), List.of());
      Grid.checkParameters(variables.coordinates());
    }

    /**
     * Adds a variable.
     *
     * @param name a letter, followed by any letters, digits and underscores
     * @param degree the degree of the variable in the grading group
     * @return this builder
     * @throws IllegalArgumentException if the ideal already has a generator, the name is malformed
     *     or belongs to another variable or an element of the field, or the degree does not have
     *     one integer for each factor of the group
     * @throws LimitExceededException if there would be more than 1,000 variables
     */
    public Builder<T> variable(String name, Degree degree) {
      checkArgument(ideal.isEmpty(), "the variables come before the ideal");
      checkArgument(name.matches("[A-Za-z]\\w*"), "%s cannot name a variable", Text.quote(name));
      checkArgument(
          !variables.names().contains(name) && variables.field().symbol(name).isEmpty(),
          "the name %s is taken",
          name);
      Limit.PARAMETERS.check(variables.count() + 1L);
      variables =
          new Variables<>(
              variables.field(),
              variables.rank(),
              variables.orders(),
              append(variables.names(), name),
              append(variables.degrees(), variables.normalize(degree)));
      return this;
    }

    private static <E> List<E> append(List<E> list, E last) {
      return Stream.concat(list.stream(), Stream.of(last)).toList();
    }

    /**
     * Adds a generator of the ideal I. The zero polynomial is ignored.
     *
     * @param polynomial the text of a homogeneous polynomial in the variables
     * @return this builder
     * @throws IllegalArgumentException if the polynomial is malformed, is not homogeneous or has a
     *     constant term
     */
    public Builder<T> ideal(String polynomial) {
      Form<T> form = variables.parse(polynomial);
      checkArgument(
          form.isZero() || form.terms.lastKey().total() > 0,
          "a generator of the ideal cannot have a constant term");
      if (!form.isZero()) {
        ideal.add(form);
      }
      return this;
    }

    /**
     * Checks that the part of degree 0 is the field, and creates the ring.
     *
     * @return the ring
     * @throws IllegalArgumentException if there is no variable, or a monomial other than 1 has
     *     degree 0 and is not found to lie in I
     * @throws LimitExceededException if the check needs too many monomials
     */
    public GradedRing<T> build() {
      checkArgument(variables.count() > 0, "a ring needs a variable");
      DegreeZero.check(variables, ideal);
      return new GradedRing<>(variables, List.copyOf(ideal));
    }
  }
}
