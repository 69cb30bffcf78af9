package org.flange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.flange.fields.Fields;
import org.flange.local.LocalFiles;
import org.flange.local.LocalModule;
import org.flange.presentation.Degree;
import org.flange.presentation.Grading;
import org.flange.presentation.io.Axis;
import org.flange.presentation.io.ModuleReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Conversions and accessors of the library that no command calls. */
class SmallMethodsTest {
  private static final FlangeModule<?> QUOTIENT =
      FlangeModule.ofIdeal("x^2, y", Fields.rationals());

  private static FlangeModule<?> parse(String text) {
    return FlangeModule.of(ModuleReader.create().parse(text));
  }

  @Test
  void aResolutionKeepsItsModuleInAnotherField() {
    var resolution = QUOTIENT.resolution();
    assertThat(resolution.parameters()).isEqualTo(2);
    assertThat(resolution.grading()).isEqualTo(Grading.INTEGER);
    var reduced = FlangeModule.of(resolution.withField(Fields.prime(3)));
    assertThat(reduced.field().name()).isEqualTo("GF(3)");
    assertThat(reduced.flange().cogenerators()).containsExactly(Degree.of(1, 0));
  }

  @Test
  void fractionsAmongTheGradesBecomeDecimals() {
    FlangeModule<?> bar = parse("scc2020\n1\n1 1 0\n2/3 ; 0\n1/3 ;\n");
    var injective = bar.injectiveResolution().withDecimals();
    assertThat(injective.length()).isEqualTo(1);
    assertRounds(injective.degrees(0).get(0), 2.0 / 3);
    assertRounds(injective.degrees(1).get(0), 1.0 / 3);
    var complex = bar.resolution().complex().withDecimals();
    assertRounds(complex.births(0, 0).get(0), 1.0 / 3);
    assertRounds(complex.births(1, 0).get(0), 2.0 / 3);
  }

  private static void assertRounds(Degree degree, double exact) {
    assertThat(degree.get(0).isDecimal()).isTrue();
    assertThat(degree.get(0).doubleValue()).isBetween(exact - 1e-6, exact + 1e-6);
  }

  @Test
  void anEmptySumTakesItsParametersFromAComment() {
    assertThat(parse("scc2020sum\n0\n").parameters()).isEqualTo(2);
    assertThat(parse("scc2020sum\n# parameters 3\n0\n").parameters()).isEqualTo(3);
  }

  @Test
  void anImageOverAQuotientRingEndsWithTheRing() {
    var image = parse("R = QQ[x,y]/(x^3, y^2)\nM = image matrix{{x}}\n").flange();
    assertThat(image.generators()).containsExactly(Degree.of(1, 0));
    assertThat(image.cogenerators()).containsExactly(Degree.of(2, 1));
  }

  @Test
  void aMapGivesItsDegreesToAMatrix() {
    var module = parse("R = QQ[x,y]\nM = coker map(R^{{-1,-1}}, , matrix{{x^2, y}})\n").flange();
    assertThat(module.generators()).containsExactly(Degree.of(1, 1));
    assertThat(module.cogenerators()).containsExactly(Degree.of(2, 1));
  }

  @Test
  void aModuleTakesNewAxes() {
    var axes = List.of(new Axis("scale", false), new Axis("density", true));
    assertThat(QUOTIENT.withAxes(axes).axes()).isEqualTo(axes);
  }

  @Test
  void theHilbertFunctionIsSampledOnTheBoxOrOnAChosenGrid() {
    assertThat(QUOTIENT.hilbertFunction().dimensions()).containsExactly(1, 0, 1, 0, 0, 0);
    assertThat(
            QUOTIENT
                .hilbertFunction(Degree.of(0, 0), Degree.of(2, 0), Degree.of(1, 1))
                .dimensions())
        .containsExactly(1, 1, 0);
  }

  @Test
  void aPlotIsAPngOfItsOwnShape() throws IOException {
    var image = ImageIO.read(new ByteArrayInputStream(QUOTIENT.plot().withSize(600, 400).png()));
    assertThat(2 * image.getWidth()).isEqualTo(3 * image.getHeight());
  }

  @Test
  void aFileWithVariablesGivesTheirActions(@TempDir Path directory) throws IOException {
    Path file =
        Files.writeString(
            directory.resolve("weighted.module"),
            "module 1\nfield Q\nparameters 1\nvariable y 2\nspace 0 : 1\nspace 2 : 1\nmap y 0 -> 2 : 3\n");
    var module = (LocalModule<?>) LocalFiles.read(file);
    assertThat(module.map("y", Degree.of(0)).get(0, 0)).hasToString("3");
    assertThat(module.map("y", Degree.of(2)).rows()).isZero();
    assertThat(module.map("y", Degree.of(2)).columns()).isEqualTo(1);
  }
}
