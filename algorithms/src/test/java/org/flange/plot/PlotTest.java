package org.flange.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.flange.algorithms.Examples;
import org.flange.field.Field;
import org.flange.fields.Fields;
import org.flange.presentation.Degree;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.io.Axis;
import org.junit.jupiter.api.Test;

class PlotTest {
  private static final Field<Long> FIELD = Fields.prime(5);

  private static String texts(Plot plot) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(plot.svg().getBytes(UTF_8)))
        .getDocumentElement()
        .getTextContent();
  }

  @Test
  void labelsStayTextAndReversedAxesShowTheirOwnValues() throws Exception {
    String label = "</text><script>a & \\b 5% \"c\" 'd'";
    Plot plot =
        Plot.of(Examples.read("indecomposable.module", FIELD, 0))
            .withAxes(List.of(new Axis(label, true), new Axis("bell\u0007", false)))
            .withEntries();
    assertThat(texts(plot).lines())
        .contains(label, "-2", "2 births", "2 deaths", "matrix entry", "dimension");
  }

  @Test
  void oneParameterGivesABarcode() throws Exception {
    assertThat(texts(Plot.of(Examples.read("one-parameter.module", FIELD, 0))))
        .contains("Barcode over GF(5): 2 bars");
  }

  @Test
  void moreParametersNeedASlice() throws Exception {
    Plot plot =
        Plot.of(
            MonomialMatrix.over(FIELD, 3)
                .generator(0, 1, 0)
                .cogenerator(Degree.parse("2,3,inf"), 1)
                .build());
    assertThatThrownBy(plot::svg).hasMessageContaining("slice");
    assertThat(texts(plot.withSlice(2, 0, Degree.of(0, 3, 0))))
        .contains("parameter 2 = 3", "1 birth");
    assertThat(texts(plot.withSlice(2, 0, Degree.of(0, 4, 0)))).contains("0 births");
  }
}
