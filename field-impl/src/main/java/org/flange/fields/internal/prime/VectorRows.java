package org.flange.fields.internal.prime;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Shoup's product without the high word, in loops that the JIT vectorises. No slot is negative. */
record VectorRows(Montgomery modulo, long p) implements DenseRows {
  static final long BOUND = 1L << 61;

  /** Without AVX-512 the JIT emulates a product of longs, and these loops lose to scalar ones. */
  static final boolean PAYS = hasAvx512();

  // A dense block has an accumulator for each vector; their scratch space should share the cache.
  private static final ThreadLocal<long[]> QUOTIENTS = ThreadLocal.withInitial(() -> new long[0]);

  private static boolean hasAvx512() {
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines.takeWhile(line -> !line.isEmpty()).anyMatch(line -> line.contains(" avx512dq"));
    } catch (IOException | UncheckedIOException | SecurityException unknown) {
      return false;
    }
  }

  @Override
  public void add(long[] sum, long[] factors, long[][] vectors, int count, int end) {
    for (int k = 0; k < count; k++) {
      long quotient = modulo.quotient(factors[k]);
      if (p < 1L << 32) {
        addNarrow(sum, factors[k], quotient >>> 32, vectors[k], end, p);
      } else {
        addWide(sum, factors[k], quotient, vectors[k], end);
      }
    }
  }

  private static void addNarrow(
      long[] sum, long factor, long quotient, long[] vector, int end, long p) {
    for (int i = 0; i < end; i++) {
      sum[i] += vector[i] * factor - ((vector[i] * quotient) >>> 32) * p;
    }
  }

  /**
   * The high word is estimated from halves, which leaves less than 4p. Two short loops vectorise
   * where one long one would not.
   */
  private void addWide(long[] sum, long factor, long quotient, long[] vector, int end) {
    long[] quotients = QUOTIENTS.get();
    if (quotients.length < end) {
      quotients = new long[2 * end];
      QUOTIENTS.set(quotients);
    }
    estimate(quotients, quotient >>> 32, quotient & 0xffffffffL, vector, end);
    addReduced(sum, factor, vector, quotients, end, p, 4 * p);
  }

  private static void estimate(long[] quotients, long high, long low, long[] vector, int end) {
    for (int i = 0; i < end; i++) {
      long upper = vector[i] >>> 32;
      quotients[i] =
          high * upper + ((low * upper) >>> 32) + ((high * (vector[i] & 0xffffffffL)) >>> 32);
    }
  }

  private static void addReduced(
      long[] sum, long factor, long[] vector, long[] quotients, int end, long p, long bound) {
    for (int i = 0; i < end; i++) {
      long x = sum[i] + vector[i] * factor - quotients[i] * p - bound;
      sum[i] = x + (x >> 63 & bound);
    }
  }
}
