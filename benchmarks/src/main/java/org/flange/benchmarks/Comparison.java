package org.flange.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.flange.algorithms.Flanges;
import org.flange.algorithms.internal.paper.PaperAlgorithms;
import org.flange.local.Form;
import org.flange.local.InverseSystems;
import org.flange.presentation.Cores;
import org.flange.presentation.Degree;
import org.flange.presentation.GradedModule;
import org.flange.presentation.Homology;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.io.ModuleReader;

/** Times Flange and its peers on the same inputs, checks that they agree, and prints one table. */
public final class Comparison {
  private final Peers peers;
  private final boolean quick;
  private final Report report;
  private final GrowthPlot growth = new GrowthPlot();

  private Comparison(Peers peers, Report report) {
    this.peers = peers;
    this.report = report;
    quick = report.quick();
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
    var comparison =
        new Comparison(new Peers(root, scratch), new Report(options.contains("--quick"), filter));
    System.out.println(Report.HEADING);
    for (String file : options.stream().filter(option -> !option.startsWith("--")).toList()) {
      comparison.userFile(Path.of(file));
    }
    comparison.processes();
    comparison.calls();
    new DenseComparison(comparison.report, comparison.peers).run();
    System.out.println(
        "\nGrowth plot: " + comparison.peers.write("growth.svg", comparison.growth.svg()));
  }

  private IntFunction<Timing> process(
      String command, String file, String heap, UnaryOperator<String> answer) {
    return threads -> {
      Timing timing =
          Timing.of(
              report.runs(),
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

  private void userFile(Path file) throws IOException {
    GradedModule<?> module = ModuleReader.create().read(file).module();
    String name = String.valueOf(file.getFileName());
    // Macaulay2 needs minutes and gigabytes past about this size.
    if (!quick
        && module instanceof Homology<?> homology
        && homology.complex().size(homology.index()) < 8_000) {
      againstMacaulay2(name, file.toString(), module);
    } else if (report.wants(name)) {
      report.rows(
          "minimize " + name, process("minimize", file.toString(), "512m", text -> text), Map.of());
    }
    if (report.wants(name)) {
      report.rows(
          "warm call, " + name,
          report.call(() -> Flanges.minimize(module).cogenerators().size()),
          Map.of());
    }
  }

  private void againstMacaulay2(String name, String file, GradedModule<?> module) {
    if (!report.wants(name)) {
      return;
    }
    Optional<Timing> peer = peers.macaulay2(Peers.bettiScript((Homology<?>) module), 1);
    report.rows(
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
    report.rows(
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
    if (report.wants("paper")) {
      report.rows(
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
      if (report.wants(name)) {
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
    if (report.wants(name)) {
      String text = Workloads.text(name);
      growth.add(
          name.replaceFirst(" .*", ", whole process"),
          text.lines().count(),
          report.rows(
              "minimize " + name,
              process("minimize", peers.write("input", text), heap, result -> result),
              Map.of()));
    }
  }

  private void calls() {
    for (int length : quick ? List.of(200, 2_000) : List.of(1_000, 10_000)) {
      String name = "strip 8 " + length + " 4 GF(32003)";
      if (report.wants(name)) {
        GradedModule<?> module = Workloads.module(name);
        growth.add(
            "spaces and maps, warm call",
            12L * length,
            report.rows(
                "warm call, " + name,
                report.call(() -> Flanges.minimize(module).hashCode()),
                Map.of()));
      }
    }
    for (String name :
        quick
            ? List.of("matrix 450 2 100 GF(32003)")
            : List.of(
                "matrix 1500 2 1500 GF(32003)",
                "matrix 1500 2 100 GF(32003)",
                "matrix 1500 2 10 GF(32003)")) {
      if (report.wants(name)) {
        MonomialMatrix<?> matrix = Flanges.of(Workloads.module(name));
        report.rows(
            "warm call, " + name,
            report.call(() -> Flanges.minimize(matrix).hashCode()),
            Map.of(
                "literal algorithm",
                Optional.of(
                    Timing.ofCalls(
                        1,
                        0,
                        1,
                        () -> Cores.wrap(PaperAlgorithms.reduce(Cores.of(matrix))).hashCode()))));
      }
    }
    if (report.wants("annihilator")) {
      int degree = quick ? 6 : 8;
      Form<Long> form = AnnihilatorBenchmark.form(degree);
      String script =
          "needsPackage \"InverseSystems\"; R = ZZ/32003"
              + AnnihilatorBenchmark.RING.variables()
              + "; F = "
              + form
              + ";\nt = elapsedTiming numgens trim inverseSystem(F, DividedPowers => true); stdio << t#1 << \" \" << t#0 << endl;\n";
      report.rows(
          "annihilator, degree " + degree + " in 6 variables",
          report.call(
              () -> InverseSystems.annihilator(AnnihilatorBenchmark.RING, List.of(form)).size()),
          Map.of(
              "Macaulay2",
              peers.macaulay2(script, 1).map(timing -> Timing.parse(timing.answer()))));
    }
  }
}
