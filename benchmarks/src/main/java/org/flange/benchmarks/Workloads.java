package org.flange.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.flange.FlangeModule;
import org.flange.OutputFormat;
import org.flange.algorithms.Flanges;
import org.flange.fields.Fields;
import org.flange.presentation.GradedModule;
import org.flange.presentation.Matrix;
import org.flange.presentation.MonomialIdeal;
import org.flange.presentation.internal.polynomials.Monomials;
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
   *   <li>{@code ideal GENERATORS VARIABLES DEGREE FIELD}
   *   <li>{@code thin RELATIONS PARAMETERS DEGREE FIELD}, on three generators
   *   <li>{@code points COUNT}
   *   <li>{@code cloud COUNT DIMENSION SHAPE}, where the shape is {@code cube} or {@code shell}
   *   <li>{@code cubical SIDE CHANNELS}
   * </ul>
   *
   * <p>The name may also be one of {@link #edges}, which is written as an ideal over GF(32003).
   */
  public static String text(String name) {
    if (name.startsWith("edges ")) {
      return FlangeModule.ofIdeal(edges(name), Fields.prime(32003))
          .text(OutputFormat.IDEAL)
          .toString();
    }
    List<String> words = Splitter.on(' ').splitToList(name);
    if (words.get(0).equals("cloud")) {
      return ShapeWorkloads.cloud(
          Integer.parseInt(words.get(1)),
          Integer.parseInt(words.get(2)),
          words.get(3).equals("shell"),
          new SplittableRandom(words.size() > 4 ? Long.parseLong(words.get(4)) : 1));
    }
    int count = words.get(0).equals("points") ? 1 : words.get(0).equals("cubical") ? 2 : 3;
    int length = count < 3 ? count + 1 : 5;
    checkArgument(words.size() >= length, "expected a family, its sizes and a field");
    int[] sizes = words.subList(1, 1 + count).stream().mapToInt(Integer::parseInt).toArray();
    var random =
        new SplittableRandom(words.size() > length ? Long.parseLong(words.get(length)) : 1);
    if (words.get(0).equals("rips")) {
      return new RipsWorkload(sizes[0], sizes[1], sizes[2], random).text();
    }
    var algebra = new AlgebraWorkloads<>(Fields.named(count < 3 ? "2" : words.get(4)), random);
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
        case "ideal" ->
            ModuleWriter.ideal(
                ShapeWorkloads.ideal(sizes[0], sizes[1], sizes[2], random),
                algebra.field(),
                false,
                text);
        case "thin" ->
            ModuleWriter.scc2020(ShapeWorkloads.thin(sizes[0], sizes[1], sizes[2], algebra), text);
        case "points" -> text.append(ShapeWorkloads.points(sizes[0], random));
        case "cubical" ->
            ModuleWriter.scc2020(ShapeWorkloads.cubical(sizes[0], sizes[1], random), text);
        default -> throw new IllegalArgumentException("unknown family " + words.get(0));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Returns so many copies of the module of each file, in one presentation with mixed bases. */
  public static String hidden(int copies, String field, List<Path> files) throws IOException {
    var algebra = new AlgebraWorkloads<>(Fields.dynamic(field), new SplittableRandom(1));
    List<GradedModule<Object>> modules = new ArrayList<>();
    for (Path file : files) {
      modules.add(ModuleReader.create().read(file, algebra.field()).module());
    }
    var text = new StringBuilder();
    ModuleWriter.scc2020(ShapeWorkloads.hidden(modules, copies, algebra), text);
    return text.toString();
  }

  /** Returns a random square matrix over GF(p). */
  public static Matrix<Long> dense(long p, int side) {
    return new AlgebraWorkloads<>(Fields.prime(p), new SplittableRandom(1)).dense(side, side);
  }

  /** Returns a workload's module. */
  public static GradedModule<?> module(String name) {
    return ModuleReader.create().parse(text(name));
  }

  /**
   * Returns {@code edges VERTICES PROBABILITY [POWER]}, a power of the edge ideal of a random
   * graph. The word {@code cycle} in place of the probability gives the cycle.
   */
  public static MonomialIdeal edges(String name) {
    List<String> words = Splitter.on(' ').splitToList(name);
    int n = Integer.parseInt(words.get(1));
    var random = new SplittableRandom(1);
    List<List<Integer>> edges = new ArrayList<>();
    for (int u = 0; u < n; u++) {
      for (int v = u + 1; v < n; v++) {
        if (words.get(2).equals("cycle")
            ? v == u + 1 || v - u == n - 1
            : random.nextDouble() < Double.parseDouble(words.get(2))) {
          edges.add(List.of(u, v));
        }
      }
    }
    return MonomialIdeal.edgeIdeal(Monomials.standardNames(n), edges)
        .power(words.size() > 3 ? Integer.parseInt(words.get(3)) : 1);
  }
}
