package org.flange.algorithms.internal.minimal;

import static com.google.common.base.Preconditions.checkState;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.flange.algorithms.internal.graphs.FundamentalCycles;
import org.flange.algorithms.internal.graphs.Graph;
import org.flange.algorithms.internal.sweep.FreeMap;
import org.flange.algorithms.internal.sweep.SweepInput;
import org.flange.field.internal.running.Route;
import org.flange.field.internal.running.Shape;
import org.flange.field.internal.vectors.SparseVector;
import org.flange.field.internal.vectors.Vector;
import org.flange.presentation.internal.forms.RankedFlange;
import org.flange.presentation.internal.grid.Grid;
import org.flange.presentation.internal.grid.Orders;
import org.flange.presentation.internal.grid.Points;
import org.flange.presentation.internal.matrix.SparseMatrix;

/**
 * A basis of the cycles with one or two parameters, over an exact field. The cells are sorted by
 * their degrees, and each cycle is <em>led</em> by its last cell. No cell leads two.
 *
 * <p>A cycle is determined by its coefficients at the leading cells, so the other cells can be left
 * out of the boundaries too. And below the degree of the cycle that it leads, a cell leads a
 * coboundary instead, which is zero on homology. The search for cogenerators can therefore skip it
 * there. That is the <em>clearing</em> of Chen and Kerber, with two parameters.
 */
public final class CycleBasis<T> {
  public static final int MOST_PARAMETERS = 2;

  /** The cells, sorted. The cycles are written in this numbering. */
  private final int[] sorted;

  private final FreeMap<T> cycles;
  private final int[] axes;

  /** The places of the leading cells among the sorted ones, ascending. */
  private final int[] leading;

  public CycleBasis(FreeMap<T> boundary) {
    axes = boundary.source().axesByVariety();
    sorted = boundary.source().sort(Orders.identity(boundary.source().size()), axes);
    FreeMap<T> map = boundary.select(sorted);
    Optional<Graph> graph =
        Route.GRAPH_CYCLES.isChosen(map.matrix().shape()) ? Graph.of(map) : Optional.empty();
    FreeMap<T> found =
        graph.isPresent()
            ? Route.GRAPH_CYCLES.run(
                graph.get().shape(), () -> FundamentalCycles.of(graph.get(), map.matrix(), axes))
            : Syzygies.candidates(SweepInput.of(map).along(axes, null));
    cycles = Syzygies.tidy(found);
    var leads = new BitSet();
    cycles.matrix().columns().forEach(cycle -> leads.set(cycle.lead()));
    leading = leads.stream().toArray();
    checkState(leading.length == cycles.source().size(), "two cycles have one leading cell");
  }

  public Points degrees() {
    return cycles.source();
  }

  /** A cycle in the numbering of the boundary's columns. */
  public SparseVector<T> cycle(int k) {
    return cycles.matrix().column(k).reindex(place -> sorted[place]);
  }

  /** The leading cells, in the order in which {@link #modulo} wants them. */
  public int[] leadingCells() {
    return Arrays.stream(leading).map(place -> sorted[place]).toArray();
  }

  /**
   * A flange of the homology, with the cycles as its generators.
   *
   * @param boundaries written in the leading cells alone
   */
  public RankedFlange<T> modulo(Grid grid, FreeMap<T> boundaries) {
    int[] position = Orders.positions(leading, sorted.length);
    int[] led = new int[leading.length];
    for (int k = 0; k < led.length; k++) {
      led[position[cycles.matrix().columns().get(k).lead()]] = k;
    }
    Shape shape = boundaries.matrix().shape();
    RankedFlange<T> cokernel =
        Route.CLEARING.orElse(
            shape,
            () -> Cokernel.cleared(grid, boundaries, axes, degrees().select(led)),
            () -> Cokernel.of(grid, boundaries));
    SparseMatrix<T> functionals = cokernel.matrix();
    Vector<T> zero = functionals.arithmetic().zero();
    List<? extends Vector<T>> values = functionals.columns();
    return cokernel
        .with(
            SparseMatrix.of(
                functionals.arithmetic(),
                functionals.height(),
                sorted.length,
                place -> position[place] < 0 ? zero : values.get(position[place])))
        .compose(degrees(), cycles.matrix());
  }
}
