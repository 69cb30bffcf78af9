package org.flange.algorithms.internal.cohomology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.flange.algorithms.internal.conversion.Forms;
import org.flange.algorithms.internal.conversion.Represented;
import org.flange.algorithms.internal.conversion.Subquotient;
import org.flange.algorithms.internal.maps.ChainMap;
import org.flange.algorithms.internal.maps.Morphism;
import org.flange.algorithms.internal.maps.RankedMap;
import org.flange.algorithms.internal.minimal.Syzygies;
import org.flange.algorithms.internal.routes.ModuleRoute;
import org.flange.algorithms.internal.sweep.FreeMap;
import org.flange.field.internal.running.Shape;
import org.flange.presentation.GradedModule;
import org.flange.presentation.internal.grid.Points;
import org.flange.presentation.internal.indices.Orders;
import org.flange.presentation.internal.matrix.SparseMatrix;
import org.flange.presentation.internal.ranked.Cells;
import org.flange.presentation.internal.ranked.Complex;
import org.flange.presentation.internal.ranked.RankedFlange;

/**
 * Local cohomology with support in a monomial ideal. A support is given by the variables that occur
 * in each generator of the ideal.
 */
public final class LocalCohomology {
  private LocalCohomology() {}

  /** A resolution with a longer step is given up for the Čech complex, however large that is. */
  private static final int SHORT_STEP = 1_000;

  public static <T> RankedFlange<T> of(GradedModule<T> module, int k, List<int[]> supports) {
    int n = module.parameters();
    if (!needsNoInjectives(supports, n)) {
      Complex<T> dual = Forms.dualPresentation(module).resolution(k + 1);
      return torsion(dual, k, supports).flange().matlisDual();
    }
    Forms.Presented<T> presented = Forms.minimalPresentation(module);
    return cech(presented, k)
        .map(cech -> ModuleRoute.CECH_COMPLEX.run(cech.shape(), cech::cohomology))
        .orElseGet(
            () ->
                ModuleRoute.LOCAL_DUALITY.run(
                    new Shape(0, n, 0), () -> LocalDuality.cohomology(presented, k)))
        .flange();
  }

  /** From H^k(source) to H^(k + degree)(target), for a morphism between minimal flanges. */
  public static <T> RankedMap<T> of(Morphism<T> morphism, int k, List<int[]> supports) {
    int n = morphism.source().grid().parameters();
    int next = k + morphism.degree();
    if (!needsNoInjectives(supports, n)) {
      ChainMap<T> map = ChainMap.of(morphism.dual(), next);
      SparseMatrix<T> matrix =
          map.matrix()
              .selectColumns(supported(map.from(), next, supports))
              .selectRows(supported(map.to(), k, supports));
      return RankedMap.induced(
              torsion(map.from(), next, supports), torsion(map.to(), k, supports), matrix::multiply)
          .dual();
    }
    Forms.Presented<T> source = Forms.presented(morphism.source());
    Forms.Presented<T> target = Forms.presented(morphism.target());
    Optional<Cech<T>> from = cech(source, k);
    Optional<Cech<T>> to = cech(target, next);
    return from.isPresent() && to.isPresent()
        ? from.get().induced(morphism, to.get())
        : LocalDuality.induced(ChainMap.of(morphism, source, target, n - k), from, to);
  }

  /** Tells whether the support is the maximal ideal, and one of the routes for that is chosen. */
  private static boolean needsNoInjectives(List<int[]> supports, int n) {
    var shape = new Shape(0, n, 0);
    return supports.stream().allMatch(axes -> axes.length > 0)
        && supports.stream()
                .filter(axes -> axes.length == 1)
                .map(axes -> axes[0])
                .distinct()
                .count()
            == n
        && (ModuleRoute.CECH_COMPLEX.isChosen(shape) || ModuleRoute.LOCAL_DUALITY.isChosen(shape));
  }

  /** The Čech complex, unless it is too large or a resolution is smaller. */
  private static <T> Optional<Cech<T>> cech(Forms.Presented<T> module, int k) {
    var shape = new Shape(0, module.grid().parameters(), 0);
    return (ModuleRoute.CECH_COMPLEX.isChosen(shape)
            ? Cech.of(module.withFlange(), k)
            : Optional.<Cech<T>>empty())
        .filter(cech -> ModuleRoute.CECH_COMPLEX.isChosen(cech.shape()))
        .filter(
            cech ->
                !ModuleRoute.LOCAL_DUALITY.isChosen(shape)
                    || !hasShortResolution(module, cech.shape(), k));
  }

  private static <T> boolean hasShortResolution(Forms.Presented<T> module, Shape cech, int k) {
    FreeMap<T> step = module.relations();
    for (int i = 1; i <= cech.rows() - k && step.source().size() > 0; i++) {
      if (step.source().size() > Math.min(SHORT_STEP, cech.columns())) {
        return false;
      }
      step = Syzygies.of(step);
    }
    return true;
  }

  /**
   * Helm and Miller's route: the cohomology of those summands of an injective resolution whose
   * prime contains the support. This is its Matlis dual, from the flat resolution of the dual
   * module.
   */
  private static <T> Represented<T> torsion(Complex<T> dual, int k, List<int[]> supports) {
    List<Cells> cells = new ArrayList<>();
    List<SparseMatrix<T>> boundaries = new ArrayList<>();
    int[] below = {};
    for (int step = k - 1; step <= k + 1; step++) {
      int[] kept = supported(dual, step, supports);
      cells.add(Cells.of(dual.cells(step).births().select(kept)));
      boundaries.add(dual.boundary(step).selectColumns(kept).selectRows(below));
      below = kept;
    }
    return new Subquotient<>(new Complex<>(dual.grid(), cells, boundaries), 1).represented();
  }

  /** The summands whose prime contains the support. That prime is spanned by the finite axes. */
  private static int[] supported(Complex<?> dual, int step, List<int[]> supports) {
    Points degrees = dual.cells(step).births();
    return Orders.where(
        degrees.size(),
        i ->
            supports.stream()
                .allMatch(
                    axes ->
                        Arrays.stream(axes)
                            .anyMatch(axis -> degrees.get(i, axis) > -Points.INFINITY)));
  }
}
