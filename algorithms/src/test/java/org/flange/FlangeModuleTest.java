package org.flange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.math.BigIntegerMath;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.flange.algorithms.Resolutions;
import org.flange.fields.Fields;
import org.flange.presentation.Degree;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.MonomialIdeal;
import org.flange.presentation.internal.polynomials.Monomials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlangeModuleTest {
  private final FlangeModule<Long> ring = FlangeModule.ofIdeal("x^2, x*y, y^3", Fields.prime(5));

  @Test
  void aQuotientRingAnswersFromItsStandardMonomials() {
    assertThat(ring.hasFiniteLength()).isTrue();
    assertThat(ring.structureMap(Degree.of(0, 0), Degree.of(0, 2)).column(0)).hasSize(1);
    assertThat(ring.structureMap(Degree.of(0, 0), Degree.of(1, 1)).rows()).isZero();
    assertThat(ring.homomorphisms(ring)).hasSize(1);
    assertThat(ring.ext(2).generators()).hasSize(2);
    assertThat(ring.asIdeal()).isEmpty();
    assertThat(ring.notes()).isEmpty();
    assertThat(Resolutions.bettiAndBass(ring.definition()))
        .containsExactly(ring.betti(), ring.bass());
  }

  @Test
  void namesSurviveAFileAndMustAgree(@TempDir Path directory) throws IOException {
    FlangeModule<Long> renamed = ring.withVariables(List.of("u", "v"));
    Path file = directory.resolve("ring.json");
    renamed.text(OutputFormat.JSON).save(file);
    FlangeModule<?> read = FlangeModule.read(file);
    assertThat(read.variables()).containsExactly("u", "v");
    assertThat(read.cogenerators()).isEqualTo(ring.cogenerators());
    assertThatIllegalArgumentException().isThrownBy(() -> ring.tensor(renamed));
  }

  @Test
  void aMatrixOfMonomialsGivesItsCokernel() {
    var matrix =
        FreePresentation.ofMonomials(
            Fields.prime(5), List.of("x", "y"), List.of(List.of("x^2", "3*x*y", "0", "y^3")));
    assertThat(FlangeModule.of(matrix).cogenerators())
        .containsExactlyInAnyOrderElementsOf(ring.cogenerators());
  }

  @Test
  void theSeriesOfManyProductsPassesALong() {
    int pairs = 70;
    var ideal =
        MonomialIdeal.edgeIdeal(
            Monomials.standardNames(2 * pairs),
            IntStream.range(0, pairs).mapToObj(k -> List.of(2 * k, 2 * k + 1)).toList());
    assertThat(FlangeModule.ofIdeal(ideal, Fields.prime(2)).totalHilbertSeries().numerator())
        .isEqualTo(
            IntStream.rangeClosed(0, pairs)
                .mapToObj(k -> BigIntegerMath.binomial(pairs, k))
                .toList());
  }
}
