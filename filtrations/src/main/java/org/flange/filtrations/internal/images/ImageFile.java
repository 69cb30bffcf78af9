package org.flange.filtrations.internal.formats;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.flange.field.internal.expressions.Text;
import org.flange.filtrations.internal.cubical.CubicalComplex;
import org.flange.presentation.Coordinate;
import org.flange.presentation.internal.reading.Reading;
import org.jspecify.annotations.Nullable;

/** The stored samples of an image's chosen channels, with no conversion of colours. */
final class ImageFile {
  private static final int PNG_COLOUR_TYPE = 25;

  final CubicalComplex cubes;
  final List<List<Coordinate>> channels = new ArrayList<>();
  private final BufferedImage image;
  private final @Nullable IndexColorModel palette;

  ImageFile(Reading reading) {
    String head = reading.lines.buffer().peek(PNG_COLOUR_TYPE + 1);
    reading
        .flag("--datatype")
        .ifPresent(
            type ->
                checkArgument(
                    type.equalsIgnoreCase("image"), "this is an image, not %s", Text.quote(type)));
    try (var in =
        new javax.imageio.stream.MemoryCacheImageInputStream(reading.lines.buffer().rest())) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      checkArgument(readers.hasNext(), "this is no PNG, JPEG, GIF, BMP or TIFF image");
      ImageReader reader = readers.next();
      reader.setInput(in, false, true);
      reader.addIIOReadWarningListener(
          (source, warning) -> reading.note("warning: " + Text.abridge(warning)));
      // The size is checked before anything is unpacked.
      cubes = new CubicalComplex(new int[] {reader.getHeight(0), reader.getWidth(0)});
      image = reader.read(0);
      if (reader.getNumImages(true) > 1) {
        reading.note("only the first of the file's images is read");
      }
      reader.dispose();
    } catch (IOException | IndexOutOfBoundsException | NegativeArraySizeException e) {
      throw new IllegalArgumentException("the image is damaged or truncated", e);
    }
    // Java gives a grey PNG of few bits a palette that the file does not have.
    boolean storedGrey = head.startsWith("PNG", 1) && head.charAt(PNG_COLOUR_TYPE) == 0;
    palette =
        !storedGrey && image.getColorModel() instanceof IndexColorModel colours ? colours : null;
    boolean grey =
        storedGrey
            || (palette == null
                ? image.getColorModel().getNumColorComponents() == 1
                : hasOnlyGreys(palette));
    checkArgument(
        grey || image.getColorModel().getNumColorComponents() == 3,
        "only grey and RGB images are read");
    boolean alpha = !storedGrey && image.getColorModel().hasAlpha();
    List<String> names =
        Splitter.on(',')
            .trimResults()
            .splitToList(
                reading
                    .flag("--channels")
                    .orElse(grey ? "grey" : "red,green,blue")
                    .toLowerCase(Locale.ROOT));
    for (String name : names) {
      int band =
          name.matches("gr[ae]y")
              ? (grey ? 0 : -1)
              : name.matches("r|red|g|green|b|blue")
                  ? (grey ? 0 : "rgb".indexOf(name.charAt(0)))
                  : name.matches("a|alpha") && alpha ? (grey && palette == null ? 1 : 3) : -1;
      checkArgument(
          band >= 0,
          "--channels: this image has %s%s, not %s",
          grey ? "grey" : "r, g, b",
          alpha ? " and a" : "",
          Text.quote(name));
      reading.label(channels.size(), name);
      channels.add(Lists.transform(Ints.asList(samples(band)), sample -> Coordinate.of(sample)));
    }
    if (channels.size() == 3
        && channels.get(0).equals(channels.get(1))
        && channels.get(0).equals(channels.get(2))) {
      reading.note("the three channels are equal; --channels r gives one parameter");
    }
    if (alpha && names.stream().noneMatch(name -> name.startsWith("a"))) {
      reading.note("the transparency is not used; --channels can name it as a");
    }
  }

  private static boolean hasOnlyGreys(IndexColorModel palette) {
    return IntStream.range(0, palette.getMapSize())
        .allMatch(
            i ->
                palette.getRed(i) == palette.getGreen(i)
                    && palette.getRed(i) == palette.getBlue(i));
  }

  private int[] samples(int band) {
    Raster raster = image.getRaster();
    checkArgument(
        raster.getTransferType() <= java.awt.image.DataBuffer.TYPE_INT,
        "only images of whole numbers are read");
    IndexColorModel colours = palette;
    int[] samples =
        raster.getSamples(
            0,
            0,
            image.getWidth(),
            image.getHeight(),
            colours == null ? band : 0,
            new int[cubes.pixels()]);
    return colours == null
        ? samples
        : Arrays.stream(samples)
            .map(index -> (colours.getRGB(index) >>> (band == 3 ? 24 : 16 - 8 * band)) & 0xff)
            .toArray();
  }
}
