package org.flange.local;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.flange.algorithms.internal.boundary.Inputs;
import org.flange.algorithms.internal.boundary.Outputs;
import org.flange.field.internal.running.Limit;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.presentation.Degree;
import org.flange.presentation.Matrix;
import org.flange.presentation.PointwiseModule;
import org.flange.presentation.internal.forms.Blame;
import org.flange.presentation.internal.forms.SpacesDraft;
import org.flange.presentation.internal.matrix.SparseMatrix;
import org.jspecify.annotations.Nullable;

/**
 * A module as its graded pieces and a commuting matrix for each variable on each piece. Immutable.
 *
 * @param <T> the type of the field's elements
 */
public final class LocalModule<T> implements FiniteModule<T> {
  record Action(int variable, Degree from) {}

  private final GradedRing<T> ring;
  private final Map<Degree, Integer> dimensions = new LinkedHashMap<>();
  final Arithmetic<T> arithmetic;

  /** In the order in which they were given. */
  final Map<Action, SparseMatrix<T>> maps;

  LocalModule(
      GradedRing<T> ring, Map<Degree, Integer> dimensions, Map<Action, SparseMatrix<T>> maps) {
    this.ring = ring;
    this.maps = maps;
    arithmetic = Arithmetic.of(ring.field());
    SpacesDraft.support(dimensions)
        .forEach(degree -> this.dimensions.put(degree, dimensions.get(degree)));
  }

  /** Starts a module. Pieces and maps that are not given are zero. */
  public static <T> Builder<T> over(GradedRing<T> ring) {
    return new Builder<>(ring);
  }

  @Override
  public GradedRing<T> ring() {
    return ring;
  }

  /**
   * Returns the dimensions of the non-zero pieces, ordered like {@link PointwiseModule#support}.
   */
  public Map<Degree, Integer> hilbertFunction() {
    return Collections.unmodifiableMap(dimensions);
  }

  /** Returns the dimension of one piece. */
  public int dimension(Degree degree) {
    return dimensions.getOrDefault(ring.variables.normalize(degree), 0);
  }

  /** Returns the action of a variable on one piece, on column vectors. */
  public Matrix<T> map(String variable, Degree from) {
    int x = ring.indexOf(variable);
    SparseMatrix<T> map = action(x, ring.variables.normalize(from));
    return Outputs.matrix(
        map != null
            ? map
            : SparseMatrix.zero(arithmetic, dimension(ring.step(from, x)), dimension(from)));
  }

  /** Null where the action is known to be zero. */
  @Nullable SparseMatrix<T> action(int variable, Degree from) {
    SparseMatrix<T> map = maps.get(new Action(variable, from));
    return map == null || map.weight() == 0 ? null : map;
  }

  @Override
  public String toString() {
    return "a module over " + ring + " with dimensions " + dimensions;
  }

  /**
   * Collects pieces and maps, in any order. Not thread-safe.
   *
   * @param <T> the type of the field's elements
   */
  public static final class Builder<T> {
    private final GradedRing<T> ring;
    private final Map<Degree, Integer> dimensions = new HashMap<>();
    private final Map<Action, Matrix<T>> maps = new LinkedHashMap<>();
    private long total;

    private Builder(GradedRing<T> ring) {
      this.ring = ring;
    }

    /** Sets the dimension of a piece. */
    public Builder<T> space(Degree degree, int dimension) {
      checkArgument(dimension >= 0, "a dimension cannot be negative");
      Limit.TOTAL_DIMENSION.check(total + dimension);
      checkArgument(
          dimensions.putIfAbsent(ring.variables.normalize(degree), dimension) == null,
          "the space at %s is given twice",
          degree);
      total += dimension;
      return this;
    }

    /** Sets the action of a variable on the piece in a degree. */
    public Builder<T> map(String variable, Degree from, Matrix<T> matrix) {
      checkArgument(
          SparseMatrix.isSameField(ring.field(), matrix.field()), "the map is over another field");
      var action = new Action(ring.indexOf(variable), ring.variables.normalize(from));
      checkArgument(
          maps.putIfAbsent(action, matrix) == null,
          "the map of %s from %s is given twice",
          variable,
          from);
      return this;
    }

    /**
     * Returns the module.
     *
     * @throws IllegalArgumentException if a map has the wrong size, two variables do not commute,
     *     or the ring's ideal does not act as zero
     */
    public LocalModule<T> build() {
      return build((map, cause) -> new IllegalArgumentException(cause));
    }

    LocalModule<T> build(Blame map) {
      var module =
          new LocalModule<>(ring, dimensions, Inputs.maps(Arithmetic.of(ring.field()), maps));
      new ModuleAxioms<>(module, map).check();
      return module;
    }
  }
}
