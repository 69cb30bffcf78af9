package org.flange.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables for other programs, and pictures. */
class TablesTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      betti @ kind,step,x1,x2,count @ betti,0,0,1,1
      betti --total @ step,total degree,count @ 0,1,2
      hilbert @ x1,x2,dimension @ 1,1,2
      hilbert --series @ x1,x2,coefficient @ 0,1,1
      rank --from 0,1 --to 2,1 @ from1,from2,to1,to2,rank @ 0,1,2,1,1
      barcode --point 0,1 --direction 3,0 @ line,birth,death @ 0,1/3,2/3
      barcode --point 0,1 --direction 3,0 --float @ line,birth,death @ 0,0.33333333333333333,0.66666666666666667
      signed-barcode @ birth1,birth2,death1,death2,multiplicity @ 1,1,2,1,-1
      landscape --from 1.5,1 --to 2,1.5 --step 0.5 @ x1,x2,lambda1 @ 1.5,1.5,0.5
      decompose @ summand,multiplicity,generators,cogenerators,kind,from1,from2,to1,to2 @ 0,1,2,2,non-interval,0,0,2,1
      distance examples/indecomposable.module @ lower,upper @ 0,0
      """)
  void tablesComeAsCsv(String command, String header, String row) {
    assertThat(
            Run.typed(command + " examples/indecomposable.module --csv", directory).out().lines())
        .startsWith(header)
        .contains(row);
  }

  @Test
  void labelsStayTextAndNumbersBecomePlain() {
    assertThat(
            Run.of(
                    "hilbert",
                    Run.example("two-births.txt"),
                    "--xlabel",
                    "=1+1",
                    "--ylabel",
                    "1/2",
                    "--csv",
                    "--float")
                .out())
        .startsWith("'=1+1,1/2,dimension\n");
    assertThat(
            Run.typed(
                    "barcode examples/indecomposable.module --point 0,1 --direction 4,0 --json --float",
                    directory)
                .out())
        .contains("[[0,0.75],[0.25,0.5]]");
  }

  @Test
  void manyLinesComeFromAFile() {
    assertThat(
            Run.piped(
                    "px,py,dx,dy\n0,1,1,0\n(1, 0) ; (0, 1)\n",
                    "barcode",
                    Run.example("indecomposable.module"),
                    "--lines",
                    "-")
                .out())
        .isEqualTo(
            "# line 0: (0,1) + t (1,0)\n[0, 3)\n[1, 2)\n# line 1: (1,0) + t (0,1)\n[0, 2)\n[1, 2)\n");
    assertThat(
            Run.piped(
                    "0 1 1 0\n0 1 -1 0\n",
                    "barcode",
                    Run.example("indecomposable.module"),
                    "--lines",
                    "-")
                .err())
        .startsWith("<stdin>:2: the direction");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "--betti @ Betti 1: 4",
        "--signed-barcode @ 1 negative",
        "--summands @ no. 0, non-interval",
        "--landscape 1 --log @ Landscape 1",
        "--point 0,1 --direction 1,0 @ 2 bars",
        "--from 0.5,-1 --to 9,9 --size 500x400 @ >1 birth<"
      })
  void picturesHaveTheirLayers(String options, String text) {
    assertThat(Run.typed("plot examples/indecomposable.module " + options, directory).out())
        .contains(text);
  }

  @Test
  void aPngHasItsSizeAndItsColours() throws IOException {
    Run run =
        Run.typed("plot examples/indecomposable.module --size 600x400 -o picture.png", directory);
    org.junit.jupiter.api.Assumptions.assumeFalse(run.err().contains("cannot draw text"));
    BufferedImage image = ImageIO.read(directory.resolve("picture.png").toFile());
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(600, 400);
    assertThat(image.getRGB(0, 0, 600, 400, null, 0, 600)).contains(0xff216bb5);
  }

  @Test
  void anUndecidedSummandEndsWithThree() {
    String graphs =
        "scc2020\n# field Q\n2\n20 8 0\n"
            + IntStream.range(0, 4)
                .mapToObj(
                    r ->
                        "0 4 ; "
                            + (4 + r)
                            + "\n1 3 ; "
                            + r
                            + "\n2 2 ; "
                            + r
                            + " "
                            + (4 + r)
                            + "\n3 1 ; "
                            + r
                            + " "
                            + List.of("5", "4:-1", "7", "6:-1").get(r)
                            + "\n4 0 ; "
                            + r
                            + " "
                            + List.of("6", "7:-1", "4:-1", "5").get(r)
                            + "\n")
                .collect(joining())
            + "0 0 ;\n".repeat(8);
    Run run = Run.piped(graphs, "decompose", "-");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out()).contains("generators 8");
    assertThat(run.err()).contains("number 0 could be neither split nor proved indecomposable");
    String sum = Run.piped(graphs, "decompose", "-", "--field", 3, "--to", "sccsum").out();
    assertThat(sum).startsWith("scc2020sum\n2\n\nnon-interval\nscc2020\n");
    assertThat(Run.piped(sum, "betti", "-").out())
        .isEqualTo(Run.piped(graphs, "betti", "-", "--field", 3).out());
  }
}
