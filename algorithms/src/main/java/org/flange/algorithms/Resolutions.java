package org.flange.algorithms;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.flange.algorithms.internal.boundary.Outputs;
import org.flange.algorithms.internal.forms.Forms;
import org.flange.algorithms.internal.minimal.Syzygies;
import org.flange.presentation.Degree;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.FreeResolution;
import org.flange.presentation.GradedModule;
import org.flange.presentation.InjectiveResolution;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.internal.forms.RankedFlange;
import org.flange.presentation.internal.grid.Grid;
import org.flange.presentation.internal.grid.Points;

/**
 * Syzygies, minimal resolutions and their ranks. Each step of a resolution costs at most two
 * sweeps.
 */
public final class Resolutions {
  private Resolutions() {}

  /**
   * Returns the matrix's own generators with minimal generators of its kernel as their relations.
   */
  public static <T> FreePresentation<T> kernel(MonomialMatrix<T> matrix) {
    RankedFlange<T> flange = Forms.flange(matrix);
    return Outputs.presentation(Syzygies.complex(flange.grid(), List.of(Syzygies.of(flange))));
  }

  /**
   * Returns a minimal free presentation.
   *
   * @throws IllegalArgumentException if the module is not finitely generated
   */
  public static <T> FreePresentation<T> presentation(GradedModule<T> module) {
    return Outputs.presentation(finitelyPresented(module).presentation());
  }

  /**
   * Returns the minimal free resolution, whose length is at most the number of parameters.
   *
   * @throws IllegalArgumentException if the module is not finitely generated
   */
  public static <T> FreeResolution<T> free(GradedModule<T> module) {
    return Outputs.resolution(finitelyPresented(module).resolution());
  }

  static <T> Forms.Presented<T> finitelyPresented(GradedModule<T> module) {
    Forms.Presented<T> presented = Forms.minimalPresentation(module);
    checkFinitelyGenerated(presented.grid(), presented.relations().target());
    return presented;
  }

  static void checkFinitelyGenerated(Grid grid, Points generators) {
    for (Degree degree : generators.isFinite() ? List.<Degree>of() : grid.degrees(generators)) {
      checkArgument(
          degree.isFinite(),
          "the module is not finitely generated: it has a generator at %s; restrict it to a box first",
          degree);
    }
  }

  /** Returns the minimal injective resolution, by duality. Every module has one. */
  public static <T> InjectiveResolution<T> injective(GradedModule<T> module) {
    return Outputs.dualResolution(Forms.dualPresentation(module).resolution());
  }

  /**
   * Returns the degrees of the flat cover F. The map from F is the matrix of {@link
   * Flanges#minimize}.
   */
  public static <T> List<Degree> flatCover(GradedModule<T> module) {
    return Flanges.minimize(module).generators();
  }

  /**
   * Returns the degrees of the injective hull E. The map to E is the matrix of {@link
   * Flanges#minimize}.
   */
  public static <T> List<Degree> injectiveHull(GradedModule<T> module) {
    return Flanges.minimize(module).cogenerators();
  }

  /**
   * Returns the Betti numbers: the degrees of the minimal free resolution.
   *
   * @throws IllegalArgumentException if the module is not finitely generated
   */
  public static <T> GradedRanks betti(GradedModule<T> module) {
    return GradedRanks.of(finitelyPresented(module), degree -> degree);
  }

  /** Returns the Bass numbers: the degrees of the minimal injective resolution. */
  public static <T> GradedRanks bass(GradedModule<T> module) {
    return GradedRanks.of(Forms.dualPresentation(module), Degree::negate);
  }

  /**
   * Returns the Betti numbers and then the Bass numbers, which share the work of one minimal
   * flange.
   *
   * @throws IllegalArgumentException if the module is not finitely generated
   */
  public static <T> List<GradedRanks> bettiAndBass(GradedModule<T> module) {
    Forms.Presented<T> presented = finitelyPresented(module).withFlange();
    RankedFlange<T> dual = presented.flange().dual().onReflectedGrid();
    return List.of(
        GradedRanks.of(presented, degree -> degree),
        GradedRanks.of(Forms.presented(dual), Degree::negate));
  }
}
