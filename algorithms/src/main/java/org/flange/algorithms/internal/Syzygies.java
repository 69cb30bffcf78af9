package org.flange.algorithms.internal;

import java.util.ArrayList;
import java.util.List;
import org.flange.presentation.internal.Cells;
import org.flange.presentation.internal.Complex;
import org.flange.presentation.internal.Flange;
import org.flange.presentation.internal.Grid;
import org.flange.presentation.internal.Points;
import org.flange.presentation.internal.SparseMatrix;

/**
 * Minimal generators of kernels, in lexicographic order of their degrees, and the resolutions they
 * make.
 */
public final class Syzygies {
  private Syzygies() {}

  public static <T> FreeMap<T> of(Flange<T> flange) {
    return tidy(Reduction.columns(candidates(GradedMatrix.of(flange))));
  }

  static <T> FreeMap<T> of(FreeMap<T> map) {
    FreeMap<T> found = candidates(GradedMatrix.of(map));
    // With up to two parameters the kernel is free, and the sweep finds a basis.
    return tidy(map.source().parameters() <= 2 ? found : Reduction.columns(found));
  }

  private static <T> FreeMap<T> candidates(GradedMatrix<T> graded) {
    return Sweeps.syzygies(graded, Sweep.Goal.KERNEL).map();
  }

  private static <T> FreeMap<T> tidy(FreeMap<T> map) {
    FreeMap<T> sorted = map.select(map.source().lexicographicOrder());
    return new FreeMap<>(sorted.source(), map.target(), sorted.matrix().normalize());
  }

  /**
   * A flange of the cokernel, on the same generators. Its cogenerators are the functionals that
   * kill the relations below them: the kernel of the transpose, in the dual grading.
   */
  static <T> Flange<T> cokernel(Grid grid, FreeMap<T> relations) {
    Points generators = relations.target();
    Points always = Points.constant(generators.parameters(), generators.size(), -Points.INFINITY);
    FreeMap<T> functionals =
        tidy(
            candidates(
                new GradedMatrix<>(
                    always,
                    relations.source().negate(),
                    relations.matrix().transpose(),
                    null,
                    generators.negate())));
    return new Flange<>(
        grid, generators, functionals.source().negate(), functionals.matrix().transpose());
  }

  /** Continues a minimal presentation to a minimal resolution, for up to so many maps. */
  public static <T> List<FreeMap<T>> resolve(FreeMap<T> presentation, int length) {
    List<FreeMap<T>> maps = new ArrayList<>(List.of(presentation));
    while (maps.size() < length) {
      FreeMap<T> next = of(maps.get(maps.size() - 1));
      if (next.source().size() == 0) {
        break;
      }
      maps.add(next);
    }
    return maps;
  }

  /** The complex of successive maps, without a zero module at its top. */
  public static <T> Complex<T> complex(Grid grid, List<FreeMap<T>> maps) {
    FreeMap<T> first = maps.get(0);
    List<Cells> cells = new ArrayList<>(List.of(Cells.of(first.target())));
    List<SparseMatrix<T>> boundaries =
        new ArrayList<>(
            List.of(SparseMatrix.zero(first.matrix().kernel(), 0, first.target().size())));
    for (FreeMap<T> map : maps) {
      if (map.source().size() > 0) {
        cells.add(Cells.of(map.source()));
        boundaries.add(map.matrix());
        Results.flag(map.matrix());
      }
    }
    return new Complex<>(grid, cells, boundaries);
  }
}
