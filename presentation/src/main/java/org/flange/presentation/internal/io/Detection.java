package org.flange.presentation.internal.io;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Locale;
import org.flange.field.internal.Text;
import org.flange.presentation.io.Format;
import org.jspecify.annotations.Nullable;

/** Tells a file's format from its first lines. */
public final class Detection {
  private static final int MOST_TITLE_LINES = 5;

  private Detection() {}

  /** Leaves the lines just past the word that names the format, or past RIVET's flags. */
  public static Format format(Reading reading) {
    Lines lines = reading.lines;

    checkArgument(lines.next(), "the file is empty");
    int first = lines.number();
    String opening = lines.peek();
    boolean numbers = false;
    for (int skipped = 0; skipped <= MOST_TITLE_LINES && lines.isOpen() && !numbers; skipped++) {
      Format format = header(reading);
      if (format != null) {
        if (skipped > 0) {
          reading.note("skipped the title on line " + first + ": " + Text.quote(opening));
        }
        return format;
      }
      numbers = lines.peek().matches("(?i)points|metric|[-+.\\de]++[\\s,;]++[-+.\\de\\s,;]++");
      lines.next();
    }
    throw lines.error(
        first,
        numbers
            ? "this looks like a point cloud or a table of numbers, not a module; build a filtration from it first"
            : "this is not a module: expected the header flange 1, module 1, scc2020, --datatype, firep or bifiltration, but found "
                + Text.quote(opening));
  }

  private static @Nullable Format header(Reading reading) {
    Lines lines = reading.lines;
    if (lines.sees('{')) {
      return Format.JSON;
    }
    String line = lines.peek().toLowerCase(Locale.ROOT);
    if (RivetReader.isFlag(line)) {
      return RivetReader.flags(reading);
    }
    for (Format format : Format.values()) {
      boolean own = format == Format.FLANGE || format == Format.MODULE;
      if (format != Format.JSON
          && line.matches(format + (own ? "(\\s++[\\d.]++)?" : ""))
          && lines.accept(format.toString())) {
        if (format == Format.FIREP || format == Format.BIFILTRATION) {
          RivetReader.labels(reading);
        }
        return format;
      }
    }
    return null;
  }
}
