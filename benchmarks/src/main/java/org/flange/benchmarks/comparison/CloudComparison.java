package org.flange.benchmarks.comparison;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.flange.benchmarks.Workloads;

/** H₁ of Delaunay filtrations, from the points, beside function_delaunay. */
record CloudComparison(Report report, Peers peers) {
  void run() {
    for (String name :
        report.choose(
            List.of("cloud 2000 2 cube"),
            List.of(
                "cloud 30000 2 cube",
                "cloud 8000 3 cube",
                "cloud 30000 2 shell",
                "cloud 8000 3 shell",
                "cloud 300000 2 cube"))) {
      String text = Workloads.text(name);
      boolean large = name.contains("300000");
      IntFunction<Timing> flange =
          peers.flange(
              report.runs(),
              large ? "8g" : "2g",
              CloudComparison::generators,
              "minimize",
              peers.write("input", text),
              "--bifil",
              "delaunay",
              "-H",
              "1");
      report.rows(
          "minimize " + name + " --bifil delaunay, H1",
          flange,
          large
              ? Map.of()
              : Map.of("function_delaunay", peer(text, name.endsWith("cube") ? report.runs() : 1)));
    }
  }

  /**
   * The peer's radii are doubles, so its count can be off by a few, and three digits are compared.
   */
  private static String rough(String count) {
    return new BigDecimal(count).round(new MathContext(3)).toPlainString();
  }

  private static String generators(String flange) {
    return rough(Peers.counts(flange).replaceFirst(",.*", ""));
  }

  /** The peer wants each value after its point, and writes a minimal presentation as scc2020. */
  private Optional<Timing> peer(String text, int runs) {
    List<String> lines = text.lines().toList();
    List<String> values = Splitter.on(' ').splitToList(lines.get(1));
    String points =
        peers.write(
            "points",
            IntStream.range(0, values.size())
                .mapToObj(v -> lines.get(v + 2) + " " + values.get(v) + "\n")
                .collect(joining()));
    String result = peers.write("result", "");
    return peers
        .onPath(
            runs,
            "(?!)",
            "function_delaunay",
            "--multi-chunk",
            "--minpres",
            "1",
            "--no-delaunay-compare",
            points,
            result)
        .map(
            timing ->
                timing.map(
                    unused ->
                        rough(
                            Splitter.on(' ')
                                .splitToList(peers.run(Map.of(), "sed", "-n", "3p", result))
                                .get(1))));
  }
}
