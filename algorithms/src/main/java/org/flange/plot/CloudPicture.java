package org.flange.plot;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.Grading;
import org.flange.presentation.internal.grid.Grid;
import org.flange.presentation.internal.grid.GridDraft;
import org.flange.presentation.io.Axis;

/** Points in the plane, on one scale for both axes, with some simplices on them. */
final class CloudPicture {
  private CloudPicture() {}

  static String draw(
      List<? extends List<Coordinate>> points,
      List<? extends List<Integer>> simplices,
      Svg svg,
      int width,
      int height) {
    List<Degree> degrees = points.stream().map(point -> Degree.of(List.copyOf(point))).toList();
    Degree low = degrees.stream().reduce(Degree::meet).orElseThrow();
    Degree high = degrees.stream().reduce(Degree::join).orElseThrow();
    int[][] frame = {{100, width - 40}, {height - 60, 48}};
    IntFunction<Coordinate> length = k -> Coordinate.of(Math.abs(frame[k][1] - frame[k][0]));
    Coordinate fitting =
        Collections.max(
            Degree.of(2, k -> high.get(k).subtract(low.get(k)).divide(length.apply(k)))
                .coordinates());
    Coordinate perPixel = fitting.signum() > 0 ? fitting : Coordinate.ofDouble(0.01);
    Grid grid = new GridDraft(2, Grading.REAL).build();
    List<Scale> scales =
        IntStream.range(0, 2)
            .mapToObj(
                k -> {
                  Coordinate middle = low.get(k).add(high.get(k)).divide(Coordinate.of(2));
                  Coordinate reach =
                      perPixel.multiply(length.apply(k)).multiply(Coordinate.ofDouble(0.54));
                  return new Scale(
                      grid,
                      k,
                      new Axis("coordinate " + (k + 1), false),
                      frame[k][0],
                      frame[k][1],
                      middle.subtract(reach),
                      middle.add(reach),
                      false);
                })
            .toList();
    var canvas = new Canvas(svg, scales.get(0), scales.get(1));
    canvas.drawFrame();
    svg.stroke(dots(canvas, degrees.stream()), "#666", points.size() > 2_000 ? 2 : 5, Svg.ROUND);
    svg.stroke(
        simplices.stream()
            .flatMap(
                simplex ->
                    simplex.stream()
                        .flatMap(
                            a ->
                                simplex.stream()
                                    .filter(b -> a < b)
                                    .map(b -> canvas.segment(degrees.get(a), degrees.get(b)))))
            .distinct()
            .collect(Collectors.joining()),
        Svg.VERMILION,
        2.5,
        Svg.ROUND);
    svg.stroke(
        dots(canvas, simplices.stream().flatMap(List::stream).map(degrees::get)),
        Svg.VERMILION,
        8,
        Svg.ROUND);
    return svg.finish();
  }

  private static String dots(Canvas canvas, Stream<Degree> points) {
    return points
        .map(canvas::corner)
        .distinct()
        .map(pixel -> Svg.dot(pixel.x(), pixel.y()))
        .collect(Collectors.joining());
  }
}
