package org.flange.cli.command;

import org.flange.cli.input.Input;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.io.Line;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give a line. */
public final class LineOptions {
  @Option(
      names = "--point",
      paramLabel = "POINT",
      description = "A point of the line (default: the origin).")
  @Nullable String point;

  @Option(
      names = "--direction",
      paramLabel = "DIRECTION",
      description = "The direction of the line, without negative coordinates (default: all 1).")
  @Nullable String direction;

  public boolean isGiven() {
    return point != null || direction != null;
  }

  public Line line(int n, Input input) {
    return new Line(
        point == null ? Degree.of(new long[n]) : input.degree("--point", point),
        direction == null ? Degree.of(n, k -> Coordinate.of(1)) : Degree.parse(direction));
  }
}
