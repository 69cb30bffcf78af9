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
 * The line of all point + t · direction.
 *
 * @param point a finite degree on it
 * @param direction finite, non-negative and not zero
 */
public record Line(Degree point, Degree direction) {
  /** Checks both. */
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
   * Reads a point and then a direction from each line, such as {@code 0 1 ; 1 2} or {@code
   * 0,1,1,2}. A header is skipped.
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
