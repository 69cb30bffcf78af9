package org.flange.fields.internal.small;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.field.Field;
import org.flange.field.internal.vectors.Accumulator;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.field.internal.vectors.Descent;
import org.flange.field.internal.vectors.GenericArithmetic;
import org.flange.field.internal.vectors.SparseVector;
import org.flange.field.internal.vectors.Vector;
import org.flange.field.testing.Eliminations;
import org.flange.field.testing.FieldContract;
import org.flange.field.testing.UserFields;
import org.flange.fields.Fields;
import org.flange.fields.Polynomial;
import org.flange.fields.internal.prime.PrimePower;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmallArithmeticTest {
  private static final int SIXTEEN = 0b10011;

  @Nested
  class OwnField extends FieldContract<Integer> {
    private final Field<Integer> field =
        new UserFields.OrderedBits(SIXTEEN, 16, 0) {
          @Override
          public String format(Integer x) {
            return IntStream.range(0, 4)
                .mapToObj(bit -> ((x >> bit) & 1) + "*a^" + bit)
                .collect(joining("+"));
          }

          @Override
          public Optional<Integer> symbol(String name) {
            return Optional.of(2).filter(unused -> name.equals("a"));
          }
        };

    @Override
    protected Field<Integer> field() {
      return field;
    }

    @Override
    protected Integer sample(Random random) {
      return random.nextInt(16);
    }
  }

  /** The first vectors lie in GF(2), the next in GF(4) = {0, 1, 6, 7}, and the last anywhere. */
  @Property(seed = "1", tries = 30)
  void vectorsKeepTheirMeaningWhileTheListingGrows(@ForAll long seed) {
    var random = new Random(seed);
    Field<Integer> field = new UserFields.OrderedBits(SIXTEEN, 16, 0);
    List<Arithmetic<Integer>> instances =
        List.of(Arithmetic.of(field), Arithmetic.of(new UserFields.OrderedBits(SIXTEEN, 16, 0)));
    Accumulator<Integer> sum = instances.get(0).accumulator(40);
    Map<Integer, Vector<Integer>> pivots = new HashMap<>();
    List<Vector<Integer>> given = new ArrayList<>();
    List<Integer> leads = new ArrayList<>();
    for (int j = 0; j < 45; j++) {
      List<Integer> pool =
          j < 15 ? List.of(0, 1) : j < 30 ? List.of(0, 1, 6, 7) : List.of(0, 2, 9, 15);
      List<Integer> entries = random.ints(40, 0, pool.size()).mapToObj(pool::get).toList();
      Arithmetic<Integer> own = instances.get(random.nextInt(2));
      given.add(new GenericArithmetic<>(field).vector(entries));
      sum.add(own.pack(own.vector(entries)));
      while (pivots.containsKey(sum.lead())) {
        sum.eliminate(pivots.get(sum.lead()));
      }
      leads.add(sum.lead());
      if (sum.lead() >= 0) {
        pivots.put(sum.lead(), sum.takePivot(Accumulator.ALL));
      }
    }
    assertThat(leads).isEqualTo(Eliminations.leads(field, given));
  }

  /** Every digit of the term is p − 1, so each lane fills as fast as it can. */
  @ParameterizedTest
  @CsvSource({"3, 10, 201", "5, 6, 900", "3, 8, 301"})
  void noLaneOverflows(int p, int k, int terms) {
    Field<Polynomial<Long>> field = Fields.finite(p, k);
    var arithmetic = new SmallArithmetic<>(field, PrimePower.orderOf(field).orElseThrow());
    // The digits refer to the basis of the listing, whose last element has the greatest code.
    arithmetic.code(field.parse("a"));
    Polynomial<Long> term = Iterables.getLast(arithmetic.listing().elements);
    for (int length : new int[] {1, 20}) {
      Accumulator<Polynomial<Long>> sum = arithmetic.accumulator(length);
      Vector<Polynomial<Long>> vector =
          arithmetic.pack(arithmetic.vector(Collections.nCopies(length, term)));
      IntStream.range(0, terms + 1).forEach(unused -> sum.add(vector));
      assertThat(sum.take(Accumulator.ALL).sparse().entries(field.zero()))
          .hasSize(length)
          .containsOnly(field.multiply(field.of(terms + 1L), term));
    }
  }

  @Test
  void anElementMayBeWrittenInAnotherForm() {
    Field<Polynomial<Long>> field = Fields.finite(3, 2);
    var arithmetic = new SmallArithmetic<>(field, PrimePower.orderOf(field).orElseThrow());
    // The first element makes the listing grow, and the second is found in it.
    List<Polynomial<Long>> odd =
        List.of(new Polynomial<>(List.of(-1L, 4L)), new Polynomial<>(List.of(4L, -1L)));
    assertThat(arithmetic.vector(odd).entries(field.zero()))
        .containsExactly(new Polynomial<>(List.of(2L, 1L)), new Polynomial<>(List.of(1L, 2L)));
  }

  @ParameterizedTest
  @CsvSource({
    "19, 6, no power of a prime",
    "19, 9, its characteristic is not 3",
    "19, 4, no field of that order has the element 2",
    "19, 32, no field of that order has the element 2",
    "21, 16, no cyclic group",
    "4, 4, no cyclic group"
  })
  void aFalseOrderIsNamed(int modulus, int order, String evidence) {
    assertThatThrownBy(
            () -> Arithmetic.of(new UserFields.OrderedBits(modulus, order, 0)).vector(List.of(2)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("contradict its order() of " + order)
        .hasMessageContaining(evidence);
  }

  /** The polynomial x² + x + 1 has the roots 6 and 7, which are conjugate over GF(2). */
  @Test
  void factoringNeedsElementsThatTellTheFactorsApart() {
    List<Integer> polynomial = List.of(1, 1, 1);
    Arithmetic<Integer> plain = Arithmetic.of(new UserFields.OrderedBits(SIXTEEN, 16, 0));
    assertThat(plain.factoring(List.of(1)).irreducibleFactors(polynomial)).isEmpty();
    assertThat(plain.factoring(List.of(1)).irreducibleFactors(List.of(1, 1, 0, 1)))
        .contains(List.of(List.of(1, 1, 0, 1)));
    for (Arithmetic.Factoring<Integer> factoring :
        List.of(
            plain.factoring(List.of(1, 7, 9)),
            Arithmetic.of(new UserFields.OrderedBits(SIXTEEN, 16, 2)).factoring(List.of()))) {
      assertThat(factoring.irreducibleFactors(polynomial).orElseThrow())
          .containsExactlyInAnyOrder(List.of(6, 1), List.of(7, 1));
    }
    assertThatThrownBy(
            () ->
                Arithmetic.of(new UserFields.OrderedBits(SIXTEEN, 16, 6))
                    .factoring(List.of())
                    .irreducibleFactors(polynomial))
        .hasMessageContaining("its generator() lies in a smaller field");
  }

  /**
   * Each pivot adds a product to the first entry of the last vector, until its digits would have
   * overflowed many times. The digits refer to a basis that the listing chooses, so the entries are
   * random and not the greatest polynomials.
   */
  @ParameterizedTest
  @CsvSource({"31, 2", "31, 3", "37, 2", "3, 4"})
  void noDigitOfADenseBlockOverflows(int p, int k) {
    Field<Polynomial<Long>> field = Fields.finite(p, k);
    Arithmetic<Polynomial<Long>> arithmetic = Arithmetic.of(field);
    var random = new Random(p + k);
    int count = 900;
    List<Polynomial<Long>> entries =
        Stream.generate(() -> new Polynomial<>(random.longs(k, 1, p).boxed().toList()))
            .limit(count + 1L)
            .toList();
    List<SparseVector<Polynomial<Long>>> block = new ArrayList<>();
    IntStream.rangeClosed(1, count)
        .forEach(
            j ->
                block.add(
                    arithmetic.vector(
                        new int[] {0, j}, at -> at == 0 ? entries.get(j - 1) : field.of(-1))));
    block.add(
        arithmetic.vector(IntStream.rangeClosed(1, count).toArray(), at -> entries.get(at + 1)));
    assertThat(arithmetic.reduceBlock(block, count + 1).get(count).sparse().entries(field.zero()))
        .containsExactly(
            IntStream.range(0, count)
                .mapToObj(j -> field.multiply(entries.get(j), entries.get(j + 1)))
                .reduce(field.zero(), field::add));
  }

  /** A word of lanes is reduced as a whole, so the lanes must not run into each other. */
  @Test
  void everyDigitSurvivesALongSum() {
    Field<Polynomial<Long>> field = Fields.finite(3, 10);
    Arithmetic<Polynomial<Long>> arithmetic = Arithmetic.of(field);
    SparseVector<Polynomial<Long>> term = arithmetic.vector(List.of(field.parse("a^7+2*a+2")));
    Accumulator<Polynomial<Long>> sum = arithmetic.accumulator(1);
    for (int count = 1; count <= 200; count++) {
      IntStream.range(0, count).forEach(unused -> sum.add(term));
      assertThat(sum.take(Accumulator.ALL).sparse().get(0, field.zero()))
          .isEqualTo(field.multiply(field.of(count), term.values().get(0)));
    }
  }

  @Test
  void onlyASmallFieldIsListed() {
    assertThat(SmallArithmetic.applies(Fields.finite(2, 16))).isTrue();
    assertThat(SmallArithmetic.applies(Fields.finite(257, 2))).isFalse();
  }

  @Test
  void justThePrimeFieldLiesBelow() {
    Field<Polynomial<Long>> field = Fields.finite(3, 2);
    var arithmetic = new SmallArithmetic<>(field, PrimePower.orderOf(field).orElseThrow());
    assertThereAndBack(arithmetic.descent().orElseThrow(), arithmetic.vector(List.of(field.of(2))));
    assertThat(
            arithmetic
                .descent()
                .orElseThrow()
                .holds(List.of(arithmetic.vector(List.of(field.parse("a"))))))
        .isFalse();
  }

  private static <T, S> void assertThereAndBack(Descent<T, S> descent, SparseVector<T> vector) {
    assertThat(Eliminations.entries(descent.raise(descent.lower(vector))))
        .isEqualTo(Eliminations.entries(vector));
  }

  /** A digit must have room for 64 products, which the prime 31 leaves and 37 does not. */
  @ParameterizedTest
  @CsvSource({"31, 2, true", "37, 2, false", "3, 3, true", "3, 4, false"})
  void digitsServeSmallPrimesAndLowDegrees(int p, int k, boolean served) {
    Field<Polynomial<Long>> field = Fields.finite(p, k);
    var arithmetic = new SmallArithmetic<>(field, PrimePower.orderOf(field).orElseThrow());
    assertThat(
            DigitRow.reduce(arithmetic, List.of(arithmetic.vector(List.of(field.parse("a")))), 1)
                .isPresent())
        .isEqualTo(served);
  }
}
