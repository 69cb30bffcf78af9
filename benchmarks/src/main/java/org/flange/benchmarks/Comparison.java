package org.flange.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.flange.algorithms.Flanges;
import org.flange.algorithms.GaussianElimination;
import org.flange.field.internal.SparseVector;
import org.flange.fields.Fields;
import org.flange.local.Form;
import org.flange.local.InverseSystems;
import org.flange.presentation.Degree;
import org.flange.presentation.GradedModule;
import org.flange.presentation.Homology;
import org.flange.presentation.Matrix;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.internal.Cores;
import org.flange.presentation.io.ModuleReader;

/** Times Flange and its peers on the same inputs, checks that they agree, and prints one table. */
public final class Comparison {
  private final Peers peers;
  private final boolean quick;
  private final int runs;
  private final Pattern filter;
  private final GrowthPlot growth = new GrowthPlot();

  private Comparison(Peers peers, boolean quick, Pattern filter) {
    this.peers = peers;
    this.quick = quick;
    this.filter = filter;
    runs = quick ? 2 : 5;
  }

  /**
   * Takes the project's root, then {@code --quick}, {@code --only=REGEX} and any scc2020 files to
   * add.
   */
  public static void main(String[] args) throws IOException {
    Path root = Path.of(args[0]);
    List<String> options = Arrays.asList(args).subList(1, args.length);
    Pattern filter =
        Pattern.compile(
            options.stream()
                .filter(option -> option.startsWith("--only="))
                .map(option -> option.substring("--only=".length()))
                .findFirst()
                .orElse(""));
    Path scratch = Files.createDirectories(root.resolve("benchmarks/target/comparison"));
    var comparison = new Comparison(new Peers(root, scratch), options.contains("--quick"), filter);
    System.out.println(
        "| work | 1 thread, s | 2 threads, s | peer | peer, s | ratio, 1 | ratio, 2 |\n|---|--:|--:|---|--:|--:|--:|");
    for (String file : options.stream().filter(option -> !option.startsWith("--")).toList()) {
      comparison.userFile(Path.of(file));
    }
    comparison.processes();
    comparison.calls();
    comparison.ranks();
    System.out.println(
        "\nGrowth plot: " + comparison.peers.write("growth.svg", comparison.growth.svg()));
  }

  private boolean wants(String work) {
    return filter.matcher(work).find();
  }

  /** Prints a row for each peer, or one without, and returns the time on two threads. */
  private double rows(
      String work, IntFunction<Timing> flange, Map<String, Optional<Timing>> others) {
    Timing one = flange.apply(1);
    Timing two = flange.apply(2);
    checkArgument(one.answer().equals(two.answer()), "%s: the answer depends on the threads", work);
    String start = "| " + work + " | " + one + " | " + two + " | ";
    if (others.isEmpty()) {
      System.out.println(start + " | | | |");
    }
    new TreeMap<>(others)
        .forEach(
            (peer, timing) -> {
              timing.ifPresent(
                  other ->
                      checkArgument(
                          other.answer().equals(one.answer()),
                          "%s: %s answers %s, Flange %s",
                          work,
                          peer,
                          other.answer(),
                          one.answer()));
              System.out.println(
                  start
                      + peer
                      + timing
                          .map(
                              other ->
                                  String.format(
                                      Locale.ROOT,
                                      " | %s | %.1f | %.1f |",
                                      other,
                                      other.median() / one.median(),
                                      other.median() / two.median()))
                          .orElse(" | skipped | | |"));
            });
    return two.median();
  }

  private IntFunction<Timing> process(
      String command, String file, String heap, UnaryOperator<String> answer) {
    return threads -> {
      Timing timing =
          Timing.of(
              runs,
              () ->
                  peers.run(
                      Map.of("JAVA_OPTS", "-Xmx" + heap),
                      peers.root().resolve("flange").toString(),
                      command,
                      file,
                      "--threads",
                      Integer.toString(threads)));
      return new Timing(timing.seconds(), answer.apply(timing.answer()));
    };
  }

  private IntFunction<Timing> call(Supplier<?> call) {
    return threads -> {
      System.gc();
      return Timing.ofCalls(runs, quick ? 0.5 : 2, threads, call);
    };
  }

  private void userFile(Path file) throws IOException {
    GradedModule<?> module = ModuleReader.create().read(file).module();
    String name = String.valueOf(file.getFileName());
    // Macaulay2 needs minutes and gigabytes past about this size.
    if (Files.size(file) < 1_000_000 && !quick) {
      againstMacaulay2(name, file.toString(), module);
    } else if (wants(name)) {
      rows(
          "minimize " + name, process("minimize", file.toString(), "512m", text -> text), Map.of());
    }
    if (wants(name)) {
      rows(
          "warm call, " + name,
          call(() -> Flanges.minimize(module).cogenerators().size()),
          Map.of());
    }
  }

  private void againstMacaulay2(String name, String file, GradedModule<?> module) {
    if (!wants(name)) {
      return;
    }
    Optional<Timing> peer = peers.macaulay2(Peers.bettiScript((Homology<?>) module), 1);
    rows(
        "betti " + name,
        process(
            "betti",
            file,
            "1g",
            table ->
                table
                    .lines()
                    .filter(line -> line.startsWith("total"))
                    .findFirst()
                    .orElseThrow()
                    .substring(5)
                    .strip()
                    .replaceAll(" +", ",")),
        Map.of("Macaulay2", peer));
    // A flange shows the first and the last Betti totals.
    rows(
        "minimize " + name,
        process(
            "minimize",
            file,
            "512m",
            flange -> {
              MonomialMatrix<?> minimal = Flanges.of(ModuleReader.create().parse(flange));
              return minimal.generators().size()
                  + ","
                  + minimal.cogenerators().stream().filter(Degree::isFinite).count();
            }),
        Map.of(
            "Macaulay2",
            peer.map(
                timing ->
                    new Timing(timing.seconds(), timing.answer().replaceFirst(",.*,", ",")))));
  }

  private void processes() {
    if (wants("paper")) {
      rows(
          "minimize the paper's example",
          process(
              "minimize",
              peers.root().resolve("examples/indecomposable.module").toString(),
              "512m",
              text -> text),
          Map.of());
    }
    for (String name :
        quick
            ? List.of("presentation 1000 3 100 GF(32003)", "rips 200 3 12 GF(2)")
            : List.of(
                "presentation 4000 3 400 GF(32003)",
                "rips 500 3 20 GF(2)",
                "presentation 2000 4 40 GF(32003)",
                "presentation 2000 3 200 Q")) {
      if (wants(name)) {
        againstMacaulay2(name, peers.write("input", Workloads.text(name)), Workloads.module(name));
      }
    }
    for (int size : quick ? List.of(2_000, 20_000) : List.of(20_000, 60_000, 200_000)) {
      grow("presentation " + size + " 2 " + size + " GF(2)", "1g");
    }
    for (int size : quick ? List.of(100, 300) : List.of(300, 1_000, 3_000)) {
      grow("rips " + size + " 2 30 GF(2)", "512m");
    }
  }

  private void grow(String name, String heap) {
    if (wants(name)) {
      String text = Workloads.text(name);
      growth.add(
          name.replaceFirst(" .*", ", whole process"),
          text.lines().count(),
          rows(
              "minimize " + name,
              process("minimize", peers.write("input", text), heap, result -> result),
              Map.of()));
    }
  }

  private void calls() {
    for (int length : quick ? List.of(200, 2_000) : List.of(1_000, 10_000)) {
      String name = "strip 8 " + length + " 4 GF(32003)";
      if (wants(name)) {
        GradedModule<?> module = Workloads.module(name);
        growth.add(
            "spaces and maps, warm call",
            12L * length,
            rows("warm call, " + name, call(() -> Flanges.minimize(module).hashCode()), Map.of()));
      }
    }
    for (String name :
        quick
            ? List.of("matrix 450 2 100 GF(32003)")
            : List.of(
                "matrix 1500 2 1500 GF(32003)",
                "matrix 1500 2 100 GF(32003)",
                "matrix 1500 2 10 GF(32003)")) {
      if (wants(name)) {
        MonomialMatrix<?> matrix = Flanges.of(Workloads.module(name));
        rows(
            "warm call, " + name,
            call(() -> Flanges.minimize(matrix).hashCode()),
            Map.of(
                "literal algorithm",
                Optional.of(Timing.ofCalls(1, 0, 1, () -> Baseline.minimize(matrix).hashCode()))));
      }
    }
    if (wants("annihilator")) {
      int degree = quick ? 6 : 8;
      Form<Long> form = AnnihilatorBenchmark.form(degree);
      String script =
          "needsPackage \"InverseSystems\"; R = ZZ/32003"
              + AnnihilatorBenchmark.RING.variables()
              + "; F = "
              + form
              + ";\nt = elapsedTiming numgens trim inverseSystem(F, DividedPowers => true); stdio << t#1 << \" \" << t#0 << endl;\n";
      rows(
          "annihilator, degree " + degree + " in 6 variables",
          call(() -> InverseSystems.annihilator(AnnihilatorBenchmark.RING, List.of(form)).size()),
          Map.of(
              "Macaulay2",
              peers.macaulay2(script, 1).map(timing -> Timing.parse(timing.answer()))));
    }
  }

  private void ranks() {
    int size = quick ? 600 : 2_000;
    for (long p : List.of(32003L, (1L << 31) - 1, (1L << 61) - 1, 2L, 0L)) {
      int side = p == 2 ? (quick ? 4_096 : 16_384) : p == 0 ? (quick ? 120 : 300) : size;
      String work =
          "rank, "
              + side
              + "² "
              + (p == 0 ? "of rank " + 2 * side / 3 + " over Q" : "over GF(" + p + ")");
      if (wants(work)) {
        Matrix<?> matrix =
            p == 0
                ? lowRank(side)
                : new AlgebraWorkloads<>(Fields.prime(p), new SplittableRandom(1))
                    .dense(side, side);
        String file = peers.write("matrix", text(matrix, p));
        Map<String, Optional<Timing>> others =
            new HashMap<>(
                Map.of(
                    p == 2 ? "M4RI" : "FLINT",
                    peers.library(p == 2 ? "m4ri" : "flint", file, runs)));
        if (p == 32003) {
          others.put("Rings", peers.rings(file, 2));
        }
        rows(work, call(() -> GaussianElimination.rank(matrix)), others);
      }
    }
  }

  private static Matrix<BigFraction> lowRank(int side) {
    var random = new SplittableRandom(1);
    BiFunction<Integer, Integer, BigFraction> entry =
        (i, j) -> BigFraction.of(random.nextInt(-128, 128));
    return Matrix.of(Fields.rationals(), side, 2 * side / 3, entry)
        .multiply(Matrix.of(Fields.rationals(), 2 * side / 3, side, entry));
  }

  /**
   * The side and the modulus, then a line for each column: bits side by side, other entries spaced.
   */
  private static <T> CharSequence text(Matrix<T> matrix, long p) {
    var text = new StringBuilder(matrix.rows() + " " + p + "\n");
    for (int j = 0; j < matrix.columns(); j++) {
      SparseVector<T> column = Cores.get().of(matrix).column(j);
      for (int i = 0, k = 0; i < matrix.rows(); i++) {
        boolean present = k < column.weight() && column.indices()[k] == i;
        text.append(!present ? "0" : p == 2 ? "1" : matrix.field().format(column.values().get(k)))
            .append(p == 2 ? "" : " ");
        k += present ? 1 : 0;
      }
      text.append('\n');
    }
    return text;
  }
}
