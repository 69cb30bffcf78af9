package org.flange.fields.internal.prime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.flange.field.LimitExceededException;
import org.flange.field.internal.vectors.Accumulator;
import org.flange.field.internal.vectors.Arithmetic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrimeFieldsTest {
  private static final BigInteger MERSENNE = BigInteger.ONE.shiftLeft(89).subtract(BigInteger.ONE);

  /** The last two pass the strong test to the bases up to 7 and up to 23. */
  @ParameterizedTest
  @ValueSource(longs = {-7, 0, 1, 9, 3_215_031_751L, 3_825_123_056_546_413_051L})
  void aCompositeIsNoOrder(long n) {
    assertThatThrownBy(() -> PrimeField.ofOrder(n)).hasMessage(n + " is not prime");
    assertThatThrownBy(() -> new BigPrimeField(BigInteger.valueOf(n)))
        .hasMessage(n + " is not prime");
  }

  @Test
  void aHugeOrderIsRefusedBeforeItIsTested() {
    BigInteger huge = BigInteger.ONE.shiftLeft(4_096);
    assertThatThrownBy(() -> new BigPrimeField(huge)).isInstanceOf(LimitExceededException.class);
    assertThatThrownBy(() -> PrimePower.of(huge)).isInstanceOf(LimitExceededException.class);
  }

  @Test
  void aFieldIsKnownByItsOrder() {
    assertThat(PrimeField.ofOrder(7)).hasToString("GF(7)").hasSameHashCodeAs(PrimeField.ofOrder(7));
    assertThat(PrimeField.ofOrder(7)).doesNotHaveSameHashCodeAs(PrimeField.ofOrder(11));
    assertThat(new BigPrimeField(MERSENNE)).hasToString("GF(" + MERSENNE + ")");
  }

  @Test
  void anyIntegerStandsForItsResidue() {
    var field = new BigPrimeField(MERSENNE);
    List<BigInteger> edges =
        IntStream.range(0, 15)
            .mapToObj(
                k ->
                    MERSENNE
                        .multiply(BigInteger.valueOf(k / 3 - 2L))
                        .add(BigInteger.valueOf(k % 3 - 1L)))
            .toList();
    for (BigInteger a : edges) {
      assertThat(field.of(a)).isEqualTo(a.mod(MERSENNE));
      assertThat(field.isZero(a)).isEqualTo(a.mod(MERSENNE).signum() == 0);
      edges.forEach(b -> assertThat(field.add(a, b)).isEqualTo(a.add(b).mod(MERSENNE)));
    }
  }

  /** A pivot holds entries of both signs, which must come out as residues. */
  @Test
  void theEntriesOfADensePivotAreResidues() {
    Arithmetic<Long> arithmetic = PrimeField.ofOrder(7).arithmetic();
    List<Long> entries = LongStream.range(0, 60).map(i -> 1 + i % 6).boxed().toList();
    Accumulator<Long> sum = arithmetic.accumulator(60);
    sum.add(arithmetic.pack(arithmetic.vector(entries)));
    assertThat(sum.takePivot(Accumulator.ALL).sparse().entries(0L)).isEqualTo(entries);
  }
}
