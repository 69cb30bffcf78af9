package org.flange.fields.internal.floating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.field.Field;
import org.flange.field.internal.running.Context;
import org.flange.field.internal.vectors.Accumulator;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.field.internal.vectors.Descent;
import org.flange.field.internal.vectors.SparseVector;
import org.flange.field.internal.vectors.Vector;
import org.flange.field.testing.Eliminations;
import org.flange.fields.Fields;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What floating point takes for zero, and when it calls that decision close. */
class FloatingArithmeticTest {
  private static final Arithmetic<Double> DOUBLES = Arithmetic.of(Fields.doubles());

  private record Found<R>(R value, double margin, long noise) {
    boolean isClose() {
      return margin < Context.SAFE_MARGIN;
    }
  }

  private static <R> Found<R> watch(Supplier<R> work) {
    Context context = Context.of(1, (stage, done, total) -> {});
    R value = context.call(work);
    return new Found<>(value, context.margin(), context.noise());
  }

  private static SparseVector<Double> vector(double... entries) {
    return DOUBLES.vector(Doubles.asList(entries));
  }

  /** The rank, with the pivots exchanged where the accumulator asks for that. */
  private static Found<Integer> rank(List<SparseVector<Double>> columns) {
    return watch(
        () -> {
          Accumulator<Double> sum = DOUBLES.accumulator(200);
          Map<Integer, Vector<Double>> pivots = new HashMap<>();
          for (Vector<Double> column : columns) {
            sum.add(column);
            for (int lead = sum.lead(); lead >= 0; lead = sum.lead()) {
              Vector<Double> pivot = pivots.get(lead);
              if (pivot != null && !sum.outweighs(pivot)) {
                sum.eliminate(pivot);
                continue;
              }
              pivots.put(lead, sum.takePivot(Accumulator.ALL));
              sum.add(pivot == null ? DOUBLES.zero() : pivot);
            }
          }
          return pivots.size();
        });
  }

  /** Sizes from 32 on have dense pivots, which take other loops. */
  @Property(seed = "1", tries = 40)
  void aProductOfRoundedMatricesHasItsRankAtAnyScale(@ForAll long seed) {
    var random = new Random(seed);
    int size = random.nextBoolean() ? 12 : 60;
    int rank = 1 + random.nextInt(size / 2);
    double scale = Math.pow(10, random.nextInt(61) - 30.0);
    double[][] basis =
        Stream.generate(() -> random.doubles(size, -scale, scale).toArray())
            .limit(rank)
            .toArray(double[][]::new);
    List<SparseVector<Double>> columns = new ArrayList<>();
    for (int j = 0; j < size; j++) {
      double[] weights = random.doubles(rank, -1, 1).toArray();
      columns.add(
          vector(
              IntStream.range(0, size)
                  .mapToDouble(
                      i ->
                          IntStream.range(0, rank).mapToDouble(k -> weights[k] * basis[k][i]).sum())
                  .toArray()));
    }
    assertThat(rank(columns).value).isEqualTo(rank);
  }

  /**
   * A dense pivot must keep the same record of errors as a sparse one, which spacing the rows out
   * forces.
   */
  @Property(seed = "1", tries = 40)
  void denseAndSparsePivotsDecideAlike(@ForAll long seed) {
    var random = new Random(seed);
    boolean typed = random.nextBoolean();
    List<double[]> rows =
        Stream.generate(
                () ->
                    random.doubles(40, 1, 9).map(x -> typed ? Math.rint(10 * x) / 10 : x).toArray())
            .limit(8)
            .collect(Collectors.toCollection(ArrayList::new));
    double gap = List.of(0.0, 1e-13, 1e-7).get(random.nextInt(3));
    rows.add(
        IntStream.range(0, 40)
            .mapToDouble(i -> rows.get(2)[i] + rows.get(5)[i] + (i == 3 ? gap : 0))
            .toArray());
    Found<Integer> dense = rank(rows.stream().map(FloatingArithmeticTest::vector).toList());
    Found<Integer> sparse =
        rank(rows.stream().map(row -> vector(row).reindex(i -> 5 * i)).toList());
    assertThat(dense.value).isEqualTo(sparse.value);
    assertThat(dense.margin).isCloseTo(sparse.margin, withinPercentage(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"1e-2, 2, false", "1e-8, 2, true", "1e-12, 1, true", "0, 1, false"})
  void theToleranceDecidesAndItsNeighbourhoodIsClose(double gap, int rank, boolean close) {
    Found<Integer> found = rank(List.of(vector(1, 1), vector(1 + gap, 1)));
    assertThat(found.value).isEqualTo(rank);
    assertThat(found.isClose()).isEqualTo(close);
  }

  @Test
  void theMarginIsTheFactorByWhichTheToleranceIsCleared() {
    assertThat(rank(List.of(vector(7))).margin).isCloseTo(1e10, withinPercentage(1));
    assertThat(rank(List.of(vector(1, 1), vector(1.001, 1))).margin).isBetween(2e6, 1.1e7);
  }

  @Test
  void roundingOfTheInputIsNoCloseCall() {
    for (double third : new double[] {0.7, 1 / 3.0, Math.PI}) {
      assertThat(rank(List.of(vector(0.1, 0.3), vector(third, third == 0.7 ? 2.1 : 3 * third))))
          .matches(found -> found.value == 1 && !found.isClose());
    }
  }

  /** The determinant is −1, which the rounding loses and the exact residue keeps. */
  @Test
  void aZeroThatIsNoneForTheInputAsTypedIsClose() {
    double n = 0x1p40;
    assertThat(rank(List.of(vector(n + 1, n), vector(n, n - 1))))
        .matches(found -> found.value == 1 && found.margin == 1);
  }

  @Test
  void anUnderflowIsCloseAndAnOverflowIsAnError() {
    Accumulator<Double> sum = DOUBLES.accumulator(2);
    assertThat(
            watch(
                    () -> {
                      sum.addMultiple(vector(1e-200).values(), 0, vector(1e-200));
                      return sum.lead();
                    })
                .margin)
        .isOne();
    sum.addMultiple(vector(1e200).values(), 0, vector(1e200));
    assertThatThrownBy(sum::lead).hasMessageContaining("beyond the range");
    assertThatThrownBy(() -> Fields.doubles().multiply(1e-200, 1e-200))
        .hasMessageContaining("beyond the range");
  }

  @Test
  void aPivotIsExchangedForAnEntryOfMoreThanTwiceItsSize() {
    Accumulator<Double> sum = DOUBLES.accumulator(2);
    sum.add(vector(9, -4));
    assertThat(sum.lead()).isOne();
    assertThat(sum.outweighs(vector(1, 2))).isFalse();
    assertThat(sum.outweighs(vector(9, 1.9))).isTrue();
  }

  @Test
  void noiseIsMeasuredAgainstTheLargestEntryOfAll() {
    Found<List<? extends Vector<Double>>> found =
        watch(
            () -> DOUBLES.denoise(List.of(vector(1e-7, -1e4, 2e-6), vector(), vector(1e-6, 1e-9))));
    assertThat(found.value.stream().map(Eliminations::entries).toList())
        .isEqualTo(List.of(Map.of(1, -1e4, 2, 2e-6), Map.of(), Map.of()));
    assertThat(found.noise).isEqualTo(3);
    assertThat(found.margin).isCloseTo(1, withinPercentage(1));
    assertThat(watch(() -> DOUBLES.denoise(List.of(vector(1, 1e-16)))).margin)
        .isCloseTo(1e6, withinPercentage(1));
    assertThat(watch(() -> DOUBLES.denoise(List.of(vector(1, 2)))).margin).isInfinite();
  }

  @ParameterizedTest
  @CsvSource({"6e-12, true, 1e4", "6e-7, true, 1", "7e-5, false, Infinity"})
  void whatIsLeftOfACombinationIsMeasuredAgainstItsTerms(
      double rest, boolean rounding, double margin) {
    Found<Boolean> found =
        watch(
            () ->
                DOUBLES.isRounding(
                    vector(rest), vector(20, 0, -30), List.of(vector(20), vector(1e9), vector(1))));
    assertThat(found.value).isEqualTo(rounding);
    assertThat(found.margin).isCloseTo(margin, withinPercentage(1));
  }

  @Test
  void theShadowIsTheResidueOfTheDecimal() {
    assertThat(Shadow.reduce(Shadow.of(new BigDecimal("-0.125")) * 8)).isEqualTo(-1);
    assertThat(Shadow.of(new BigDecimal("3e2"))).isEqualTo(300);
    assertThat(Shadow.reduce(Shadow.inverse(12345) * 12345)).isOne();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 40})
  void aTermThatUnderflowsBesideAnOrdinaryOneIsClose(int length) {
    Accumulator<Double> sum = DOUBLES.accumulator(length);
    sum.add(DOUBLES.vector(Collections.nCopies(length, 1e-200)));
    Vector<Double> tiny = sum.takePivot(Accumulator.ALL);
    Found<Integer> found =
        watch(
            () -> {
              sum.add(DOUBLES.vector(Collections.nCopies(length, 1.0)));
              sum.addMultiple(vector(1e-200).values(), 0, tiny);
              return sum.lead();
            });
    assertThat(found.margin).isOne();
  }

  @Test
  void signsAreEliminatedExactlyUnlessTheToleranceIsCoarse() {
    Descent<Double, ?> descent = DOUBLES.descent().orElseThrow();
    assertThat(descent.holds(List.of(vector(1, 0, -1)))).isTrue();
    assertThat(descent.holds(List.of(vector(1, 2)))).isFalse();
    assertThat(Arithmetic.of(Fields.doubles(0.001)).descent()).isPresent();
    assertThat(Arithmetic.of(Fields.doubles(0.002)).descent()).isEmpty();
  }

  /**
   * A sum of so many ones is stored below, and the margin is that of a product of two such sums.
   */
  @ParameterizedTest
  @CsvSource({"1, 1e10", "3, 6.25e8", "2047, 2384"})
  void smallIntegersComeBackWithTheirMargin(int count, double margin) {
    Found<Double> found = watch(() -> sumBelow(DOUBLES.descent().orElseThrow(), count));
    assertThat(found.value).isEqualTo(-count);
    assertThat(found.margin).isCloseTo(margin, withinPercentage(1));
  }

  @Test
  void aLargeIntegerEndsTheExactWork() {
    assertThatThrownBy(() -> sumBelow(DOUBLES.descent().orElseThrow(), 4_000))
        .isInstanceOf(Descent.Invalid.class);
  }

  private static <S> double sumBelow(Descent<Double, S> descent, int count) {
    Accumulator<S> sum = descent.below().accumulator(1);
    IntStream.range(0, count).forEach(k -> sum.add(descent.lower(vector(-1))));
    return descent.raise(sum.take(Accumulator.ALL)).values().get(0);
  }

  @Test
  void theScalarsHaveOneZeroAndPrintAsTheyWereTyped() {
    Field<Double> field = Fields.doubles();
    assertThat(field.negate(0.0).equals(0.0)).isTrue();
    assertThat(field.divide(0.0, 5.0)).isZero();
    assertThatThrownBy(() -> field.divide(1e-200, 1e200)).hasMessageContaining("beyond the range");
    assertThat(Stream.of(-3.0, 1e15 - 1, 1e15, 0.25).map(field::format))
        .containsExactly("-3", "999999999999999", "1.0e15", "0.25");
    for (double tolerance : new double[] {0, 1, Double.NaN}) {
      assertThatThrownBy(() -> Fields.doubles(tolerance)).hasMessageContaining("between 0 and 1");
    }
  }
}
