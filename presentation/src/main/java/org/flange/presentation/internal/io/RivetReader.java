package org.flange.presentation.internal.io;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.flange.field.internal.Limit;
import org.flange.field.internal.Text;
import org.flange.presentation.Degree;
import org.flange.presentation.Grading;
import org.flange.presentation.Homology;
import org.flange.presentation.internal.IntList;
import org.flange.presentation.internal.Simplices;
import org.flange.presentation.io.Format;
import org.jspecify.annotations.Nullable;

/**
 * Reads RIVET's firep and bifiltration files, with the flags of today or the labels of version 1.0.
 */
public final class RivetReader {
  private static final Pattern FLAG =
      Pattern.compile("(?s)(--[A-Za-z][\\w-]*+|-[A-Za-z])(?:[\\s=]++(.*))?");

  private RivetReader() {}

  static boolean isFlag(String line) {
    return FLAG.matcher(line).matches();
  }

  static Format flags(Reading reading) {
    Lines lines = reading.lines;
    Format format = null;
    int first = lines.number();
    for (; lines.isOpen() && isFlag(lines.peek()); lines.next()) {
      while (lines.hasMore()) {
        String flag = lines.word();
        Format declared =
            flag(reading, flag.equals("-H") ? "--homology" : flag.toLowerCase(Locale.ROOT));
        format = declared != null ? declared : format;
      }
    }
    if (format == null) {
      throw lines.error(
          first,
          "a RIVET file without --datatype firep or --datatype bifiltration is a point cloud, not a module");
    }
    return format;
  }

  /**
   * Consumes a flag's value, and returns the format if the flag names it. Unknown words are
   * skipped.
   */
  private static @Nullable Format flag(Reading reading, String flag) {
    Lines lines = reading.lines;
    switch (flag) {
      case "--datatype" -> {
        String type = lines.token();
        checkArgument(
            type.matches("(?i)firep|bifiltration"),
            "the datatype %s is not a module; for a point cloud or metric space, build a bifiltration first",
            Text.quote(type));
        return Format.valueOf(type.toUpperCase(Locale.ROOT));
      }
      case "--xlabel", "--ylabel" -> {
        reading.label(flag.charAt(2) - 'x', label(lines));
        lines.rest();
      }
      case "--xreverse", "--yreverse" -> {
        if (!lines.accept("false") && !lines.accept("0")) {
          reading.reverse(flag.charAt(2) - 'x');
        }
      }
      case "--homology" -> reading.declaredHomology = lines.count("the homology", Limit.CELLS);
      default -> {}
    }
    return null;
  }

  private static String label(Lines lines) {
    return lines.raw().replaceFirst("(?is)^.*?label[\\s\\p{Z}=]*+", "").strip();
  }

  static void labels(Reading reading) {
    for (int axis = 0; axis < 2; axis++) {
      reading.lines.require("the two axis labels");
      checkArgument(
          !reading.lines.peek().matches("[\\d\\s]++;[-+.\\d\\s]++"),
          "expected an axis label: the header of a RIVET 1.0 file is followed by two");
      String label = reading.lines.raw().strip();
      if (reading.lines.accept("[-]")) {
        reading.reverse(axis);
        label = label.substring(label.indexOf(']') + 1).strip();
      }
      reading.label(axis, label);
    }
    reading.lines.next();
  }

  public static Homology<?> read(Reading reading, Format format) {
    Lines lines = reading.lines;
    if (format == Format.BIFILTRATION) {
      return bifiltration(reading);
    }
    reading.ignoreHomology(format);
    checkArgument(lines.isOpen(), "the file ends before the sizes 't s r'; is it truncated?");
    int[] sizes = BlockReader.sizes(lines);
    checkArgument(sizes.length == 3, "expected the three sizes 't s r', found %s", sizes.length);
    lines.next();
    var reader = new BlockReader(reading, 2, sizes);
    return reader.homology(SccReader.field(reading, reader.firstExplicitLine()), 1);
  }

  private static Homology<?> bifiltration(Reading reading) {
    Lines lines = reading.lines;
    var simplices = new Simplices(2, reading.options.gradingOr(Grading.REAL));
    for (; lines.isOpen(); lines.next()) {
      checkArgument(
          lines.contains(';'), "expected vertices, ';' and grades, but the line has no ';'");
      var vertices = new IntList();
      while (!lines.accept(';')) {
        vertices.add(lines.count("a vertex", Limit.CELLS));
        Limit.BLOCKS.check(vertices.size());
      }
      List<Degree> births = new ArrayList<>();
      do {
        births.add(reading.grade(2));
      } while (lines.hasMore());
      simplices.add(vertices.toArray(), births, lines.number());
    }
    Integer chosen = reading.options.homology();
    return reading.homology(
        simplices.chains(SccReader.field(reading, 0), lines::error),
        chosen != null ? chosen : reading.declaredHomology);
  }
}
