package org.flange.local;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.flange.field.Field;
import org.flange.field.internal.expressions.Text;
import org.flange.field.internal.running.Limit;
import org.flange.presentation.Degree;
import org.flange.presentation.internal.grid.Grid;
import org.jspecify.annotations.Nullable;

/**
 * An immutable local graded ring k[X₁,…,X_m]/I with R₀ = k, graded by ℤ^d times cyclic groups. A
 * degree has d integer coordinates and then one for each cyclic factor.
 *
 * @param <T> the type of the field's elements
 */
public final class GradedRing<T> {
  final Variables<T> variables;
  private final List<Form<T>> ideal;

  private GradedRing(Variables<T> variables, List<Form<T>> ideal) {
    this.variables = variables;
    this.ideal = ideal;
  }

  /** Starts a ring graded by ℤ^rank times the cyclic groups of these orders. */
  public static <T> Builder<T> over(Field<T> field, int rank, long... cyclicOrders) {
    return new Builder<>(field, rank, List.copyOf(Longs.asList(cyclicOrders)));
  }

  /** Returns the polynomial ring in which each of these variables has degree 1 in ℤ. */
  public static <T> GradedRing<T> polynomials(Field<T> field, String... names) {
    Builder<T> builder = over(field, 1);
    Arrays.stream(names).forEach(name -> builder.variable(name, Degree.of(1)));
    return builder.build();
  }

  /** Returns the field k. */
  public Field<T> field() {
    return variables.field();
  }

  /** Returns the rank d of the grading group. */
  public int rank() {
    return variables.rank();
  }

  /** Returns the orders of the grading group's cyclic factors. */
  public List<Long> cyclicOrders() {
    return variables.orders();
  }

  /** Returns the names of the variables. */
  public List<String> variables() {
    return variables.names();
  }

  /** Returns the degrees of the variables. */
  public List<Degree> degrees() {
    return variables.degrees();
  }

  /** Returns the generators of I. */
  public List<Form<T>> ideal() {
    return ideal;
  }

  /**
   * Reads a polynomial such as {@code x^2*y+3*y*z^2}, without reducing it modulo I.
   *
   * @throws IllegalArgumentException if it is malformed or not homogeneous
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
   * Collects variables, then generators of the ideal. Not thread-safe.
   *
   * @param <T> the type of the field's elements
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

    /** Adds a variable. */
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

    /** Adds a homogeneous generator of I. */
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
     * Returns the ring.
     *
     * @throws IllegalArgumentException if a monomial other than 1 has degree 0 and is not found in
     *     I
     */
    public GradedRing<T> build() {
      checkArgument(variables.count() > 0, "a ring needs a variable");
      DegreeZero.check(variables, ideal);
      return new GradedRing<>(variables, List.copyOf(ideal));
    }
  }
}
