package org.flange.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.math.BigIntegerMath;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.flange.field.Field;
import org.flange.fields.Fields;
import org.flange.presentation.Matrix;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.io.ModuleReader;
import org.flange.presentation.io.ModuleWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Floating point on the classical hard matrices: each rank is right, or is flagged. */
class HardMatricesTest {
  private static final Field<Double> DOUBLE = Fields.doubles();

  /** All of these are invertible. */
  private static double entry(String name, int n, int i, int j) {
    return switch (name) {
      case "Wilkinson" -> i == j || j == n - 1 ? 1 : i > j ? -1 : 0;
      case "rounded Wilkinson" -> entry("Wilkinson", n, i, j) * Math.PI;
      case "triangular" -> i == j ? 1 : i < j ? -1 : 0;
      case "Kahan" -> Math.pow(Math.sin(1.2), i) * (i == j ? 1 : i < j ? -Math.cos(1.2) : 0);
      case "Moler" -> i == j ? i + 1 : Math.min(i, j) - 1;
      case "Frank" -> j < i - 1 ? 0 : n - Math.max(i, j);
      case "Hilbert" -> 1.0 / (i + j + 1);
      case "Pascal" -> BigIntegerMath.binomial(i + j, i).doubleValue();
      case "Vandermonde" -> Math.pow((i + 1.0) / n, j);
      default -> i == j ? 1 : j == i + 1 ? 10 : 0;
    };
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Wilkinson",
        "rounded Wilkinson",
        "triangular",
        "Kahan",
        "Moler",
        "Frank",
        "Hilbert",
        "Pascal",
        "Vandermonde",
        "bidiagonal"
      })
  void everyOrientationIsRightOrFlagged(String name) {
    for (int n : new int[] {4, 12, 20, 33, 48, 64}) {
      for (int orientation = 0; orientation < 12; orientation++) {
        List<Integer> rows = order(n, orientation < 8 ? orientation & 1 : orientation);
        List<Integer> columns = order(n, orientation < 8 ? orientation >> 1 & 1 : orientation + 9);
        Matrix<Double> plain =
            Matrix.of(DOUBLE, n, n, (i, j) -> entry(name, n, rows.get(i), columns.get(j)));
        Matrix<Double> matrix = (orientation & 4) == 0 ? plain : plain.transpose();
        Outcome<MonomialMatrix<Double>> minimal =
            Computation.create().run(() -> Flanges.minimize(EliminationTest.inOneDegree(matrix)));
        Outcome<Integer> rank = Computation.create().run(() -> GaussianElimination.rank(matrix));
        String what = name + " " + n + " in orientation " + orientation;
        assertThat(minimal.isClose() || minimal.value().cogenerators().size() == n)
            .as(what)
            .isTrue();
        assertThat(rank.isClose() || rank.value() == n).as(what).isTrue();
        assertThat(n == 4 && minimal.isClose()).as(what).isFalse();
      }
    }
  }

  private static List<Integer> order(int n, int kind) {
    List<Integer> order =
        new ArrayList<>(IntStream.range(0, n).map(i -> kind == 1 ? n - 1 - i : i).boxed().toList());
    if (kind > 1) {
      Collections.shuffle(order, new Random(kind));
    }
    return order;
  }

  @Test
  void roundedDataOfLowRankDrawsNoWarning() {
    var random = new Random(1);
    Matrix<Double> product =
        Matrix.of(DOUBLE, 30, 10, (i, j) -> random.nextGaussian())
            .multiply(Matrix.of(DOUBLE, 10, 30, (i, j) -> random.nextGaussian()));
    assertThat(Computation.create().run(() -> GaussianElimination.rank(product)))
        .matches(outcome -> outcome.value() == 10 && !outcome.isClose());
  }

  @Test
  void adaptedDoublesHaveTheToleranceAndTheWarnings() {
    for (Field<?> field :
        List.of(
            Fields.adapt(org.apache.commons.numbers.field.FP64Field.get(), "FP64"),
            Fields.adapt(org.apache.commons.numbers.field.DDField.get(), "DD"))) {
      assertThat(rank(field, "0.1", "0.3", "0.7", "2.1"))
          .matches(outcome -> outcome.value() == 1 && !outcome.isClose());
      assertThat(rank(field, "1", "1", "1", "1.00000001"))
          .matches(outcome -> outcome.value() == 2 && outcome.isClose());
    }
  }

  private static <T> Outcome<Integer> rank(Field<T> field, String... entries) {
    return Computation.create()
        .run(
            () ->
                GaussianElimination.rank(
                    Matrix.of(field, 2, 2, (i, j) -> field.parse(entries[2 * i + j]))));
  }

  @Test
  void aResolutionReadsBackUnlessItIsRefused() throws IOException {
    int written = 0;
    for (int seed = 0; seed < 25; seed++) {
      var text = new StringBuilder();
      MonomialMatrix<Double> matrix = new Sampler<>(DOUBLE, 3, 6, seed).finite(30);
      try {
        ModuleWriter.scc2020(Resolutions.free(matrix), text);
      } catch (ArithmeticException e) {
        assertThat(e).hasMessageContaining("use an exact field");
        continue;
      }
      assertThat(
              Flanges.minimize(ModuleReader.create().withHomology(0).parse(text.toString()))
                  .generators())
          .hasSameSizeAs(Flanges.minimize(matrix).generators());
      written++;
    }
    assertThat(written).isGreaterThan(20);
  }

  @Test
  void aSquareIsZeroBesideItsLargestTerms() {
    String text =
        "scc2020\n# field double\n1\n1 2 2\n0 ; 0 1:-1\n0 ; 0 1:1e-6\n0 ; 0 1:LAST\n0 ;\n0 ;\n";
    assertThat(ModuleReader.create().parse(text.replace("LAST", "1.00000001e-6")).parameters())
        .isOne();
    assertThatThrownBy(() -> ModuleReader.create().parse(text.replace("LAST", "2e-6")))
        .hasMessageContaining("not zero");
  }
}
