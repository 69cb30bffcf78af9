package org.flange.benchmarks.comparison;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.flange.algorithms.Flanges;
import org.flange.benchmarks.Workloads;
import org.flange.presentation.GradedModule;

/** Many relations on few generators: ideals beside Frobby, and thin presentations. */
record IdealComparison(Report report, Peers peers) {
  void run() {
    for (String name :
        report.choose(
            List.of("ideal 3000 3 1000", "ideal 50 10 20"),
            Stream.of(
                    "100000 2 1000000",
                    "30000 3 100000",
                    "100000 3 100000",
                    "10000 4 1000",
                    "100000 4 1000",
                    "2000 5 100",
                    "20000 5 100",
                    "500 6 30",
                    "100 8 20",
                    "1000 8 20",
                    "50 10 20")
                .map("ideal "::concat)
                .toList())) {
      String file = peers.write("input", Workloads.text(name + " Q"));
      GradedModule<?> module = Workloads.module(name + " Q");
      Map<String, Optional<Timing>> frobby =
          Map.of(
              "Frobby", peers.frobby(file, name.startsWith("ideal 100000 ") ? 1 : report.runs()));
      report.rows(
          "minimize " + name,
          peers.flange(
              report.runs(), "1g", flange -> Peers.counts(flange).substring(2), "minimize", file),
          frobby);
      report.rows(
          "warm call, " + name,
          report.call(() -> Flanges.minimize(module).cogenerators().size()),
          frobby);
    }
    for (String name :
        report.choose(
            List.of("thin 3000 3 100000"),
            List.of(
                "thin 10000 2 1000000",
                "thin 100000 2 1000000",
                "thin 3000 3 100000",
                "thin 30000 3 100000",
                "thin 1000 4 1000"))) {
      report.alone(
          "minimize " + name,
          peers.flange(
              report.runs(),
              "1g",
              Peers::counts,
              "minimize",
              peers.write("input", Workloads.text(name + " GF(32003)"))));
    }
  }
}
