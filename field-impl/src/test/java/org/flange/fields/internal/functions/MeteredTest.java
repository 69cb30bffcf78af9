package org.flange.fields.internal.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.flange.field.Field;
import org.flange.field.internal.vectors.Accumulator;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.field.internal.vectors.Descent;
import org.flange.fields.Fields;
import org.flange.fields.RationalFunction;
import org.flange.fields.internal.extension.PolynomialRing;
import org.flange.fields.internal.extension.RationalFunctionField;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeteredTest {
  /**
   * A step costs the square of the number of coefficients in it, which is 0 + 1 + 7 and then 7 + 1
   * + 7. Over ℚ that is multiplied by 2, and by 1 more for every 32 bits of a coefficient.
   */
  @ParameterizedTest
  @CsvSource({"GF(7), 1, 289", "Q, 1, 578", "Q, 18446744073709551616, 1156"})
  void theTrialStopsWhenItsProductsHaveUsedUpTheBudget(String base, String constant, int products) {
    Field<Object> field = Fields.dynamic(base);
    String entry = "(t^4+t+" + constant + ")/(t^2+1)";
    addTwice(field, entry, 1.02 * products / 16);
    assertThatThrownBy(() -> addTwice(field, entry, 0.98 * products / 16))
        .isInstanceOf(Descent.Invalid.class);
  }

  private static <B> void addTwice(Field<B> base, String entry, double entries) {
    var field = new RationalFunctionField<>(new PolynomialRing<>(base, "t"));
    var metered = new Metered<>(field, Arithmetic.of(base), entries);
    Accumulator<RationalFunction<B>> sum = metered.accumulator(1);
    for (int k = 0; k < 2; k++) {
      sum.addMultiple(metered.unit(0).values(), 0, metered.vector(List.of(field.parse(entry))));
    }
    assertThat(sum.lead()).isZero();
    assertThat(sum.leadingEntry()).isEqualTo(field.parse("2*" + entry));
  }
}
