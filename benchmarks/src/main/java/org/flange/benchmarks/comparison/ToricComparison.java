package org.flange.benchmarks.comparison;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.flange.presentation.Degree;

/** Line bundles on toric varieties, beside cohomCalg and Macaulay2. */
record ToricComparison(Report report, Peers peers) {
  /**
   * The plane blown up in three points, in the basis of a line and the three exceptional curves.
   */
  private static final String HEXAGON =
      """
      vertex a | GLSM: (1,-1,-1,0); vertex b | GLSM: (1,0,-1,-1); vertex c | GLSM: (1,-1,0,-1);
      vertex d | GLSM: (0,1,0,0); vertex e | GLSM: (0,0,1,0); vertex f | GLSM: (0,0,0,1);
      srideal [a*b, a*c, b*c, d*e, d*f, e*f, a*f, b*d, c*e];
      """;

  private static final String TEN_RAYS =
      """
      needsPackage "NormalToricVarieties"
      X = normalToricVariety({{1,0},{2,1},{3,2},{1,1},{0,1},{-1,1},{-1,0},{-1,-1},{0,-1},{1,-1}},
        {{0,1},{1,2},{2,3},{3,4},{4,5},{5,6},{6,7},{7,8},{8,9},{0,9}});
      """;

  void run() {
    report
        .choose(
            List.of("sheaf-cohomology, 100 line bundles"),
            List.of("sheaf-cohomology, 10000 line bundles"))
        .forEach(this::scan);
    report.choose(List.of(), List.of("sheaf-cohomology, ten rays")).forEach(this::surface);
  }

  private void scan(String work) {
    int count = Integer.parseInt(work.replaceAll("\\D", ""));
    var random = new SplittableRandom(1);
    List<String> requests =
        Stream.generate(
                () -> "ambientcohom O" + Degree.of(random.longs(4, -20, 21).toArray()) + ";\n")
            .limit(count)
            .toList();
    String file = peers.write("hexagon.in", HEXAGON + String.join("", requests));
    // cohomCalg takes at most 1024 requests in a file, so it is run once for each thousand.
    List<String> command =
        new ArrayList<>(
            List.of(
                "sh",
                "-c",
                "for file; do cohomcalg --nomonomfile --hideinput \"$file\"; done",
                "sh"));
    for (List<String> part : Lists.partition(requests, 1000)) {
      command.add(peers.write("hexagon" + command.size() + ".in", HEXAGON + String.join("", part)));
    }
    UnaryOperator<String> numbers =
        text -> text.replaceAll("(?m)^.*=", "").replaceAll("\\D++", " ").strip();
    report.rows(
        work + " on the del Pezzo surface of degree 6",
        peers.flange(report.runs(), "2g", numbers, "sheaf-cohomology", file),
        Map.of(
            "cohomCalg",
            peers.has("cohomcalg")
                ? peers
                    .onPath(1, ".*dim H.*", command.toArray(String[]::new))
                    .map(timing -> timing.map(numbers))
                : Optional.empty()));
  }

  private void surface(String work) {
    String divisor = "-3,-1,1,-2,0,-3,-1,1,-2,0";
    report.rows(
        work,
        peers.flange(
            report.runs(),
            "2g",
            String::strip,
            "sheaf-cohomology",
            peers.write("input", TEN_RAYS),
            "--divisor",
            divisor),
        Map.of(
            "Macaulay2",
            peers.macaulay2(
                TEN_RAYS
                    + "F = OO toricDivisor({"
                    + divisor
                    + "}, X);\n"
                    + "print demark(\" \", apply(3, i -> toString rank HH^i(X, F)))\n",
                1)));
  }
}
