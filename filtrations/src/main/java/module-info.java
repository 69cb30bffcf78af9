/** Filtered complexes of point clouds, distances and images. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("requires-automatic") // TwelveMonkeys names its modules in their manifests.
module org.flange.filtrations {
  requires transitive org.flange.presentation;
  requires com.google.common;
  requires com.twelvemonkeys.imageio.core;
  requires com.twelvemonkeys.imageio.metadata;
  requires com.twelvemonkeys.imageio.tiff;
  requires java.desktop;
  requires org.apache.commons.csv;
  requires org.apache.commons.numbers.core;

  exports org.flange.filtrations;

  provides org.flange.presentation.internal.formats.DataReader with
      org.flange.filtrations.internal.formats.DataFiles;
}
