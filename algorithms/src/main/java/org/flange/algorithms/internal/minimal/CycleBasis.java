package org.flange.algorithms.internal.minimal;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.flange.algorithms.internal.graphs.FundamentalCycles;
import org.flange.algorithms.internal.graphs.Graph;
import org.flange.algorithms.internal.routes.ModuleRoute;
import org.flange.algorithms.internal.sweep.FreeMap;
import org.flange.algorithms.internal.sweep.SweepInput;
import org.flange.field.internal.vectors.Accumulator;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.field.internal.vectors.SparseVector;
import org.flange.field.internal.vectors.Vector;
import org.flange.presentation.internal.grid.Grid;
import org.flange.presentation.internal.grid.Points;
import org.flange.presentation.internal.indices.Orders;
import org.flange.presentation.internal.matrix.SparseMatrix;
import org.flange.presentation.internal.ranked.Cells;
import org.flange.presentation.internal.ranked.RankedFlange;
import org.jspecify.annotations.Nullable;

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

  /** For each sorted cell, its number among the leading ones, or −1. */
  private final int[] position;

  /** For each leading cell, its cycle. */
  private final int[] led;

  public CycleBasis(FreeMap<T> boundary) {
    axes = boundary.source().axesByVariety();
    sorted = boundary.source().sort(Orders.identity(boundary.source().size()), axes);
    FreeMap<T> map = boundary.select(sorted);
    Optional<Graph> graph =
        ModuleRoute.GRAPH_CYCLES.isChosen(map.matrix().shape()) ? Graph.of(map) : Optional.empty();
    FreeMap<T> found =
        graph.isPresent()
            ? ModuleRoute.GRAPH_CYCLES.run(
                graph.get().shape(), () -> FundamentalCycles.of(graph.get(), map.matrix(), axes))
            : Syzygies.candidates(SweepInput.of(map).along(axes, null));
    cycles = Syzygies.tidy(found);
    var leads = new BitSet();
    cycles.matrix().columns().forEach(cycle -> leads.set(cycle.lead()));
    leading = leads.stream().toArray();
    checkState(leading.length == cycles.source().size(), "two cycles have one leading cell");
    position = Orders.positions(leading, sorted.length);
    led = new int[leading.length];
    for (int k = 0; k < led.length; k++) {
      led[position[cycles.matrix().columns().get(k).lead()]] = k;
    }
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
   * The cycles that generate the homology minimally. A cycle is spare only if a boundary of its own
   * degree involves it, and that shows among the cells that share its coordinate on the first axis.
   *
   * @param boundaries written in the leading cells alone
   */
  public int[] needed(FreeMap<T> boundaries) {
    Arithmetic<T> arithmetic = boundaries.matrix().arithmetic();
    Points cells = boundaries.target();
    Points degrees = boundaries.source();
    List<? extends Vector<T>> columns = boundaries.matrix().columns();
    int[] tied =
        Orders.where(
            columns.size(),
            j -> cells.get(columns.get(j).lead(), axes[0]) == degrees.get(j, axes[0]));
    int count = led.length;
    Accumulator<T> work = arithmetic.accumulator(2 * count);
    List<@Nullable Vector<T>> pivots = new ArrayList<>(Collections.nCopies(count, null));
    List<Vector<T>> local = new ArrayList<>();
    Accumulator<T> spare = arithmetic.accumulator(2 * count);
    for (int j : tied) {
      int x = degrees.get(j, axes[0]);
      IntUnaryOperator raised = i -> i >= 0 && cells.get(i, axes[0]) == x ? count + i : -1;
      work.add(columns.get(j).sparse().reindex(raised));
      for (int i = work.lead() - count; i >= 0; i = work.lead() - count) {
        if (pivots.get(i) == null) {
          spare.add(arithmetic.unit(led[i]));
          spare.add(
              cycles.matrix().column(led[i]).reindex(place -> raised.applyAsInt(position[place])));
          pivots.set(i, spare.takePivot(Accumulator.ALL));
        }
        work.eliminate(requireNonNull(pivots.get(i)));
      }
      local.add(work.take(k -> degrees.isSame(j, cycles.source(), k)));
    }
    var ownDegree =
        new FreeMap<>(
            degrees.select(tied), cycles.source(), new SparseMatrix<>(arithmetic, count, local));
    return new Cancellation<>(ownDegree, Cells.of(cycles.source()), new BitSet()).survivors;
  }

  /** A minimal flange of the homology, given the boundaries and the cycles that are needed. */
  public RankedFlange<T> modulo(Grid grid, FreeMap<T> boundaries, int[] needed) {
    RankedFlange<T> cokernel =
        ModuleRoute.CLEARING.orElse(
            boundaries.matrix().shape(),
            () -> Cokernel.along(grid, boundaries, axes, cycles.source().select(led)),
            () -> Cokernel.along(grid, boundaries, axes, null));
    SparseMatrix<T> functionals = cokernel.matrix();
    Vector<T> zero = functionals.arithmetic().zero();
    List<? extends Vector<T>> values = functionals.columns();
    FreeMap<T> generators = cycles.select(needed);
    RankedFlange<T> flange =
        cokernel
            .with(
                SparseMatrix.of(
                    functionals.arithmetic(),
                    functionals.height(),
                    sorted.length,
                    place -> position[place] < 0 ? zero : values.get(position[place])))
            .compose(generators.source(), generators.matrix());
    return Minimization.cogenerators(
        flange, i -> flange.deaths().get(i, axes[0]) == Points.INFINITY);
  }
}
