package org.flange.fields.internal.extension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import java.util.function.Function;
import org.flange.field.Field;
import org.flange.field.internal.running.Limit;
import org.flange.field.testing.Observed;
import org.flange.fields.Fields;
import org.flange.fields.Polynomial;
import org.flange.fields.internal.prime.PrimeField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An image modulo a prime may prove that two polynomials are coprime, and nothing else. */
class ResidueMapTest {
  /** Each text lists the coefficients from the constant term up. */
  @ParameterizedTest
  @CsvSource({
    "Q, 1 1, 2 1, true",
    "Q, -1 0 1, 1 1, false",
    "Q, 1 2147483647, 1 2147483648 2147483647, false",
    "Q, 1/2147483647 1, 1/2147483647 1, false",
    "Q(t), 1/t 1, t 1, true",
    "Q(t), 1/t 1, 1 t, false",
    "Q(s)(t), s 1, t 1, true",
    "Q[a]/(a^2-2), 1 1, 2 1, false"
  })
  void aLeadingCoefficientThatVanishesOrAPoleProvesNothing(
      String name, String f, String g, boolean proved) {
    Field<Object> field = Fields.dynamic(name);
    Function<String, Polynomial<Object>> parse =
        text -> new Polynomial<>(Splitter.on(' ').splitToStream(text).map(field::parse).toList());
    assertThat(ResidueMap.provesCoprime(field, parse.apply(f), parse.apply(g))).isEqualTo(proved);
  }

  @Test
  void aGeneratorGoesToARootOfItsModulus() {
    Field<Object> field = Fields.dynamic("Q[a]/(a^2-2)");
    assertThat(ResidueMap.of(field, PrimeField.ofOrder(7)).orElseThrow().apply(field.parse("a")))
        .isIn(3L, 4L);
    assertThat(ResidueMap.of(field, PrimeField.ofOrder(5))).isEmpty();
  }

  @Test
  void anExtensionThatIsTooLargeIsRefusedBeforeItsModulusIsTested() {
    Field<Long> large = Fields.prime(Long.MAX_VALUE - 24);
    Observed.assertRefused(
        Limit.EXTENSION_DEGREE, () -> SimpleExtension.of(Fields.prime(2), "a", "a^129"));
    Observed.assertRefused(
        Limit.EXTENSION_DEGREE, () -> SimpleExtension.standard(Fields.prime(2), 129));
    Observed.assertRefused(Limit.PRIME_BITS, () -> SimpleExtension.of(large, "a", "a^66"));
    Observed.assertRefused(Limit.PRIME_BITS, () -> SimpleExtension.standard(large, 66));
    assertThatThrownBy(() -> SimpleExtension.standard(large, 0))
        .hasMessageContaining("must be positive");
  }
}
