package org.flange.fields.internal.rational;

import java.math.BigInteger;

/** An array of integers, each in a machine word until it overflows. */
final class Integers {
  /** Stands in the words for an integer that does not fit. */
  static final long WIDE = Long.MIN_VALUE;

  private static final BigInteger[] NONE = {};

  private final long[] words;
  private BigInteger[] wide = NONE;

  Integers(int length) {
    words = new long[length];
  }

  static long word(BigInteger value) {
    return value.bitLength() < 64 ? value.longValue() : WIDE;
  }

  long word(int at) {
    return words[at];
  }

  BigInteger get(int at) {
    return words[at] == WIDE ? wide[at] : BigInteger.valueOf(words[at]);
  }

  void set(int at, BigInteger value) {
    words[at] = word(value);
    if (words[at] == WIDE) {
      wide = wide.length == 0 ? new BigInteger[words.length] : wide;
      wide[at] = value;
    }
  }

  void reset(int at) {
    words[at] = 0;
  }

  void copy(int at, Integers source, int from) {
    if (source.words[from] == WIDE) {
      set(at, source.wide[from]);
    } else {
      words[at] = source.words[from];
    }
  }

  /** Adds a multiple of another's integer; the factor comes with its {@link #word}. */
  void addProduct(int at, BigInteger factor, long factorWord, Integers source, int from) {
    long product = product(factorWord, source.words[from]);
    long sum = words[at] + product;
    if (product == WIDE
        || words[at] == WIDE
        || sum == WIDE
        || ((words[at] ^ sum) & (product ^ sum)) < 0) {
      set(at, get(at).add(factor.multiply(source.get(from))));
    } else {
      words[at] = sum;
    }
  }

  void multiply(int at, BigInteger factor) {
    long product = product(word(factor), words[at]);
    if (product == WIDE) {
      set(at, get(at).multiply(factor));
    } else {
      words[at] = product;
    }
  }

  void divideExactly(int at, BigInteger divisor) {
    if (words[at] == WIDE || word(divisor) == WIDE) {
      set(at, get(at).divide(divisor));
    } else {
      words[at] /= divisor.longValue();
    }
  }

  Integers dividedBy(BigInteger divisor) {
    var quotients = new Integers(words.length);
    for (int at = 0; at < words.length; at++) {
      quotients.copy(at, this, at);
      quotients.divideExactly(at, divisor);
    }
    return quotients;
  }

  private static long product(long a, long b) {
    return a == WIDE || b == WIDE || Math.multiplyHigh(a, b) != (a * b) >> 63 ? WIDE : a * b;
  }
}
