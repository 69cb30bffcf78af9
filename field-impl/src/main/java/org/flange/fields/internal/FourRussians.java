package org.flange.fields.internal;

import java.util.Arrays;
import org.flange.field.internal.Context;
import org.flange.field.internal.Parallel;

/**
 * Blocked elimination over GF(2), 64 indices at a time, with tables of all sums of eight pivots.
 */
final class FourRussians {
  private final long[][] pivots = new long[64][];
  private final long[][] reduced;
  private final long[][] sums;
  private long found;

  private FourRussians(int words) {
    reduced = new long[64][words];
    sums = new long[8 * 256][words];
  }

  /** Gives the non-zero rows distinct leads, in place, adding only earlier rows to later ones. */
  static void reduce(long[][] rows, int words) {
    var method = new FourRussians(words);
    long[][] open = rows.clone();
    int count = open.length;
    for (int w = words - 1; w >= 0 && count > 0; w--) {
      Context.current().report("eliminating", words - 1 - w, words);
      count = method.findPivots(open, count, w);
      if (method.found != 0) {
        method.clearWord(open, count, w);
      }
    }
  }

  /** Takes this word's pivots out of the open rows and returns how many rows are left. */
  private int findPivots(long[][] open, int count, int w) {
    found = 0;
    int left = 0;
    for (int k = 0; k < count; k++) {
      long[] row = open[k];
      long word = found == -1L ? 0 : row[w];
      long used = 0;
      for (; (Long.highestOneBit(word) & found) != 0; word ^= pivots[highest(word)][w]) {
        used |= Long.highestOneBit(word);
      }
      if (word == 0) {
        open[left++] = row;
        continue;
      }
      for (; used != 0; used &= used - 1) {
        xor(row, row, pivots[Long.numberOfTrailingZeros(used)], w + 1);
      }
      pivots[highest(word)] = row;
      found |= Long.highestOneBit(word);
    }
    return left;
  }

  private void clearWord(long[][] open, int count, int w) {
    // With the pivots reduced against each other, a row's own bits say which of them it needs.
    for (int bit = 0; bit < 64; bit++) {
      if ((found >> bit & 1) == 0) {
        Arrays.fill(reduced[bit], 0);
        continue;
      }
      System.arraycopy(pivots[bit], 0, reduced[bit], 0, w + 1);
      for (long lower = pivots[bit][w] & found & ~(1L << bit); lower != 0; lower &= lower - 1) {
        xor(reduced[bit], reduced[bit], reduced[Long.numberOfTrailingZeros(lower)], w + 1);
      }
    }
    for (int entry = 0; entry < sums.length; entry++) {
      if ((entry & 255) != 0) {
        xor(
            sums[entry],
            sums[entry & (entry - 1)],
            reduced[(entry >> 8) * 8 + Integer.numberOfTrailingZeros(entry)],
            w + 1);
      }
    }
    int tasks = 1 + (int) ((long) count * w / 65_536);
    Parallel.forEach(
        tasks,
        task -> {
          for (int k = (int) ((long) count * task / tasks);
              k < (long) count * (task + 1) / tasks;
              k++) {
            addSums(open[k], w + 1);
          }
        });
  }

  private void addSums(long[] row, int end) {
    long word = row[end - 1];
    if (word != 0) {
      xor(row, sum(word, 0), sum(word, 1), sum(word, 2), sum(word, 3), end);
      xor(row, sum(word, 4), sum(word, 5), sum(word, 6), sum(word, 7), end);
    }
  }

  private long[] sum(long word, int table) {
    return sums[table << 8 | ((int) (word >>> (8 * table)) & 255)];
  }

  private static void xor(long[] row, long[] a, long[] b, long[] c, long[] d, int end) {
    for (int i = 0; i < end; i++) {
      row[i] ^= a[i] ^ b[i] ^ c[i] ^ d[i];
    }
  }

  private static void xor(long[] sum, long[] a, long[] b, int end) {
    for (int i = 0; i < end; i++) {
      sum[i] = a[i] ^ b[i];
    }
  }

  private static int highest(long word) {
    return 63 - Long.numberOfLeadingZeros(word);
  }
}
