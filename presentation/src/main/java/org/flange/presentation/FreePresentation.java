package org.flange.presentation;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.flange.field.Field;
import org.flange.presentation.internal.forms.Complex;
import org.flange.presentation.internal.matrix.Tables;
import org.flange.presentation.internal.polynomials.TermMatrix;
import org.flange.presentation.internal.polynomials.TermParser;

/**
 * Generators and relations: a map of free modules that stands for its cokernel. Immutable and
 * sparse. With a coordinate −∞, a summand is flat rather than free.
 *
 * @param <T> the type of the field's elements
 */
public final class FreePresentation<T> implements GradedModule<T> {
  final Complex<T> core;

  FreePresentation(Complex<T> core) {
    this.core = core;
  }

  /** Starts a presentation in the integer grading. */
  public static <T> Builder<T> over(Field<T> field, int parameters) {
    return over(field, parameters, Grading.INTEGER);
  }

  /** Starts a presentation. */
  public static <T> Builder<T> over(Field<T> field, int parameters, Grading grading) {
    return new Builder<>(ChainComplex.over(field, parameters, grading));
  }

  /**
   * Returns the cokernel of a matrix whose entries are terms such as {@code -2*x^2*y}, or 0. The
   * degrees are inferred, so that in each connected block of the matrix the least coordinate of the
   * generators is 0 on every axis.
   *
   * @throws IllegalArgumentException if there is no ℤⁿ-grading; the message names an entry at fault
   */
  public static <T> FreePresentation<T> ofMonomials(
      Field<T> field, List<String> variables, List<? extends List<String>> rows) {
    checkArgument(
        rows.stream().map(List::size).distinct().count() <= 1, "a matrix needs rows of one length");
    var matrix = new TermMatrix<>(new TermParser<>(field, variables));
    matrix.reach(rows.size(), 0);
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < rows.get(i).size(); j++) {
        matrix.put(i, j, rows.get(i).get(j).strip(), 0);
      }
    }
    return new FreePresentation<>(
        matrix.graded(
            Grading.INTEGER,
            degree -> degree,
            (place, cause) -> new IllegalArgumentException(cause)));
  }

  @Override
  public <S> FreePresentation<S> withField(Field<S> field, Function<? super T, ? extends S> map) {
    return new FreePresentation<>(core.map(field, map));
  }

  /**
   * Returns this with fractions among the degrees rounded to the decimals of doubles, for other
   * tools.
   *
   * @throws IllegalArgumentException if two coordinates on one axis have the same double
   */
  public FreePresentation<T> withDecimals() {
    return new FreePresentation<>(core.withDecimals());
  }

  /** Returns the degrees of the rows. */
  public List<Degree> generators() {
    return core.degrees(0);
  }

  /** Returns the degrees of the columns. */
  public List<Degree> relations() {
    return core.degrees(1);
  }

  /** Returns the coefficients, with a column for each relation. The degrees imply the monomials. */
  public Matrix<T> matrix() {
    return new Matrix<>(core.boundary(1));
  }

  @Override
  public Field<T> field() {
    return core.arithmetic().field();
  }

  @Override
  public int parameters() {
    return core.grid().parameters();
  }

  @Override
  public Grading grading() {
    return core.grid().grading();
  }

  /** Returns a table with the degrees as labels, abridged when large. */
  @Override
  public String toString() {
    return Tables.text(
        core.boundary(1), i -> generators().get(i).toString(), j -> relations().get(j).toString());
  }

  /**
   * Collects generators, then relations. Not thread-safe.
   *
   * @param <T> the type of the field's elements
   */
  public static final class Builder<T> {
    private final ChainComplex.Builder<T> complex;

    private Builder(ChainComplex.Builder<T> complex) {
      this.complex = complex;
    }

    /** Adds a generator. */
    public Builder<T> generator(long... degree) {
      return generator(Degree.of(degree));
    }

    /** Adds a generator. */
    public Builder<T> generator(Degree degree) {
      return cell(0, degree, Map.of());
    }

    /** Adds a relation with one integer for each generator. */
    public Builder<T> relation(Degree degree, long... entries) {
      return relation(degree, complex.reach(1).sparse(entries, complex.reach(0).size()));
    }

    /** Adds a relation with one entry for each generator. */
    public Builder<T> relation(Degree degree, List<T> entries) {
      return relation(degree, complex.reach(1).sparse(entries, complex.reach(0).size()));
    }

    /** Adds a relation with its coefficients by generator, counted from 0. */
    public Builder<T> relation(Degree degree, Map<Integer, T> entries) {
      return cell(1, degree, entries);
    }

    private Builder<T> cell(int dimension, Degree degree, Map<Integer, T> boundary) {
      checkArgument(
          !degree.coordinates().contains(Coordinate.INFINITY),
          "a generator or relation cannot lie at inf");
      complex.cell(dimension, degree, boundary);
      return this;
    }

    /**
     * Returns the presentation.
     *
     * @throws IllegalArgumentException if a relation precedes one of its generators
     */
    public FreePresentation<T> build() {
      return new FreePresentation<>(
          complex.build((k, index) -> (k == 0 ? "generator " : "relation ") + index).core);
    }
  }
}
