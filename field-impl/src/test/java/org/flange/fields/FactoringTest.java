package org.flange.fields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.flange.field.Field;
import org.flange.field.LimitExceededException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Products of known irreducible polynomials must give back exactly those. */
class FactoringTest {
  /** Each row has a field and irreducible polynomials over it, from the constant term up. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      Q @ 0 1; 1 1; -1/2 1; 1 0 1; -2 0 0 1
      GF(2) @ 0 1; 1 1; 1 1 1; 1 1 0 1
      GF(7) @ 0 1; 3 1; 1 0 1; 2 0 0 1
      GF(2305843009213693951) @ 0 1; 5 1; 1 0 1
      GF(4) @ 0 1; 1 1; a 1; a 1 1
      Q[a]/(a^2-2) @ 0 1; a 1; -a 1; 1 0 1; -a 0 1
      Q[a]/(a^2-2)[b]/(b^2-3) @ 0 1; b 1; a+b 1; 1 0 1
      Q(t) @ 0 1; t 1; 1/t 1; -t 0 1
      GF(2)(t) @ 0 1; 1 1; t 1; t 0 1; 1 1 1; 1/t 1
      GF(3)(t) @ 0 1; t 1; -t 0 0 1; 1 0 1
      GF(4)(t) @ 0 1; a 1; t 1; t 0 1
      """)
  void plantedFactorsAreFound(String name, String irreducibles) {
    check(Fields.named(name), irreducibles);
  }

  private static <T> void check(Field<T> field, String irreducibles) {
    List<List<T>> known =
        Splitter.on("; ")
            .splitToStream(irreducibles)
            .map(text -> Splitter.on(' ').splitToStream(text).map(field::parse).toList())
            .toList();
    var random = new Random(irreducibles.hashCode());
    for (int trial = 0; trial < 28; trial++) {
      // The first trials are the pure powers of each polynomial.
      List<List<T>> planted = new ArrayList<>();
      for (int k = 0; k < 1 + trial % 4; k++) {
        planted.add(known.get(trial < 4 * known.size() ? trial / 4 : random.nextInt(known.size())));
      }
      List<T> product = planted.stream().reduce((f, g) -> multiply(field, f, g)).orElseThrow();
      assertThat(field.irreducibleFactors(product).orElseThrow())
          .as(
              "%s over %s",
              planted.stream().map(f -> Lists.transform(f, field::format)).toList(), field.name())
          .containsExactlyInAnyOrderElementsOf(new HashSet<>(planted));
    }
  }

  private static <T> List<T> multiply(Field<T> field, List<T> f, List<T> g) {
    List<T> product = new ArrayList<>(Collections.nCopies(f.size() + g.size() - 1, field.zero()));
    for (int i = 0; i < f.size(); i++) {
      for (int j = 0; j < g.size(); j++) {
        product.set(i + j, field.add(product.get(i + j), field.multiply(f.get(i), g.get(j))));
      }
    }
    return product;
  }

  @ParameterizedTest
  @CsvSource({
    "GF(2)(t)[a]/(a^2)",
    "GF(3)(t)[a]/(a^3)",
    "GF(2)(t)[a]/(a^2+t^2)",
    "GF(2)(t)[a]/(a^4+1)"
  })
  void aPowerIsNoModulus(String name) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fields.named(name))
        .withMessageContaining("reducible");
  }

  @Test
  void aTowerOverFunctionsOfPositiveCharacteristicIsNotFactored() {
    var tower = Fields.extension(Fields.rationalFunctions(Fields.prime(2), "t"), "a", "a^2-t");
    assertThat(tower.irreducibleFactors(List.of(tower.parse("t"), tower.zero(), tower.one())))
        .isEmpty();
  }

  /** Over a tower the norm is the only method, and its degree is 4 times that of the polynomial. */
  @Test
  void aLongPolynomialIsFactoredOverASimpleNumberFieldAndRefusedOverATower() {
    Field<Object> simple = Fields.dynamic("Q[a]/(a^2-2)");
    assertThat(simple.irreducibleFactors(binomial(simple, 25)))
        .contains(List.of(binomial(simple, 25)));
    Field<Object> tower = Fields.dynamic("Q[a]/(a^2-2)[b]/(b^2-3)");
    assertThatThrownBy(
            () -> tower.irreducibleFactors(multiply(tower, binomial(tower, 6), binomial(tower, 7))))
        .isInstanceOf(LimitExceededException.class);
  }

  private static <T> List<T> binomial(Field<T> field, int degree) {
    return IntStream.rangeClosed(0, degree)
        .mapToObj(k -> field.of(k == 0 ? 5 : k == degree ? 1 : 0))
        .toList();
  }
}
