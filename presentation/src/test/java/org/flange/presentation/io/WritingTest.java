package org.flange.presentation.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.flange.field.Field;
import org.flange.fields.Fields;
import org.flange.presentation.Degree;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.Grading;
import org.flange.presentation.MonomialMatrix;
import org.junit.jupiter.api.Test;

class WritingTest {
  private static final List<Axis> AXES =
      List.of(new Axis("a<b & \\c 5% \"d\" #e\u03bb\u0394", false), new Axis("y\nexit 1", true));

  private static <T> FreePresentation<T> presentation(Field<T> field, String grade) {
    return FreePresentation.over(field, 2, Grading.REAL)
        .generator(0, 0)
        .relation(Degree.parse(grade), 1)
        .build();
  }

  @Test
  void jsonRoundTripsWithItsLabels() throws IOException {
    var matrix = (MonomialMatrix<?>) Samples.read(Samples.FLANGE).module();
    var text = new StringBuilder();
    ModuleWriter.json(matrix, AXES, text);
    assertThat(Samples.read(text.toString()).module()).isEqualTo(matrix);
    assertThat(Samples.read(text.toString()).axes()).isEqualTo(AXES);
  }

  @Test
  void firepRoundTripsWithItsLabels() throws IOException {
    var text = new StringBuilder();
    ModuleWriter.firep(presentation(Fields.prime(2), "1,0.5"), AXES, text);
    ModuleFile<?> file = Samples.read(text.toString());
    assertThat(file.axes()).containsExactly(AXES.get(0), new Axis("y exit 1", true));
    assertThat(Samples.written(file)).endsWith("\n1 0.5 ; 0\n0 0 ;\n");
  }

  @Test
  void labelsStayText() throws IOException {
    var text = new StringBuilder();
    ModuleWriter.latex((MonomialMatrix<?>) Samples.read(Samples.FLANGE).module(), AXES, text);
    ModuleWriter.macaulay2(presentation(Fields.rationals(), "1,1"), AXES, text);
    assertThat(text)
        .contains(
            "a\\textless{}b \\& \\textbackslash{}c 5\\% ",
            "e\\ensuremath{\\lambda}\\ensuremath{\\Delta}",
            "(2,\\infty) & 1 & -2/3",
            "{\"a<b & \\\\c 5% \\\"d\\\" #e\u03bb\u0394\", \"y exit 1\"}");
  }

  @Test
  void whatAFormatCannotHoldIsRefusedBeforeAnyOutput() {
    var text = new StringBuilder();
    assertThatThrownBy(
            () -> ModuleWriter.firep(presentation(Fields.prime(3), "1,1"), List.of(), text))
        .hasMessageContaining("GF(2)");
    assertThatThrownBy(
            () -> ModuleWriter.firep(presentation(Fields.prime(2), "1/3,1"), List.of(), text))
        .hasMessageContaining("decimal");
    assertThatThrownBy(
            () -> ModuleWriter.macaulay2(presentation(Fields.doubles(), "1,1"), List.of(), text))
        .hasMessageContaining("double");
    assertThat(text).isEmpty();
  }

  @Test
  void latexIsAscii() throws IOException {
    var text = new StringBuilder();
    ModuleWriter.latex(
        (MonomialMatrix<?>) Samples.read(Samples.FLANGE).module(),
        List.of(new Axis("ϵ ≤ r", false), new Axis("é µ 密 𝑥", false)),
        text);
    assertThat(text)
        .matches("\\p{ASCII}*")
        .contains(
            "\\ensuremath{\\epsilon} \\ensuremath{\\le} r",
            "\\'{e} \\ensuremath{\\mu} {[U+5BC6]} x");
  }
}
