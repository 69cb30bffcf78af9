package org.flange.benchmarks.comparison;

import java.util.List;
import java.util.stream.Stream;
import org.flange.benchmarks.Workloads;

/** The main job: minimising a monomial matrix of growing size, over each kind of field. */
record MatrixComparison(Report report, Peers peers) {
  void run() {
    for (String field : List.of("GF(32003)", "double", "Q")) {
      for (String work :
          report.choose(
              List.of("minimize matrix 100 2 100 " + field),
              Stream.of(100, 300, 900)
                  .map(size -> "minimize matrix " + size + " 2 100 " + field)
                  .toList())) {
        String file = peers.write("input", Workloads.text(work.substring("minimize ".length())));
        report.alone(work, peers.flange(report.runs(), "1g", Peers::counts, "minimize", file));
      }
    }
  }
}
