package org.flange.cli.input;

import java.util.stream.IntStream;
import org.flange.algorithms.Flanges;
import org.flange.presentation.ChainComplex;
import org.flange.presentation.Homology;
import org.flange.presentation.Matrix;
import org.flange.presentation.io.Format;
import org.flange.presentation.io.ModuleFile;

/** Tells a resolution from a complex, where a file's three sizes leave that open. */
final class Resemblance {
  // A complex with more cells than this is tested only if no cell has a face of its own degree, so
  // that the test never doubles a long run.
  private static final int SMALL = 5_000;

  private Resemblance() {}

  static boolean isResolution(ModuleFile<?> file) {
    if (file.format() != Format.SCC2020 || !(file.module() instanceof Homology<?> homology)) {
      return false;
    }
    ChainComplex<?> complex = homology.complex();
    int k = homology.index();
    int syzygies = complex.size(k + 1);
    int relations = complex.size(k);
    int generators = complex.size(k - 1);
    return generators > 0
        && relations > 0
        && syzygies <= relations
        && relations - syzygies <= generators
        && (relations <= SMALL || isMinimal(complex, k))
        && Flanges.minimize(homology).generators().isEmpty();
  }

  private static boolean isMinimal(ChainComplex<?> complex, int k) {
    Matrix<?> boundary = complex.boundary(k + 1);
    return IntStream.range(0, boundary.columns())
        .noneMatch(
            cell ->
                boundary.column(cell).keySet().stream()
                    .anyMatch(face -> complex.births(k, face).equals(complex.births(k + 1, cell))));
  }
}
