package org.flange.presentation.io;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.flange.presentation.Degree;
import org.flange.presentation.internal.text.Lines;

/**
 * The two ends of a structure map, as in a rank query.
 *
 * @param from the source
 * @param to the target, at or above the source
 */
public record DegreePair(Degree from, Degree to) {
  /** Checks the order. */
  public DegreePair {
    checkArgument(from.isAtMost(to), "%s is not at or below %s in every coordinate", from, to);
  }

  /** Reads one pair from each line, such as {@code 0 1 -> 2 1}; the arrow may be left out. */
  public static List<DegreePair> read(InputStream in, String name, int parameters)
      throws IOException {
    return Lines.read(
        in,
        name,
        lines -> {
          List<DegreePair> pairs = new ArrayList<>();
          while (lines.next()) {
            Degree from = lines.degree(parameters);
            lines.accept("->");
            pairs.add(new DegreePair(from, lines.degree(parameters)));
            lines.expectEnd();
          }
          return List.copyOf(pairs);
        });
  }
}
