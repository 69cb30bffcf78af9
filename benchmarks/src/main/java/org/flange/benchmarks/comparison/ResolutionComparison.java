package org.flange.benchmarks.comparison;

import com.google.common.base.Joiner;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flange.algorithms.Functors;
import org.flange.algorithms.Resolutions;
import org.flange.benchmarks.AnnihilatorBenchmark;
import org.flange.benchmarks.Workloads;
import org.flange.fields.Fields;
import org.flange.local.Form;
import org.flange.local.InverseSystems;
import org.flange.presentation.FreeResolution;
import org.flange.presentation.GradedModule;
import org.flange.presentation.Homology;

/** Betti numbers and functors beside Macaulay2: process with process, and call with call. */
record ResolutionComparison(Report report, Peers peers) {
  private static final String FIELD = " GF(32003)";

  void run() {
    for (String name :
        report.choose(
            List.of("presentation 1000 3 100" + FIELD, "rips 200 3 12 GF(2)"),
            List.of(
                "presentation 4000 3 400" + FIELD,
                "presentation 2000 3 200 Q",
                "presentation 2000 4 40" + FIELD,
                "presentation 10000 4 100" + FIELD,
                "rips 500 3 20 GF(2)",
                "thin 300 4 100 Q",
                "ideal 60 12 6" + FIELD))) {
      betti(name, peers.write("input", Workloads.text(name)), Workloads.module(name));
    }
    report
        .choose(
            List.of("ext: ideal 100 4 100"), List.of("ext: ideal 700 4 100", "ext: ideal 80 6 20"))
        .forEach(work -> ext(work, work.substring(5) + FIELD));
    report
        .choose(
            List.of("tor: ideal 30 4 100"), List.of("tor: ideal 90 4 100", "tor: ideal 70 6 20"))
        .forEach(work -> tor(work, work.substring(5) + FIELD));
    if (report.wants("annihilator")) {
      annihilator(report.quick() ? 6 : 8);
    }
  }

  void betti(String name, String file, GradedModule<?> module) {
    Optional<Timing> process =
        peers.macaulay2(
            module instanceof Homology<?> homology
                ? Peers.bettiScript(homology)
                : Workloads.text(name) + Peers.timedResolution("coker gens I"),
            1);
    Optional<Timing> call = process.map(timing -> Timing.parse(timing.answer()));
    report.rows(
        "betti " + name,
        peers.flange(report.runs(), "1g", Peers::totals, "betti", file, "--only", "betti"),
        Map.of(
            "Macaulay2",
            process.map(timing -> timing.map(answer -> answer.replaceFirst(" .*", "")))));
    report.rows(
        "betti call, " + name,
        report.call(() -> Joiner.on(',').join(Resolutions.betti(module).totals())),
        Map.of("Macaulay2", call));
  }

  /**
   * Macaulay2 is left with subquotients that it has not pruned, so there is no answer to compare;
   * the tests compare them.
   */
  private Map<String, Optional<Timing>> unpruned(String definitions, String call) {
    return Map.of(
        "Macaulay2",
        peers
            .macaulay2(
                definitions
                    + "t = elapsedTiming ("
                    + call
                    + "); stdio << \"true \" << t#0 << endl;\n",
                1)
            .map(timing -> Timing.parse(timing.answer())));
  }

  private void ext(String work, String name) {
    GradedModule<?> module = Workloads.module(name);
    report.rows(
        "call, every " + work,
        report.call(
            () -> {
              FreeResolution<?> resolution = Resolutions.free(module);
              return IntStream.rangeClosed(0, module.parameters())
                      .map(k -> Functors.ext(k, resolution).generators().size())
                      .sum()
                  > 0;
            }),
        unpruned(
            Workloads.text(name),
            "C = res coker gens I; apply(numgens R + 1, k -> homology(transpose C.dd_(k+1), transpose C.dd_k))"));
  }

  private void tor(String work, String name) {
    List<GradedModule<Long>> modules =
        Stream.of(name, name + " 2")
            .map(ideal -> Workloads.module(ideal).withField(Fields.prime(32003)))
            .toList();
    String second = Workloads.text(name + " 2");
    report.rows(
        "call, first " + work,
        report.call(() -> !Functors.tor(1, modules.get(0), modules.get(1)).generators().isEmpty()),
        unpruned(
            Workloads.text(name) + "J" + second.substring(second.indexOf("I =") + 1),
            "C = res(coker gens I, LengthLimit => 2); N = coker gens J; homology(C.dd_1 ** N, C.dd_2 ** N)"));
  }

  private void annihilator(int degree) {
    Form<Long> form = AnnihilatorBenchmark.form(degree);
    String script =
        "needsPackage \"InverseSystems\"; R = ZZ/32003"
            + AnnihilatorBenchmark.RING.variables()
            + "; F = "
            + form
            + ";\nt = elapsedTiming numgens trim inverseSystem(F, DividedPowers => true); stdio << t#1 << \" \" << t#0 << endl;\n";
    report.rows(
        "call, annihilator of degree " + degree + " in 6 variables",
        report.call(
            () -> InverseSystems.annihilator(AnnihilatorBenchmark.RING, List.of(form)).size()),
        Map.of(
            "Macaulay2", peers.macaulay2(script, 1).map(timing -> Timing.parse(timing.answer()))));
  }
}
