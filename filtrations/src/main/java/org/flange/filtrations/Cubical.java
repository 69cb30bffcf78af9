package org.flange.filtrations;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.flange.field.Field;
import org.flange.field.internal.expressions.Text;
import org.flange.filtrations.internal.cubical.CubicalComplex;
import org.flange.filtrations.internal.values.RankedValues;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Cores;
import org.flange.presentation.Homology;

/**
 * The filtration of an image, with a parameter for each channel. Its pixels are the vertices of
 * cubes, and a cube is born at the join of its pixels. A pixel with the value ∞ in some channel is
 * never born. Immutable.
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
   * Returns the filtration of an array of up to three dimensions. Each channel lists the pixels
   * with the last dimension running fastest, which is how they are numbered.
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

  /** Returns the filtration of an image, with an array of rows for each channel. */
  public static Cubical ofImage(double[][]... channels) {
    return of(
        new int[] {
          length(Stream.of(channels).map(rows -> rows.length)),
          length(Stream.of(channels).flatMap(Arrays::stream).map(row -> row.length))
        },
        Stream.of(channels).map(Doubles::concat).toArray(double[][]::new));
  }

  /** Returns the filtration of a volume, with an array of slices for each channel. */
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

  /** Returns the filtration with bins, as {@link Rips#withBins} does. */
  public Cubical withBins(int... counts) {
    return new Cubical(cubes, channels, counts);
  }

  /** Returns H_k. */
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
