package org.flange.presentation.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.flange.field.Field;
import org.flange.field.LimitExceededException;
import org.flange.fields.Fields;
import org.flange.presentation.Grading;
import org.flange.presentation.Homology;
import org.flange.presentation.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingTest {
  private static byte[] gzip(byte[] bytes) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private static String written(String text) throws IOException {
    return Samples.written(Samples.read(text));
  }

  @Test
  void theWriterIsCanonical() throws IOException {
    assertThat(written(Samples.FLANGE))
        .isEqualTo(Samples.FLANGE.replace("| 0 0.001", "; 1:1/1000"));
    assertThat(written(Samples.MODULE))
        .isEqualTo(Samples.MODULE.replace("GF(9)", "GF(3)[a]/(a^2+1)").replace("; 0 -1", "; 0 2"));
    assertThat(written(Samples.SCC))
        .isEqualTo(Samples.SCC.replace("1 2 2", "1 2 2 0").replace(":-1", ":2"));
    assertThat(written(Samples.JSON))
        .endsWith("generators 2\n0\n-inf\ncogenerators 1\n1 ; 0:1/2 1:3\n");
  }

  @Test
  void filesAsPeopleSaveThem() throws IOException {
    for (String clean : Samples.LINE_BASED) {
      List<byte[]> variants = new ArrayList<>();
      Stream.of(
              "\ufeff" + clean,
              clean.replace("\n", "\r\n"),
              clean.replace('\n', '\r'),
              clean.replace(' ', '\t'),
              clean.replace(' ', '\u00a0'),
              clean.replace("\n", " \n\n"),
              clean.strip(),
              clean.toUpperCase(Locale.ROOT).replace(" A ", " a "),
              clean.replace("-1", "\u22121"),
              clean.replace("0.5", "+.5"),
              clean.replace("0.5", "5E-1"),
              clean.replace("inf", "Infinity"),
              clean.replace("inf", "\u221e"),
              clean.replace(" ; ", ";"),
              "My module\n" + clean,
              clean.replaceAll("(?m)^(space |map )?(\\S+) (-1|-inf)\\b", "$1($2, $3)"))
          .forEach(text -> variants.add(text.getBytes(UTF_8)));
      Stream.of(
              StandardCharsets.UTF_16,
              StandardCharsets.UTF_16LE,
              StandardCharsets.UTF_16BE,
              StandardCharsets.ISO_8859_1)
          .forEach(charset -> variants.add(("# caf\u00e9\n" + clean).getBytes(charset)));
      variants.add(gzip(clean.getBytes(UTF_8)));
      for (byte[] variant : variants) {
        assertThat(Samples.written(Samples.read(variant)))
            .as(new String(variant, UTF_8))
            .isEqualTo(written(clean));
      }
    }
  }

  @Test
  void jsonIsAsTolerant() throws IOException {
    String typed =
        "# caf\u00e9\n"
            + Samples.JSON
                .toUpperCase(Locale.ROOT)
                .replace(' ', '\u00a0')
                .replace("\"-INF\"", "\u2212\u221e")
                .replace("1,", "1.0,")
                .replace("\"1/2\"", ".5");
    assertThat(written(typed)).isEqualTo(written(Samples.JSON));
    assertThatThrownBy(() -> Samples.read(typed.replace("[1]", "[-1]")))
        .hasMessageStartingWith("in:4: an entry is not allowed");
  }

  @Test
  void flagsMayShareALine() throws IOException {
    assertThat(written("--verbosity 9 --datatype=bifiltration --xreverse --yreverse\n0 ; 1 2"))
        .endsWith("\n-1 -2 ;\n");
  }

  @ParameterizedTest
  @CsvSource({
    "field GF(3) from my run,GF(2)",
    "Field: 5 (odd),GF(2)",
    "Field: 5,GF(5)",
    "field double precision,GF(2)",
    "field notes,GF(2)",
    "field 3 5,GF(2)",
    "field Q(t),Q(t)",
    "field of study,GF(2)",
    "field Q[a]/(a^2 - 2),Q[a]/(a^2-2)",
    "field GF( 7 ),GF(7)"
  })
  void aCommentNamesTheField(String comment, String field) throws IOException {
    assertThat(Samples.read("scc2020\n1\n0 0\n# " + comment).module().field().name())
        .isEqualTo(field);
  }

  @Test
  void aChosenIntegerGradingBlamesTheFirstFraction() {
    assertThatThrownBy(
            () -> ModuleReader.create().withGrading(Grading.INTEGER).parse(Samples.FLANGE))
        .hasMessageStartingWith("text:7: 0.5 is not an integer");
  }

  @Test
  void linesSurviveEveryBufferBoundary() throws IOException {
    for (int padding = 65_500; padding < 65_540; padding++) {
      String text =
          "#" + "x".repeat(padding) + "\r\n" + Samples.FLANGE.replace("\n", "\r\n") + "extra";
      assertThatThrownBy(() -> Samples.read(text))
          .hasMessageStartingWith("in:12: there are more lines");
    }
  }

  @Test
  void gradesAreExact() throws IOException {
    String text =
        "flange 1\nfield Q\nparameters 1\ngrading real\ngenerators 1\n0.10000000000000000001\ncogenerators 1\n0.10000000000000000002 ; 0\n";
    assertThat(written(text)).isEqualTo(text);
    assertThatThrownBy(
            () -> Samples.read(text.replace("0.10000000000000000001", "1.0000000000000000002e-1")))
        .hasMessageContaining("not allowed");
  }

  @Test
  void rivetHeadersGiveLabelsAndDirections() throws IOException {
    ModuleFile<?> old =
        Samples.read(
            "firep\nscale\n[-] d\u00e9nsit\u00e9 #1\n1 2 1\n2 -2 ; 0 1\n1 0.5 ; 0\n0 -1 ; 0\n"
                .getBytes(StandardCharsets.ISO_8859_1));
    assertThat(old.axes())
        .containsExactly(new Axis("scale", false), new Axis("d\u00e9nsit\u00e9 #1", true));
    assertThat(Samples.written(old))
        .isEqualTo(written(Samples.FIREP))
        .contains("\n2 2 ; 0 1\n1 -0.5 ; 0\n");
  }

  @ParameterizedTest
  @CsvSource({"1 1,0", "1 1 0,0", "1 1 1,1", "0 1 1,1", "1 0,0"})
  void sccChoosesItsHomology(String sizes, int expected) throws IOException {
    int cells = Arrays.stream(sizes.split(" ", -1)).mapToInt(Integer::parseInt).sum();
    assertThat(Samples.read("scc2020\n1\n" + sizes + "\n" + "0 ;\n".repeat(cells)).notes())
        .endsWith("H" + expected + " over GF(2)");
  }

  @Test
  void sccAllowsItsOddities() throws IOException {
    assertThat(
            written("scc2020\n2\n2 1 1999999999\n--reverse 2\n1 -1 0 0 0\ninf 0;\n0 0\n# field 3"))
        .isEqualTo("scc2020\n# field GF(3)\n2\n2 1 0 0\n1 1 ;\ninf inf ;\n0 0 ;\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      \\n @ 1 @ empty
      0.1 0.2\\n0.3 0.4 @ 1 @ point cloud
      --datatype points\\n1 2 @ 2 @ needs org.flange:filtrations
      Dear reader @ 1 @ not a module
      flange 2 @ 1 @ newer
      flange 1\\nfield GF(6) @ 2 @ power of a prime
      flange 1\\nparameters 1\\ngenerators 0 @ 3 @ field Q
      HEAD generators 2000000000\\n0 @ 5 @ truncated
      HEAD generators 2\\n0\\ncogenerators 0 @ 6 @ only 1 are listed
      HEAD generators 0\\n0\\ncogenerators 0 @ 5 @ more generators than
      HEAD generators 1\\n0,5 @ 5 @ decimal comma
      HEAD generators 1\\n0.5 @ 5 @ real grading
      HEAD generators 1\\ninf @ 5 @ not inf
      HEAD generators 1\\n0\\ncogenerators 1\\n0 ; 0 0 @ 7 @ repeated
      HEAD generators 1\\n0\\ncogenerators 1\\n0 ; 1 @ 7 @ out of range
      HEAD generators 1\\n0\\ncogenerators 1\\n0 | 1 1 @ 7 @ dense row
      HEAD generators 1\\n0\\ncogenerators 2\\n0 ; 0:1/3\\n0 ; @ 7 @ vanishes in GF(3)
      HEAD generators 1\\n0\\ncogenerators 2\\n-1 ; 0\\n0 ; @ 7 @ not allowed
      HEAD variable x 1 @ 4 @ standard grading
      module 1\\nfield Q\\nparameters 1\\nmap 0 -> 1 : 1\\nspace 0 : 1 @ 4 @ its spaces need
      module 1\\nfield Q\\nparameters 1\\nmap 0 -> 2 : 1 @ 4 @ one step
      module 1\\nfield double\\nparameters 1\\nmap 0 -> 1 : NaN @ 4 @ finite
      scc2020\\n2\\n1 1\\n0 5 ; 0\\n1 0 ; @ 4 @ the cell on line 5 is born at (1,0)
      scc2020\\n2\\n1 1 0\\n0 5 ; 0 @ 4 @ truncated
      scc2020\\n2\\n1 1\\n0 0 1 ; 0\\n0 0 ; @ 4 @ needs 2 coordinates
      scc2020\\n1\\n1 1\\n0 ; 0:2\\n0 ; @ 4 @ --field
      scc2020\\n1\\n0 0 0 0 @ 3 @ --homology
      scc2020\\n# field Q\\n1\\n1 2 1\\n0 ; 0 1\\n0 ; 0\\n0 ; 0 @ 5 @ no signs
      --datatype bifiltration\\n0 ; 0 0\\n0 1 ; 0 0 @ 3 @ missing
      scc2020\\n# field GF(6)\\n1\\n0 0 @ 2 @ power of a prime
          scc2020\\n# field Q[a]/(a^2\\n1\\n0 0 @ 2 @ unknown field
          scc2020sum\\n2\\nfree\\nscc2020\\n2\\n0 1 0\\n0 0 ; @ 7 @ 1 of the 2 summands
          x-grades\\n0\\ny-grades\\n0\\nDimensions > 0: @ 5 @ --minpres
      --datatype bifiltration\\n0 ; 1 0 0 1\\n1 ; 0 0\\n0 1 ; 0 0 @ 4 @ before its boundary
      {"format": "flange",\\n"generators": [[1 @ 2 @ truncated
      {"a": 1} @ 1 @ not a module
      """)
  void errorsNameTheLineAndTheCause(String text, int line, String cause) {
    assertThatThrownBy(
            () ->
                Samples.read(
                    text.replace("HEAD ", "flange 1\nfield 3\nparameters 1\n")
                        .replace("\\n", "\n")))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("in:" + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void limitsAreRefusals() throws IOException {
    List<byte[]> inputs = new ArrayList<>(List.of(gzip("\n".repeat(40_000_000).getBytes(UTF_8))));
    Stream.of(
            "scc2020\n1001\n",
            "scc2020\n1\n1\n1e999999999 ;",
            "scc2020\n1\n1\n" + "1".repeat(100_001),
            "flange 1\nfield GF(2^129)",
            "flange 1\nfield GF(2305843009213693951^128)",
            "scc2020\n# field GF(3)(t)\n1\n1 1\n0 ; 0:(t^9999)^9999\n0 ;",
            "{\"a\":" + "[".repeat(100),
            "module 1\nfield Q\nparameters 1\nspace 0 : 999999999999",
            "x".repeat((1 << 26) + 1))
        .forEach(text -> inputs.add(text.getBytes(UTF_8)));
    for (byte[] input : inputs) {
      assertThatThrownBy(() -> Samples.read(input))
          .isInstanceOf(LimitExceededException.class)
          .hasMessageStartingWith("in:")
          .hasMessageContaining("limit");
    }
  }

  @Test
  void damagedGzipIsNamed() throws IOException {
    byte[] packed = gzip(Samples.FLANGE.getBytes(UTF_8));
    assertThatThrownBy(() -> Samples.read(Arrays.copyOf(packed, packed.length - 3)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("truncated");
  }

  @Test
  void everyMemberOfAGzipFileCounts() throws IOException {
    byte[] first = gzip("--datatype bifiltration\n0 ; 0 0\n".getBytes(UTF_8));
    byte[] both =
        com.google.common.primitives.Bytes.concat(first, gzip("1 ; 0 0\n".getBytes(UTF_8)));
    assertThat(Samples.written(Samples.read(Arrays.copyOf(both, both.length + 9))))
        .contains("\n0 2 0\n");
    for (int end = first.length + 1; end < both.length; end++) {
      byte[] cut = Arrays.copyOf(both, end);
      assertThatThrownBy(() -> Samples.read(cut)).hasMessageContaining("damaged or truncated");
    }
    both[first.length] = 'x';
    assertThatThrownBy(() -> Samples.read(both)).hasMessageContaining("damaged or truncated");
  }

  @ParameterizedTest
  @CsvSource({"GF(2)", "GF(32003)", "Q", "GF(9)", "double"})
  void veryManyShortColumnsAreReadAsGiven(String field) throws IOException {
    checkShortColumns(Fields.named(field), 40_000);
  }

  private static <T> void checkShortColumns(Field<T> field, int count) throws IOException {
    var text = new StringBuilder("scc2020\n2\n" + count + " 30 0\n");
    for (int j = 0; j < count; j++) {
      // Out of order, and with two entries that cancel.
      text.append("1 1 ; 29 " + (20 + j % 7) + ":" + j % 5 + " " + j % 20 + " 29:-1\n");
    }
    byte[] bytes = (text + "0 0 ;\n".repeat(30)).getBytes(UTF_8);
    var file = ModuleReader.create().read(new ByteArrayInputStream(bytes), "in", field);
    Matrix<T> boundary = ((Homology<T>) file.module()).complex().boundary(1);
    for (int j = 0; j < count; j++) {
      var expected = new TreeMap<>(Map.of(j % 20, field.one(), 20 + j % 7, field.of(j % 5)));
      expected.values().removeIf(field::isZero);
      assertThat(boundary.column(j)).isEqualTo(expected);
    }
  }
}
