package org.flange.presentation.internal.io;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flange.field.Field;
import org.flange.field.internal.Limit;
import org.flange.presentation.Homology;
import org.flange.presentation.internal.Grid;
import org.flange.presentation.internal.SparseMatrix;

/** Reads scc2020. */
public final class SccReader {
  // One word or an extension is a field's name. Other text is prose, unless it starts with a plain
  // name.
  private static final Pattern FIELD_COMMENT =
      Pattern.compile(
          "(?is)field[\\s:=]++(?:(\\S++|\\S*\\[.*\\))|"
              + "((?:gf\\s*+\\(\\s*+|gf|zz?/)?\\d[\\d^]*+(?:\\s*+\\))?|qq?|double)(?![\\w\\[(]).*)");

  private SccReader() {}

  public static Homology<?> read(Reading reading) {
    Lines lines = reading.lines;
    lines.require("the number of parameters");
    int parameters =
        Grid.checkParameters(lines.count("the number of parameters", Limit.PARAMETERS));
    lines.expectEnd();
    lines.require("the block sizes");
    int[] sizes = BlockReader.sizes(lines);
    Integer chosen = reading.options.homology();
    checkArgument(
        chosen != null || sizes.length <= 3,
        "with %s block sizes, choose the homology with --homology K; for a resolution, K is 0",
        sizes.length);
    // A final 0 is not a block, unless the default homology falls on it.
    int blocks =
        sizes.length > (chosen == null ? 2 : 1) && sizes[sizes.length - 1] == 0
            ? sizes.length - 1
            : sizes.length;
    if (blocks == 2 && sizes.length == 2 && sizes[0] > 0 && sizes[1] == 0) {
      reading.note(
          "two sizes are relations and generators, so this module is zero; --homology 0 takes the first block as generators");
    }
    while (lines.next() && lines.accept("--reverse")) {
      while (lines.hasMore()) {
        long axis = lines.natural("an axis");
        checkArgument(
            axis >= 1 && axis <= parameters, "the axes are numbered from 1 to %s", parameters);
        reading.reverse((int) axis - 1);
      }
    }
    var reader = new BlockReader(reading, parameters, Arrays.copyOf(sizes, blocks));
    return reader.homology(
        field(reading, reader.firstExplicitLine()),
        chosen != null ? chosen : Math.max(0, blocks - 2));
  }

  /** The caller's field, else the one in a comment, else GF(2). */
  static Field<?> field(Reading reading, int firstExplicitLine) {
    Field<?> field = reading.options.field();
    if (field != null) {
      return field;
    }
    for (Lines.Remark comment : reading.lines.fieldComments()) {
      Matcher name = FIELD_COMMENT.matcher(comment.text());
      if (name.matches()) {
        reading.lines.focus(comment.line());
        Field<?> named = reading.options.fieldOr(name.group(name.group(1) != null ? 1 : 2));
        checkArgument(
            field == null || SparseMatrix.isSameField(field, named),
            "an earlier comment names another field");
        field = named;
      }
    }
    reading.lines.focus(0);
    if (field == null && firstExplicitLine > 0) {
      throw reading.lines.error(
          firstExplicitLine,
          "the file has coefficients but names no field; give --field or add a comment such as '# field Q'");
    }
    return field != null ? field : reading.options.fieldOr("GF(2)");
  }
}
