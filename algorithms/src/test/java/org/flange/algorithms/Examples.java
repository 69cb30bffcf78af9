package org.flange.algorithms;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.flange.field.Field;
import org.flange.presentation.Degree;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.GradedModule;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.io.ModuleReader;

/** The files in the project's examples folder, and modules that several tests need. */
public final class Examples {
  private Examples() {}

  public static Path path(String name) {
    return Path.of(System.getProperty("flange.root"), "examples", name);
  }

  public static <T> GradedModule<T> read(String name, Field<T> field, int homology) {
    try {
      return ModuleReader.create().withHomology(homology).read(path(name), field).module();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Four subspaces, whose endomorphisms are k[x] modulo the monic polynomial with these lower
   * coefficients.
   */
  public static <T> MonomialMatrix<T> companion(Field<T> field, int n, long... lower) {
    int d = lower.length;
    var builder = FreePresentation.over(field, n);
    IntStream.range(0, 2 * d).forEach(g -> builder.generator(new long[n]));
    IntFunction<Degree> corner = x -> Degree.of(new long[n]).step(0, x).step(1, 3 - x);
    for (int i = 0; i < d; i++) {
      Map<Integer, T> turned = new HashMap<>(Map.of(i, field.one()));
      for (int k = 0; k < d; k++) {
        turned.put(d + k, field.of(i == d - 1 ? -lower[k] : k == i + 1 ? 1 : 0));
      }
      builder
          .relation(corner.apply(0), Map.of(i, field.one()))
          .relation(corner.apply(1), Map.of(d + i, field.one()))
          .relation(corner.apply(2), Map.of(i, field.one(), d + i, field.one()))
          .relation(corner.apply(3), turned);
    }
    return Flanges.minimize(builder.build());
  }
}
