package org.flange.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.flange.field.Field;
import org.flange.fields.Fields;
import org.flange.presentation.Degree;
import org.flange.presentation.MonomialMatrix;

/** Over ℚ, on inputs for which the first primes are unlucky. */
class ModularTest {
  private static final Field<BigFraction> PLAIN =
      Fields.adapt(org.apache.commons.numbers.field.BigFractionField.get(), "plain");
  private static final List<BigInteger> PRIMES =
      LongStream.iterate(1 << 23, p -> p - 1)
          .filter(LongMath::isPrime)
          .limit(5)
          .mapToObj(BigInteger::valueOf)
          .toList();

  @Property(seed = "1", tries = 12)
  void theAnswersAreThoseOfFractions(@ForAll long seed) {
    var random = new Random(seed);
    BigInteger unlucky =
        PRIMES.stream().limit(1 + random.nextInt(5)).reduce(BigInteger::multiply).orElseThrow();
    long[][] base =
        Stream.generate(() -> random.longs(6, -2, 3).toArray())
            .limit(28 + 18)
            .toArray(long[][]::new);
    var builder = MonomialMatrix.over(Fields.rationals(), 2);
    IntStream.range(0, 28).forEach(j -> builder.generator(random.longs(2, 0, 3).toArray()));
    for (int i = 0; i < 18; i++) {
      long[] row = base[28 + i];
      BigFraction scale = BigFraction.of(BigInteger.ONE, i == 3 ? PRIMES.get(1) : BigInteger.ONE);
      // Of rank 6 modulo those primes, and of more over Q.
      builder.cogenerator(
          Degree.of(random.longs(2, 2, 5).toArray()),
          IntStream.range(0, 28)
              .mapToObj(
                  j ->
                      BigFraction.of(
                              IntStream.range(0, 6).mapToLong(k -> row[k] * base[j][k]).sum())
                          .add(random.nextInt(40) == 0 ? unlucky : BigInteger.ZERO)
                          .multiply(scale))
              .toList());
    }
    MonomialMatrix<BigFraction> matrix = builder.build();
    MonomialMatrix<BigFraction> plain = matrix.withField(PLAIN, x -> x);
    assertThat(Flanges.minimize(matrix).withField(PLAIN, x -> x))
        .isEqualTo(Flanges.minimize(plain));
    assertThat(Resolutions.betti(Resolutions.kernel(matrix))).isEqualTo(Resolutions.betti(plain));
    assertThat(Flanges.redundantGenerators(matrix))
        .hasSameSizeAs(Flanges.redundantGenerators(plain))
        .allSatisfy(
            witness -> {
              for (int i = 0; i < 18; i++) {
                int row = i;
                assertThat(
                        witness.combination().entrySet().stream()
                            .map(
                                term ->
                                    term.getValue()
                                        .multiply(matrix.matrix().get(row, term.getKey())))
                            .reduce(BigFraction.ZERO, BigFraction::add))
                    .isEqualTo(matrix.matrix().get(row, witness.index()));
              }
            });
  }
}
