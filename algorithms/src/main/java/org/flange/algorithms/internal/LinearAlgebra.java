package org.flange.algorithms.internal;

import java.util.BitSet;
import java.util.List;
import org.flange.field.internal.Context;
import org.flange.field.internal.Kernel;
import org.flange.field.internal.Vector;
import org.flange.presentation.internal.Orders;
import org.flange.presentation.internal.SparseMatrix;

/** Whole-matrix questions without degrees, on the blocked and modular kernels where they pay. */
public final class LinearAlgebra {
  private LinearAlgebra() {}

  public static <T> int rank(SparseMatrix<T> matrix) {
    int full = Math.min(matrix.height(), matrix.width());
    return matrix
        .kernel()
        .solve(new Leads(matrix.height(), full), matrix.columns(), matrix.height())
        .cardinality();
  }

  /** The earliest unit vectors that complete these vectors to a spanning set, ascending. */
  public static <T> int[] complement(
      Kernel<T> kernel, List<? extends Vector<T>> vectors, int length) {
    BitSet leads = kernel.solve(new Leads(length, length), vectors, length);
    return Orders.where(length, i -> !leads.get(i));
  }

  /** A basis of the kernel, as columns. */
  public static <T> SparseMatrix<T> nullSpace(SparseMatrix<T> matrix) {
    return Syzygies.of(FreeMap.ungraded(matrix)).matrix();
  }

  /** The leads of a span; finding so many of them settles the caller's question. */
  private record Leads(int length, int enough) implements Kernel.RankProblem {
    @Override
    public <S> BitSet solve(Kernel<S> kernel, List<? extends Vector<S>> columns) {
      var echelon = Echelon.of(kernel, length);
      Context context = Context.current();
      for (Vector<S> vector :
          Kernel.isDense(columns, length) ? kernel.reduceBlock(columns, length) : columns) {
        context.checkInterrupt();
        echelon.add(vector);
      }
      return echelon.leads();
    }

    @Override
    public boolean isConclusive(BitSet answer) {
      return answer.cardinality() == enough;
    }
  }
}
