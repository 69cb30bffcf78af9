package org.flange.presentation.internal.io;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.flange.field.Field;
import org.flange.field.internal.Limit;
import org.flange.field.internal.Text;
import org.flange.presentation.Grading;
import org.flange.presentation.internal.Grid;
import org.flange.presentation.io.Format;

/** The settings that open a flange or module file. It leaves the first line after them current. */
public final class Header {
  private final List<Lines.Remark> ringLines = new ArrayList<>();
  private final Field<?> field;
  private final int parameters;
  private final Grading grading;

  public Header(Reading reading, Format format) {
    Lines lines = reading.lines;
    checkVersion(lines.natural("the format version"));
    lines.expectEnd();
    reading.ignoreHomology(format);
    Field<?> named = null;
    Grading declared = null;
    int count = -1;
    while (lines.next()) {
      if (lines.accept("field")) {
        checkArgument(named == null, "the field is given twice");
        named = reading.options.fieldOr(lines.rest());
      } else if (lines.accept("parameters")) {
        checkArgument(count < 0, "the number of parameters is given twice");
        count = lines.count("the number of parameters", Limit.PARAMETERS);
      } else if (lines.accept("grading")) {
        checkArgument(declared == null, "the grading is given twice");
        declared = grading(lines.rest());
        checkArgument(
            format == Format.FLANGE || declared == Grading.INTEGER,
            "a module file has the integer grading");
      } else if (lines.peek().matches("(?is)(variable|cyclic|ideal)\\b.*")) {
        ringLines.add(new Lines.Remark(lines.rest(), lines.number()));
      } else {
        break;
      }
      lines.expectEnd();
    }
    named = named != null ? named : reading.options.field();
    String instead =
        lines.isOpen() ? "found " + Text.quote(lines.peek()) : "the file ends; is it truncated?";
    if (named == null || count < 0) {
      throw new IllegalArgumentException(
          "expected a line such as '"
              + (named == null ? "field Q" : "parameters 2")
              + "' but "
              + instead);
    }
    field = named;
    parameters = hasOtherGrading() ? count : Grid.checkParameters(count);
    grading = declared != null ? declared : Grading.INTEGER;
  }

  static void checkVersion(long version) {
    checkArgument(
        version <= 1,
        "format version %s is newer than this program reads (1); update Flange",
        version);
    checkArgument(version == 1, "there is no format version %s", version);
  }

  static Grading grading(String name) {
    checkArgument(
        name.matches("(?i)integer|real"),
        "the grading is integer or real, not %s",
        Text.quote(name));
    return Grading.valueOf(name.toUpperCase(Locale.ROOT));
  }

  public Field<?> field() {
    return field;
  }

  public int parameters() {
    return parameters;
  }

  public Grading grading() {
    return grading;
  }

  public boolean hasOtherGrading() {
    return !ringLines.isEmpty();
  }

  /** The lines that describe a ring with another grading. */
  public List<Lines.Remark> ringLines() {
    return ringLines;
  }
}
