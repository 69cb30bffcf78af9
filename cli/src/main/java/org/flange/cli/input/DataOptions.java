package org.flange.cli.input;

import java.util.Arrays;
import java.util.List;
import org.flange.presentation.io.ModuleReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** RIVET's flags, and those for tables and images. */
public final class DataOptions {
  @Option(
      names = "--datatype",
      paramLabel = "TYPE",
      description = "points, points_fn, metric, metric_fn, image, bifiltration or firep.")
  @Nullable String datatype;

  @Option(
      names = "--coordinates",
      paramLabel = "x,y,...",
      description = "The columns of a table that hold the points.")
  @Nullable String coordinates;

  @Option(
      names = "--values",
      paramLabel = "f,g,...",
      description = "The columns that hold functions; each is a parameter, before the scale.")
  @Nullable String values;

  @Option(
      names = "--function",
      paramLabel = "NAME[p]",
      description =
          "Compute descending values: balldensity[r], gaussian[sigma] or eccentricity[p].")
  @Nullable String function;

  @Option(
      names = "--bifil",
      paramLabel = "function|degree",
      description = "The Rips filtration (default: function if there are values).")
  @Nullable String bifil;

  @Option(
      names = "--maxdist",
      paramLabel = "D",
      description = "Keep the edges of length at most D.")
  @Nullable String maxdist;

  @Option(
      names = "--channels",
      paramLabel = "r,g,...",
      description = "The channels of an image (default: all its colours).")
  @Nullable String channels;

  @Option(names = "--xreverse", description = "Take the first axis as descending.")
  boolean xreverse;

  @Option(names = "--yreverse", description = "Take the second axis as descending.")
  boolean yreverse;

  @Option(names = "--xlabel", paramLabel = "TEXT", description = "Name the first axis.")
  @Nullable String xlabel;

  @Option(names = "--ylabel", paramLabel = "TEXT", description = "Name the second axis.")
  @Nullable String ylabel;

  ModuleReader apply(ModuleReader reader) {
    List<String> flags =
        List.of(
            "datatype",
            "coordinates",
            "values",
            "function",
            "bifil",
            "maxdist",
            "channels",
            "xreverse",
            "yreverse",
            "xlabel",
            "ylabel");
    List<@Nullable String> given =
        Arrays.asList(
            datatype,
            coordinates,
            values,
            function,
            bifil,
            maxdist,
            channels,
            xreverse ? "" : null,
            yreverse ? "" : null,
            xlabel,
            ylabel);
    for (int k = 0; k < flags.size(); k++) {
      String value = given.get(k);
      reader = value == null ? reader : reader.withFlag("--" + flags.get(k), value);
    }
    return reader;
  }
}
