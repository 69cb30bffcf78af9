package org.flange.algorithms.internal.exceptional;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.flange.field.Field;
import org.flange.field.internal.running.Context;
import org.flange.field.testing.Observed;
import org.flange.fields.internal.domains.IntegerDomain;
import org.flange.presentation.Degree;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.GradedModule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search, for an invariant that relies on other numbers at each of its runs over ℚ. */
class PrimeSearchTest {
  private static BigInteger prime(int seed) {
    return BigInteger.probablePrime(40, new Random(seed));
  }

  private static final class Scripted implements PrimeSearch.Invariant<Boolean> {
    private final List<List<Integer>> runs;
    final List<Boolean> otherPivots = new ArrayList<>();
    final List<BigInteger> tried = Collections.synchronizedList(new ArrayList<>());

    Scripted(List<List<Integer>> runs) {
      this.runs = runs;
    }

    @Override
    public Boolean of(GradedModule<?> module) {
      return in(module.field());
    }

    private <T> boolean in(Field<T> field) {
      if (field.order().isPresent()) {
        tried.add(field.order().get());
      } else {
        runs.get(otherPivots.size()).forEach(seed -> field.invert(field.of(prime(seed))));
        otherPivots.add(Context.current().takesOtherPivots());
      }
      return field.isZero(field.of(prime(0)));
    }

    @Override
    public boolean agree(Boolean a, Boolean b) {
      return a.equals(b);
    }
  }

  /** Each word lists the primes of one run by their seeds. Every run relies on the prime 0 too. */
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "01 2, 0",
    "123 145, 01",
    "1234 1 2, 0",
    "123456789abcdefghijklmnopqrstuv 123456789abcde 123456 12, 012"
  })
  void furtherRunsThinOutTheCandidatesForAsLongAsThatHalvesThem(String runs, String left) {
    Function<String, List<Integer>> seeds =
        word -> word.chars().mapToObj(c -> Character.digit(c, 36)).toList();
    var invariant = new Scripted(Splitter.on(' ').splitToStream(runs).map(seeds).toList());
    PrimeSearch.Result<Boolean> result =
        PrimeSearch.of(
            new IntegerDomain(), field -> FreePresentation.over(field, 1).build(), invariant);
    assertThat(result.exceptional())
        .map(PrimeSearch.Special::prime)
        .containsExactly(prime(0).toString());
    assertThat(invariant.tried)
        .containsExactlyInAnyOrderElementsOf(
            Lists.transform(seeds.apply(left), PrimeSearchTest::prime));
    assertThat(invariant.otherPivots)
        .isEqualTo(IntStream.range(0, invariant.runs.size()).mapToObj(k -> k % 2 == 1).toList());
  }

  private static <T> GradedModule<T> made(Field<T> field) {
    return FreePresentation.over(field, 1)
        .generator(0)
        .relation(Degree.of(1), List.of(field.isZero(field.of(7)) ? field.zero() : field.one()))
        .build();
  }

  @Test
  void theModuleIsMadeAgainOnlyAtThePrimesOnWhichItsMakingRelied() {
    List<String> fields = new ArrayList<>();
    var invariant = new Scripted(List.of(List.of()));
    List<String> reports =
        Observed.progress(
            "factors",
            () ->
                assertThat(
                        PrimeSearch.of(
                                new IntegerDomain(),
                                field -> {
                                  fields.add(field.name());
                                  return made(field);
                                },
                                invariant)
                            .undefined())
                    .isEmpty());
    assertThat(fields).containsExactly("Q", "GF(7)");
    assertThat(reports).containsExactly("0/1");
  }
}
