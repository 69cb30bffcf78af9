package org.flange.local;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.flange.algorithms.Examples;
import org.flange.algorithms.Flanges;
import org.flange.algorithms.Sampler;
import org.flange.field.Field;
import org.flange.fields.Fields;
import org.flange.presentation.Degree;
import org.flange.presentation.MonomialMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalTest {
  private static final Field<BigFraction> Q = Fields.rationals();
  private static final GradedRing<BigFraction> XYZ = GradedRing.polynomials(Q, "x", "y", "z");
  private static final String WEIGHTED =
      "module 1\nfield Q\nparameters 1\nvariable x 1\nvariable y 2\nspace 0 : 1\nspace 1 : 1\nspace 2 : 1\nmap x 0 -> 1 : 1\nmap x 1 -> 2 : 1\nmap y 0 -> 2 : 3\n";

  private static FiniteModule<?> read(String text) throws IOException {
    return LocalFiles.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "in");
  }

  private static String written(FiniteModule<?> module) throws IOException {
    var text = new StringBuilder();
    LocalFiles.write(module, text);
    return text.toString();
  }

  private static <T> List<Form<T>> forms(GradedRing<T> ring, String text) {
    return Splitter.on(' ').splitToStream(text).map(ring::parse).toList();
  }

  @Test
  void aCubicAndItsAnnihilator() {
    List<Form<BigFraction>> cubic = forms(XYZ, "x^2*y+y*z^2");
    assertThat(InverseSystems.hilbertFunction(XYZ, cubic).values()).containsExactly(1, 3, 3, 1);
    assertThat(InverseSystems.annihilator(XYZ, cubic))
        .containsExactlyInAnyOrderElementsOf(forms(XYZ, "x*z y^2 x^2-z^2"));
    assertThat(InverseSystems.ofIdeal(XYZ, forms(XYZ, "x*z y^2 x^2-z^2"))).isEqualTo(cubic);
  }

  @Test
  void theCubeOfTheMaximalIdeal() {
    LocalMatrix<BigFraction> minimal =
        LocalFlanges.minimize(
            InverseSystems.module(
                XYZ,
                InverseSystems.ofIdeal(
                    XYZ, forms(XYZ, "x^3 y^3 z^3 x^2*y x^2*z y^2*x y^2*z z^2*x z^2*y x*y*z"))));
    assertThat(minimal.generators()).hasSize(1);
    assertThat(minimal.cogenerators()).hasSize(6).containsOnly(Degree.of(2));
  }

  @Test
  void contractionWorksInEveryCharacteristic() {
    GradedRing<Long> ring = GradedRing.polynomials(Fields.prime(2), "x");
    assertThat(InverseSystems.annihilator(ring, forms(ring, "x^4"))).isEqualTo(forms(ring, "x^5"));
    assertThat(InverseSystems.annihilator(ring, List.of())).isEqualTo(forms(ring, "1"));
    assertThat(InverseSystems.ofIdeal(ring, forms(ring, "1"))).isEmpty();
  }

  @Test
  void infiniteColengthIsRefusedAtTheLimit() {
    assertThatThrownBy(() -> InverseSystems.ofIdeal(XYZ, forms(XYZ, "x-y y-z x^2-z^2"), 9))
        .hasMessageContaining("not of finite colength within the degree limit 9");
    assertThatThrownBy(() -> InverseSystems.ofIdeal(XYZ, forms(XYZ, "x y")))
        .hasMessageContaining("degree limit 32");
  }

  @Test
  void aWeightedModuleRoundTrips() throws IOException {
    FiniteModule<?> module = read(WEIGHTED);
    assertThat(written(module))
        .isEqualTo(WEIGHTED)
        .isEqualTo(written(LocalFiles.read(Examples.path("weighted.module"))));
    assertThat(written(LocalFlanges.minimize(module)))
        .endsWith("generators 1\n0\ncogenerators 1\n2 ; 0:x^2+3*y\n");
    LocalMatrix<?> associated = LocalFlanges.associated(module);
    assertThat(read(written(associated))).isEqualTo(associated);
    assertThat(LocalFlanges.redundantGenerators(associated))
        .hasToString(
            "[Redundancy[index=1, combination={0=x}], Redundancy[index=2, combination={0=1/3*y}]]");
  }

  @Test
  void anIdealCanMakeAnyDegreesLocal() throws IOException {
    GradedRing<BigFraction> ring =
        GradedRing.over(Q, 0, 2).variable("x", Degree.of(1)).ideal("x^2").build();
    LocalMatrix<BigFraction> whole =
        InverseSystems.module(ring, InverseSystems.ofIdeal(ring, List.of()));
    assertThat(written(whole))
        .contains("parameters 0\ncyclic 2\nvariable x 1\nideal x^2\n")
        .endsWith("1 ; 0:x\n");
    assertThat(read(written(whole.dual()))).isEqualTo(whole.dual());
    assertThat(InverseSystems.annihilator(ring, forms(ring, "x"))).isEmpty();
    assertThat(
            GradedRing.over(Q, 1)
                .variable("x", Degree.of(1))
                .variable("y", Degree.of(-1))
                .variable("z", Degree.of(-1))
                .ideal("x*y+x*z")
                .ideal("x*y-x*z")
                .build()
                .ideal())
        .hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      variable y 2 @ variable y -2 @ 5 @ x^2*y has degree 0
      variable y 2 @ variable y 0 @ 5 @ y has degree 0
      variable y 2 @ variable y 2\\nideal x+y @ 6 @ not homogeneous
      variable y 2 @ variable y 2\\nideal x^2-y @ 10 @ ideal must act as zero
      y 0 -> 2 @ y 0 -> 1 @ 11 @ y has degree (2)
      y 0 -> 2 : 3 @ y 1 -> 3 : 1\\nspace 3 : 1 @ 9 @ does not commute
      2 : 3 @ 2 : 3 3 @ 11 @ its spaces need
      """)
  void faultsAreLaidToALine(String clean, String faulty, int line, String cause) {
    assertThatThrownBy(() -> read(WEIGHTED.replace(clean, faulty.replace("\\n", "\n"))))
        .hasMessageStartingWith("in:" + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void entriesNeedTheirDegreeAndMustBeKilledByTheIdeal() {
    String head =
        "flange 1\nfield Q\nparameters 1\nvariable x 1\nideal x^2\ngenerators 1\n0\ncogenerators 1\n";
    assertThatThrownBy(() -> read(head + "2 ; 0:x"))
        .hasMessageContaining("in:9: an entry is not allowed: x has degree (1)");
    assertThatThrownBy(() -> read(head + "2 ; 0:x^2")).hasMessageContaining("does not kill");
  }

  @Property(seed = "1", tries = 300)
  void theStandardGradingGivesTheMainPathsResults(@ForAll long seed) {
    standard(Sampler.of(seed));
  }

  private static <T> void standard(Sampler<T> sampler) {
    var builder = GradedRing.over(sampler.field, sampler.n);
    IntStream.range(0, sampler.n)
        .forEach(k -> builder.variable("x" + k, Degree.of(new long[sampler.n]).step(k, 1)));
    GradedRing<T> ring = builder.build();
    MonomialMatrix<T> m = sampler.finite(6);
    assertThat(LocalFlanges.minimize(withMonomials(ring, m)))
        .isEqualTo(withMonomials(ring, Flanges.minimize(m)));
    assertThat(withMonomials(ring, m).dual()).isEqualTo(withMonomials(ring, m.dual()));
    if (sampler.field.isExact()) {
      LocalModule<T> pieces = LocalFlanges.coarsen(m, ring);
      assertThat(LocalFlanges.associated(pieces))
          .isEqualTo(withMonomials(ring, Flanges.associated(m)));
      assertThat(LocalFlanges.minimize(pieces))
          .isEqualTo(withMonomials(ring, Flanges.minimize(Flanges.pointwise(m))));
    }
  }

  private static <T> LocalMatrix<T> withMonomials(GradedRing<T> ring, MonomialMatrix<T> m) {
    var builder = LocalMatrix.over(ring);
    m.generators().forEach(builder::generator);
    for (int i = 0; i < m.cogenerators().size(); i++) {
      Degree degree = m.cogenerators().get(i);
      Map<Integer, Form<T>> row = new HashMap<>();
      m.matrix()
          .transpose()
          .column(i)
          .forEach(
              (j, c) ->
                  row.put(
                      j,
                      ring.parse(
                          "("
                              + m.field().format(c)
                              + ")"
                              + IntStream.range(0, m.parameters())
                                  .mapToObj(
                                      k ->
                                          "*x"
                                              + k
                                              + "^"
                                              + degree
                                                  .get(k)
                                                  .subtract(m.generators().get(j).get(k)))
                                  .collect(Collectors.joining()))));
      builder.cogenerator(degree, row);
    }
    return builder.build();
  }

  @Property(seed = "2", tries = 200)
  void coarseningKeepsTheCounts(@ForAll long seed) {
    coarsen(Sampler.of(seed));
  }

  private static <T> void coarsen(Sampler<T> sampler) {
    var builder = GradedRing.over(sampler.field, 1, 3);
    IntStream.range(0, sampler.n)
        .forEach(
            k ->
                builder.variable(
                    "x" + k, Degree.of(1 + sampler.random.nextInt(2), sampler.random.nextInt(3))));
    MonomialMatrix<T> fine = Flanges.minimize(sampler.finite(5));
    LocalModule<T> pieces = LocalFlanges.coarsen(fine, builder.build());
    LocalMatrix<T> minimal = LocalFlanges.minimize(pieces);
    assertThat(minimal.generators()).hasSameSizeAs(fine.generators());
    assertThat(minimal.cogenerators()).hasSameSizeAs(fine.cogenerators());
    assertThat(LocalFlanges.isMinimal(minimal)).isTrue();
    LocalModule<T> back = LocalFlanges.pieces(minimal);
    assertThat(back.hilbertFunction()).isEqualTo(pieces.hilbertFunction());
    assertThat(LocalFlanges.minimize(back).cogenerators()).isEqualTo(minimal.cogenerators());
    if (sampler.field.isExact()) {
      assertThat(LocalFlanges.minimize(LocalFlanges.associated(pieces))).isEqualTo(minimal);
    }
  }
}
