package org.flange.filtrations;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.flange.field.Field;
import org.flange.field.LimitExceededException;
import org.flange.field.internal.expressions.Text;
import org.flange.filtrations.internal.cubical.CubicalComplex;
import org.flange.filtrations.internal.values.RankedValues;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Cores;
import org.flange.presentation.Homology;

/**
 * The cubical filtration of an image, with one parameter for each channel of the image. Instances
 * are immutable.
 *
 * <p>The pixels are the vertices of a grid of edges, squares and cubes, all of which are called
 * cubes here. The values of a pixel in the channels form its degree. A cube is born at the join of
 * the degrees of its pixels, that is, at their maximum in each channel. A pixel with the value ∞ in
 * some channel is never born.
 *
 * @since 1.1.0
 */
public final class Cubical {
  private final CubicalComplex cubes;
  private final List<List<Coordinate>> channels;
  private final int[] bins;

  private Cubical(CubicalComplex cubes, List<List<Coordinate>> channels, int... bins) {
    this.cubes = cubes;
    this.channels = channels;
    this.bins = RankedValues.bins(channels.size(), bins);
  }

  /**
   * Creates the filtration of an array of one, two or three dimensions. Each channel lists the
   * pixels with the last dimension running fastest, and the pixels are numbered from 0 in that
   * order.
   *
   * @param shape the length of the array in each dimension
   * @param channels for each channel, the values of all pixels
   * @return the filtration
   * @throws IllegalArgumentException if the shape does not have one to three non-negative lengths,
   *     there is no channel, a channel has the wrong length, or a value is NaN
   * @throws LimitExceededException if there are more than 10,000,000 pixels
   */
  public static Cubical of(int[] shape, double[]... channels) {
    checkArgument(
        shape.length >= 1 && shape.length <= 3 && Ints.min(shape) >= 0,
        "an image has one, two or three dimensions");
    var cubes = new CubicalComplex(shape);
    checkArgument(
        channels.length > 0
            && Arrays.stream(channels).allMatch(channel -> channel.length == cubes.pixels()),
        "expected channels of %s pixels each",
        cubes.pixels());
    return new Cubical(cubes, Arrays.stream(channels).map(RankedValues::decimals).toList());
  }

  /**
   * Creates the filtration of a two-dimensional image.
   *
   * @param channels for each channel, the values indexed by row and then by column
   * @return the filtration
   * @throws IllegalArgumentException if there is no channel, the arrays differ in their lengths, or
   *     a value is NaN
   * @throws LimitExceededException if there are more than 10,000,000 pixels
   */
  public static Cubical ofImage(double[][]... channels) {
    return of(
        new int[] {
          length(Stream.of(channels).map(rows -> rows.length)),
          length(Stream.of(channels).flatMap(Arrays::stream).map(row -> row.length))
        },
        Stream.of(channels).map(Doubles::concat).toArray(double[][]::new));
  }

  /**
   * Creates the filtration of a three-dimensional image.
   *
   * @param channels for each channel, the values indexed by slice, then by row and then by column
   * @return the filtration
   * @throws IllegalArgumentException if there is no channel, the arrays differ in their lengths, or
   *     a value is NaN
   * @throws LimitExceededException if there are more than 10,000,000 pixels
   */
  public static Cubical ofVolume(double[][][]... channels) {
    List<double[][]> slices = Stream.of(channels).flatMap(Arrays::stream).toList();
    int[] shape = {
      length(Stream.of(channels).map(volume -> volume.length)),
      length(slices.stream().map(rows -> rows.length)),
      length(slices.stream().flatMap(Arrays::stream).map(row -> row.length))
    };
    return of(
        shape,
        Stream.of(channels)
            .map(
                volume ->
                    Arrays.stream(volume)
                        .flatMap(Arrays::stream)
                        .flatMapToDouble(Arrays::stream)
                        .toArray())
            .toArray(double[][]::new));
  }

  private static int length(Stream<Integer> lengths) {
    List<Integer> distinct = lengths.distinct().toList();
    checkArgument(
        distinct.size() <= 1, "the arrays are ragged: they have the lengths %s", distinct);
    return distinct.isEmpty() ? 0 : distinct.get(0);
  }

  /**
   * Rounds the values of each channel up to the ends of equal bins, as {@link Rips#withBins} does.
   *
   * @param counts one number of bins for all channels, or one for each channel; 0 means no rounding
   * @return a copy of this filtration with those bins
   * @throws IllegalArgumentException if a count is negative, or there are several counts but not
   *     one for each channel
   */
  public Cubical withBins(int... counts) {
    return new Cubical(cubes, channels, counts);
  }

  /**
   * Builds the chain complex that the homology H_k needs, and returns that homology as a module.
   * The homology itself is computed only when an algorithm is run on the module.
   *
   * @param field the field of coefficients
   * @param k the dimension of the homology
   * @param <T> the type of the field's elements
   * @return the module H_k of this filtration
   * @throws IllegalArgumentException if k is negative or a pixel has the value −∞
   */
  public <T> Homology<T> homology(Field<T> field, int k) {
    return Cores.wrap(cubes.chains(channels, bins, field, k)).homology(k);
  }

  @Override
  public String toString() {
    return "the cubical filtration of "
        + Text.count(cubes.pixels(), "pixel")
        + " by "
        + Text.count(channels.size(), "channel");
  }
}
