package org.flange.presentation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.flange.field.Field;
import org.flange.fields.Fields;
import org.junit.jupiter.api.Test;

class ValuesTest {
  private static final Field<BigFraction> Q = Fields.rationals();

  private static MonomialMatrix<BigFraction> row(long a, long b) {
    return MonomialMatrix.over(Q, 2)
        .generator(1, 0)
        .generator(0, 1)
        .cogenerator(Degree.of(2, 1), a, b)
        .build();
  }

  @Test
  void matricesAddScaleAndChangeField() {
    assertThat(row(1, 2).add(row(-1, 3))).isEqualTo(row(0, 5));
    assertThat(row(1, 2).scale(Q.of(3))).isEqualTo(row(3, 6));
    assertThat(row(4, 3).withField(Fields.prime(3)).matrix())
        .isEqualTo(Matrix.of(Fields.prime(3), new long[] {1, 0}));
    assertThatThrownBy(() -> row(1, 1).scale(Q.parse("1/3")).withField(Fields.prime(3)))
        .hasMessageContaining("vanishes in GF(3)");
    assertThatThrownBy(() -> row(1, 1).add(row(1, 1).shift(Degree.of(1, 0))))
        .hasMessageContaining("same degrees");
  }

  @Test
  void directSumShiftAndDual() {
    MonomialMatrix<BigFraction> dual = row(1, 2).directSum(row(3, 4).shift(Degree.of(1, 0))).dual();
    assertThat(dual.toString().lines())
        .containsExactly(
            "          (-2,-1) (-3,-1)",
            " (-1,0) [       1       0 ]",
            " (0,-1) [       2       0 ]",
            " (-2,0) [       0       3 ]",
            "(-1,-1) [       0       4 ]");
  }

  @Test
  void theSupportConditionFollowsTheGrading() {
    assertThat(
            MonomialMatrix.over(Q, 1)
                .generator(1)
                .cogenerator(Degree.of(1), 1)
                .build()
                .withGrading(Grading.REAL)
                .cogenerators())
        .containsExactly(Degree.of(2));
    assertThatThrownBy(
            () ->
                MonomialMatrix.over(Q, 1, Grading.REAL)
                    .generator(1)
                    .cogenerator(Degree.of(1), 1)
                    .build())
        .hasMessageContaining("not allowed");
    assertThatThrownBy(
            () -> MonomialMatrix.over(Q, 2).generator(1, 0).cogenerator(Degree.of(0, 5), 1).build())
        .hasMessageContaining("not allowed");
    assertThatThrownBy(() -> MonomialMatrix.over(Q, 1).generator(Degree.parse("0.5")).build())
        .hasMessageContaining("real grading");
  }

  @Test
  void aSquareThroughAZeroSpaceMustCommute() {
    var builder =
        PointwiseModule.over(Q, 2)
            .space(Degree.of(0, 0), 1)
            .space(Degree.of(0, 1), 1)
            .space(Degree.of(1, 1), 1)
            .map(Degree.of(0, 0), Degree.of(0, 1), new long[] {1})
            .map(Degree.of(0, 1), Degree.of(1, 1), new long[] {1});
    assertThatThrownBy(builder::build).hasMessageContaining("square from (0,0) to (1,1)");
  }

  @Test
  void aRelationCannotPrecedeItsGenerator() {
    assertThatThrownBy(
            () ->
                FreePresentation.over(Q, 2)
                    .generator(1, 1)
                    .relation(Degree.of(0, 2), List.of(Q.one()))
                    .build())
        .hasMessageContainingAll("relation 0 is born at (0,2)", "generator 0 is born at (1,1)");
  }

  @Test
  void simplicesGetSignedBoundaries() {
    Degree zero = Degree.of(0);
    var complex =
        SimplicialComplex.filtered(1).simplex(Degree.of(1), 7, 3).simplex(zero, 3).simplex(zero, 7);
    assertThat(complex.chains(Q).boundary(1))
        .isEqualTo(Matrix.of(Q, new long[] {-1}, new long[] {1}));
    assertThatThrownBy(() -> complex.simplex(zero, 3, 9).chains(Q))
        .hasMessageContaining("missing: the simplex [9]");
  }

  @Test
  void largeTablesAreAbridged() {
    assertThat(Matrix.of(Q, 100, 100, (i, j) -> Q.one()).toString())
        .hasLineCount(41)
        .endsWith("40 of 100 rows and 16 of 100 columns");
  }
}
