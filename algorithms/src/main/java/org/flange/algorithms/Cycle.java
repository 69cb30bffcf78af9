package org.flange.algorithms;

import com.google.common.collect.ImmutableSortedMap;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.flange.algorithms.internal.boundary.Inputs;
import org.flange.algorithms.internal.forms.Subquotient;
import org.flange.algorithms.internal.sweep.FreeMap;
import org.flange.presentation.ChainComplex;
import org.flange.presentation.Degree;
import org.flange.presentation.Homology;
import org.flange.presentation.internal.forms.Complex;
import org.flange.presentation.internal.matrix.SparseMatrix;

/**
 * A cycle that stands for a minimal generator of homology.
 *
 * @param degree where the class is born; all its cells are present there
 * @param cells the non-zero coefficients, by the cell's index in its dimension; see {@link
 *     ChainComplex#vertices}
 * @param <T> the type of the field's elements
 */
public record Cycle<T>(Degree degree, SortedMap<Integer, T> cells) {
  /** Copies the cells. */
  public Cycle {
    cells = ImmutableSortedMap.copyOf(cells);
  }

  /**
   * Returns a cycle for each generator that {@link Flanges#minimize} gives, in that order and at
   * about that cost.
   */
  public static <T> List<Cycle<T>> generating(Homology<T> homology) {
    Complex<T> complex = Inputs.of(homology.complex());
    FreeMap<T> cycles = new Subquotient<>(complex, homology.index()).representatives();
    List<Degree> degrees = complex.grid().degrees(cycles.source());
    return IntStream.range(0, degrees.size())
        .mapToObj(j -> new Cycle<>(degrees.get(j), SparseMatrix.entries(cycles.matrix().column(j))))
        .toList();
  }
}
