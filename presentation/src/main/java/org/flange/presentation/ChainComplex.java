package org.flange.presentation;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flange.field.Field;
import org.flange.presentation.internal.forms.Cells;
import org.flange.presentation.internal.forms.Complex;
import org.flange.presentation.internal.grid.Grid;
import org.flange.presentation.internal.grid.GridDraft;
import org.flange.presentation.internal.matrix.SparseMatrix;

/**
 * An immutable multifiltered chain complex. A cell is present from each of its births on; one with
 * several is multi-critical. Building one checks every boundary, at the cost of a sparse product.
 *
 * @param <T> the type of the field's elements
 */
public final class ChainComplex<T> {
  final Complex<T> core;

  ChainComplex(Complex<T> core) {
    this.core = core;
  }

  /** Starts a complex. */
  public static <T> Builder<T> over(Field<T> field, int parameters, Grading grading) {
    return new Builder<>(field, parameters, grading);
  }

  /** Returns the greatest dimension that the complex was given, even if it has no cells. */
  public int dimension() {
    return core.top();
  }

  /** Returns the number of cells of a dimension. */
  public int size(int dimension) {
    return core.cells(dimension).count();
  }

  /** Returns the degrees at which a cell appears. */
  public List<Degree> births(int dimension, int cell) {
    return core.grid().degrees(core.cells(dimension).birthsOf(cell));
  }

  /**
   * Returns the vertices of a simplex or the pixels of a cube, ascending and numbered as in the
   * input; nothing for other cells.
   */
  public Optional<List<Integer>> vertices(int dimension, int cell) {
    return core.cells(dimension).vertices(Objects.checkIndex(cell, size(dimension)));
  }

  /** Returns this with its degrees rounded as by {@link FreePresentation#withDecimals}. */
  public ChainComplex<T> withDecimals() {
    return new ChainComplex<>(core.withDecimals());
  }

  /** Returns the boundary matrix, with a column for each cell of this dimension. */
  public Matrix<T> boundary(int dimension) {
    return new Matrix<>(core.boundary(dimension));
  }

  /**
   * Returns the homology in a dimension, as a module for the algorithms; nothing is computed yet.
   */
  public Homology<T> homology(int dimension) {
    return new Homology<>(core, dimension);
  }

  @Override
  public String toString() {
    return "a complex over "
        + core.arithmetic().field().name()
        + " with cells "
        + IntStream.rangeClosed(0, dimension()).mapToObj(this::size).toList();
  }

  /**
   * Collects cells, which are numbered from 0 in each dimension. Not thread-safe.
   *
   * @param <T> the type of the field's elements
   */
  public static final class Builder<T> {
    private final Field<T> field;
    private final int parameters;
    private final Grading grading;
    private final List<List<List<Degree>>> cells = new ArrayList<>();
    private final List<VectorList<T>> boundaries = new ArrayList<>();

    private Builder(Field<T> field, int parameters, Grading grading) {
      this.field = field;
      this.parameters = Grid.checkParameters(parameters);
      this.grading = grading;
      reach(0);
    }

    VectorList<T> reach(int dimension) {
      checkArgument(dimension >= 0, "a dimension cannot be negative");
      while (cells.size() <= dimension) {
        cells.add(new ArrayList<>());
        boundaries.add(new VectorList<>(field));
      }
      return boundaries.get(dimension);
    }

    /**
     * Adds a cell with one birth; its boundary gives coefficients by cell of the dimension below.
     */
    public Builder<T> cell(int dimension, Degree birth, Map<Integer, T> boundary) {
      return cell(dimension, List.of(birth), boundary);
    }

    /** Adds a cell with any number of births. */
    public Builder<T> cell(int dimension, List<Degree> births, Map<Integer, T> boundary) {
      reach(dimension).add(boundary);
      cells.get(dimension).add(List.copyOf(births));
      return this;
    }

    /**
     * Returns the complex.
     *
     * @throws IllegalArgumentException if a cell is born before its boundary, or ∂∂ ≠ 0
     */
    public ChainComplex<T> build() {
      return build(Complex.BY_INDEX);
    }

    ChainComplex<T> build(Complex.Naming naming) {
      var grid = new GridDraft(parameters, grading);
      List<Cells.Draft> drafts = new ArrayList<>();
      List<SparseMatrix<T>> matrices = new ArrayList<>();
      for (int k = 0; k < cells.size(); k++) {
        var draft = new Cells.Draft(grid);
        cells.get(k).forEach(draft::add);
        drafts.add(draft);
        matrices.add(boundaries.get(k).build(k == 0 ? 0 : boundaries.get(k - 1).size()));
      }
      return new ChainComplex<>(Complex.of(grid, drafts, matrices).checked(naming));
    }
  }
}
