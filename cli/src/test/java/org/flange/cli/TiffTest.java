package org.flange.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TIFF files of each format of samples, most of them written by libtiff or tifffile. */
class TiffTest {
  @TempDir Path directory;

  private static Path file(String name) {
    return Run.ROOT.resolve("cli/src/test/resources/tiff/" + name + ".tif");
  }

  /** Each image is one row of three pixels, whose barcode shows all three samples. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      signed @ [-5, inf) [-3, 10)
      signed-16-deflate @ [-30000, inf) [-3, 10)
      signed-32-big-endian @ [-2000000000, inf) [-3, 10)
      unsigned @ [3, inf) [5, 3000000000)
      unsigned-12 @ [3, inf) [5, 4000)
      unsigned-16-packbits @ [3, inf) [5, 60000)
      white-is-zero @ [3, inf) [5, 10)
      white-is-zero-4 @ [3, inf) [5, 10)
      white-is-zero-12 @ [3, inf) [5, 10)
      bilevel-fax @ [0, 1) [0, inf)
      half @ [-0.3, inf) [0.5, 1000)
      float @ [0.3, inf) [0.5, 1)
      float-predictor @ [-2.5, inf) [0.3, 1000000)
      double-tiled @ [-7, inf) [0.1, 0.3333333333333333)
      big @ [3, inf) [5, 10)
      never-born @ [3, inf) [5, inf)
      """)
  void theStoredSamplesAreUsed(String name, String bars) {
    Run run = Run.of("barcode", file(name));
    assertThat(run.out().strip().replace('\n', ' ')).as(run.err()).isEqualTo(bars);
  }

  @Test
  void channelsAreChosenByNameOrNumber() {
    assertThat(Run.of("barcode", file("planar"), "--channels", "g").out())
        .isEqualTo("[-5, inf)\n[-3, 10)\n");
    assertThat(Run.of("barcode", file("two-channels"), "--channels", 2).out())
        .isEqualTo("[3, inf)\n[5, 10)\n");
    assertThat(Run.of("barcode", file("two-channels")).err()).contains("extra ones are not used");
    assertThat(Run.of("barcode", file("never-born"), "--xreverse").out())
        .isEqualTo("[-5, inf)\n[-3, inf)\n");
  }

  @Test
  void aPredictorIsUndone() {
    assertThat(Run.of("barcode", file("predictor")).out()).startsWith("[652, inf)");
  }

  @Test
  void pagesAreAVolumeOnRequest() {
    assertThat(Run.of("info", file("stack")).err())
        .contains("first of the file's 3 pages", "--volume");
    assertThat(Run.of("barcode", file("cavity"), "-H", 2).out()).isEmpty();
    assertThat(Run.of("barcode", file("cavity"), "-H", 2, "--volume").out()).isEqualTo("[1, 7)\n");
    assertThat(Run.of("info", file("hyperstack"), "--volume").err()).contains("channels or times");
  }

  @ParameterizedTest
  @CsvSource({"nan, row 0 and column 1 is NaN", "complex, complex numbers", "unsigned-64, 64 bits"})
  void samplesWithoutAValueAreRefused(String name, String cause) {
    Run run = Run.of("barcode", file(name));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  @ParameterizedTest
  @CsvSource({"predictor", "float", "unsigned-16-packbits"})
  void aTruncatedFileIsRefusedOrStillWhole(String name) throws IOException {
    byte[] bytes = Files.readAllBytes(file(name));
    String whole = Run.of("barcode", file(name)).out();
    for (int length = 4; length < bytes.length; length += 5) {
      Run run =
          Run.of("barcode", Files.write(directory.resolve("cut"), Arrays.copyOf(bytes, length)));
      assertThat(run.status() == 2 || run.out().equals(whole)).as("%s: %s", length, run).isTrue();
    }
  }
}
