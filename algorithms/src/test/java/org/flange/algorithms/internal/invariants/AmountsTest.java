package org.flange.algorithms.internal.invariants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.flange.fields.Fields;
import org.flange.presentation.Cores;
import org.flange.presentation.Degree;
import org.flange.presentation.Grading;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.internal.ranked.RankedFlange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmountsTest {
  private static MonomialMatrix<Long> box(Grading grading, String birth, String death) {
    return MonomialMatrix.over(Fields.prime(2), Degree.parse(birth).parameters(), grading)
        .generator(Degree.parse(birth))
        .cogenerator(Degree.parse(death), 1)
        .build();
  }

  private static Degree parse(String text, MonomialMatrix<?>... modules) {
    return Amounts.parse(text, 2, Stream.of(modules).<RankedFlange<?>>map(Cores::of).toList());
  }

  @Test
  void aPercentageRefersToTheFiniteCornersOfAllInputs() {
    MonomialMatrix<Long> first = box(Grading.REAL, "10,-inf", "20,inf");
    MonomialMatrix<Long> second = box(Grading.REAL, "15,1", "40,6");
    assertThat(parse("5 %", first, second)).isEqualTo(Degree.of(1.5, 0.25));
    assertThat(parse("(10%, 10%)", first)).isEqualTo(Degree.of(1, 0));
    assertThat(parse("50% 3", second)).isEqualTo(Degree.of(12.5, 3));
    assertThat(parse("0.5")).isEqualTo(Degree.of(0.5, 0.5));
  }

  @Test
  void inTheIntegerGradingAShareIsRoundedDownAndAnAmountMustBeWhole() {
    MonomialMatrix<Long> whole = box(Grading.INTEGER, "0,0", "29,9");
    assertThat(parse("15%", whole, whole.withGrading(Grading.REAL))).isEqualTo(Degree.of(4, 1));
    assertThat(Amounts.check(Degree.of(1, 0), whole)).isEqualTo(Degree.of(1, 0));
    assertThatThrownBy(() -> Amounts.check(Degree.of(1, 0.5), whole))
        .hasMessageContaining("must be whole");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "() | a number, or a percentage",
        "0,5% | no percentage",
        "1 2 3 | has 3 numbers",
        "-1 | cannot be negative",
        "inf | must be finite",
        "1% | the numbers of parameters differ: 2 and 1"
      })
  void aBadAmountIsRefusedWithItsCause(String text, String cause) {
    assertThatThrownBy(() -> parse(text, box(Grading.REAL, "0", "1"))).hasMessageContaining(cause);
  }

  @Test
  void theNoteSaysIfItRoundsTheAmount() {
    RankedFlange<Long> flange = Cores.of(box(Grading.REAL, "0,0", "1,1"));
    assertThat(Amounts.note(Degree.parse("0.25,1"), flange, flange))
        .startsWith(
            "simplified by (0.25,1), which leaves 1 of 1 generator and 1 of 1 cogenerator.");
    assertThat(Amounts.note(Degree.parse("1/3,1"), flange, flange))
        .startsWith("simplified by about (0.333333,1),");
  }
}
