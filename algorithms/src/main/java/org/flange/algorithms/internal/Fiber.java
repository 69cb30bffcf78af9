package org.flange.algorithms.internal;

import java.util.Arrays;
import org.flange.field.internal.SparseVector;
import org.flange.presentation.Degree;
import org.flange.presentation.internal.Flange;
import org.flange.presentation.internal.Orders;
import org.flange.presentation.internal.Points;
import org.flange.presentation.internal.SparseMatrix;

/** A flange's space in one degree, with the earliest independent generators as its basis. */
public final class Fiber<T> {
  private final Flange<T> flange;
  private final int[] rows;
  private final Echelon<T> echelon;
  private final int[] basis;

  public Fiber(Flange<T> flange, Points degrees, int at) {
    this.flange = flange;
    rows = aliveRows(flange, degrees, at);
    int[] born = bornColumns(flange, degrees, at);
    echelon = Echelon.tracking(flange.kernel(), rows.length, born.length);
    basis = Arrays.stream(born).filter(j -> echelon.add(image(j))).toArray();
  }

  private static int[] aliveRows(Flange<?> flange, Points degrees, int at) {
    return Orders.where(flange.deaths().size(), i -> degrees.isBelow(at, flange.deaths(), i));
  }

  private static int[] bornColumns(Flange<?> flange, Points degrees, int at) {
    return Orders.where(flange.births().size(), j -> flange.births().isAtMost(j, degrees, at));
  }

  public static int rank(Flange<?> flange, Degree from, Degree to) {
    return LinearAlgebra.rank(
        flange
            .matrix()
            .selectColumns(bornColumns(flange, flange.grid().locate(from), 0))
            .selectRows(aliveRows(flange, flange.grid().locate(to), 0)));
  }

  public static <T> Fiber<T> at(Flange<T> flange, Degree degree) {
    return new Fiber<>(flange, flange.grid().locate(degree), 0);
  }

  private SparseVector<T> image(int generator) {
    return flange.matrix().column(generator).reindex(i -> Arrays.binarySearch(rows, i));
  }

  public int dimension() {
    return basis.length;
  }

  public int generator(int k) {
    return basis[k];
  }

  /** The structure map to a fiber in a greater degree. */
  public SparseMatrix<T> mapTo(Fiber<T> target) {
    return SparseMatrix.of(
        flange.kernel(),
        target.dimension(),
        dimension(),
        k -> target.echelon.express(target.image(basis[k])));
  }
}
