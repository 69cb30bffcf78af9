package org.flange.algorithms.internal;

import java.util.List;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.FreeResolution;
import org.flange.presentation.GradedModule;
import org.flange.presentation.Homology;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.PointwiseModule;
import org.flange.presentation.internal.Complex;
import org.flange.presentation.internal.Cores;
import org.flange.presentation.internal.Flange;
import org.flange.presentation.internal.Grid;

/** Takes a module from whichever form it has to the one that an algorithm needs. */
public final class Forms {
  private Forms() {}

  /** Some flange of the module: a matrix as it is, and of anything else a minimal one. */
  public static <T> Flange<T> flange(GradedModule<T> module) {
    return module instanceof MonomialMatrix<T> matrix
        ? Cores.get().of(matrix).denoise()
        : minimalFlange(module);
  }

  public static <T> Flange<T> minimalFlange(GradedModule<T> module) {
    if (module instanceof MonomialMatrix<T>) {
      return Reduction.both(flange(module));
    }
    if (module instanceof PointwiseModule<T> pointwise) {
      return PushForward.flange(Cores.get().of(pointwise).denoise(), true, true);
    }
    return subquotient(module).minimalFlange();
  }

  /** A minimal presentation with its grid; it is flat rather than free if it has degrees at −∞. */
  public record Presented<T>(Grid grid, FreeMap<T> relations) {
    public Complex<T> presentation() {
      return Syzygies.complex(grid, List.of(relations));
    }

    public Complex<T> resolution() {
      return Syzygies.complex(grid, Syzygies.resolve(relations));
    }
  }

  public static <T> Presented<T> minimalPresentation(GradedModule<T> module) {
    if (module instanceof MonomialMatrix<T> || module instanceof PointwiseModule<T>) {
      return presented(minimalFlange(module));
    }
    Subquotient<T> homology = subquotient(module);
    return new Presented<>(homology.grid(), homology.minimalPresentation());
  }

  public static <T> Presented<T> presented(Flange<T> flange) {
    return new Presented<>(flange.grid(), Syzygies.of(flange));
  }

  private static <T> Subquotient<T> subquotient(GradedModule<T> module) {
    if (module instanceof FreePresentation<T> presentation) {
      return new Subquotient<>(Cores.get().of(presentation).denoise(), 0);
    }
    Homology<T> homology =
        module instanceof FreeResolution<T> resolution
            ? resolution.complex().homology(0)
            : (Homology<T>) module;
    return new Subquotient<>(Cores.get().of(homology.complex()).denoise(), homology.dimension());
  }
}
