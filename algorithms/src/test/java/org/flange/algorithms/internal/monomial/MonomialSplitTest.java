package org.flange.algorithms.internal.monomial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flange.algorithms.Flanges;
import org.flange.algorithms.internal.betti.BettiList;
import org.flange.algorithms.internal.routes.ModuleRoute;
import org.flange.field.Field;
import org.flange.field.internal.running.RouteLog;
import org.flange.fields.Fields;
import org.flange.presentation.Degree;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.Grading;
import org.flange.presentation.MonomialMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ideals and their quotients are found among the summands, and have the sweep's invariants. */
class MonomialSplitTest {
  private static final Field<Long> FIELD = Fields.prime(3);

  /** Three monomials in four variables, with their exponents multiplied and then raised by 2. */
  private static List<Degree> monomials(double factor) {
    return Stream.of(new int[] {1, 1, 0, 0}, new int[] {0, 2, 1, 0}, new int[] {0, 0, 1, 3})
        .map(
            exponents ->
                Degree.of(Arrays.stream(exponents).mapToDouble(e -> 2 + factor * e).toArray()))
        .toList();
  }

  private static MonomialMatrix<Long> ideal(Grading grading, double factor) {
    var builder = MonomialMatrix.over(FIELD, 4, grading);
    monomials(factor).forEach(builder::generator);
    return builder.cogenerator(Degree.parse("inf,inf,inf,inf"), 1, 1, 1).build();
  }

  private static MonomialMatrix<Long> quotient(Grading grading, double factor) {
    var builder = FreePresentation.over(FIELD, 4, grading).generator(2, 2, 2, 2);
    monomials(factor).forEach(degree -> builder.relation(degree, 1));
    return Flanges.minimize(builder.build());
  }

  @ParameterizedTest
  @CsvSource({"INTEGER, 1", "INTEGER, 1000000", "REAL, 0.125"})
  void theirSumLeavesNothingToResolve(Grading grading, double factor) {
    for (MonomialMatrix<Long> module :
        List.of(
            ideal(grading, factor), quotient(grading, factor).directSum(ideal(grading, factor)))) {
      var split = new MonomialSplit<>(module);
      MonomialSplit<Long> whole =
          RouteLog.forcing(Map.of(ModuleRoute.MONOMIAL_BLOCKS, false))
              .call(() -> new MonomialSplit<>(module));
      assertThat(split.otherGenerators().size()).isZero();
      assertThat(whole.otherGenerators().size()).isEqualTo(module.generators().size());
      assertThat(split.totalBetti().upTo(4)).isEqualTo(whole.totalBetti().upTo(4));
      assertThat(split.extremes()).isEqualTo(whole.extremes());
      assertThat(split.numerator()).isEqualTo(whole.numerator());
      assertThat(split.bass()).isEmpty();
    }
  }

  @Test
  void bassNumbersAreListedOnlyForQuotients() {
    MonomialMatrix<Long> quotient = quotient(Grading.INTEGER, 1);
    BettiList bass = new MonomialSplit<>(quotient).bass().orElseThrow();
    assertThat(IntStream.range(0, bass.size()).filter(k -> bass.step(k) == 0))
        .hasSameSizeAs(quotient.cogenerators());
    MonomialMatrix<Long> free =
        MonomialMatrix.over(FIELD, 4, Grading.INTEGER)
            .generator(0, 0, 0, 0)
            .cogenerator(Degree.parse("inf,inf,inf,inf"), 1)
            .build();
    assertThat(new MonomialSplit<>(quotient.directSum(free)).bass()).isEmpty();
  }
}
