package org.flange.presentation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DegreeTest {
  @Property(seed = "7", tries = 300)
  void smallDecimalsAgreeWithBigDecimal(
      @ForAll long a, @ForAll long b, @ForAll byte places, @ForAll byte others) {
    BigDecimal x = BigDecimal.valueOf(a, places + 128);
    BigDecimal y = BigDecimal.valueOf(b, Math.abs(others) % 30);
    Coordinate first = Coordinate.parse(x.toString());
    Coordinate second = Coordinate.parse(y.toPlainString());
    assertThat(first.toString()).isEqualTo(x.stripTrailingZeros().toPlainString());
    assertThat(Integer.signum(first.compareTo(second))).isEqualTo(x.compareTo(y));
    assertThat(first.add(second)).isEqualTo(Coordinate.of(x.add(y)));
  }

  @Test
  void orderJoinMeetAndNegation() {
    Degree a = Degree.parse("(1, -inf)");
    Degree b = Degree.of(0, 1_000_000_000_000_000_000L);
    assertThat(a.isAtMost(b) || b.isAtMost(a)).isFalse();
    assertThat(a.join(b)).hasToString("(1,1000000000000000000)");
    assertThat(a.meet(b)).hasToString("(0,-inf)");
    assertThat(a.meet(b).isAtMost(a)).isTrue();
    assertThat(Degree.of(0.1, 2, Double.POSITIVE_INFINITY)).hasToString("(0.1,2,inf)");
    assertThat(a.negate()).hasToString("(-1,inf)");
    assertThatThrownBy(() -> a.join(Degree.of(1))).hasMessageContaining("different numbers");
  }

  @ParameterizedTest
  @CsvSource({
    "1.0,1",
    "1e0,1",
    "-0,0",
    "+.50,0.5",
    "2/8,0.25",
    "2/6,1/3",
    "1E-20,0.00000000000000000001",
    "1e20,100000000000000000000",
    "-Infinity,-inf",
    "∞,inf",
    "−3,-3"
  })
  void aValueHasOneForm(String typed, String plain) {
    assertThat(Coordinate.parse(typed))
        .hasToString(plain)
        .isEqualTo(Coordinate.parse(plain))
        .hasSameHashCodeAs(Coordinate.parse(plain));
  }

  @Property(seed = "1")
  void arithmeticIsThatOfBigDecimal(
      @ForAll long a,
      @ForAll @IntRange(max = 18) int places,
      @ForAll long b,
      @ForAll @IntRange(max = 22) int otherPlaces) {
    BigDecimal x = BigDecimal.valueOf(a, places);
    BigDecimal y = BigDecimal.valueOf(b, otherPlaces);
    Coordinate first = Coordinate.decimal(a, places);
    assertThat(first).isEqualTo(Coordinate.of(x));
    assertThat(first.compareTo(Coordinate.of(y))).isEqualTo(x.compareTo(y));
    assertThat(first.subtract(Coordinate.of(y))).isEqualTo(Coordinate.of(x.subtract(y)));
    assertThat(first.add(Coordinate.decimal(b, places)))
        .isEqualTo(Coordinate.of(x.add(BigDecimal.valueOf(b, places))));
  }
}
