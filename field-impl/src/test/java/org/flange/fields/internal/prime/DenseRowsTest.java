package org.flange.fields.internal.prime;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both sets of loops, whichever this processor would get, against integers without a bound. */
class DenseRowsTest {
  private static final int LENGTH = 40;

  @ParameterizedTest
  @ValueSource(
      longs = {
        8388617,
        (1L << 31) - 1,
        (1L << 31) + 11,
        (1L << 32) - 5,
        (1L << 32) + 15,
        (1L << 60) + 33,
        (1L << 61) - 1,
        (1L << 61) + 15,
        Long.MAX_VALUE - 24
      })
  void sumsAreRightAtTheEdgesOfEachRange(long p) {
    var modulo = new Montgomery(p);
    check(new ScalarRows(modulo, p), modulo, p);
    if (p < VectorRows.BOUND) {
      check(new VectorRows(modulo, p), modulo, p);
    }
  }

  private static void check(DenseRows rows, Montgomery modulo, long p) {
    var random = new SplittableRandom(p);
    long[] extremes = {0, 1, p / 2, p / 2 + 1, p - 1, p - 1};
    LongSupplier residue =
        () -> random.nextBoolean() ? random.nextLong(p) : extremes[random.nextInt(extremes.length)];
    long[] sum = new long[LENGTH];
    var expected = new BigInteger[LENGTH];
    Arrays.fill(expected, BigInteger.ZERO);
    long[] factors = new long[DenseRows.BATCH];
    long[][] vectors = new long[DenseRows.BATCH][LENGTH];
    for (int round = 0; round < 1500; round++) {
      int count = Math.min(DenseRows.BATCH, random.nextInt(8));
      int end = LENGTH - random.nextInt(3);
      for (int k = 0; k < count; k++) {
        factors[k] = residue.getAsLong();
        Arrays.setAll(vectors[k], i -> residue.getAsLong());
        for (int i = 0; i < end; i++) {
          expected[i] =
              expected[i].add(
                  BigInteger.valueOf(factors[k]).multiply(BigInteger.valueOf(vectors[k][i])));
        }
      }
      rows.add(sum, factors, vectors, count, end);
      assertThat(Arrays.stream(sum).map(slot -> modulo.multiply(modulo.lift(1), slot)).toArray())
          .isEqualTo(
              Arrays.stream(expected)
                  .mapToLong(x -> x.mod(BigInteger.valueOf(p)).longValueExact())
                  .toArray());
    }
  }
}
