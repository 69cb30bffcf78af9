package org.flange.fields.internal.rational;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.flange.field.internal.running.RouteLog;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.field.internal.vectors.SparseVector;
import org.flange.field.internal.vectors.Vector;
import org.flange.field.testing.Eliminations;
import org.flange.field.testing.Observed;
import org.flange.fields.internal.prime.PrimeField;
import org.flange.fields.internal.routes.FieldRoute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChineseRemaindersTest {
  private static List<SortedMap<Integer, BigFraction>> normalised(
      Arithmetic.Answer<BigFraction> answer) {
    return answer.vectors().stream()
        .map(Unlucky.RATIONALS::normalize)
        .map(Eliminations::entries)
        .toList();
  }

  /** Counts how often the modular method gives up, and how often it multiplies out. */
  private static final class Watched implements Arithmetic.VectorProblem {
    private final Eliminations.Relations relations = new Eliminations.Relations();
    private int inFractions;
    private int multipliedOut;

    @Override
    public <S> Arithmetic.Answer<S> solve(
        Arithmetic<S> arithmetic, List<? extends Vector<S>> columns) {
      if (arithmetic.field().order().isEmpty()) {
        inFractions++;
      }
      return relations.solve(arithmetic, columns);
    }

    @Override
    public boolean allows(Arithmetic.Answer<?> modular) {
      return true;
    }

    @Override
    public <S> boolean vanish(
        Arithmetic.Answer<S> lifted, Arithmetic<S> arithmetic, List<? extends Vector<S>> columns) {
      multipliedOut++;
      return relations.vanish(lifted, arithmetic, columns);
    }
  }

  private static Watched check(List<SparseVector<BigFraction>> columns) {
    var problem = new Watched();
    assertThat(
            normalised(
                RouteLog.forcing(Map.of(FieldRoute.MODULAR_VECTORS, true))
                    .call(() -> Unlucky.RATIONALS.solve(problem, columns))))
        .isEqualTo(normalised(problem.relations.solve(Unlucky.RATIONALS, columns)));
    return problem;
  }

  /** Zero columns raise the number of primes that the method may use before it gives up. */
  private static List<SparseVector<BigFraction>> padded(List<SparseVector<BigFraction>> columns) {
    return Stream.concat(columns.stream(), Stream.generate(Unlucky.RATIONALS::zero).limit(25))
        .toList();
  }

  @Property(seed = "1", tries = 150)
  void theRelationsAreThoseOfFractionsAndComeFromPrimes(@ForAll long seed) {
    assertThat(check(padded(Unlucky.nearlyOfLowRank(new Random(seed), 7, 4))).inFractions).isZero();
  }

  /** Modulo each of the first primes the two columns are equal, so a short wrong relation lifts. */
  @Test
  void aRelationThatHoldsOnlyModuloTheFirstPrimesIsRejected() {
    for (int primes = 1; primes <= 12; primes++) {
      BigInteger near = Unlucky.product(primes).add(BigInteger.ONE);
      check(padded(List.of(Unlucky.column(BigInteger.ONE), Unlucky.column(near))));
      check(
          padded(
              List.of(
                  Unlucky.column(BigInteger.ONE),
                  Unlucky.RATIONALS.vector(List.of(BigFraction.of(BigInteger.ONE, near))))));
      for (int size : new int[] {2, 3, 9}) {
        check(padded(Unlucky.withDeterminant(Unlucky.product(primes), size)));
      }
    }
  }

  /**
   * No entry is as large as the prime, but the sum of a row is, so the bound must count the
   * columns.
   */
  @Test
  void manySmallEntriesMayAddUpToAPrime() {
    int count = 300;
    long p = Unlucky.primes(1).get(0).longValueExact();
    List<SparseVector<BigFraction>> columns = new ArrayList<>();
    for (int j = 0; j < count; j++) {
      long share = p / count + (j < p % count ? 1 : 0);
      SortedMap<Integer, BigFraction> entries = new TreeMap<>(Map.of(0, BigFraction.of(share)));
      entries.put(1 + j, BigFraction.of(1));
      entries.put(1 + (j + 1) % count, BigFraction.of(-1));
      columns.add(
          Unlucky.RATIONALS.vector(
              Ints.toArray(entries.keySet()), List.copyOf(entries.values())::get));
    }
    check(columns);
  }

  @Test
  void shortEntriesNeedNoProductAndLongOnesDo() {
    assertThat(
            check(padded(List.of(Unlucky.column(BigInteger.TWO), Unlucky.column(BigInteger.TEN))))
                .multipliedOut)
        .isZero();
    BigInteger huge = BigInteger.TEN.pow(200);
    assertThat(
            check(padded(List.of(Unlucky.column(huge), Unlucky.column(huge.negate()))))
                .multipliedOut)
        .isOne();
  }

  @Test
  void anAnswerFarLargerThanItsMatrixIsLeftToFractions() {
    assertThat(
            check(List.of(Unlucky.column(BigInteger.ONE), Unlucky.column(BigInteger.TEN.pow(500))))
                .inFractions)
        .isOne();
  }

  /** Each column is stored as it is, with the entries 2^shift + k. */
  @ParameterizedTest
  @CsvSource({"2, false", "120, false", "136, true"})
  void aSparseMatrixGoesModularOnceItsNumbersAreLong(int shift, boolean modular) {
    List<SparseVector<BigFraction>> columns =
        IntStream.range(0, 24)
            .mapToObj(
                j ->
                    Unlucky.RATIONALS.vector(
                        IntStream.range(0, 6).map(k -> 40 * k + j).toArray(),
                        k -> BigFraction.of(BigInteger.ONE.shiftLeft(shift)).add(k)))
            .toList();
    RouteLog log = RouteLog.create();
    assertThat(log.call(() -> Unlucky.RATIONALS.solve(new Watched(), columns)).vectors()).isEmpty();
    assertThat(log.uses().containsKey(FieldRoute.MODULAR_VECTORS)).isEqualTo(modular);
  }

  private static void addResidues(
      ChineseRemainders remainders, BigInteger prime, BigInteger entry) {
    PrimeField field = PrimeField.ofOrder(prime.longValueExact());
    remainders.add(
        field,
        new Arithmetic.Answer<>(
            List.of(field.arithmetic().vector(List.of(field.of(entry), 1L))), new int[0]));
  }

  /** The vector (3, 1) has two bits, and the bound keeps two more to spare. */
  @ParameterizedTest
  @CsvSource({"1, -5, proved", "1, -4, waits", "2, -1, waits", "2, 0, multiplied out"})
  void aVectorIsMultipliedOutOnlyIfTheBoundIsFar(int times, int plus, String expected) {
    List<String> events = new ArrayList<>();
    var remainders =
        new ChineseRemainders(
            (long) times * Unlucky.product(2).bitLength() + plus,
            answer -> events.add("multiplied out"));
    Unlucky.primes(2).forEach(prime -> addResidues(remainders, prime, BigInteger.valueOf(3)));
    Observed.assertCancellable(remainders::lift);
    events.add(remainders.lift().isPresent() ? "proved" : "waits");
    assertThat(events.get(0)).isEqualTo(expected);
  }

  @Test
  void aVectorThatFailsItsCheckIsLiftedAnew() {
    BigInteger entry = Unlucky.product(2).add(BigInteger.TWO);
    var remainders =
        new ChineseRemainders(
            10_000, answer -> answer.vectors().get(0).values().get(0).getNumerator().equals(entry));
    assertThat(Unlucky.primes(6))
        .map(
            prime -> {
              addResidues(remainders, prime, entry);
              return remainders.lift().isPresent();
            })
        .startsWith(false, false, false)
        .endsWith(true);
  }
}
