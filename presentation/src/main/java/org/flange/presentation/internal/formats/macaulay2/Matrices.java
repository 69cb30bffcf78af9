package org.flange.presentation.internal.formats.macaulay2;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import org.flange.presentation.Degree;
import org.flange.presentation.internal.formats.algebra.GradedMatrix;
import org.flange.presentation.internal.formats.algebra.GradedMatrix.Role;
import org.flange.presentation.internal.formats.algebra.Ideal.Listing;
import org.flange.presentation.internal.formats.algebra.Ring;
import org.flange.presentation.internal.formats.macaulay2.Values.Gap;
import org.flange.presentation.internal.formats.macaulay2.Values.Items;
import org.flange.presentation.internal.formats.macaulay2.Values.Numbers;
import org.flange.presentation.internal.formats.macaulay2.Values.Option;
import org.flange.presentation.internal.formats.macaulay2.Values.Symbol;
import org.flange.presentation.internal.formats.script.Refusal;
import org.flange.presentation.internal.formats.script.Token;

/** The ways in which Macaulay2 text gives the entries of a matrix. */
record Matrices(Scope scope) {
  static GradedMatrix matrix(Object value) {
    if (value instanceof GradedMatrix matrix && matrix.role() == Role.MATRIX) {
      return matrix;
    }
    throw Values.expected("a matrix", value);
  }

  /** The function matrix, of a list of rows. */
  Object ofRows(Object value) {
    if (!(value instanceof Items rows)) {
      return matrix(value);
    }
    Optional<Ring> known = Scope.ringOf(rows.values());
    if (known.isEmpty() && scope.reading.options.variables.isEmpty() && hasOnlyNumbers(rows)) {
      return new Numbers(rows);
    }
    Ring ring = known.orElseGet(scope::latest);
    GradedMatrix matrix = GradedMatrix.free(ring, rows.size()).from(GradedMatrix.free(ring, 0));
    putRows(matrix, rows);
    return matrix;
  }

  private static boolean hasOnlyNumbers(Items items) {
    return items.values().stream()
        .allMatch(
            value -> value instanceof Items inner ? hasOnlyNumbers(inner) : Values.isNumber(value));
  }

  /** The function map, from a target, a source that may be left out, and the entries. */
  GradedMatrix map(List<Object> arguments) {
    GradedMatrix target = free(arguments.get(0));
    boolean hasSource = !(arguments.get(1) instanceof Gap);
    GradedMatrix source = hasSource ? free(arguments.get(1)) : GradedMatrix.free(target.ring(), 0);
    checkArgument(source.ring() == target.ring(), "these modules belong to different rings");
    GradedMatrix matrix = target.from(source);
    Object entries =
        arguments.get(2) instanceof Numbers numbers ? numbers.rows() : arguments.get(2);
    int height = target.entries().height();
    int width = source.entries().height();
    if (entries instanceof Items list
        && list.values().stream().allMatch(Option.class::isInstance)) {
      putPositions(matrix, list);
    } else if (entries instanceof Items rows) {
      checkFit(rows.size() == height && (putRows(matrix, rows) == width || !hasSource));
    } else if (!entries.equals(BigInteger.ZERO)) {
      GradedMatrix given = matrix(entries);
      checkArgument(given.ring() == target.ring(), "expected a matrix over this ring");
      checkArgument(
          given.columns() == Listing.TYPED || given.columns() == Listing.SORTED,
          "the order of the generators of a computed ideal is not known, so they make no map");
      checkFit(
          given.entries().height() == height && (given.entries().width() == width || !hasSource));
      matrix.entries().putAll(given.entries());
    }
    checkFit(
        matrix.entries().height() == height && (matrix.entries().width() == width || !hasSource));
    return matrix;
  }

  private static void checkFit(boolean fits) {
    checkArgument(fits, "the matrix does not fit the ranks of its free modules");
  }

  private static GradedMatrix free(Object value) {
    if (value instanceof GradedMatrix module && module.role() == Role.COKERNEL && module.isFree()) {
      return module;
    }
    throw Values.expected("a free module such as R^2", value);
  }

  /** Returns the length of the rows. */
  private int putRows(GradedMatrix matrix, Items rows) {
    int width = 0;
    for (int i = 0; i < rows.size(); i++) {
      Items row =
          Values.as(Items.class, rows.values().get(i), "a list as a row of the matrix").spliced();
      if (i > 0 && row.size() != width) {
        throw new Refusal(
            rows.lines().get(i),
            "the rows of the matrix differ in length: " + width + " and " + row.size());
      }
      width = row.size();
      for (int j = 0; j < width; j++) {
        put(matrix, i, j, row.values().get(j), row.lines().get(j));
      }
    }
    return width;
  }

  private void putPositions(GradedMatrix matrix, Items entries) {
    Set<List<Integer>> seen = new HashSet<>();
    for (int k = 0; k < entries.size(); k++) {
      Option entry = (Option) entries.values().get(k);
      List<Integer> position =
          Values.as(Items.class, entry.key(), "a position such as (0,1)").values().stream()
              .map(index -> Values.smallInteger(index, "an index"))
              .toList();
      checkArgument(
          position.size() == 2 && Collections.min(position) >= 0,
          "%s is no position in a matrix",
          position);
      checkArgument(seen.add(position), "the entry at %s is given twice", position);
      put(matrix, position.get(0), position.get(1), entry.value(), entries.lines().get(k));
    }
  }

  private void put(GradedMatrix matrix, int row, int column, Object entry, int line) {
    if (entry instanceof Symbol) {
      scope.checkNoUnknownRing();
    }
    Refusal.at(
        line,
        () -> {
          matrix.put(row, column, Values.element(entry, matrix.ring()), line);
          return matrix;
        });
  }

  /** Rows such as {@code {1,0} | x2 y |}, pasted from Macaulay2's output, over the latest ring. */
  GradedMatrix printed(Token token) {
    Ring ring = scope.latest();
    List<Degree> degrees = new ArrayList<>();
    List<Object> rows = new ArrayList<>();
    List<Integer> lines = new ArrayList<>();
    int line = token.line();
    for (Matcher row = Statements.PRINTED_ROW.matcher(token.text()); row.find(); ) {
      line += CharMatcher.is('\n').countIn(row.group());
      if (row.group(3).isEmpty()) {
        throw new Refusal(
            line,
            "the row has no closing '|'; if Macaulay2 wrapped the matrix, paste what toString prints instead");
      }
      if (row.group(1) != null) {
        degrees.add(Degree.parse(row.group(1)));
      }
      List<String> entries =
          Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().splitToList(row.group(2));
      rows.add(
          Items.of(
              '{',
              Refusal.at(
                  line,
                  () ->
                      entries.stream()
                          .map(entry -> ring.printed(entry.equals(".") ? "0" : entry))
                          .toList()),
              line));
      lines.add(line);
    }
    checkArgument(
        degrees.isEmpty() || degrees.size() == rows.size(),
        "only some rows of the matrix have a degree");
    GradedMatrix target =
        degrees.isEmpty() ? GradedMatrix.free(ring, rows.size()) : GradedMatrix.free(ring, degrees);
    return map(List.of(target, new Gap(), Items.of('{', rows, lines)));
  }
}
