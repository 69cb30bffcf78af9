package org.flange.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.SplittableRandom;
import org.flange.algorithms.Flanges;
import org.flange.fields.Fields;
import org.flange.presentation.GradedModule;
import org.flange.presentation.io.ModuleReader;
import org.flange.presentation.io.ModuleWriter;

/**
 * Seeded inputs, named by a family and its sizes, as in {@code presentation 4000 3 400 GF(32003)}.
 */
public final class Workloads {
  private Workloads() {}

  /** Prints the workload that the arguments name. */
  public static void main(String[] args) {
    System.out.print(text(String.join(" ", args)));
  }

  /**
   * Returns a workload as a file's text. The last word of each may be a seed:
   *
   * <ul>
   *   <li>{@code presentation GENERATORS PARAMETERS SIDE FIELD}
   *   <li>{@code matrix SIZE PARAMETERS SIDE FIELD}
   *   <li>{@code module GENERATORS PARAMETERS SIDE FIELD}
   *   <li>{@code strip DIMENSION LENGTH WIDTH FIELD}
   *   <li>{@code rips POINTS PARAMETERS NEIGHBOURS GF(2)}
   * </ul>
   */
  static String text(String name) {
    List<String> words = Splitter.on(' ').splitToList(name);
    checkArgument(words.size() >= 5, "expected a family, three sizes and a field");
    int[] sizes = words.subList(1, 4).stream().mapToInt(Integer::parseInt).toArray();
    var random = new SplittableRandom(words.size() > 5 ? Long.parseLong(words.get(5)) : 1);
    if (words.get(0).equals("rips")) {
      return new RipsWorkload(sizes[0], sizes[1], sizes[2], random).text();
    }
    var algebra = new AlgebraWorkloads<>(Fields.named(words.get(4)), random);
    var text = new StringBuilder();
    try {
      switch (words.get(0)) {
        case "presentation" ->
            ModuleWriter.scc2020(algebra.presentation(sizes[0], sizes[1], sizes[2]), text);
        case "matrix" ->
            ModuleWriter.flange(algebra.redundantMatrix(sizes[0], sizes[1], sizes[2]), text);
        case "module" ->
            ModuleWriter.module(
                Flanges.pointwise(algebra.matrix(sizes[0], sizes[1], sizes[2])), text);
        case "strip" -> ModuleWriter.module(algebra.strip(sizes[0], sizes[1], sizes[2]), text);
        default -> throw new IllegalArgumentException("unknown family " + words.get(0));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  static GradedModule<?> module(String name) {
    return ModuleReader.create().parse(text(name));
  }
}
