package org.flange.algorithms.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.flange.field.internal.running.Parallel;
import org.flange.field.internal.vectors.Accumulator;
import org.flange.field.internal.vectors.Kernel;
import org.flange.field.internal.vectors.SparseVector;
import org.flange.field.internal.vectors.Vector;
import org.flange.presentation.internal.grid.IntList;
import org.flange.presentation.internal.grid.Points;

/**
 * The syzygies of one block, in its own numbering. The shape has, for each, the column that found
 * it and then its degree.
 *
 * <p>Syzygies over ℚ that reduce to generators of the kernel modulo a prime generate the kernel: in
 * no degree can their span be smaller than it is there, or the kernel larger.
 */
record KernelProblem<T>(Kernel<T> kernel, Layout layout, List<Vector<T>> columns, Sweep.Goal goal)
    implements Kernel.VectorProblem<T> {
  @Override
  public <S> Kernel.Answer<S> solve(Kernel<S> other, List<? extends Vector<S>> images) {
    List<SparseVector<S>> vectors = new ArrayList<>();
    var shape = new IntList();
    Points expiry = layout.expiry;
    new Sweep<>(
            other,
            layout,
            images,
            goal,
            (column, degree, tracked) -> {
              var at = new Points(degree.length, degree);
              SparseVector<S> vector =
                  tracked
                      .sparse()
                      .filter(
                          j ->
                              j < layout.columns.length
                                  && (expiry == null || at.isBelow(0, expiry, j)));
              if (vector.weight() > 0) {
                vectors.add(vector);
                shape.add(column);
                for (int rank : degree) {
                  shape.add(rank);
                }
              }
            })
        .run();
    return new Kernel.Answer<>(vectors, shape.toArray());
  }

  @Override
  public boolean accepts(Kernel.Answer<T> lifted) {
    int n = layout.axes.length;
    List<Vector<T>> packed = columns.stream().map(kernel::pack).toList();
    int tasks = 1 + lifted.vectors().size() / 64;
    return !Parallel.map(
            tasks,
            task -> {
              Accumulator<T> sum = kernel.accumulator(layout.rows.length);
              for (int k = task; k < lifted.vectors().size(); k += tasks) {
                var degree =
                    new Points(
                        n, Arrays.copyOfRange(lifted.shape(), k * (n + 1) + 1, (k + 1) * (n + 1)));
                sum.addCombination(lifted.vectors().get(k), packed);
                if (sum.take(i -> degree.isBelow(0, layout.deaths, i)).lead() >= 0) {
                  return false;
                }
              }
              return true;
            })
        .contains(false);
  }
}
