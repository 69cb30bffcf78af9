package org.flange.algorithms.internal.betti;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.flange.field.internal.running.Limit;
import org.flange.field.testing.Observed;
import org.flange.presentation.Coordinate;
import org.junit.jupiter.api.Test;

class BettiListTest {
  @Test
  void whatIsExpectedCountsWithWhatIsThere() {
    var narrow = new BettiList(2);
    narrow.add(new int[2], 0, 1);
    narrow.expect(BigInteger.valueOf(Limit.BETTI_NUMBERS.maximum() - 1));
    Observed.assertRefused(
        Limit.BETTI_NUMBERS,
        () -> narrow.expect(BigInteger.valueOf(Limit.BETTI_NUMBERS.maximum())));
    Observed.assertRefused(
        Limit.CORNERS, () -> new BettiList(1_000).expect(BigInteger.valueOf(300_001)));
  }

  @Test
  void aProductOfTwoLongTablesIsRefused() {
    var table = new TotalBetti();
    IntStream.range(0, 4_473).forEach(k -> table.add(k % 3, Coordinate.of(k), BigInteger.ONE));
    Observed.assertRefused(Limit.BETTI_NUMBERS, () -> table.times(table));
  }

  /** The numerators are those of k[x]/(x⁵), and of k[x, y]/(x², y³). */
  @Test
  void aMultiplicityIsPositiveInEveryCodimension() {
    Function<Map<Integer, Integer>, Pole> pole =
        terms -> {
          SortedMap<Coordinate, BigInteger> numerator = new TreeMap<>();
          terms.forEach((degree, c) -> numerator.put(Coordinate.of(degree), BigInteger.valueOf(c)));
          return Pole.of(numerator);
        };
    assertThat(pole.apply(Map.of(0, 1, 5, -1))).isEqualTo(new Pole(1, Coordinate.of(5)));
    assertThat(pole.apply(Map.of(0, 1, 2, -1, 3, -1, 5, 1)))
        .isEqualTo(new Pole(2, Coordinate.of(6)));
  }
}
