package org.flange.cli.output;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the word that was meant by a mistyped one. */
final class Spelling {
  private Spelling() {}

  static Optional<String> nearest(String typed, Collection<String> words) {
    String lower = typed.toLowerCase(Locale.ROOT);
    return words.stream()
        .filter(word -> word.length() > 2)
        .filter(
            word ->
                (lower.length() > 3 && word.startsWith(lower))
                    || distance(lower, word) <= 1 + word.length() / 5)
        .min(Comparator.comparingInt(word -> distance(lower, word)));
  }

  /** The least number of letters to insert, drop or replace. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < b.length(); j++) {
        int replaced = diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], diagonal));
      }
    }
    return row[b.length()];
  }
}
