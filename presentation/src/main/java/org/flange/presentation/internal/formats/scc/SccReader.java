package org.flange.presentation.internal.formats.scc;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flange.field.internal.expressions.Text;
import org.flange.field.internal.running.Limit;
import org.flange.presentation.Degree;
import org.flange.presentation.Homology;
import org.flange.presentation.internal.grid.Grid;
import org.flange.presentation.internal.reading.Reading;
import org.flange.presentation.internal.text.Lines;
import org.flange.presentation.io.Format;

/** Reads scc2020, and AIDA's sums of such presentations. */
public final class SccReader {
  private static final Pattern PARAMETERS = Pattern.compile("(?i)parameters\\s++(\\d{1,4})");

  private static final Pattern MODULO = Pattern.compile("modulo(?: \\(\\d++(?:,\\d++)*+\\))++");

  private SccReader() {}

  public static Homology<?> read(Reading reading) {
    Lines lines = reading.lines;
    int parameters = parameters(lines);
    int[] sizes = BlockReader.sizes(lines);
    int sizesLine = lines.number();
    List<Degree> ideal = ideal(lines, parameters);
    Integer chosen = ideal.isEmpty() ? reading.options.homology : Integer.valueOf(0);
    // A final 0 is not a block, unless the default homology falls on it.
    int blocks =
        sizes.length > (chosen == null ? 2 : 1) && sizes[sizes.length - 1] == 0
            ? sizes.length - 1
            : sizes.length;
    if (blocks == 2 && sizes.length == 2 && sizes[0] > 0 && sizes[1] == 0) {
      reading.note(
          "two sizes are relations and generators, so this module is zero; --homology 0 takes the first block as generators");
    }
    reversals(reading, parameters);
    BlockReader reader = BlockReader.ofFile(reading, parameters, Arrays.copyOf(sizes, blocks));
    if (!ideal.isEmpty()) {
      checkArgument(
          Objects.requireNonNullElse(reading.options.homology, 0) == 0,
          "of a resolution over a quotient ring, only the homology in dimension 0 is read");
      reading.takeQuotient(ideal);
      return reader.cokernelModulo(ideal);
    }
    int top = reader.topDimension();
    if (chosen == null && sizes.length > 3) {
      throw lines.error(
          sizesLine,
          "with "
              + sizes.length
              + " block sizes, choose the homology with --homology K; for a resolution, K is "
              + reader.lowestDimension(top));
    }
    return reader.homology(top, chosen != null ? chosen : blocks == 1 ? top : Math.max(0, top - 1));
  }

  /** Our resolutions over a quotient ring list the exponents of its ideal in a comment. */
  private static List<Degree> ideal(Lines lines, int parameters) {
    List<Degree> ideal = new ArrayList<>();
    for (Lines.Remark comment : lines.comments()) {
      if (MODULO.matcher(comment.text()).matches()) {
        Splitter.on(' ')
            .splitToStream(comment.text())
            .skip(1)
            .map(Degree::parse)
            .forEach(ideal::add);
      }
    }
    ideal.forEach(monomial -> Grid.checkLength(monomial, parameters));
    return ideal;
  }

  /** Leaves the line of the sizes current. */
  private static int parameters(Lines lines) {
    lines.require("the number of parameters");
    int parameters =
        Grid.checkParameters(lines.count("the number of parameters", Limit.PARAMETERS));
    lines.expectEnd();
    lines.require("the block sizes");
    return parameters;
  }

  private static void reversals(Reading reading, int parameters) {
    Lines lines = reading.lines;
    while (lines.next() && lines.accept("--reverse")) {
      while (lines.hasMore()) {
        long axis = lines.natural("an axis");
        checkArgument(
            axis >= 1 && axis <= parameters, "the axes are numbered from 1 to %s", parameters);
        reading.reverse((int) axis - 1);
      }
    }
  }

  public static Homology<?> readSum(Reading reading) {
    Lines lines = reading.lines;
    reading.ignoreHomology(Format.SCC2020SUM);
    lines.require("the number of summands");
    int count = lines.count("the number of summands", Limit.CELLS);
    lines.expectEnd();
    lines.next();
    BlockReader reader = null;
    for (int summand = 0, parameters = 0; summand < count; summand++) {
      checkArgument(
          lines.isOpen(),
          "the file ends after %s of the %s summands declared; is it truncated?",
          summand,
          count);
      if (lines.peek().matches("(?i)(?!scc2020)[a-z][a-z_ -]*+")) {
        lines.require("the presentation of a summand");
      }
      lines.expect("scc2020");
      lines.expectEnd();
      int own = parameters(lines);
      checkArgument(
          reader == null || own == parameters,
          "this summand has %s, but the first has %s",
          Text.count(own, "parameter"),
          parameters);
      parameters = own;
      reader = reader != null ? reader : new BlockReader(reading, parameters, 2);
      int[] sizes = BlockReader.sizes(lines);
      checkArgument(
          sizes.length == 2 || (sizes.length == 3 && sizes[2] == 0),
          "a summand is a presentation, with the sizes 'relations generators 0'");
      lines.next();
      reader.readSummand(Arrays.copyOf(sizes, 2));
    }
    checkArgument(
        !lines.isOpen(), "there are more lines than the %s declared", Text.count(count, "summand"));
    return (reader != null ? reader : new BlockReader(reading, parametersOfEmptySum(lines), 2))
        .homology(1, 0);
  }

  /** AIDA has two parameters; for others, we write a comment. */
  private static int parametersOfEmptySum(Lines lines) {
    return lines.comments().stream()
        .map(comment -> PARAMETERS.matcher(comment.text()))
        .filter(Matcher::matches)
        .mapToInt(comment -> Integer.parseInt(comment.group(1)))
        .findFirst()
        .orElse(2);
  }
}
