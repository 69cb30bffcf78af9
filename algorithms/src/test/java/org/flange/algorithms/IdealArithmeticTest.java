package org.flange.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.field.LimitExceededException;
import org.flange.fields.Fields;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.MonomialIdeal;
import org.junit.jupiter.api.Test;

/** Each operation on ideals against its definition, monomial by monomial. */
class IdealArithmeticTest {
  private static final int SIDE = 8;

  private static List<Degree> box(int n) {
    List<Coordinate> axis = IntStream.range(0, SIDE).mapToObj(e -> Coordinate.of(e)).toList();
    return Lists.transform(Lists.cartesianProduct(Collections.nCopies(n, axis)), Degree::of);
  }

  private static boolean has(MonomialIdeal ideal, Degree u) {
    return ideal.generators().stream().anyMatch(g -> g.isAtMost(u));
  }

  private static boolean inProduct(List<MonomialIdeal> factors, Degree u) {
    return factors.isEmpty()
        || factors.get(0).generators().stream()
            .anyMatch(
                g ->
                    g.isAtMost(u)
                        && inProduct(factors.subList(1, factors.size()), u.add(g.negate())));
  }

  private static Degree times(int k, Degree u) {
    return Degree.of(u.parameters(), x -> u.get(x).multiply(Coordinate.of(k)));
  }

  private static void check(MonomialIdeal result, Predicate<Degree> definition) {
    for (Degree u : box(result.variables().size())) {
      assertThat(result.contains(u)).as("%s in %s", u, result).isEqualTo(definition.test(u));
    }
    for (Degree g : result.generators()) {
      assertThat(result.generators()).filteredOn(other -> other.isAtMost(g)).hasSize(1);
    }
  }

  @Property(seed = "1", tries = 60)
  void operationsMeetTheirDefinitions(@ForAll long seed) {
    var random = new Random(seed);
    int n = 1 + random.nextInt(3);
    MonomialIdeal a = IdealsTest.random(random, n, random.nextInt(20), 4);
    MonomialIdeal b = IdealsTest.random(random, n, random.nextInt(4), 3);
    int k = random.nextInt(4);
    check(a.add(b), u -> has(a, u) || has(b, u));
    check(a.intersect(b), u -> has(a, u) && has(b, u));
    check(a.multiply(b), u -> inProduct(List.of(a, b), u));
    check(b.power(k), u -> inProduct(Collections.nCopies(k, b), u));
    check(a.colon(b), u -> b.generators().stream().allMatch(g -> has(a, u.add(g))));
    check(a.saturate(b), u -> b.generators().stream().allMatch(g -> has(a, u.add(times(SIDE, g)))));
    check(a.saturate(), u -> IntStream.range(0, n).allMatch(x -> has(a, u.step(x, SIDE))));
    check(a.radical(), u -> has(a, times(SIDE, u)));
    assertThat(a.contains(b)).isEqualTo(b.generators().stream().allMatch(g -> has(a, g)));
    assertThat(Resolutions.betti(b.polarize().quotient(Fields.prime(2))).totals())
        .startsWith(
            Resolutions.betti(b.quotient(Fields.prime(2))).totals().toArray(Integer[]::new));
    assertThat(b.polarize().radical()).isEqualTo(b.polarize());
  }

  @Property(seed = "1", tries = 60)
  void aSymbolicPowerIsTheIntersectionOfThePowersOfThePrimes(@ForAll long seed) {
    var random = new Random(seed);
    List<String> vertices = List.of("a", "b", "c", "d", "e", "f");
    List<Set<Integer>> edges =
        Stream.generate(() -> random.ints(3, 0, 6).boxed().collect(Collectors.toSet()))
            .limit(random.nextInt(9))
            .toList();
    MonomialIdeal ideal = MonomialIdeal.edgeIdeal(vertices, edges);
    int k = random.nextInt(4);
    MonomialIdeal expected = ideal.power(0);
    for (Degree cover : MonomialIdeal.coverIdeal(vertices, edges).generators()) {
      assertThat(edges).allMatch(edge -> edge.stream().anyMatch(v -> cover.get(v).signum() > 0));
      expected = expected.intersect(Ideals.intersection(vertices, List.of(cover)).power(k));
    }
    assertThat(ideal.symbolicPower(k)).isEqualTo(expected);
  }

  @Test
  void exponentsHaveAnySizeAndResultsHaveLimits() {
    String huge = "1" + "0".repeat(30);
    assertThat(MonomialIdeal.parse("x^" + huge + ", y").power(2))
        .hasToString("(x^2" + "0".repeat(30) + ", x^" + huge + "*y, y^2)");
    assertThat(MonomialIdeal.parse("x^2*y, y^3").polarize())
        .hasToString("(x_1*x_2*y_1, y_1*y_2*y_3)");
    assertThatThrownBy(() -> MonomialIdeal.parse("a, b, c, d, e, f").power(1000))
        .isInstanceOf(LimitExceededException.class);
    assertThatThrownBy(() -> MonomialIdeal.parse("a, b, c, d, e, f").symbolicPower(1000))
        .isInstanceOf(LimitExceededException.class);
    assertThatThrownBy(() -> MonomialIdeal.parse("x").add(MonomialIdeal.parse("y")))
        .hasMessageContaining("the variables differ");
  }
}
