package org.flange.fields.internal.functions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flange.field.Field;
import org.flange.field.testing.UserFields;
import org.flange.fields.Fields;
import org.flange.fields.Polynomial;
import org.flange.fields.internal.extension.PolynomialRing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bound on the degrees is a proof only if the polynomials are distinct and irreducible. */
class IrreduciblesTest {
  private static <B> List<Polynomial<B>> first(Field<B> field, int count) {
    var irreducibles = new Irreducibles<>(new PolynomialRing<>(field, "t"));
    return Stream.generate(irreducibles::next).limit(count).flatMap(Optional::stream).toList();
  }

  @Test
  void inCharacteristicZeroTheRootsAreTheIntegersFromThreeOn() {
    assertThat(first(Fields.rationals(), 5))
        .map(f -> -f.coefficients().get(0).intValue())
        .containsExactly(3, -3, 4, -4, 5);
  }

  @ParameterizedTest
  @CsvSource({"2, 0", "5, 0", "7, 2", "11, 6"})
  void theIntegersOfAnUnknownFieldStopBeforeTheyRepeat(int p, int count) {
    assertThat(first(new UserFields.Zp(p), 20)).hasSize(count).doesNotHaveDuplicates();
  }

  /** Over GF(4) a degree must be odd, or else the polynomial would split. */
  @ParameterizedTest
  @CsvSource({"GF(2), 14", "GF(4), 15", "GF(127), 3", "GF(131), 2", "GF(131^2), 1", "GF(16411), 1"})
  void theResidueFieldsAreLarge(String name, int degree) {
    Field<Object> field = Fields.dynamic(name);
    assertThat(first(field, 4))
        .doesNotHaveDuplicates()
        .allMatch(
            f ->
                f.degree() == degree
                    && field
                        .irreducibleFactors(f.coefficients())
                        .orElseThrow()
                        .equals(List.of(f.coefficients())));
  }

  /** The elements 0, 1 and 2 are left out. */
  @Test
  void whenTheElementsRunOutTheDegreeRises() {
    assertThat(first(Fields.prime(16_411), 16_410))
        .doesNotHaveDuplicates()
        .filteredOn(f -> f.degree() == 2)
        .hasSize(2);
  }
}
