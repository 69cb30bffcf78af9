package org.flange.presentation;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.flange.field.Field;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.field.internal.vectors.Vector;
import org.flange.presentation.internal.matrix.SparseMatrix;

/** The rows or columns that a builder has been given. */
final class VectorList<T> {
  private final Arithmetic<T> arithmetic;
  private final List<Vector<T>> vectors = new ArrayList<>();

  VectorList(Field<T> field) {
    arithmetic = Arithmetic.of(field);
  }

  Map<Integer, T> sparse(long[] entries, int length) {
    return entries.length == 0
        ? Map.of()
        : sparse(Arrays.stream(entries).mapToObj(arithmetic.field()::of).toList(), length);
  }

  Map<Integer, T> sparse(List<T> entries, int length) {
    checkArgument(
        entries.size() == length, "expected %s entries, found %s", length, entries.size());
    return SparseMatrix.entries(arithmetic.vector(entries));
  }

  void add(Map<Integer, T> entries) {
    vectors.add(SparseMatrix.vector(arithmetic, entries));
  }

  int size() {
    return vectors.size();
  }

  SparseMatrix<T> build(int length) {
    for (Vector<T> vector : vectors) {
      checkArgument(
          vector.lead() < length, "index %s is out of range: there are %s", vector.lead(), length);
    }
    return new SparseMatrix<>(arithmetic, length, List.copyOf(vectors));
  }
}
