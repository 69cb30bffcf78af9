package org.flange.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.fields.Fields;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.MonomialIdeal;
import org.flange.presentation.internal.polynomials.Monomials;
import org.junit.jupiter.api.Test;

class IdealsTest {
  static final MonomialIdeal PROJECTIVE_PLANE =
      Ideals.stanleyReisner(
          MonomialIdeal.parse(
              "a*b*c, a*b*d, a*c*e, a*d*f, a*e*f, b*c*f, b*d*e, b*e*f, c*d*e, c*d*f"));

  /** A proper ideal that is not zero. */
  static MonomialIdeal random(Random random, int n, int count, int side) {
    return MonomialIdeal.of(
        Monomials.standardNames(n),
        Stream.generate(
                () -> Degree.of(random.longs(n, 0, side).toArray()).step(random.nextInt(n), 1))
            .limit(count)
            .toList());
  }

  private static boolean contains(MonomialIdeal ideal, Degree monomial) {
    return ideal.generators().stream().anyMatch(generator -> generator.isAtMost(monomial));
  }

  private static boolean componentContains(Degree component, Degree monomial) {
    return IntStream.range(0, component.parameters())
        .anyMatch(
            k -> component.get(k).signum() > 0 && component.get(k).compareTo(monomial.get(k)) <= 0);
  }

  @Property(seed = "1", tries = 200)
  void componentsIntersectToTheIdealAndNoneIsSpare(@ForAll long seed) {
    var random = new Random(seed);
    int n = 1 + random.nextInt(4);
    MonomialIdeal ideal = random(random, n, random.nextInt(14), 3);
    List<Degree> components = Ideals.components(ideal);
    List<MonomialIdeal> primary = Ideals.primaryComponents(ideal);
    Set<Degree> needed = new HashSet<>();
    for (List<Coordinate> exponents :
        Lists.cartesianProduct(
            Collections.nCopies(n, LongStream.range(0, 5).mapToObj(Coordinate::of).toList()))) {
      Degree monomial = Degree.of(exponents);
      List<Degree> without =
          components.stream().filter(component -> !componentContains(component, monomial)).toList();
      assertThat(without.isEmpty())
          .isEqualTo(contains(ideal, monomial))
          .isEqualTo(primary.stream().allMatch(q -> contains(q, monomial)));
      needed.addAll(without.size() == 1 ? without : List.of());
    }
    assertThat(components)
        .containsExactlyInAnyOrderElementsOf(needed)
        .isEqualTo(Ideals.components(ideal.quotient(Fields.prime(3))));
    assertThat(primary)
        .hasSameSizeAs(ModuleProperties.of(ideal.quotient(Fields.rationals())).associatedPrimes());
    MonomialIdeal minimal = Ideals.minimize(ideal);
    assertThat(Ideals.ofQuotient(ideal.quotient(Fields.prime(2)), ideal.variables()))
        .contains(minimal);
    assertThat(Ideals.ofSubmodule(ideal.module(Fields.prime(2)), ideal.variables()))
        .contains(minimal);
    Degree box = Degree.of(n, k -> Coordinate.of(4));
    assertThat(Ideals.alexanderDual(Ideals.alexanderDual(ideal, box), box)).isEqualTo(minimal);
  }

  @Test
  void theProjectivePlaneDependsOnTheField() {
    assertThat(ModuleProperties.of(PROJECTIVE_PLANE.quotient(Fields.rationals())))
        .hasToString("dimension 3, depth 3, projective dimension 3, regularity 2, Cohen-Macaulay");
    assertThat(ModuleProperties.of(PROJECTIVE_PLANE.quotient(Fields.prime(2))))
        .hasToString(
            "dimension 3, depth 2, projective dimension 4, regularity 3, not Cohen-Macaulay");
  }

  @Test
  void anExponentMayBeHuge() {
    String huge = "1" + "0".repeat(40);
    assertThat(Ideals.components(MonomialIdeal.parse("x^" + huge + ", x*y")))
        .hasToString("[(" + huge + ",1), (1,0)]");
  }
}
