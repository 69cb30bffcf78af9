package org.flange.filtrations.internal.images;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.flange.presentation.Coordinate;

/**
 * One image of a file, as bands of samples with the last coordinate running fastest.
 *
 * @param colours the number of leading bands that hold the picture: 1 for grey and 3 for RGB
 * @param alpha whether the band after those holds the transparency
 */
record Page(int colours, boolean alpha, int bands, IntFunction<List<Coordinate>> band) {
  /** The samples of a raster of whole numbers that Java holds with their true values. */
  static Page ofIntegers(Raster raster, int colours, boolean alpha) {
    return new Page(
        colours,
        alpha,
        raster.getNumBands(),
        band -> values(samples(raster, band), sample -> sample));
  }

  /** The colours that a raster of indices has in a palette. */
  static Page ofPalette(Raster raster, IndexColorModel palette) {
    boolean grey =
        IntStream.range(0, palette.getMapSize())
            .allMatch(
                i ->
                    palette.getRed(i) == palette.getGreen(i)
                        && palette.getRed(i) == palette.getBlue(i));
    int colours = grey ? 1 : 3;
    return new Page(
        colours,
        palette.hasAlpha(),
        colours + (palette.hasAlpha() ? 1 : 0),
        band ->
            values(
                samples(raster, 0),
                index ->
                    (palette.getRGB(index) >>> (band == colours ? 24 : 16 - 8 * band)) & 0xff));
  }

  static int[] samples(Raster raster, int band) {
    int width = raster.getWidth();
    int height = raster.getHeight();
    return raster.getSamples(0, 0, width, height, band, new int[width * height]);
  }

  static List<Coordinate> values(int[] samples, IntToLongFunction value) {
    return Lists.transform(
        Ints.asList(samples), sample -> Coordinate.of(value.applyAsLong(sample)));
  }
}
