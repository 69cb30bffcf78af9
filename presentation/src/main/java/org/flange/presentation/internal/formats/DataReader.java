package org.flange.presentation.internal.formats;

import java.util.ServiceLoader;
import org.flange.presentation.Homology;
import org.flange.presentation.internal.formats.rivet.RivetFlags;
import org.flange.presentation.internal.reading.Reading;
import org.flange.presentation.io.Format;
import org.jspecify.annotations.Nullable;

/**
 * Builds the filtrations of points, distances and images. It is a service, since its module rests
 * on this one.
 */
public interface DataReader {
  /**
   * Reads from the current line on; the flags are null where that line is the first word of a RIVET
   * 1.0 file.
   */
  Homology<?> table(Reading reading, Format format, @Nullable RivetFlags flags);

  /** Reads a file of which no line has been read. */
  Homology<?> image(Reading reading);

  static DataReader installed() {
    return ServiceLoader.load(DataReader.class, DataReader.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "reading a point cloud, distances or an image needs org.flange:filtrations"));
  }
}
