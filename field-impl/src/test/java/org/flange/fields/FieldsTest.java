package org.flange.fields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;
import org.flange.field.Field;
import org.flange.field.LimitExceededException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FieldsTest {
  @ParameterizedTest
  @CsvSource({
    "qq,Q",
    "ZZ/7,GF(7)",
    "gf2,GF(2)",
    "F2,GF(2)",
    "Z2,GF(2)",
    "F_9,GF(3)[a]/(a^2+1)",
    "z_5,GF(5)",
    "Q[a]/(a^4+1),Q[a]/(a^4+1)",
    "Q[a]/(a^2-2)[b]/(b^2-3)[c]/(c^2-5),Q[a]/(a^2-2)[b]/(b^2-3)[c]/(c^2-5)",
    "32003,GF(32003)",
    "DOUBLE,double",
    "GF(9),GF(3)[a]/(a^2+1)",
    "GF(2^2),GF(2)[a]/(a^2+a+1)",
    "GF(5^1),GF(5)",
    "GF(256),GF(2)[a]/(a^8+a^4+a^3+a+1)",
    "q[i]/(2*i^2 + 2),Q[i]/(i^2+1)",
    "GF(2)(t)[a]/(a^2-t),GF(2)(t)[a]/(a^2+t)",
    "18446744073709551629,GF(18446744073709551629)"
  })
  void namesAreReadAndRecorded(String typed, String recorded) {
    assertThat(Fields.named(typed).name()).isEqualTo(recorded);
    assertThat(Fields.named(recorded)).isEqualTo(Fields.named(typed));
  }

  @ParameterizedTest
  @CsvSource({
    "GF(6),power of a prime",
    "GF(1),power of a prime",
    "ZZ/4,not prime",
    "3215031751,not prime",
    "GF(4^2),not prime",
    "R,unknown field",
    "Q[a]/(a^2,unknown field",
    "GF(5)[a]/(a^2+1),reducible",
    "GF(2)[a]/(a^4+a^2+1),reducible",
    "Q[a]/((a^2+1)^2),not square-free",
    "Q[a]/(a^2-a),rational root",
    "Q[a]/(a^4+4),factor a^2-2*a+2",
    "Q[a]/((a^2-2)*(a^2-3)),factor a^2-2",
    "Q[a]/(a^2-2)[b]/(b^2-8),reducible",
    "Q[a]/(a^2-2)[b]/(b^2-3)[c]/(c^2-6),reducible",
    "Q(t)[a]/(a^2-t^2),reducible",
    "GF(2)(t)[a]/(a^2-t^2),reducible",
    "GF(9)(t)[b]/(b^2+t^2),reducible",
    "Q(t)[a]/(a^2-t)[b]/(b^2-4*t),reducible",
    "Q[a]/(3),positive degree",
    "Q[a]/((3*a+10^40+1)*(a^2+1)),rational root -10000000000000000000000000000000000000001/3",
    "double(t),not exact",
    "Q(t)(t),already has"
  })
  void whatIsNoFieldIsRefused(String name, String cause) {
    assertThatThrownBy(() -> Fields.named(name))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aZeroDivisorNamesItsFactor() {
    var ring =
        Fields.extension(
            Fields.adapt(org.apache.commons.numbers.field.BigFractionField.get(), "K"),
            "a",
            "(a^2-2)*(a^2-3)");
    assertThatThrownBy(() -> ring.invert(ring.parse("2*a^2-6")))
        .isInstanceOf(ArithmeticException.class)
        .hasMessageContaining("factor a^2-3");
  }

  @Test
  void aModulusIsFoundWhereNoBinomialIsIrreducible() {
    assertThat(Fields.finite(1_000_000_007, 3).order())
        .contains(BigInteger.valueOf(1_000_000_007).pow(3));
  }

  @Test
  void hugeExtensionsAreRefused() {
    assertThatThrownBy(() -> Fields.named("GF(2^999999)"))
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void decimalsAreExact() {
    assertThat(Fields.rationals().parse("1e-3")).isEqualTo(BigFraction.of(1, 1000));
    assertThat(Fields.rationals().format(BigFraction.of(1, -2))).isEqualTo("-1/2");
    assertThat(Fields.prime(7).parse("0.25")).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "inf", "-Infinity", "1e400", "1e-400"})
  void doublesAreFinite(String text) {
    assertThatThrownBy(() -> Fields.doubles().parse(text)).hasMessageContaining("finite");
  }

  @Property(seed = "1")
  void primeArithmeticMatchesBigIntegers(
      @ForAll long a, @ForAll long b, @ForAll @IntRange(min = 2, max = 62) int bits) {
    BigInteger p = BigInteger.TWO.pow(bits).nextProbablePrime();
    Field<Long> field = Fields.prime(p.longValueExact());
    assertThat(field.multiply(a, b))
        .isEqualTo(BigInteger.valueOf(a).multiply(BigInteger.valueOf(b)).mod(p).longValue());
    assertThat(field.add(a, b))
        .isEqualTo(BigInteger.valueOf(a).add(BigInteger.valueOf(b)).mod(p).longValue());
  }

  @ParameterizedTest
  @CsvSource({
    "Q,2",
    "2,1",
    "5,3",
    "18446744073709551629,3",
    "GF(9),3",
    "GF(4)[b]/(b^2+b+a),1",
    "Q[a]/(a^2+1),3",
    "Q[a]/(a^2-2)[b]/(b^2+2),3",
    "Q(t),2"
  })
  void builtInFieldsFactor(String name, int count) {
    assertThat(factors(Fields.named(name))).hasSize(count);
  }

  /** Of (x − 1)² (x² + 1). */
  private static <T> List<List<T>> factors(Field<T> field) {
    return field
        .irreducibleFactors(LongStream.of(1, -2, 2, -2, 1).mapToObj(field::of).toList())
        .orElseThrow();
  }
}
