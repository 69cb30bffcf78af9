package org.flange.benchmarks.comparison;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.flange.benchmarks.Workloads;
import org.flange.presentation.MonomialIdeal;

/** Edge ideals and their powers beside Macaulay2. */
record EdgeComparison(Report report, Peers peers) {
  void run() {
    report
        .choose(
            List.of("edges 14 0.3"),
            List.of(
                "edges 18 0.3",
                "edges 20 0.3",
                "edges 24 cycle",
                "edges 10 0.5 3",
                "ideal 100 8 20 GF(32003)",
                "ideal 3000 4 1000 GF(32003)"))
        .forEach(this::betti);
    report.choose(List.of("edges 20 0.2"), List.of("edges 40 0.2")).forEach(this::dimension);
    for (String work :
        report.choose(
            List.of("betti --total: edges 16 cycle"),
            List.of(
                "betti --total: edges 22 0.3",
                "betti --total: edges 28 cycle",
                "hilbert --series --total: edges 60 0.2",
                "properties --only depth,regularity: edges 26 0.3",
                "betti --only bass: edges 15 cycle",
                "local-cohomology --index 4: edges 18 0.3"))) {
      int colon = work.indexOf(':');
      String file = peers.write("input", Workloads.text(work.substring(colon + 2)));
      String[] args =
          Stream.concat(Splitter.on(' ').splitToStream(work.substring(0, colon)), Stream.of(file))
              .toArray(String[]::new);
      report.alone(work, peers.flange(report.runs(), "2g", text -> text, args));
    }
    arithmetic("fifth power", "edges 12 0.3", "I^5", ideal -> ideal.power(5));
    arithmetic(
        "third symbolic power",
        "edges 14 0.3",
        "intersect apply(minimalPrimes I, P -> (monomialIdeal P)^3)",
        ideal -> ideal.symbolicPower(3));
  }

  private void betti(String name) {
    String text = Workloads.text(name);
    Optional<Timing> peer =
        peers
            .macaulay2(text + Peers.timedResolution("coker gens I"), 1)
            .map(timing -> timing.map(answer -> answer.replaceFirst("(,0)* .*", "")));
    report.rows(
        "betti --total: " + name,
        peers.flange(
            report.runs(),
            "2g",
            table -> Peers.totals(table.replace("total:", "total")),
            "betti",
            "--total",
            peers.write("input", text)),
        Map.of("Macaulay2", peer));
  }

  private void dimension(String name) {
    String text = Workloads.text(name);
    String file = peers.write("input", text);
    report.rows(
        "properties --only dimension: " + name,
        peers.flange(
            report.runs(),
            "2g",
            out -> out.replaceFirst("field .*", "").strip(),
            "properties",
            "--only",
            "dimension",
            file),
        Map.of(
            "Macaulay2",
            peers.macaulay2(text + "print(\"dimension \" | toString dim I)\n", report.runs())));
  }

  private void arithmetic(
      String work, String name, String expression, UnaryOperator<MonomialIdeal> operation) {
    if (!report.wants(work + ": " + name)) {
      return;
    }
    MonomialIdeal ideal = Workloads.edges(name);
    String script =
        Workloads.text(name)
            + "t = elapsedTiming "
            + expression
            + "; stdio << numgens t#1 << \" \" << t#0 << endl;\n";
    report.rows(
        "call, " + work + ": " + name,
        report.call(() -> operation.apply(ideal).generators().size()),
        Map.of("Macaulay2", peers.macaulay2(script, 1).map(run -> Timing.parse(run.answer()))));
  }
}
