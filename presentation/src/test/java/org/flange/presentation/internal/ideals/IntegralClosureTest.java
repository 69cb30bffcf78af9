package org.flange.presentation.internal.ideals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.Lists;
import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.field.internal.running.Limit;
import org.flange.field.testing.Observed;
import org.flange.presentation.Degree;
import org.flange.presentation.MonomialIdeal;
import org.junit.jupiter.api.Test;

/** The Newton polyhedron, against the definition by powers. */
class IntegralClosureTest {
  /** This is enough for the seeded ideals, whose exponents are small. */
  private static final int MOST_POWER = 16;

  /** Tells whether k times a point lies above a sum of k generators, from one of them on. */
  private static boolean isAboveASum(long[] room, List<long[]> generators, int from, int k) {
    long[] rest = room.clone();
    for (int taken = 0; from < generators.size() && Longs.min(rest) >= 0; taken++) {
      if (taken == k || isAboveASum(rest, generators, from + 1, k - taken)) {
        return true;
      }
      Arrays.setAll(rest, x -> rest[x] - generators.get(from)[x]);
    }
    return false;
  }

  @Property(seed = "1", tries = 60)
  void aMonomialIsInTheClosureIfAPowerOfItIsInThatPower(@ForAll long seed) {
    var random = new Random(seed);
    int n = 2 + random.nextInt(2);
    List<long[]> generators =
        Stream.generate(() -> random.longs(n, 0, 5).toArray())
            .limit(2L + random.nextInt(3))
            .toList();
    MonomialIdeal closure =
        MonomialIdeal.of(
                List.of("x", "y", "z").subList(0, n), Lists.transform(generators, Degree::of))
            .integralClosure();
    assertThat(closure).isEqualTo(closure.minimize()).isEqualTo(closure.integralClosure());
    for (List<Long> point :
        Lists.cartesianProduct(Collections.nCopies(n, List.of(0L, 1L, 2L, 3L, 4L)))) {
      assertThat(closure.contains(Degree.of(Longs.toArray(point))))
          .isEqualTo(
              IntStream.rangeClosed(1, MOST_POWER)
                  .anyMatch(
                      k ->
                          isAboveASum(
                              point.stream().mapToLong(x -> k * x).toArray(), generators, 0, k)));
    }
  }

  @Test
  void purePowersCloseToAPowerOfTheMaximalIdeal() {
    assertThat(MonomialIdeal.parse("a^4, b^4, c^4, d^4, e^4").integralClosure())
        .isEqualTo(MonomialIdeal.parse("a, b, c, d, e").power(4));
    assertThat(MonomialIdeal.parse("x^2, y^1000000000000000000000").integralClosure())
        .hasToString("(x^2, x*y^500000000000000000000, y^1000000000000000000000)");
  }

  @Test
  void aSymbolicPowerKeepsEmbeddedPrimes() {
    MonomialIdeal embedded = MonomialIdeal.parse("x^2, x*y");
    assertThat(embedded.symbolicPower(2)).isEqualTo(embedded.power(2));
    assertThat(MonomialIdeal.parse("x^2*y, y*z, x^2*z").symbolicPower(2))
        .hasToString("(x^4*y^2, x^4*z^2, x^2*y*z, y^2*z^2)");
  }

  @Test
  void aHugeExponentCostsNothingOnAnyAxis() {
    long huge = 1_000_000_000;
    assertThat(IntegralClosure.of(3, List.of(Degree.of(huge, 0, 0), Degree.of(0, 2, 0))))
        .containsExactly(Degree.of(huge, 0, 0), Degree.of(huge / 2, 1, 0), Degree.of(0, 2, 0));
  }

  /** Spare facets change no answer, but cost many of the steps that the limit counts. */
  @Test
  void aClosureTakesAboutItsKnownSteps() {
    var random = new Random(1);
    List<Degree> ideal =
        Generators.of(
                4,
                Stream.generate(() -> Degree.of(random.longs(4, 0, 9).toArray()))
                    .limit(60)
                    .toList())
            .exponents();
    assertThat(Observed.steps(Limit.IDEAL_STEPS, () -> IntegralClosure.of(4, ideal)))
        .isCloseTo(1_665_000, withinPercentage(1));
  }
}
