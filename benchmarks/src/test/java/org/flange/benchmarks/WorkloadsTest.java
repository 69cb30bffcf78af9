package org.flange.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.flange.algorithms.Flanges;
import org.flange.algorithms.GradedRanks;
import org.flange.algorithms.Resolutions;
import org.flange.algorithms.internal.paper.PaperAlgorithms;
import org.flange.presentation.Cores;
import org.flange.presentation.Degree;
import org.flange.presentation.GradedModule;
import org.flange.presentation.MonomialMatrix;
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
        "presentation 300 6 5000 GF(3)",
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
}
