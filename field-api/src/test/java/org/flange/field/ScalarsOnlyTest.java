package org.flange.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.flange.field.testing.FieldContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A field with nothing but the six operations passes the whole contract. */
class ScalarsOnlyTest extends FieldContract<Integer> {
  private static final class Seven implements Field<Integer> {
    @Override
    public Integer zero() {
      return 0;
    }

    @Override
    public Integer one() {
      return 1;
    }

    @Override
    public Integer add(Integer a, Integer b) {
      return (a + b) % 7;
    }

    @Override
    public Integer negate(Integer a) {
      return (7 - a) % 7;
    }

    @Override
    public Integer multiply(Integer a, Integer b) {
      return a * b % 7;
    }

    @Override
    public Integer invert(Integer a) {
      return BigInteger.valueOf(a).modInverse(BigInteger.valueOf(7)).intValue();
    }
  }

  @Override
  protected Field<Integer> field() {
    return new Seven();
  }

  @Override
  protected Integer sample(Random random) {
    return random.nextInt(7);
  }

  @ParameterizedTest
  @CsvSource({
    "2+3*4,0",
    "-2^2,3",
    "(1+2)^3,6",
    "1/2,4",
    "14/7,2",
    ".5,4",
    "2^-1,4",
    "1-2-3,3",
    "+1E1,3"
  })
  void readsExpressions(String text, int value) {
    assertThat(field().parse(text)).isEqualTo(value);
  }

  @Test
  void refusesWhatIsNoElement() {
    assertThatThrownBy(() -> field().parse("1/7")).hasMessageContaining("denominator 7 vanishes");
    assertThatThrownBy(() -> field().parse("0/0")).hasMessageContaining("division by zero");
    assertThatThrownBy(() -> field().parse("1,5")).hasMessageContaining("decimal comma");
    assertThatThrownBy(() -> field().parse("(1")).hasMessageContaining("ends too soon");
    for (String huge :
        List.of("1e999999999", "2^99999999999", "(".repeat(100) + "1", "9".repeat(100_001))) {
      assertThatThrownBy(() -> field().parse(huge)).isInstanceOf(LimitExceededException.class);
    }
  }
}
