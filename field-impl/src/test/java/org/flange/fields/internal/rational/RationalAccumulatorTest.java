package org.flange.fields.internal.rational;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.flange.field.internal.vectors.Accumulator;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.field.internal.vectors.Scalars;
import org.flange.field.internal.vectors.SparseVector;
import org.flange.field.internal.vectors.Vector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fraction-free working vector, against plain fractions. */
class RationalAccumulatorTest {
  private static final int LENGTH = 5;
  private static final Arithmetic<BigFraction> ARITHMETIC = Unlucky.RATIONALS;

  /** Long denominators with common factors make the accumulator cancel on the way. */
  private static BigFraction fraction(Random random) {
    BigInteger numerator =
        random.nextInt(3) == 0
            ? IntegersTest.nearAnEdge(random)
            : BigInteger.valueOf(random.nextInt(-6, 7));
    BigInteger denominator =
        BigInteger.valueOf(random.nextBoolean() ? -6 : 10)
            .pow(random.nextInt(3) * random.nextInt(20));
    return BigFraction.of(numerator, denominator);
  }

  private static List<BigFraction> entries(Random random) {
    return Stream.generate(() -> fraction(random)).limit(LENGTH).toList();
  }

  private static List<BigFraction> padded(Vector<BigFraction> vector) {
    return IntStream.range(0, LENGTH)
        .mapToObj(i -> vector.sparse().get(i, BigFraction.ZERO))
        .toList();
  }

  @Property(seed = "1", tries = 200)
  void sumsAreThoseOfFractionsAfterAnyEarlierUse(@ForAll long seed) {
    var random = new Random(seed);
    Accumulator<BigFraction> work = ARITHMETIC.accumulator(LENGTH);
    for (int round = 0; round < 4; round++) {
      List<BigFraction> sum = new ArrayList<>(Collections.nCopies(LENGTH, BigFraction.ZERO));
      for (int term = 0; term < 5; term++) {
        List<BigFraction> entries = entries(random);
        Scalars<BigFraction> factor = ARITHMETIC.scalars(1);
        factor.set(0, fraction(random));
        work.addMultiple(factor, 0, ARITHMETIC.vector(entries));
        IntStream.range(0, LENGTH)
            .forEach(i -> sum.set(i, sum.get(i).add(factor.get(0).multiply(entries.get(i)))));
      }
      switch (random.nextInt(3)) {
        case 0 -> work.clear();
        case 1 -> assertThat(padded(work.take(Accumulator.ALL))).isEqualTo(sum);
        default -> {
          if (work.lead() >= 0) {
            assertThat(work.leadingEntry()).isEqualTo(sum.get(work.lead()));
            work.dropLead();
            sum.set(ARITHMETIC.vector(sum).lead(), BigFraction.ZERO);
          }
          assertThat(padded(work.take(Accumulator.ALL))).isEqualTo(sum);
        }
      }
    }
  }

  @Property(seed = "1", tries = 200)
  void pivotsAndNormalVectorsAreCoprimeIntegersWithAPositiveLead(@ForAll long seed) {
    SparseVector<BigFraction> vector = ARITHMETIC.vector(entries(new Random(seed)));
    Assume.that(vector.weight() > 0);
    BigFraction lead = vector.get(vector.lead(), BigFraction.ZERO);
    List<BigFraction> monic = padded(vector).stream().map(x -> x.divide(lead)).toList();
    BigInteger common =
        monic.stream()
            .map(x -> x.getDenominator().abs())
            .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b));
    List<BigFraction> expected = monic.stream().map(x -> x.multiply(common)).toList();
    Accumulator<BigFraction> work = ARITHMETIC.accumulator(LENGTH);
    work.add(vector);
    assertThat(padded(work.takePivot(Accumulator.ALL))).isEqualTo(expected);
    assertThat(work.lead()).isEqualTo(-1);
    assertThat(padded(ARITHMETIC.normalize(vector))).isEqualTo(expected);
    assertThat(
            padded(
                ARITHMETIC.normalize(
                    ARITHMETIC.scale(BigFraction.of(-15), ARITHMETIC.vector(expected)))))
        .isEqualTo(expected);
  }

  @Test
  void aSignIsWrittenBeforeTheNumerator() {
    RationalField field = RationalField.INSTANCE;
    assertThat(
            Stream.of(
                    BigFraction.of(2, -3),
                    BigFraction.of(-2, -3),
                    BigFraction.of(4, -1),
                    field.of(-16),
                    field.of(16),
                    field.of(17))
                .map(field::format))
        .containsExactly("-2/3", "2/3", "-4", "-16", "16", "17");
    assertThat(field).hasToString("Q");
  }

  @Test
  void aStoredVectorCannotBeOverwritten() {
    var stored = new Quotients(new Integers(1), BigInteger.TWO, 1);
    assertThatThrownBy(() -> stored.copy(0, ARITHMETIC.unit(0).values(), 0))
        .isInstanceOf(UnsupportedOperationException.class);
  }

  /**
   * Whoever works over ℚ in the place of another field must hear of each integer that could vanish
   * there.
   */
  @Test
  void aWatchedEliminationReportsItsPivotsAndNothingElse() {
    List<BigInteger> heard = new ArrayList<>();
    List<Integer> bits = new ArrayList<>();
    var watched = new WatchedRationals(RationalField.INSTANCE, heard::add, bits::add);
    Accumulator<BigFraction> work = watched.accumulator(LENGTH);
    for (int lead : new int[] {1, -1, -2, 35}) {
      work.add(watched.vector(List.of(BigFraction.of(11), BigFraction.of(lead))));
      assertThat(work.takePivot(Accumulator.ALL).lead()).isOne();
    }
    assertThat(watched.normalize(watched.zero()).weight()).isZero();
    watched.relyOn(BigFraction.of(-3, 13));
    assertThat(
            watched
                .normalize(watched.vector(List.of(BigFraction.of(34), BigFraction.of(51))))
                .values()
                .get(0))
        .isEqualTo(BigFraction.of(2));
    assertThat(heard).map(BigInteger::intValue).containsExactly(2, 35, 3, 13, 17);
    assertThat(bits).containsExactly(4, 4, 4, 6);
  }

  @ParameterizedTest
  @CsvSource({"31, 10737418240", "32, 5"})
  void aCommonFactorIsCancelledOnceTheDenominatorIsLong(int bits, long numerator) {
    var work = new RationalAccumulator(LENGTH);
    Scalars<BigFraction> factor = ARITHMETIC.scalars(1);
    factor.set(0, BigFraction.of(1, 1L << bits));
    work.addMultiple(factor, 0, ARITHMETIC.vector(List.of(BigFraction.of(5L << bits))));
    assertThat(work.lead()).isZero();
    assertThat(work.leadingNumerator()).isEqualTo(numerator);
  }

  /** The first half of the columns holds units, and the trial stores a number of so many bits. */
  @ParameterizedTest
  @CsvSource({"1, 128, 0", "2, 127, 0", "2, 128, 1"})
  void fractionsAreGivenUpOnlyIfATrialMakesThemLong(long later, int bits, double growth) {
    List<SparseVector<BigFraction>> columns =
        IntStream.range(0, 64)
            .mapToObj(j -> ARITHMETIC.vector(List.of(BigFraction.of(j < 32 ? 1 : later))))
            .toList();
    Consumer<Arithmetic<BigFraction>> trial =
        watched -> {
          Accumulator<BigFraction> work = watched.accumulator(1);
          work.add(watched.vector(List.of(BigFraction.of(BigInteger.ONE.shiftLeft(bits - 1)))));
          assertThat(work.take(Accumulator.ALL).weight()).isOne();
        };
    assertThat(new RationalArithmetic().growth(columns, trial)).isEqualTo(growth);
  }
}
