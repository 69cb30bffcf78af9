package org.flange.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flange.algorithms.Flanges;
import org.flange.presentation.Degree;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.io.ModuleReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as other tools write them, and what we write for those tools. */
class OtherToolsTest {
  private static final Path FAULTS = Run.ROOT.resolve("cli/src/test/resources/faults");
  private static final String GRAPH =
      "--datatype bifiltration\nFLAG\n0 ; 0 0\n1 ; 0 0\n2 ; 0 0\n0 1 ; 1 0\n1 2 ; 1 0\n0 2 ; 0 1\n";

  @TempDir Path directory;

  private static Run run(String command, Object file, String text) {
    return Run.piped(
        text, Stream.concat(Splitter.on(' ').splitToStream(command), Stream.of(file)).toArray());
  }

  private static String degrees(Run run) {
    assertThat(run.status()).as(run.err()).isZero();
    MonomialMatrix<?> matrix = Flanges.of(ModuleReader.create().parse(run.out()));
    return Stream.of(matrix.generators(), matrix.cogenerators())
        .map(
            list ->
                list.stream()
                    .sorted(Degree.LEXICOGRAPHIC)
                    .map(Degree::toString)
                    .collect(Collectors.joining()))
        .collect(Collectors.joining("/"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      labelled-blocks.scc @ minimize -H 1 @ (0,0)/(2,3) @ H1 over GF(2)
      labelled-blocks.scc @ minimize @ (0,0)/(2,3) @ H1 over GF(2)
      labelled-blocks.scc @ minimize -H 0 @ / @ --homology 1
      resolution-without-zero.scc @ minimize @ / @ lacks the final 0, and --homology 0
      resolution-without-zero.scc @ minimize -H 0 @ (0,0)/(2,3) @ H0
      two-final-zeros.scc @ minimize -H 0 @ / @ is empty, so H0 is zero; the nearest block with cells is --homology 1
      two-final-zeros.scc @ minimize -H 1 @ (0,0)/(2,3) @ H1
      prose-comment.scc @ minimize @ (0,0)(0,0)/(1,inf)(2,inf)(inf,1)(inf,2) @ H0 over GF(2)
      prose-title.scc @ minimize @ (0,0)/(1,inf)(inf,1) @ H0 over GF(2)
      bins.txt @ minimize @ (3,1.5)/(inf,3) @ 2 by 2 bins
      bins.txt @ minimize --bins 0 @ (2,1)/(3,inf)(inf,3) @ H1
      bins.txt @ minimize --xbins 0 @ (2,1.5)/(3,inf)(inf,3) @ all by 2 bins
      upper-cells-only.txt @ minimize --field Q @ (2,1)/(4,inf)(inf,4) @ only dimensions 1 to 3
      printed-presentation.txt @ minimize @ (2,1)/(4,inf)(inf,4) @ ''
      repeated-simplex.txt @ minimize @ (0,0)(0,0)/(1,inf)(2,2)(inf,1)(inf,inf) @ line 5 repeats
      spaced-label.txt @ minimize @ (-2,0)(-1,0)/(inf,1)(inf,inf) @ axis 1 is reversed
      four-sizes.firep @ minimize @ (2,3)/(4,inf)(inf,4) @ H1
      three-parameters.firep @ minimize @ (0,0,0)/(1,inf,inf)(inf,1,inf)(inf,inf,1) @ 3 coordinates
      two-summands.sccsum @ minimize @ (0,1)(1,0)/(2,inf)(inf,inf) @ H0
      """)
  void aFileGivesItsModule(String file, String command, String degrees, String note) {
    Run run = run(command, FAULTS.resolve(file), "");
    assertThat(degrees(run)).isEqualTo(degrees);
    assertThat(run.err()).contains(note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      two-final-zeros.scc @ minimize @ 2 @ '' @ for a resolution, K is 1
      growth.flange @ dim --at 0 @ 0 @ 4 @ warning: a rank decision was close
      long-doubles.scc @ dim --at 0.1,0.1 @ 0 @ 0 @ differs from 0.1 only as a double does
      long-doubles.scc @ rank --from 0.1 0.1 --to 0.2 0.2 @ 0 @ 0 @ only as a double does
      thirds.flange @ convert --to scc2020 @ 0 @ 7/3 0 ; @ --decimals
      thirds.flange @ resolve --decimals @ 0 @ 2.3333333333333335 1 ; @ would misread these coefficients in Q
      thirds.flange @ convert --to firep1 --field 2 --decimals @ 0 @ firep @ from Q to GF(2)
      spaced-label.txt @ minimize @ 0 @ flange 1 @ no place for the axis labels (density, scale) or reversals
      spaced-label.txt @ minimize --pretty @ 0 @ (-density,scale) @ H0
      spaced-label.txt @ convert --to firep1 @ 0 @ negated density @ H0
      """)
  void aCommandSaysWhatMightMislead(
      String file, String command, int status, String out, String note) {
    Run run = run(command, FAULTS.resolve(file), "");
    assertThat(run.status()).as(run.err()).isEqualTo(status);
    assertThat(run.out()).contains(out);
    assertThat(run.err()).contains(note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      --xreverse false @ minimize @ 2 @ before its boundary
      --maxdist 1 @ minimize @ 2 @ <stdin>:2: --maxdist
      --xrevers @ minimize @ 2 @ <stdin>:2: '--xrevers' is not a flag
      --minpres --num_threads 2 -V 0 @ minimize @ 0 @ H0
      -H 7 @ minimize @ 0 @ no cells above dimension 1, so H7 is zero
      -H 1 @ minimize @ 0 @ no cell can kill a cycle
      -x 1 -y 1 @ minimize @ 0 @ 1 by 1 bins
      --betti @ minimize --bins 1,1,1 @ 2 @ bins for axis 3
      """)
  void aFlagIsObeyedOrRefused(String flag, String command, int status, String message) {
    Run run = run(command, "-", GRAPH.replace("FLAG", flag));
    assertThat(run.status()).as(run.err()).isEqualTo(status);
    assertThat(run.err()).contains(message);
  }

  @Test
  void aReversalTakesNoValue() {
    Run run = run("minimize", "-", "--datatype bifiltration\n--xreverse false\n0 ; 1 2\n");
    assertThat(degrees(run)).isEqualTo("(-1,2)/(inf,inf)");
    assertThat(run.err()).contains("whatever follows it");
  }

  @Test
  void labelsMayStartAboveZero() {
    String text = "scc2020\n1\n1 1\n# Block of dimension 3\n2 ; 0\n# Block of dimension 2\n1 ;\n";
    assertThat(degrees(run("minimize -H 2", "-", text))).isEqualTo("(1)/(2)");
    assertThat(run("minimize", "-", text.replace("sion 2", "sion 5")).err())
        .startsWith("<stdin>:6: this label");
  }

  @Test
  void anEvenGradeIsSeveralOnlyIfLinesDiffer() {
    assertThat(degrees(run("minimize", "-", "firep\nx\ny\n1 1 0\n1 0 0 1 ; 0\n0 0 ;\n")))
        .isEqualTo("(0,0)/(1,1)");
    assertThat(degrees(run("minimize", "-", "firep\nx\ny\n1 1 0\n1 0 0 0 ; 0\n0 0 0 0 ;\n")))
        .isEqualTo("(0,0,0,0)/(1,inf,inf,inf)");
  }

  @Test
  void aComplexWithHomologyIsNoResolution() {
    assertThat(run("minimize", "-", "scc2020\n1\n1 2 1\n3 ; 0 1\n1 ; 0\n2 ; 0\n0 ;\n").err())
        .doesNotContain("resolution");
  }

  @Test
  void binsGiveOneModuleWhateverItsForm() {
    String paper = Run.example("indecomposable.module");
    for (String format : List.of("flange", "module", "json", "scc2020")) {
      assertThat(
              degrees(
                  run("minimize --bins 2,1", "-", Run.of("convert", paper, "--to", format).out())))
          .isEqualTo("/");
      assertThat(
              degrees(
                  run("minimize --bins 2,0", "-", Run.of("convert", paper, "--to", format).out())))
          .isEqualTo("(1.5,0)(1.5,1)/(3,2)(3,2)");
    }
  }

  @Test
  void decimalsNeverMergeGrades() {
    Run run =
        run(
            "convert --to scc2020 --decimals",
            "-",
            "scc2020\n1\n1 1\n1/3 ; 0\n0.3333333333333333 ;\n");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("would merge");
  }

  @Test
  void theOlderFirepReadsBack() {
    Path file = FAULTS.resolve("spaced-label.txt");
    assertThat(degrees(run("minimize", "-", run("convert --to firep1", file, "").out())))
        .isEqualTo(degrees(run("minimize", file, "")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"flange", "json", "scc2020", "firep"})
  void residuesAreNotIntegers(String format) {
    String saved =
        Run.of("convert", Run.example("projective-plane.txt"), "-H", 1, "--to", format).out();
    assertThat(run("compare-fields --fields GF(2),Q", "-", saved).err())
        .contains("warning", "not integers", "original input");
    assertThat(run("minimize --field GF(4)", "-", saved).err()).doesNotContain("warning");
  }

  @Test
  void aFileNameDoesNotChooseTheFormatInSilence() {
    assertThat(Run.typed("minimize examples/one-parameter.module -o x.json", directory).err())
        .contains("convert --to json");
    assertThat(Run.typed("betti examples/one-parameter.module -o x.json", directory).err())
        .contains("add --json");
    assertThat(Run.typed("betti examples/one-parameter.module -o x.json --json", directory).err())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      help @ Commands:
      help betti @ Usage: flange betti
      dim examples/indecomposable.module --at 1 1 @ 2
      dim --at -1 1 examples/indecomposable.module @ 0
      dim --at=1, 1 examples/indecomposable.module @ 2
      convert examples/one-parameter.module --to tex @ begin{array}
      convert examples/one-parameter.module --to m2 @ cokernel
      minimize examples/one-parameter.module --field F2 @ GF(2)
      minimize examples/one-parameter.module --field Z2 @ GF(2)
      minimize examples/one-parameter.module --feild Q @ did you mean --field?
      help bety @ did you mean betti?
      convert examples/one-parameter.module --to m2 --field GF(2147483647)[a]/(a^2+1) @ below 2^29
      """)
  void habitsWork(String command, String expected) {
    Run run = Run.typed(command, directory);
    assertThat(run.status() == 0 ? run.out() : run.err()).contains(expected);
  }
}
