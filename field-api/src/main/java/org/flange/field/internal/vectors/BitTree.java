package org.flange.field.internal.vectors;

import java.util.Arrays;

/** A set of indices whose greatest member is found in a few word operations, however sparse. */
public final class BitTree {
  private final long[] words;
  // A set bit in these two levels means that the word below it may be non-zero.
  private final long[] middle;
  private final long[] top;
  private int[] drained = new int[16];

  public BitTree(int length) {
    words = new long[(length >> 6) + 1];
    middle = new long[(length >> 12) + 1];
    top = new long[(length >> 18) + 1];
  }

  public void set(int index) {
    words[index >> 6] |= 1L << index;
    mark(index >> 6);
  }

  public void flip(int index) {
    words[index >> 6] ^= 1L << index;
    mark(index >> 6);
  }

  public void remove(int index) {
    words[index >> 6] &= ~(1L << index);
  }

  /** Adds every index below the end. */
  public void setBelow(int end) {
    Arrays.fill(words, 0, end >> 6, -1L);
    words[end >> 6] |= (1L << end) - 1;
    markThrough(end >> 6);
  }

  public void xor(long[] bits) {
    long[] target = words;
    for (int w = 0; w < bits.length; w++) {
      target[w] ^= bits[w];
    }
    markThrough(bits.length - 1);
  }

  /** The greatest member, or −1. */
  public int last() {
    for (int t = top.length - 1; t >= 0; t--) {
      while (top[t] != 0) {
        int m = highest(t, top[t]);
        while (middle[m] != 0) {
          int w = highest(m, middle[m]);
          if (words[w] != 0) {
            return highest(w, words[w]);
          }
          middle[m] &= ~(1L << w);
        }
        top[t] &= ~(1L << m);
      }
    }
    return -1;
  }

  /** Empties the set into {@link #drained}, ascending, and returns the number of members. */
  public int drain() {
    int count = 0;
    for (int t = 0; t < top.length; t++) {
      for (; top[t] != 0; top[t] &= top[t] - 1) {
        int m = lowest(t, top[t]);
        for (; middle[m] != 0; middle[m] &= middle[m] - 1) {
          int w = lowest(m, middle[m]);
          if (drained.length < count + 64) {
            drained = Arrays.copyOf(drained, 2 * count + 64);
          }
          for (long bits = words[w]; bits != 0; bits &= bits - 1) {
            drained[count++] = lowest(w, bits);
          }
          words[w] = 0;
        }
      }
    }
    return count;
  }

  /** A buffer that the caller may overwrite, valid until the next {@link #drain}. */
  public int[] drained() {
    return drained;
  }

  /** Empties a set that is known to lie below the end. */
  public void clearBelow(int end) {
    Arrays.fill(words, 0, (end + 63) >> 6, 0);
  }

  /** The bits of the members below the end, rounded up to whole words. */
  public long[] wordsBelow(int end) {
    return Arrays.copyOf(words, (end + 63) >> 6);
  }

  private void mark(int word) {
    middle[word >> 6] |= 1L << word;
    top[word >> 12] |= 1L << (word >> 6);
  }

  private void markThrough(int word) {
    for (int m = 0; m <= word >> 6; m++) {
      middle[m] |= m < word >> 6 ? -1L : -1L >>> (63 - (word & 63));
      top[m >> 6] |= 1L << m;
    }
  }

  private static int highest(int word, long bits) {
    return word << 6 | (63 - Long.numberOfLeadingZeros(bits));
  }

  private static int lowest(int word, long bits) {
    return word << 6 | Long.numberOfTrailingZeros(bits);
  }
}
