package org.flange.presentation;

import java.util.List;
import java.util.function.Function;
import org.flange.field.Field;
import org.flange.field.internal.expressions.Text;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.presentation.internal.forms.Spaces;
import org.flange.presentation.internal.forms.SpacesDraft;
import org.flange.presentation.internal.grid.Grid;
import org.flange.presentation.internal.matrix.SparseMatrix;

/**
 * A finitely supported ℤⁿ-graded module, given by its spaces and the maps between neighbours.
 * Immutable; its size is linear in the number of degrees.
 *
 * @param <T> the type of the field's elements
 */
public final class PointwiseModule<T> implements GradedModule<T> {
  final Spaces<T> core;

  PointwiseModule(Spaces<T> core) {
    this.core = core;
  }

  /** Starts a module. Spaces and maps that are not given are zero. */
  public static <T> Builder<T> over(Field<T> field, int parameters) {
    return new Builder<>(field, parameters);
  }

  @Override
  public <S> PointwiseModule<S> withField(Field<S> field, Function<? super T, ? extends S> map) {
    return checked(
        core.withMaps(
            Arithmetic.of(field), core.maps().stream().map(m -> m.<S>map(field, map)).toList()));
  }

  @Override
  public <S> PointwiseModule<S> withField(Field<S> field) {
    return (PointwiseModule<S>) GradedModule.super.<S>withField(field);
  }

  private static <T> PointwiseModule<T> checked(Spaces<T> spaces) {
    spaces.checkCommutative((map, cause) -> new IllegalArgumentException(cause));
    return new PointwiseModule<>(spaces);
  }

  @Override
  public Field<T> field() {
    return core.arithmetic().field();
  }

  @Override
  public int parameters() {
    return core.parameters();
  }

  @Override
  public Grading grading() {
    return Grading.INTEGER;
  }

  /**
   * Returns the degrees of the non-zero spaces: by their sum, then lexicographically descending.
   */
  public List<Degree> support() {
    return core.degrees();
  }

  /** Returns the dimension of the space in a degree. */
  public int dimension(Degree degree) {
    Grid.checkLength(degree, parameters());
    return core.dimension(core.indexOf(degree));
  }

  /** Returns the map from a degree to the next one along an axis, counted from 0. */
  public Matrix<T> map(Degree from, int axis) {
    int rows = dimension(from.step(axis, 1));
    SparseMatrix<T> map = core.map(core.indexOf(from), axis);
    return new Matrix<>(
        map != null ? map : SparseMatrix.zero(core.arithmetic(), rows, dimension(from)));
  }

  @Override
  public String toString() {
    return "a module over "
        + field().name()
        + " with spaces in "
        + Text.count(support().size(), "degree");
  }

  /**
   * Collects spaces and maps, in any order. Not thread-safe.
   *
   * @param <T> the type of the field's elements
   */
  public static final class Builder<T> {
    private final Field<T> field;
    private final SpacesDraft<T> draft;

    private Builder(Field<T> field, int parameters) {
      this.field = field;
      draft = new SpacesDraft<>(Arithmetic.of(field), parameters);
    }

    /** Sets the dimension in a degree. */
    public Builder<T> space(Degree degree, int dimension) {
      draft.space(degree, dimension);
      return this;
    }

    /** Sets the map for one step along one axis, by its rows of integers. */
    public Builder<T> map(Degree from, Degree to, long[]... rows) {
      return map(from, to, Matrix.of(field, rows));
    }

    /** Sets the map for one step along one axis; it acts on column vectors. */
    public Builder<T> map(Degree from, Degree to, Matrix<T> matrix) {
      draft.map(from, to, matrix.core);
      return this;
    }

    /**
     * Returns the module, after two matrix products for each square.
     *
     * @throws IllegalArgumentException if a map has the wrong size or a square does not commute
     */
    public PointwiseModule<T> build() {
      return checked(draft.build((map, cause) -> new IllegalArgumentException(cause)));
    }
  }
}
