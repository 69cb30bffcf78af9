package org.flange.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.field.Field;
import org.flange.fields.Fields;
import org.flange.presentation.Degree;
import org.flange.presentation.GradedModule;
import org.flange.presentation.Matrix;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.io.ModuleReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FloatingPointTest {
  private static final Field<Double> DOUBLE = Fields.doubles();

  private static Outcome<List<List<Degree>>> degrees(GradedModule<?> module) {
    return Computation.create().run(() -> Sampler.degrees(Flanges.minimize(module)));
  }

  private static Outcome<Integer> rank(double... entries) {
    return Computation.create()
        .run(
            () ->
                Flanges.minimize(
                        EliminationTest.inOneDegree(
                            Matrix.of(DOUBLE, 2, 2, (i, j) -> entries[2 * i + j])))
                    .generators()
                    .size());
  }

  @Property(seed = "1", tries = 100)
  void scaleChangesNoDecision(@ForAll long seed) {
    MonomialMatrix<Double> m = new Sampler<>(DOUBLE, 2, 5, seed).any(40).scale(0.1);
    for (double scale : new double[] {1e30, 1e-30}) {
      assertThat(Flanges.minimize(m.scale(scale))).isEqualTo(Flanges.minimize(m).scale(scale));
      assertThat(Sampler.degrees(Flanges.minimize(Resolutions.kernel(m.scale(scale)))))
          .isEqualTo(degrees(m).value());
    }
  }

  @Test
  void noiseIsZeroAndIsCounted() {
    Outcome<Integer> outcome = rank(1, 1e-17, -2e-17, 1e-17);
    assertThat(outcome.value()).isOne();
    assertThat(outcome.noiseEntries()).isEqualTo(3);
    assertThat(outcome.isClose()).isFalse();
  }

  @Test
  void cancellationLeavesNoDust() {
    assertThat(rank(0.1, 0.3, 0.7, 2.1))
        .matches(outcome -> outcome.value() == 1 && !outcome.isClose());
  }

  @Test
  void aSmallEntryIsNotChosenAsPivot() {
    assertThat(rank(1, 1, 1e-6, 1))
        .matches(outcome -> outcome.value() == 2 && outcome.margin() > 1e9);
  }

  @Test
  void closeDecisionsAreFlaggedOnBothSides() {
    assertThat(rank(1, 1, 1, 1 + 1e-8))
        .matches(outcome -> outcome.value() == 2 && outcome.isClose());
    assertThat(rank(1, 1, 1, 1 + 1e-12))
        .matches(outcome -> outcome.value() == 1 && outcome.isClose());
    assertThat(rank(1, 0, 0, 1e-12)).matches(outcome -> outcome.value() == 1 && outcome.isClose());
  }

  @Test
  void aResultWithTinyTrueEntriesReadsBackTheSameOrIsFlagged() {
    GradedModule<?> chain =
        ModuleReader.create()
            .parse("scc2020\n# field double\n1\n2 3 0\n2 ; 0 1:1e-8\n2 ; 1 2:1e-8\n0 ;\n1 ;\n1 ;");
    Outcome<List<List<Degree>>> again = degrees(Flanges.minimize(chain));
    assertThat(again.value()).isEqualTo(degrees(chain).value());
    GradedModule<?> faint =
        ModuleReader.create()
            .parse(
                "module 1\nfield double\nparameters 1\nspace 0 : 1\nspace 1 : 1\nmap 0 -> 1 : 1e-30");
    assertThat(Computation.create().run(() -> Flanges.associated(faint)).isClose()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-30", "1e30"})
  void eachBoundaryHasItsOwnScale(String scale) {
    GradedModule<?> homology =
        ModuleReader.create()
            .parse(
                "scc2020\n# field double\n1\n1 2 1\n2 ; 0:"
                    + scale
                    + " 1:-"
                    + scale
                    + "\n0 ; 0\n1 ; 0\n0 ;");
    assertThat(Invariants.of(homology).barcode(Degree.of(0), Degree.of(1))).hasToString("[[1, 2)]");
  }

  @Test
  void hilbertMatricesAreRightOrFlagged() {
    for (int size = 1; size <= 20; size++) {
      Outcome<List<List<Degree>>> outcome =
          degrees(EliminationTest.inOneDegree(EliminationTest.hilbert(size)).withField(DOUBLE));
      assertThat(outcome.isClose() ? size : outcome.value().get(0).size()).isEqualTo(size);
      assertThat(outcome.isClose() && size <= 5).isFalse();
    }
  }

  @Test
  void squaresCommuteWithinTheTolerance() {
    String square =
        "module 1\nfield double\nparameters 2\nspace 0 0 : 1\nspace 1 0 : 1\nspace 0 1 : 1\nspace 1 1 : 1\nmap 0 0 -> 1 0 : 0.1\nmap 1 0 -> 1 1 : 3\nmap 0 0 -> 0 1 : 1\nmap 0 1 -> 1 1 : 0.3";
    assertThat(Flanges.minimize(ModuleReader.create().parse(square)).generators()).hasSize(1);
    assertThatThrownBy(() -> ModuleReader.create().parse(square + "00001"))
        .hasMessageContaining("tolerance");
    assertThat(ModuleReader.create().withTolerance(1e-3).parse(square + "00001").parameters())
        .isEqualTo(2);
    assertThat(
            ModuleReader.create()
                .parse("scc2020\n# field double\n1\n1 2 1\n0 ; 0:0.1 1:0.3\n0 ; 0:3\n0 ; 0:-1\n")
                .parameters())
        .isOne();
  }
}
