package org.flange.algorithms.internal.distance;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.flange.algorithms.internal.distance.LineSpace.Box;
import org.flange.presentation.Coordinate;

/** Seeded boxes of lines. */
final class Boxes {
  private Boxes() {}

  /** A box that is so many halvings below a face. */
  static Box random(LineSpace space, Random random, int halvings) {
    Box box = space.face(random.nextInt(space.middle.parameters()));
    for (int k = 0; k < halvings; k++) {
      box = space.halves(box).get(random.nextInt(2));
    }
    return box;
  }

  /** The lines at the corners of a box. Where u would be 0, which is no line, it is nearly so. */
  static List<Box> corners(Box box) {
    int length = box.centre().length;
    return IntStream.range(0, 1 << length)
        .filter(
            signs ->
                IntStream.range(0, length)
                    .allMatch(c -> box.half()[c] > 0 || (signs >> c & 1) == 0))
        .mapToObj(
            signs -> {
              double[] centre = new double[length];
              Arrays.setAll(
                  centre, c -> box.centre()[c] + (1 - 2 * (signs >> c & 1)) * box.half()[c]);
              Arrays.setAll(centre, c -> 2 * c < length ? Math.max(0x1p-40, centre[c]) : centre[c]);
              return new Box(box.reference(), centre, new double[length], null);
            })
        .toList();
  }

  /** When the central line of a box meets a value of an axis. */
  static double time(LineSpace space, Box line, int axis, Coordinate value) {
    return value
        .subtract(space.point(line).get(axis))
        .divide(space.direction(line).get(axis))
        .doubleValue();
  }
}
