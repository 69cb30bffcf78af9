package org.flange.local;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.flange.algorithms.Flanges;
import org.flange.algorithms.Redundancy;
import org.flange.algorithms.internal.boundary.Inputs;
import org.flange.algorithms.internal.boundary.Outputs;
import org.flange.field.internal.running.Limit;
import org.flange.field.internal.vectors.Vector;
import org.flange.presentation.Degree;
import org.flange.presentation.GradedModule;
import org.flange.presentation.internal.forms.Spaces;
import org.flange.presentation.internal.matrix.SparseMatrix;

/**
 * Minimal presentations over a {@link GradedRing}. The methods mirror those of {@link Flanges};
 * each costs one elimination for every graded piece, on the monomials that divide the entries.
 */
public final class LocalFlanges {
  private LocalFlanges() {}

  /**
   * Returns a minimal presentation: of a matrix, a submatrix; of pieces, the minimised associated
   * one.
   */
  public static <T> LocalMatrix<T> minimize(FiniteModule<T> module) {
    return module instanceof LocalModule<T> pieces
        ? Pairing.matrix(pieces, true, true)
        : minimizeCogenerators(minimizeGenerators(module));
  }

  /** Removes only the redundant generators. */
  public static <T> LocalMatrix<T> minimizeGenerators(FiniteModule<T> module) {
    if (module instanceof LocalModule<T> pieces) {
      return Pairing.matrix(pieces, true, false);
    }
    LocalMatrix<T> matrix = of(module);
    return matrix.dual().selectRows(List.copyOf(needed(new Hull<>(matrix)).keySet())).dual();
  }

  /** Removes only the redundant cogenerators. */
  public static <T> LocalMatrix<T> minimizeCogenerators(FiniteModule<T> module) {
    return module instanceof LocalModule<T> pieces
        ? Pairing.matrix(pieces, false, true)
        : minimizeGenerators(of(module).dual()).dual();
  }

  /** Returns a matrix unchanged, and a minimal presentation of pieces. */
  public static <T> LocalMatrix<T> of(FiniteModule<T> module) {
    return module instanceof LocalMatrix<T> matrix ? matrix : minimize(module);
  }

  /** The earliest columns that are independent modulo the maximal ideal times the module. */
  private static <T> SortedMap<Integer, Hull.Element<T>> needed(Hull<T> hull) {
    Map<Integer, Hull.Element<T>> multiples = new HashMap<>();
    for (Hull.Element<T> column : hull.columns) {
      for (int x = 0; x < hull.ring.variables().size(); x++) {
        multiples.put(multiples.size(), hull.contract(x, column));
      }
    }
    var radical = new Submodule<>(hull, multiples);
    SortedMap<Integer, Hull.Element<T>> needed = new TreeMap<>();
    for (int j = 0; j < hull.columns.size(); j++) {
      if (radical.add(hull.columns.get(j))) {
        needed.put(j, hull.columns.get(j));
      }
    }
    return needed;
  }

  /** Returns the associated presentation, with a row and a column for every basis vector. */
  public static <T> LocalMatrix<T> associated(FiniteModule<T> module) {
    LocalModule<T> pieces = pieces(module);
    Limit.ASSOCIATED_SIZE.check(pieces.hilbertFunction().values().stream().mapToLong(d -> d).sum());
    return Pairing.matrix(pieces, false, false);
  }

  /** Returns the graded pieces and the matrices of the variables. */
  public static <T> LocalModule<T> pieces(FiniteModule<T> module) {
    if (module instanceof LocalModule<T> pieces) {
      return pieces;
    }
    var hull = new Hull<>(of(module));
    return new Submodule<>(hull, needed(hull)).module();
  }

  /** Tells whether no generator and no cogenerator is redundant. */
  public static <T> boolean isMinimal(LocalMatrix<T> matrix) {
    return minimize(matrix).equals(matrix);
  }

  /**
   * Returns the redundant generators, each as a combination of needed ones with polynomial
   * coefficients.
   */
  public static <T> List<Redundancy<Form<T>>> redundantGenerators(LocalMatrix<T> matrix) {
    var hull = new Hull<>(matrix);
    SortedMap<Integer, Hull.Element<T>> needed = needed(hull);
    var module = new Submodule<>(hull, needed);
    return IntStream.range(0, hull.columns.size())
        .filter(j -> !needed.containsKey(j))
        .mapToObj(j -> new Redundancy<>(j, module.combination(hull.columns.get(j))))
        .toList();
  }

  /** Returns the redundant cogenerators, each with its replacement. */
  public static <T> List<Redundancy<Form<T>>> redundantCogenerators(LocalMatrix<T> matrix) {
    return redundantGenerators(matrix.dual());
  }

  /**
   * Regrades a finitely supported ℤⁿ-graded module along the homomorphism that takes the k-th unit
   * vector to the degree of the ring's k-th variable.
   *
   * @throws IllegalArgumentException if the ring does not have n variables, or its ideal does not
   *     act as zero
   */
  public static <T> LocalModule<T> coarsen(GradedModule<T> module, GradedRing<T> ring) {
    checkArgument(
        ring.variables().size() == module.parameters(),
        "the ring needs %s variables",
        module.parameters());
    Spaces<T> spaces = Inputs.of(Flanges.pointwise(module));
    List<Degree> coarse =
        spaces.degrees().stream()
            .map(degree -> ring.variables.image(k -> degree.get(k).numerator()))
            .toList();
    Map<Degree, Integer> dimensions = new HashMap<>();
    int[] offset =
        IntStream.range(0, coarse.size())
            .map(
                s ->
                    dimensions.merge(coarse.get(s), spaces.dimension(s), Integer::sum)
                        - spaces.dimension(s))
            .toArray();
    Map<LocalModule.Action, List<Vector<T>>> columns = new LinkedHashMap<>();
    for (int s = 0; s < coarse.size(); s++) {
      for (int x = 0; x < module.parameters(); x++) {
        SparseMatrix<T> map = spaces.map(s, x);
        int target = spaces.next(s, x);
        List<Vector<T>> action =
            columns.computeIfAbsent(
                new LocalModule.Action(x, coarse.get(s)), unused -> new ArrayList<>());
        for (int j = 0; j < spaces.dimension(s); j++) {
          action.add(
              map == null
                  ? spaces.arithmetic().zero()
                  : map.column(j).reindex(i -> offset[target] + i));
        }
      }
    }
    LocalModule.Builder<T> builder = LocalModule.over(ring);
    dimensions.forEach(builder::space);
    columns.forEach(
        (action, vectors) ->
            builder.map(
                ring.variables().get(action.variable()),
                action.from(),
                Outputs.matrix(
                    new SparseMatrix<>(
                        spaces.arithmetic(),
                        dimensions.getOrDefault(ring.step(action.from(), action.variable()), 0),
                        vectors))));
    return builder.build();
  }
}
