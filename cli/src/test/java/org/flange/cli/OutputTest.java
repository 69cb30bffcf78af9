package org.flange.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.flange.cli.output.Failures;
import org.flange.cli.output.Printout;
import org.flange.cli.output.Streams;
import org.flange.internal.files.AtomicFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputTest {
  private static final String PAPER = Run.example("indecomposable.module");

  @TempDir Path directory;

  private List<String> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  void aFileIsReplacedThroughItsLinkEvenIfItIsTheInput() throws IOException {
    Path file = Files.copy(Path.of(PAPER), directory.resolve("file"));
    Path link = Files.createSymbolicLink(directory.resolve("link"), file.getFileName());
    assertThat(Run.of("minimize", link, "-o", link)).isEqualTo(new Run(0, "", ""));
    assertThat(file).hasContent(Run.of("minimize", PAPER).out());
    assertThat(link).isSymbolicLink();
  }

  @Test
  void aFailureLeavesTheOldFileWholeAndNothingElse() throws IOException {
    Path file = Files.writeString(directory.resolve("old"), "precious");
    assertThat(Run.piped("flange 1\nnonsense", "minimize", "-", "-o", file).status()).isEqualTo(2);
    assertThat(Run.of("convert", PAPER, "--to", "firep", "-o", file).status()).isEqualTo(2);
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    Printout.of(
                            "txt",
                            out -> {
                              out.write("half".repeat(100_000));
                              throw new IOException("No space left on device");
                            })
                        ::writeTo))
        .hasMessageContaining("cannot write: No space");
    assertThat(file).hasContent("precious");
    assertThat(files(directory)).containsExactly("old");
  }

  @ParameterizedTest
  @CsvSource({"Broken pipe,0", "No space left on device,2"})
  void onlyAClosedPipeIsNoFailure(String cause, int status) {
    Run run =
        Run.into(
            new OutputStream() {
              @Override
              public void write(int b) throws IOException {
                throw new IOException(cause);
              }
            },
            "",
            "minimize",
            PAPER);
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err().isEmpty()).isEqualTo(status == 0);
  }

  @Test
  void theBarcodesOfManyLinesStopWhenThePipeCloses() throws IOException {
    Path lines = Files.writeString(directory.resolve("lines.txt"), "0 0 ; 1 1\n".repeat(500));
    List<Integer> attempts = new ArrayList<>();
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            attempts.add(b);
            throw new IOException("Broken pipe");
          }
        };
    Run run = Run.into(closed, "", "barcode", PAPER, "--lines", lines);
    assertThat(run.status()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(attempts).hasSize(1);
  }

  @Test
  void aBatchGoesOnPastABadFileAndOverwritesNoResult() throws IOException {
    Path bad = Files.writeString(directory.resolve("bad.scc"), "scc2020\n");
    Path twin =
        Files.copy(
            Path.of(Run.example("unbounded.flange")), directory.resolve("indecomposable.flange"));
    Path out = directory.resolve("out");
    Run run = Run.of("minimize", PAPER, bad, twin, "--output-dir", out);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("bad.scc:1: ", "an earlier input has the same name");
    assertThat(files(out)).containsExactly("indecomposable-2.flange", "indecomposable.flange");
    assertThat(out.resolve("indecomposable-2.flange")).hasContent(Run.of("minimize", twin).out());
    assertThat(Run.of("minimize", PAPER, twin, "--output-dir", directory).err())
        .contains("would replace the input");
    assertThat(twin).hasSameTextualContentAs(Path.of(Run.example("unbounded.flange")));
  }

  @Test
  void aBatchSparesItsQueryFile() throws IOException {
    Path queries = Files.writeString(directory.resolve("indecomposable.txt"), "0 1 2 1");
    assertThat(Run.of("rank", PAPER, "--queries", queries, "--output-dir", directory).status())
        .isEqualTo(2);
    assertThat(queries).hasContent("0 1 2 1");
  }

  @Test
  void runningOutOfMemoryIsOneLine() {
    List<String> notes = new ArrayList<>();
    assertThat(
            Failures.guard(
                new Streams(System.in, OutputStream.nullOutputStream(), notes::add, null, false),
                () -> {
                  throw new OutOfMemoryError();
                }))
        .isEqualTo(3);
    assertThat(notes).singleElement().asString().hasLineCount(1).contains("-Xmx");
  }

  @Test
  void aDefectEndsWithSeventy() {
    List<Runnable> defects =
        List.of(
            () -> {
              throw new AssertionError("broken");
            },
            () -> {
              throw new NoClassDefFoundError("broken");
            },
            () -> {
              throw new ArithmeticException("integer overflow");
            });
    for (Runnable defect : defects) {
      var broken =
          new InputStream() {
            @Override
            public int read(byte[] bytes, int offset, int length) {
              return read();
            }

            @Override
            public int read() {
              defect.run();
              return -1;
            }
          };
      Runner.Result result = Runner.run(new Runner.Request(List.of("check", "-"), broken));
      assertThat(result.status()).isEqualTo(70);
      assertThat(result.notes()).singleElement().asString().contains("a defect in Flange");
    }
    assertThat(
            Run.of("minimize", Run.example("one-parameter.module"), "--field", "Q[a]/(1/0)")
                .status())
        .isEqualTo(2);
  }
}
