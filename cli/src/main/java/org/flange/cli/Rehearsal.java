package org.flange.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs typical commands once, so that the launcher can archive the classes they load for a fast
 * start.
 */
final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] args) {

    String output = Path.of(args[0]).resolve("rehearsal").toString();
    for (String input :
        List.of(
            "module 1\nfield Q\nparameters 2\nspace 0 0 : 2\nspace 1 0 : 1\nmap 0 0 -> 1 0 : 1 1/2\n",
            "flange 1\n# a comment\nfield GF(7)\nparameters 2\ngenerators 2\n0 0\n0 0\ncogenerators 1\n1 1 | 1 2\n",
            "scc2020\n2\n1 3 3\n1 1.5 ; 0 1 2\n0 0 ; 1 0\n0 0 ; 1 2\n0 1 ; 0 2\n0 0 ;\n0 0 ;\n0 0 ;\n",
            "scc2020\n# field GF(32003)\n3\n2 1 0\n1 0 0 ; 0:2\n0 1 0 ; 0\n0 0 0 ;\n",
            "R = QQ[x, y];\nI = monomialIdeal(x^9, x^8*y, x^7*y^2, x^6*y^3, x^5*y^4, x^4*y^5, x*y^6, y^7);\n",
            "--datatype points_fn\n--homology 1\n--xbins 2\n0 1 2 3.5\n0 0\n1 0\n1 1\n0 1\n",
            "--datatype points_fn\n--bifil delaunay\n--homology 1\n0 1 2 3.5\n0 0\n1 0\n1 1.1\n0 1\n",
            "--datatype bifiltration\n0 ; 0 0\n1 ; 0 0\n0 1 ; 1 0 0 1\n")) {
      for (List<String> command :
          List.of(
              List.of("minimize"),
              List.of("minimize", "--field", "double", "-o", output),
              List.of("betti"),
              List.of("betti", "--json"),
              List.of("resolve"),
              List.of("check"),
              List.of("decompose"),
              List.of("barcode"),
              List.of("info"),
              List.of("dim", "--at", "0,0"))) {
        rehearse(input, Stream.concat(command.stream(), Stream.of("-")).toArray(String[]::new));
      }
    }
    // An ideal in many variables takes routes of its own.
    String ideal = "R = ZZ/101[a..f];\nI = monomialIdeal(a^2*b, b*c, c*d, d*e, e*f, a*f, a*d);\n";
    for (String[] command :
        List.of(
            new String[] {"betti", "--total", "-"},
            new String[] {"hilbert", "--series", "--total", "-"},
            new String[] {"properties", "-"},
            new String[] {"properties", "--only", "dimension", "-"})) {
      rehearse(ideal, command);
    }
    rehearse("", "--help");
    Runner.run(List.of("info", output), Main.streams());
  }

  private static void rehearse(String input, String... words) {
    Runner.run(new Runner.Request(List.of(words), new ByteArrayInputStream(input.getBytes(UTF_8))));
  }
}
