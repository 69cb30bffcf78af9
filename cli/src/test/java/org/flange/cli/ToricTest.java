package org.flange.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.flange.presentation.Degree;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands for toric varieties and coarser degrees, and the same questions to their peers. */
class ToricTest {
  private static final String BLOWN_UP =
      """
      % The plane, blown up in two points.
      vertex p = (1, 0) | PIC: H | GLSM: (1, -1, 0);
      vertex q | GLSM: (1, 0, -1);
      vertex r | GLSM: (1, -1, -1);
      vertex e | GLSM: (0, 1, 0);
      vertex f | GLSM: (0, 0, 1);
      srideal [p*r, q*r, p*f, q*e, e*f];
      monomialfile off;
      """;

  @TempDir Path directory;

  private static String sheaf(String variety, String options) {
    Run run =
        Run.piped(variety, (Object[]) ("sheaf-cohomology - " + options).strip().split(" ", -1));
    return run.status() == 0 ? run.out() : run.err();
  }

  @Test
  void requestsComeInTheirOrder() {
    String plane =
        "vertex a | GLSM: (1); vertex b | GLSM: (1); vertex c | GLSM: (1);\nsrideal [a*b*c];\nambientcohom O(-4);";
    assertThat(sheaf(plane, "")).isEqualTo("0 0 3\n");
    assertThat(sheaf(plane, "--degree 1 --divisor -1,-1,-1 --degree=2 --json"))
        .isEqualTo("{\"cohomology\":[[3,0,0],[0,0,1],[6,0,0]]}\n");
    assertThat(sheaf(plane, "--degree 0 --ideal a*b*c --csv")).isEqualTo("h0,h1,h2\n1,1,0\n");
    assertThat(sheaf(plane, "--degree 0 --ideal a*b*c --as ideal --field 2")).isEqualTo("0 0 1\n");
    assertThat(sheaf("affineSpace 1", "--json")).isEqualTo("{\"cohomology\":[[\"inf\",0]]}\n");
    assertThat(sheaf("affineSpace 1", "--degree 1"))
        .contains("only a file of cohomCalg has charges");
    assertThat(sheaf("affineSpace 1", "--divisor 1,2"))
        .contains("a coefficient for each of the 1 rays");
  }

  @Test
  void aModulesVariablesAreMatchedByName() throws IOException {
    Path module =
        Files.writeString(directory.resolve("m.m2"), "R = QQ[x3,x1,x2,x4]; I = ideal(x3)");
    assertThat(
            Run.piped(
                    "toricProjectiveSpace 1 ** toricProjectiveSpace 1",
                    "sheaf-cohomology",
                    "-",
                    module,
                    "--divisor",
                    "2,0,0,0")
                .out())
        .isEqualTo("3 0 0\n");
    Path both =
        Files.writeString(
            directory.resolve("b.m2"),
            "X = toricProjectiveSpace 2\nS = ring X\nI = ideal(S_0^2*x_1^2)\nHH^1(X, sheaf(S/I))\nJ = I");
    assertThat(Run.of("sheaf-cohomology", both, both).out()).isEqualTo("1 3 0\n");
  }

  @Test
  void coarserDegreesServeThreeCommands() {
    String ring = "R = QQ[x,y,z, Degrees => {1,2,3}]; I = ideal(x^2, y*z)";
    assertThat(Run.piped(ring, "dim", "-", "--degrees", "ring", "--at", 6).out()).isEqualTo("2\n");
    assertThat(Run.piped(ring, "dim", "-", "--degrees", "1 0 3", "--at", 1).out())
        .isEqualTo("inf\n");
    assertThat(Run.piped(ring, "hilbert", "-", "--degrees", "{1,2,3}", "--to", 3).out())
        .isEqualTo("0 : 1\n1 : 1\n2 : 1\n3 : 2\n");
    assertThat(Run.piped(ring, "hilbert", "-", "--degrees", "ring", "--series").out())
        .isEqualTo("1-t^2-t^5+t^7\n");
    assertThat(Run.piped(ring, "betti", "-", "--degrees", "{{1,0},{0,1},{0,1}}", "--csv").out())
        .isEqualTo(
            "kind,step,degree1,degree2,count\nbetti,0,0,0,1\nbetti,1,0,2,1\nbetti,1,2,0,1\nbetti,2,2,2,1\n");
    assertThat(Run.of("betti", "--ideal", "x,y,z", "--degrees", "1 1 1", "--json").out())
        .contains("[{\"degree\":[2],\"count\":3}]");
    assertThat(Run.piped(ring, "dim", "-", "--degrees", "1 1", "--at", 1).err())
        .contains("--degrees: the matrix of degrees needs a column for each");
  }

  @Test
  @Tag("macaulay2")
  void lineBundlesAgreeWithCohomCalg() throws IOException, InterruptedException {
    var random = new Random(1);
    String scroll =
        "vertex a | GLSM: (1,0); vertex b | GLSM: (1,0); vertex c | GLSM: (-2,1); vertex d | GLSM: (0,1); vertex e | GLSM: (-1,2); srideal [a*b, c*d*e];";
    for (String variety : List.of(BLOWN_UP, scroll)) {
      String text =
          variety
              + Stream.generate(
                      () ->
                          "ambientcohom O"
                              + Degree.of(
                                  random.longs(variety.equals(scroll) ? 2 : 3, -9, 10).toArray())
                              + ";\n")
                  .limit(100)
                  .collect(joining());
      List<String> expected =
          Peer.run(directory, text, "cohomcalg", "--nomonomfile", "--hideinput", "input")
              .lines()
              .filter(line -> line.contains("dim H^i"))
              .map(line -> line.replaceAll(".*=|[(),]", " ").strip().replaceAll(" +", " "))
              .toList();
      assertThat(sheaf(text, "").lines()).hasSize(100).containsExactlyElementsOf(expected);
    }
  }

  @Test
  @Tag("macaulay2")
  void sheavesAgreeWithMacaulay2() throws IOException, InterruptedException {
    var random = new Random(2);
    var script = new StringBuilder("needsPackage \"NormalToricVarieties\"\n");
    List<String> ours = new ArrayList<>();
    Map<String, Integer> rays =
        new TreeMap<>(
            Map.of(
                "toricProjectiveSpace 2",
                3,
                "hirzebruchSurface 2",
                4,
                "weightedProjectiveSpace {2,3,1}",
                3,
                "(toricProjectiveSpace 1)^**2",
                4,
                "cartesianProduct(toricProjectiveSpace 1, toricProjectiveSpace 2)",
                5));
    for (var variety : rays.entrySet()) {
      for (int k = 0; k < 6; k++) {
        int n = variety.getValue();
        String ideal =
            k < 2
                ? "0_S"
                : Stream.generate(() -> "S_" + random.nextInt(n) + "*S_" + random.nextInt(n))
                    .limit(k / 2)
                    .collect(joining(","));
        String divisor = random.ints(n, -2, 2).mapToObj(Integer::toString).collect(joining(","));
        String text =
            "X = "
                + variety.getKey()
                + "; S = ring X; M = "
                + (k == 5 ? "module" : "comodule")
                + " ideal("
                + ideal
                + ");\n";
        Path file = Files.writeString(directory.resolve("both.m2"), text);
        ours.add(
            Run.of("sheaf-cohomology", file, file, "--divisor", divisor)
                .out()
                .strip()
                .replace(' ', ','));
        script
            .append(text)
            .append("F = sheaf(X, M ** S^{degree toricDivisor({" + divisor + "}, X)});\n")
            .append(
                "print(\"=\" | demark(\",\", apply(dim X + 1, i -> toString rank HH^i(X, F))));\n");
      }
    }
    assertThat(Peer.answers(Peer.run(directory, script, "M2", "--script", "input")))
        .containsExactlyElementsOf(ours);
  }
}
