package org.flange.presentation;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flange.field.Field;
import org.flange.presentation.internal.forms.RankedFlange;
import org.flange.presentation.internal.grid.Grid;
import org.flange.presentation.internal.matrix.SparseMatrix;
import org.jspecify.annotations.Nullable;

/**
 * A flat-injective presentation: a matrix with a generator degree on each column and a cogenerator
 * degree on each row. It stands for its image. Immutable and sparse; unless noted, operations take
 * about linear time in the number of entries.
 *
 * <p>An entry may be non-zero only if its cogenerator is present at its generator's degree; see
 * {@link Grading}. A generator's coordinates may be −∞, a cogenerator's ∞.
 *
 * @param <T> the type of the field's elements
 */
public final class MonomialMatrix<T> implements GradedModule<T> {
  final RankedFlange<T> core;

  MonomialMatrix(RankedFlange<T> core) {
    this.core = core;
  }

  /** Starts a matrix in the integer grading. */
  public static <T> Builder<T> over(Field<T> field, int parameters) {
    return over(field, parameters, Grading.INTEGER);
  }

  /** Starts a matrix. */
  public static <T> Builder<T> over(Field<T> field, int parameters, Grading grading) {
    return new Builder<>(field, parameters, grading);
  }

  @Override
  public <S> MonomialMatrix<S> withField(Field<S> field, Function<? super T, ? extends S> map) {
    return new MonomialMatrix<>(core.with(core.matrix().map(field, map)));
  }

  @Override
  public <S> MonomialMatrix<S> withField(Field<S> field) {
    return (MonomialMatrix<S>) GradedModule.super.<S>withField(field);
  }

  @Override
  public Field<T> field() {
    return core.matrix().field();
  }

  @Override
  public int parameters() {
    return core.grid().parameters();
  }

  @Override
  public Grading grading() {
    return core.grid().grading();
  }

  /** Returns the degrees of the columns. */
  public List<Degree> generators() {
    return core.generators();
  }

  /** Returns the degrees of the rows. */
  public List<Degree> cogenerators() {
    return core.cogenerators();
  }

  /** Returns the entries, without the degrees. */
  public Matrix<T> matrix() {
    return new Matrix<>(core.matrix());
  }

  /** Returns the sum with a matrix of the same degrees. */
  public MonomialMatrix<T> add(MonomialMatrix<T> other) {
    core.checkCompatible(other.core);
    checkArgument(hasDegreesOf(other), "only matrices with the same degrees can be added");
    return new MonomialMatrix<>(core.with(core.matrix().add(other.core.matrix())));
  }

  /** Returns a scalar multiple. */
  public MonomialMatrix<T> scale(T factor) {
    return withField(field(), value -> field().multiply(factor, value));
  }

  /** Returns the block-diagonal matrix of the direct sum, this summand first. */
  public MonomialMatrix<T> directSum(MonomialMatrix<T> other) {
    core.checkCompatible(other.core);
    return rebuilt(
        concat(generators(), other.generators()),
        concat(cogenerators(), other.cogenerators()),
        core.matrix().directSum(other.core.matrix()));
  }

  /** Returns the matrix with a finite degree added to all its degrees. */
  public MonomialMatrix<T> shift(Degree by) {
    checkArgument(
        by.isFinite() && by.parameters() == parameters(),
        "a shift needs %s finite coordinates",
        parameters());
    return rebuilt(
        Lists.transform(generators(), by::add),
        Lists.transform(cogenerators(), by::add),
        core.matrix());
  }

  /** Returns the Matlis dual: the transpose, with the degrees negated and swapped. */
  public MonomialMatrix<T> dual() {
    return new MonomialMatrix<>(core.dual().onReflectedGrid());
  }

  /**
   * Returns the same module in another grading: α in the integer grading is α + 1 in the real one.
   *
   * @throws IllegalArgumentException if a degree is not an integer but must be
   */
  public MonomialMatrix<T> withGrading(Grading grading) {
    return new MonomialMatrix<>(core.withGrading(grading));
  }

  private MonomialMatrix<T> rebuilt(
      List<Degree> generators, List<Degree> cogenerators, SparseMatrix<T> entries) {
    return new MonomialMatrix<>(
        RankedFlange.of(parameters(), grading(), generators, cogenerators, entries));
  }

  private static List<Degree> concat(List<Degree> a, List<Degree> b) {
    return Stream.concat(a.stream(), b.stream()).toList();
  }

  private boolean hasDegreesOf(MonomialMatrix<?> other) {
    return parameters() == other.parameters()
        && grading() == other.grading()
        && generators().equals(other.generators())
        && cogenerators().equals(other.cogenerators());
  }

  /** Compares degrees and entries, in order; isomorphic modules need not be equal. */
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof MonomialMatrix<?> other
        && hasDegreesOf(other)
        && core.matrix().hasEntriesOf(other.core.matrix());
  }

  @Override
  public int hashCode() {
    return Objects.hash(generators(), cogenerators());
  }

  /** Returns a table with the degrees as labels, abridged when large. */
  @Override
  public String toString() {
    return core.table("");
  }

  /**
   * Collects generators, then cogenerators with their rows. Not thread-safe.
   *
   * @param <T> the type of the field's elements
   */
  public static final class Builder<T> {
    private final int parameters;
    private final Grading grading;
    private final List<Degree> generators = new ArrayList<>();
    private final List<Degree> cogenerators = new ArrayList<>();
    private final VectorList<T> rows;

    private Builder(Field<T> field, int parameters, Grading grading) {
      this.parameters = Grid.checkParameters(parameters);
      this.grading = grading;
      rows = new VectorList<>(field);
    }

    /** Adds a column. */
    public Builder<T> generator(long... degree) {
      return generator(Degree.of(degree));
    }

    /** Adds a column. */
    public Builder<T> generator(Degree degree) {
      generators.add(degree);
      return this;
    }

    /** Adds a row with one integer for each generator, or with none for a zero row. */
    public Builder<T> cogenerator(Degree degree, long... entries) {
      return cogenerator(degree, rows.sparse(entries, generators.size()));
    }

    /** Adds a row with one entry for each generator. */
    public Builder<T> cogenerator(Degree degree, List<T> entries) {
      return cogenerator(degree, rows.sparse(entries, generators.size()));
    }

    /** Adds a row with its entries by generator, counted from 0. */
    public Builder<T> cogenerator(Degree degree, Map<Integer, T> entries) {
      rows.add(entries);
      cogenerators.add(degree);
      return this;
    }

    /**
     * Returns the matrix.
     *
     * @throws IllegalArgumentException if a degree or an entry is not allowed
     */
    public MonomialMatrix<T> build() {
      RankedFlange<T> flange =
          RankedFlange.of(
              parameters,
              grading,
              generators,
              cogenerators,
              rows.build(generators.size()).transpose());
      flange.checkSupport((row, cause) -> new IllegalArgumentException(cause));
      return new MonomialMatrix<>(flange);
    }
  }
}
