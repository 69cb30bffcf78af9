package org.flange.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.flange.algorithms.Examples;
import org.flange.algorithms.Functors;
import org.flange.field.Field;
import org.flange.fields.Fields;
import org.flange.presentation.Degree;
import org.flange.presentation.Grading;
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

  /** A large square, a strip that is far thinner, and a stack of small squares. */
  private static MonomialMatrix<Long> signalAndNoise() {
    return Functors.sum(
        Stream.concat(
                Stream.of("1,1 9,9", "0,0 inf,0.1"), Stream.generate(() -> "0,5 0.2,5.2").limit(30))
            .map(corners -> Splitter.on(' ').splitToList(corners))
            .map(
                corners ->
                    MonomialMatrix.over(FIELD, 2, Grading.REAL)
                        .generator(Degree.parse(corners.get(0)))
                        .cogenerator(Degree.parse(corners.get(1)), 1)
                        .build())
            .toList());
  }

  @Test
  void thePersistentShapesStandOut() throws Exception {
    Plot plot = Plot.of(signalAndNoise()).withTitle("H1");
    assertThat(texts(plot.withSummands()).lines())
        .contains("Summands of H1 over GF(5)", "no. 0, cyclic", "31 less persistent");
    assertThat(texts(plot.withSignedBarcode().withMinimumSize(0.1)).lines())
        .contains("1 positive", "2 small left out");
    assertThat(plot.withSignedBarcode().svg())
        .contains("stroke-opacity=\"1.0\"", "stroke-opacity=\"0.4\"");
  }

  @Test
  void theLegendNamesItsScaleAndWhetherItsTopIsSampled() throws Exception {
    Plot plot = Plot.of(signalAndNoise());
    assertThat(texts(plot).lines()).contains("dimension, log scale", "30");
    assertThat(texts(plot.withLinearColours()).lines()).contains("dimension", "30");
    assertThat(texts(plot.withWindow(Degree.of(-1, -1), Degree.of(5000, 5000))))
        .contains("(sampled)", "\u221e");
  }
}
