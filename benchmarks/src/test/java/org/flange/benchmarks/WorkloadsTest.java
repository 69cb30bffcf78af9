package org.flange.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.flange.algorithms.Flanges;
import org.flange.algorithms.GradedRanks;
import org.flange.algorithms.Resolutions;
import org.flange.algorithms.internal.paper.PaperAlgorithms;
import org.flange.fields.Fields;
import org.flange.presentation.Cores;
import org.flange.presentation.Degree;
import org.flange.presentation.GradedModule;
import org.flange.presentation.MonomialMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkloadsTest {
  @ParameterizedTest
  @ValueSource(strings = {"matrix 60", "matrix 300", "module 25"})
  void floatingPointIsNeverWrongInSilence(String family) {
    assertThat(
            IntStream.range(0, 9)
                .mapToObj(seed -> Agreement.verdict(Agreement.workload(family, seed))))
        .contains(Agreement.Verdict.AGREES)
        .doesNotContain(Agreement.Verdict.DIFFERS_IN_SILENCE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "matrix 300 2 40 GF(32003)",
        "matrix 300 3 9 GF(2)",
        "matrix 200 4 6 GF(2147483647)",
        "matrix 200 4 50 GF(2305843009213693951)",
        "matrix 120 3 200 Q",
        "matrix 90 2 3 Q"
      })
  void theSweepAgreesWithTheBaselineAtScale(String name) {
    MonomialMatrix<?> matrix = Flanges.of(Workloads.module(name));
    assertThat(Flanges.minimize(matrix))
        .isEqualTo(Cores.wrap(PaperAlgorithms.reduce(Cores.of(matrix))))
        .isNotEqualTo(matrix);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "presentation 3000 2 3000 GF(2)",
        "presentation 1200 3 100 GF(5)",
        "presentation 200 6 5000 GF(3)",
        "rips 120 3 12 GF(2)",
        "strip 3 50 3 GF(7)"
      })
  void finiteCogeneratorsAreTheLastBettiNumbers(String name) {
    GradedModule<?> module = Workloads.module(name);
    MonomialMatrix<?> minimal = Flanges.minimize(module);
    GradedRanks betti = Resolutions.betti(module);
    assertThat(Resolutions.betti(minimal)).isEqualTo(betti);
    assertThat(minimal.cogenerators().stream().filter(Degree::isFinite))
        .hasSize(betti.totals().get(module.parameters()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "matrix 12 2 4",
        "presentation 9 2 4",
        "module 4 2 3",
        "strip 2 3 2",
        "thin 9 3 5",
        "ideal 5 3 4",
        "rips 30 2 8",
        "edges 6 0.5 2",
        "edges 5 cycle",
        "points 12",
        "cloud 20 2 shell 7",
        "cubical 6 2"
      })
  void everyFamilyIsMadeOverEveryKindOfField(String workload) {
    for (String field : List.of("GF(2)", "GF(2^70)", "Q(t)", "double")) {
      var subject = new Subject(workload, field);
      assertThat(subject.module().field().name()).isEqualTo(Fields.named(field).name());
      assertThat(Flanges.minimize((GradedModule<?>) subject.parse()).generators())
          .hasSameSizeAs(Flanges.minimize(subject.module()).generators());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"matrix 12 2", "matrix 12 2 x", "matrix 0 2 4", "cloud 20 2 ball", "cube 3", ""})
  void aWrongWorkloadGetsTheList(String workload) {
    assertThatThrownBy(() -> new Subject(workload, "Q"))
        .hasMessageContainingAll(
            "is no workload", "matrix SIZE PARAMETERS SIDE [SEED]", "file:PATH");
  }

  @Test
  void aFileIsReadWithItsOptions() {
    String examples = "file:" + System.getProperty("flange.root") + "/examples/";
    assertThat(
            Flanges.minimize(
                    new Subject(examples + "projective-plane.txt --homology 1", "GF(3)").module())
                .cogenerators())
        .hasSize(19);
    assertThat(new Subject(examples + "unbounded.flange", "file").module().field().name())
        .isEqualTo("GF(5)");
    assertThat(new Subject(examples + "weighted.module", "Q").minimize())
        .isInstanceOf(org.flange.local.LocalMatrix.class);
  }
}
