package org.flange.presentation.io;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.internal.grid.Grid;
import org.flange.presentation.internal.text.Lines;

/**
 * A line in the space of degrees, which consists of point + t · direction for all real t. A module
 * restricted to such a line has the single parameter t, and so has a barcode.
 *
 * @param point the finite degree at which t is 0
 * @param direction a finite vector that has no negative coordinate and is not zero
 * @since 1.1.0
 */
public record Line(Degree point, Degree direction) {
  /**
   * Creates a line after checking its point and direction.
   *
   * @param point the finite degree at which t is 0
   * @param direction a finite vector that has no negative coordinate and is not zero
   * @throws IllegalArgumentException if the numbers of coordinates differ, a coordinate is not
   *     finite, or the direction is zero or has a negative coordinate
   */
  public Line {
    Grid.checkLength(direction, point.parameters());
    checkArgument(
        point.isFinite() && direction.isFinite(), "a line needs a finite point and direction");
    checkArgument(
        Collections.min(direction.coordinates()).signum() >= 0
            && Collections.max(direction.coordinates()).signum() > 0,
        "the direction %s must be non-negative and not zero",
        direction);
  }

  /**
   * Reads a point and then a direction from each line of text, such as {@code 0 1 ; 1 2} or {@code
   * 0,1,1,2}. A first line that consists of column names is skipped.
   *
   * @param in the stream to read
   * @param name the name by which error messages call the stream
   * @param parameters the number of parameters, which is the number of coordinates of a degree
   * @return the lines, in the order of the text
   * @throws IOException if reading the stream fails
   * @throws InputException if a line of text is not a valid point and direction
   */
  public static List<Line> read(InputStream in, String name, int parameters) throws IOException {
    return Lines.read(
        in,
        name,
        lines -> {
          List<Line> all = new ArrayList<>();
          for (boolean first = true; lines.next(); first = false) {
            List<String> words =
                Splitter.on(CharMatcher.anyOf(" \t,;|()\""))
                    .omitEmptyStrings()
                    .splitToList(lines.rest().replace("->", " "));
            if (!words.isEmpty()
                && !(first
                    && words.stream().allMatch(word -> word.matches("(?i)(?!inf|nan)\\p{L}.*")))) {
              checkArgument(
                  words.size() == 2 * parameters,
                  "expected a point and a direction, %s numbers in all, but found %s",
                  2 * parameters,
                  words.size());
              all.add(
                  new Line(
                      Degree.of(parameters, k -> Coordinate.parse(words.get(k))),
                      Degree.of(parameters, k -> Coordinate.parse(words.get(parameters + k)))));
            }
          }
          return List.copyOf(all);
        });
  }
}
