package org.flange.algorithms;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.flange.algorithms.internal.boundary.Outputs;
import org.flange.algorithms.internal.minimal.Syzygies;
import org.flange.algorithms.internal.routes.Routes;
import org.flange.presentation.Degree;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.FreeResolution;
import org.flange.presentation.GradedModule;
import org.flange.presentation.InjectiveResolution;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.internal.forms.RankedFlange;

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
    RankedFlange<T> flange = Routes.flange(matrix);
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

  static <T> Routes.Presented<T> finitelyPresented(GradedModule<T> module) {
    Routes.Presented<T> presented = Routes.minimalPresentation(module);
    for (Degree degree : presented.grid().degrees(presented.relations().target())) {
      checkArgument(
          degree.isFinite(),
          "the module is not finitely generated: it has a generator at %s; restrict it to a box first",
          degree);
    }
    return presented;
  }

  /** Returns the minimal injective resolution, by duality. Every module has one. */
  public static <T> InjectiveResolution<T> injective(GradedModule<T> module) {
    return Outputs.dualResolution(Routes.dualPresentation(module).resolution());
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
    return GradedRanks.of(Routes.dualPresentation(module), Degree::negate);
  }

  /**
   * Returns the Betti numbers and then the Bass numbers, which share the work of one minimal
   * flange.
   *
   * @throws IllegalArgumentException if the module is not finitely generated
   */
  public static <T> List<GradedRanks> bettiAndBass(GradedModule<T> module) {
    Routes.Presented<T> presented = finitelyPresented(module).withFlange();
    RankedFlange<T> dual = presented.flange().dual().onReflectedGrid();
    return List.of(
        GradedRanks.of(presented, degree -> degree),
        GradedRanks.of(Routes.presented(dual), Degree::negate));
  }
}
