package org.flange.presentation.internal.formats;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.flange.field.internal.expressions.Text;
import org.flange.presentation.GradedModule;
import org.flange.presentation.internal.formats.algebra.AlgebraText;
import org.flange.presentation.internal.formats.json.JsonReader;
import org.flange.presentation.internal.formats.own.NativeReader;
import org.flange.presentation.internal.formats.rivet.MinpresReader;
import org.flange.presentation.internal.formats.rivet.RivetFlags;
import org.flange.presentation.internal.formats.rivet.RivetReader;
import org.flange.presentation.internal.formats.scc.SccReader;
import org.flange.presentation.internal.reading.Reading;
import org.flange.presentation.internal.text.Lines;
import org.flange.presentation.io.Format;
import org.jspecify.annotations.Nullable;

/** Tells a file's format from its first lines, and hands it to that format's reader. */
public final class Formats {
  private static final int MOST_TITLE_LINES = 5;

  private static final Pattern HEADER =
      Pattern.compile(
          "(?is)(flange|module)\\s++[\\d.]++|scc2020(sum)?|firep|bifiltration|x-grades|--datatype\\b.*|\\{\\s*+(\".*)?");

  /** A format, with the reader of what follows its header. */
  public record Detected(Format format, Supplier<GradedModule<?>> reader) {}

  private Formats() {}

  /** Leaves the lines just past the word that names the format, or past RIVET's flags. */
  public static Detected detect(Reading reading) {
    Lines lines = reading.lines;
    checkArgument(lines.next(), "the file is empty");
    int first = lines.number();
    String opening = lines.peek();
    Optional<Format> language = AlgebraText.language(opening);
    if (language.isPresent() && !RivetFlags.isKnownFlag(opening) && !isTitle(lines)) {
      return new Detected(language.get(), () -> AlgebraText.read(reading, language.get()));
    }
    boolean numbers = false;
    for (int skipped = 0; skipped <= MOST_TITLE_LINES && lines.isOpen() && !numbers; skipped++) {
      if (skipped > 0
          && lines.peek().matches("(?s)(ring )?\\w++\\s*+=.*[(\\[].*")
          && !isTitle(lines)) {
        throw lines.error(
            first,
            Text.quote(opening)
                + " is not understood. Macaulay2 and Singular text is parsed, never run, and may hold only comments and the definitions that docs/algebra.md lists");
      }
      Detected detected = header(reading);
      if (detected != null) {
        if (skipped > 0) {
          reading.note("skipped the title on line " + first + ": " + Text.quote(opening));
        }
        return detected;
      }
      numbers = lines.peek().matches("(?i)points|metric|[-+.\\de]++[\\s,;]++[-+.\\de\\s,;]++");
      lines.next();
    }
    throw lines.error(
        first,
        numbers
            ? "this looks like a point cloud or a table of numbers, not a module; build a filtration from it first"
            : "this is not a module: expected the header flange 1, module 1, scc2020, --datatype, firep or bifiltration, or a ring such as R = QQ[x,y], but found "
                + Text.quote(opening));
  }

  /**
   * Tells whether a header follows soon, so that the current line is only a title, or a mistyped
   * flag.
   */
  private static boolean isTitle(Lines lines) {
    Lines ahead = lines.ahead();
    for (int k = 0; k < MOST_TITLE_LINES && ahead.next(); k++) {
      if (HEADER.matcher(ahead.peek()).matches()) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Detected header(Reading reading) {
    Lines lines = reading.lines;
    if (lines.sees('{')) {
      return new Detected(Format.JSON, () -> JsonReader.read(reading));
    }
    String line = lines.peek().toLowerCase(Locale.ROOT);
    if (RivetFlags.isFlag(line)) {
      int first = lines.number();
      var flags = new RivetFlags(reading);
      return rivet(reading, RivetReader.format(reading, flags, first), flags);
    }
    if (line.matches("(flange|module)(\\s++[\\d.]++)?")) {
      Format format = line.startsWith("flange") ? Format.FLANGE : Format.MODULE;
      lines.expect(format.toString());
      return new Detected(format, () -> NativeReader.read(reading, format));
    }
    return switch (line) {
      case "scc2020" -> new Detected(Format.SCC2020, () -> SccReader.read(reading));
      case "scc2020sum" -> new Detected(Format.SCC2020SUM, () -> SccReader.readSum(reading));
      case "firep" -> rivet(reading, Format.FIREP, RivetReader.labels(reading));
      case "bifiltration" -> rivet(reading, Format.BIFILTRATION, RivetReader.labels(reading));
      case "x-grades" -> new Detected(Format.MINPRES, () -> MinpresReader.read(reading));
      default -> null;
    };
  }

  private static Detected rivet(Reading reading, Format format, RivetFlags flags) {
    return new Detected(
        format,
        () ->
            format == Format.FIREP
                ? RivetReader.firep(reading, flags)
                : RivetReader.bifiltration(reading, flags));
  }
}
