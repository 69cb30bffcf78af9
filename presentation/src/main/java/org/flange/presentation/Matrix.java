package org.flange.presentation;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.BiFunction;
import org.flange.field.Field;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.presentation.internal.grid.Orders;
import org.flange.presentation.internal.matrix.SparseMatrix;
import org.flange.presentation.internal.matrix.Tables;
import org.jspecify.annotations.Nullable;

/**
 * An immutable matrix without degrees, stored by sparse or packed columns.
 *
 * @param <T> the type of the field's elements
 */
public final class Matrix<T> {
  final SparseMatrix<T> core;

  Matrix(SparseMatrix<T> core) {
    this.core = core;
  }

  /** Returns the matrix with these rows of integers; there must be at least one. */
  public static <T> Matrix<T> of(Field<T> field, long[]... rows) {
    return ofRows(
        field,
        Arrays.stream(rows).map(row -> Arrays.stream(row).mapToObj(field::of).toList()).toList());
  }

  /** Returns the matrix whose entries the function gives, from the row and the column. */
  public static <T> Matrix<T> of(
      Field<T> field, int rows, int columns, BiFunction<Integer, Integer, T> entry) {
    checkArgument(rows >= 0 && columns >= 0, "a matrix cannot have a negative size");
    Arithmetic<T> arithmetic = Arithmetic.of(field);
    int[] all = Orders.identity(rows);
    return new Matrix<>(
        SparseMatrix.of(
            arithmetic,
            rows,
            columns,
            j -> arithmetic.pack(arithmetic.vector(all, i -> entry.apply(i, j)))));
  }

  /** Returns the matrix with these rows; there must be at least one. */
  public static <T> Matrix<T> ofRows(Field<T> field, List<? extends List<T>> rows) {
    checkArgument(
        rows.stream().map(List::size).distinct().count() == 1, "a matrix needs rows of one length");
    return of(field, rows.size(), rows.get(0).size(), (i, j) -> rows.get(i).get(j));
  }

  /** Returns the field of the entries. */
  public Field<T> field() {
    return core.field();
  }

  /** Returns the number of rows. */
  public int rows() {
    return core.height();
  }

  /** Returns the number of columns. */
  public int columns() {
    return core.width();
  }

  /** Returns one entry. To visit many, {@link #column} is faster. */
  public T get(int row, int column) {
    return core.column(column).get(Objects.checkIndex(row, rows()), field().zero());
  }

  /** Returns the non-zero entries of a column, by row. */
  public SortedMap<Integer, T> column(int column) {
    return SparseMatrix.entries(core.column(column));
  }

  /** Returns the number of non-zero entries. */
  public long nonZeroCount() {
    return core.weight();
  }

  /** Returns the transpose. */
  public Matrix<T> transpose() {
    return new Matrix<>(core.transpose());
  }

  /** Returns the product of this matrix, on the left, with another. */
  public Matrix<T> multiply(Matrix<T> right) {
    core.checkSameField(right.core);
    checkArgument(
        columns() == right.rows(),
        "cannot multiply %s columns by %s rows",
        columns(),
        right.rows());
    return new Matrix<>(core.multiply(right.core));
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Matrix<?> other && core.hasEntriesOf(other.core);
  }

  @Override
  public int hashCode() {
    return Objects.hash(rows(), columns(), core.weight());
  }

  /** Returns a table of the entries, abridged when large. */
  @Override
  public String toString() {
    return Tables.text(core, i -> "", j -> "");
  }
}
