package org.flange.algorithms;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.flange.algorithms.internal.boundary.Inputs;
import org.flange.algorithms.internal.elimination.EchelonBasis;
import org.flange.algorithms.internal.elimination.Ranks;
import org.flange.field.Field;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.field.internal.vectors.SparseVector;
import org.flange.field.internal.vectors.Vector;
import org.flange.presentation.Matrix;
import org.flange.presentation.internal.matrix.SparseMatrix;

/**
 * Incremental Gaussian elimination: the span of the vectors added so far. Each operation costs at
 * most the rank times the length, and less on sparse vectors. Not thread-safe.
 *
 * <p>A vector is a list of all its entries, or a map from indices, counted from 0, to entries.
 *
 * @param <T> the type of the field's elements
 */
public final class GaussianElimination<T> {
  private final Arithmetic<T> arithmetic;
  private final int length;
  private final EchelonBasis<T> echelon;
  private final List<Integer> independent = new ArrayList<>();
  private int size;

  private GaussianElimination(Field<T> field, int length) {
    checkArgument(length >= 0, "a length cannot be negative");
    this.length = length;
    arithmetic = Arithmetic.of(field);
    echelon = EchelonBasis.tracking(arithmetic, length, length);
  }

  /** Starts with the zero subspace of the vectors of this length. */
  public static <T> GaussianElimination<T> over(Field<T> field, int length) {
    return new GaussianElimination<>(field, length);
  }

  /**
   * Returns the rank of a whole matrix. On dense ones this is much faster than adding its columns.
   */
  public static <T> int rank(Matrix<T> matrix) {
    return Ranks.rank(Inputs.of(matrix));
  }

  /** Returns the dimension of the span. */
  public int rank() {
    return echelon.rank();
  }

  /** Returns the number of vectors added, independent or not. */
  public int size() {
    return size;
  }

  /** Adds a vector and tells whether it enlarged the span. */
  public boolean add(List<T> vector) {
    return add(sparse(vector));
  }

  /** Adds a vector and tells whether it enlarged the span. */
  public boolean add(Map<Integer, T> vector) {
    boolean enlarged = echelon.add(convert(vector));
    if (enlarged) {
      independent.add(size);
    }
    size++;
    return enlarged;
  }

  /** Tells whether a vector lies in the span. */
  public boolean contains(List<T> vector) {
    return contains(sparse(vector));
  }

  /** Tells whether a vector lies in the span. */
  public boolean contains(Map<Integer, T> vector) {
    return echelon.contains(convert(vector));
  }

  /**
   * Returns a coefficient for each vector added, zero for the dependent ones, if the vector is in
   * the span.
   */
  public Optional<List<T>> coefficients(List<T> vector) {
    return coefficients(sparse(vector))
        .map(
            found ->
                IntStream.range(0, size)
                    .mapToObj(k -> found.getOrDefault(k, arithmetic.field().zero()))
                    .toList());
  }

  /** Returns the non-zero coefficients, by the order of adding, if the vector is in the span. */
  public Optional<SortedMap<Integer, T>> coefficients(Map<Integer, T> vector) {
    return Optional.ofNullable(echelon.coordinates(convert(vector)))
        .map(found -> SparseMatrix.entries(found.reindex(independent::get)));
  }

  private Map<Integer, T> sparse(List<T> vector) {
    checkArgument(vector.size() == length, "expected %s entries, found %s", length, vector.size());
    return SparseMatrix.entries(arithmetic.vector(vector));
  }

  private Vector<T> convert(Map<Integer, T> entries) {
    SparseVector<T> vector = SparseMatrix.vector(arithmetic, entries);
    checkArgument(
        vector.lead() < length,
        "index %s is out of range for the length %s",
        vector.lead(),
        length);
    return Inputs.columns(arithmetic, length, List.of(vector)).column(0);
  }

  @Override
  public String toString() {
    return "a span of rank " + rank() + " in " + arithmetic.field().name() + "^" + length;
  }
}
