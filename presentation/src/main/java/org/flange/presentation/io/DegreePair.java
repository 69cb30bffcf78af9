package org.flange.presentation.io;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.flange.presentation.Degree;
import org.flange.presentation.internal.text.Lines;

/**
 * Two degrees of which the first is at most the second in every coordinate. A pair gives the two
 * ends of a structure map, as in a rank query, or the two corners of a box.
 *
 * @param from the source, or the lower corner
 * @param to the target, or the upper corner
 * @since 1.0.0
 */
public record DegreePair(Degree from, Degree to) {
  /**
   * Creates a pair after checking its order.
   *
   * @param from the source, or the lower corner
   * @param to the target, or the upper corner
   * @throws IllegalArgumentException if the degrees differ in their numbers of coordinates, or the
   *     first is not at most the second
   */
  public DegreePair {
    checkArgument(from.isAtMost(to), "%s is not at or below %s in every coordinate", from, to);
  }

  /**
   * Reads one pair from each line of text, such as {@code 0 1 -> 2 1}. The arrow may be left out.
   *
   * @param in the stream to read
   * @param name the name by which error messages call the stream
   * @param parameters the number of parameters, which is the number of coordinates of a degree
   * @return the pairs, in the order of the lines
   * @throws IOException if reading the stream fails
   * @throws InputException if a line is not a valid pair
   */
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
