package org.flange.algorithms.internal.monomial;

import java.util.Arrays;
import org.flange.presentation.internal.grid.Points;

/**
 * Monomials packed into words, with a field of bits for each exponent. The top bit of each field is
 * a guard that stays zero, so that one subtraction compares all the fields of a word at once.
 */
final class Packing {
  final int words;
  private final int width;
  private final int perWord;
  private final long guards;

  Packing(ConnectedIdeal ideal) {
    int greatest = Arrays.stream(ideal.ranks()).mapToInt(ranks -> ranks.length - 1).max().orElse(1);
    width = 33 - Integer.numberOfLeadingZeros(greatest);
    // The sign bit stays free, so that words compare as their monomials do.
    perWord = 63 / width;
    words = (ideal.variables() + perWord - 1) / perWord;
    long bits = 0;
    for (int field = 0; field < perWord; field++) {
      bits |= 1L << (field * width + width - 1);
    }
    guards = bits;
  }

  long[] pack(Points exponents) {
    long[] packed = new long[exponents.size() * words];
    for (int j = 0; j < exponents.size(); j++) {
      for (int v = 0; v < exponents.parameters(); v++) {
        packed[j * words + v / perWord] |= (long) exponents.get(j, v) << (v % perWord * width);
      }
    }
    return packed;
  }

  void unpack(long[] monomials, int at, int[] exponents) {
    for (int v = 0, word = at; v < exponents.length; word++) {
      long rest = monomials[word];
      for (int end = Math.min(exponents.length, v + perWord); v < end; v++, rest >>>= width) {
        exponents[v] = (int) (rest & ((1L << width) - 1));
      }
    }
  }

  /** The guards of the fields in which the first word is at least the second. */
  private long atLeast(long a, long b) {
    return ((a | guards) - b) & guards;
  }

  /** One word of the least common multiple. */
  long lcm(long a, long b) {
    long greater = atLeast(a, b);
    long mask = greater - (greater >>> (width - 1));
    return (a & mask) | (b & ~mask);
  }

  boolean divides(long[] divisors, int divisor, long[] multiples, int multiple) {
    if (atLeast(multiples[multiple], divisors[divisor]) != guards) {
      return false;
    }
    for (int w = 1; w < words; w++) {
      if (atLeast(multiples[multiple + w], divisors[divisor + w]) != guards) {
        return false;
      }
    }
    return true;
  }

  /** The variables of a monomial in which a divisor of it has the same exponent, as bits. */
  long tight(long[] divisors, int divisor, long[] multiples, int multiple) {
    long variables = 0;
    for (int w = 0; w < words; w++) {
      long word = multiples[multiple + w];
      for (long same = atLeast(divisors[divisor + w], word) & ~atLeast(0, word);
          same != 0;
          same &= same - 1) {
        variables |= 1L << (w * perWord + Long.numberOfTrailingZeros(same) / width);
      }
    }
    return variables;
  }

  int compare(long[] monomials, int a, int b) {
    int w = words - 1;
    while (w > 0 && monomials[a + w] == monomials[b + w]) {
      w--;
    }
    return Long.compare(monomials[a + w], monomials[b + w]);
  }

  int hash(long[] monomials, int at) {
    long hash = 0;
    for (int w = 0; w < words; w++) {
      hash = (hash + monomials[at + w]) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    return (int) ((hash * 0xBF58476D1CE4E5B9L) >>> 32);
  }
}
