package org.flange.presentation.io;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.flange.field.Field;
import org.flange.field.LimitExceededException;
import org.flange.presentation.GradedModule;
import org.flange.presentation.Grading;
import org.flange.presentation.internal.io.Detection;
import org.flange.presentation.internal.io.Header;
import org.flange.presentation.internal.io.JsonReader;
import org.flange.presentation.internal.io.Lines;
import org.flange.presentation.internal.io.NativeReader;
import org.flange.presentation.internal.io.Options;
import org.flange.presentation.internal.io.Reading;
import org.flange.presentation.internal.io.RivetReader;
import org.flange.presentation.internal.io.SccReader;

/**
 * Reads a module from a file of any {@link Format}, in time about linear in its size plus the
 * checks of the module's builder. A reader is immutable and may be shared.
 *
 * <p>Bad input throws an {@link InputException}, and input past a limit a {@link
 * LimitExceededException}.
 */
public final class ModuleReader {
  private final Options options;

  private ModuleReader(Options options) {
    this.options = options;
  }

  /** Returns a reader that takes the field, the homology and the grading from each file. */
  public static ModuleReader create() {
    return new ModuleReader(Options.DEFAULT);
  }

  /** Returns a reader that takes H_k of a complex. */
  public ModuleReader withHomology(int k) {
    checkArgument(k >= 0, "homology cannot have a negative dimension");
    return new ModuleReader(new Options(null, options.tolerance(), k, options.grading()));
  }

  /** Returns a reader that gives the module in this grading; spaces and maps stay in integers. */
  public ModuleReader withGrading(Grading grading) {
    return new ModuleReader(new Options(null, options.tolerance(), options.homology(), grading));
  }

  /** Returns a reader that uses this tolerance when a file names the field {@code double}. */
  public ModuleReader withTolerance(double tolerance) {
    checkArgument(
        tolerance > 0 && tolerance < 1,
        "the tolerance must lie between 0 and 1, not %s",
        tolerance);
    return new ModuleReader(new Options(null, tolerance, options.homology(), options.grading()));
  }

  /** Reads a file over the field that it names. */
  public ModuleFile<?> read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString());
    }
  }

  /** Reads a file's coefficients in this field, whichever it names. */
  public <T> ModuleFile<T> read(Path file, Field<T> field) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString(), field);
    }
  }

  /** Reads a stream to its end and leaves it open; errors call it by the name. */
  public ModuleFile<?> read(InputStream in, String name) throws IOException {
    return Lines.read(in, name, lines -> read(lines, options));
  }

  /** Reads a stream's coefficients in this field, whichever it names. */
  @SuppressWarnings("unchecked") // A field in the options is the field of the result.
  public <T> ModuleFile<T> read(InputStream in, String name, Field<T> field) throws IOException {
    return (ModuleFile<T>) Lines.read(in, name, lines -> read(lines, options.withField(field)));
  }

  /** Reads a module from text. */
  public GradedModule<?> parse(String text) {
    try {
      return read(new ByteArrayInputStream(text.getBytes(UTF_8)), "text").module();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ModuleFile<?> read(Lines lines, Options options) {
    var reading = new Reading(lines, options);
    Format format = Detection.format(reading);
    GradedModule<?> module =
        switch (format) {
          case JSON -> JsonReader.read(reading);
          case SCC2020 -> SccReader.read(reading);
          case FIREP, BIFILTRATION -> RivetReader.read(reading, format);
          case FLANGE, MODULE -> {
            var header = new Header(reading, format);
            if (header.hasOtherGrading()) {
              throw new OtherGradingException(lines.source(), header.ringLines().get(0).line());
            }
            yield NativeReader.read(reading, header, format);
          }
        };
    return new ModuleFile<>(module, format, reading.axes(module.parameters()), reading.notes());
  }
}
