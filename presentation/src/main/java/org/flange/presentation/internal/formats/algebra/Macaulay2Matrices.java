package org.flange.presentation.internal.formats.algebra;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flange.field.internal.running.Limit;
import org.flange.presentation.Degree;
import org.flange.presentation.internal.forms.SpacesDraft;
import org.flange.presentation.internal.polynomials.TermMatrix;
import org.flange.presentation.internal.reading.Reading;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which Macaulay2 text lists the entries of a matrix and the degrees of a free module.
 */
record Macaulay2Matrices(Reading reading, Script script, Ring ring) {
  /** The start of a row as Macaulay2 prints it. */
  static final Pattern PRINTED =
      Pattern.compile("\\s*+(?:\\{([-\\d,\\s]*+)})?\\s*+\\|([^|\\n]*+)(\\|?)");

  private static final Pattern POSITION =
      Pattern.compile("\\(\\s*+(\\d{1,9})\\s*+,\\s*+(\\d{1,9})\\s*+\\)\\s*+=>");
  private static final Pattern REPEATED = Pattern.compile("(\\d{1,9})\\s*+:");

  /**
   * A list of rows, or of positions with their entries, or 0. A matrix that has a size already must
   * keep it.
   */
  void entries(TermMatrix<Object> matrix, boolean hasHeight, boolean hasWidth) {
    int height = matrix.height();
    int width = matrix.width();
    List<Integer> lengths = new ArrayList<>();
    Set<List<Integer>> positions = new HashSet<>();
    if (!script.accept('0')) {
      script.list(
          () -> {
            Matcher position = script.accept(POSITION);
            if (position != null) {
              List<Integer> cell =
                  List.of(Integer.parseInt(position.group(1)), Integer.parseInt(position.group(2)));
              checkArgument(positions.add(cell), "the entry at %s is given twice", cell);
              put(matrix, cell.get(0), cell.get(1));
              return;
            }
            int[] length = {0};
            script.list(() -> put(matrix, lengths.size(), length[0]++));
            endRow(matrix, lengths, length[0]);
          });
    }
    checkArgument(
        positions.isEmpty() || lengths.isEmpty(),
        "a matrix is given by rows or by positions, not by both");
    int rows = lengths.isEmpty() ? matrix.height() : lengths.size();
    int columns = lengths.isEmpty() ? matrix.width() : lengths.get(0);
    checkArgument(
        (!hasHeight || rows == height) && (!hasWidth || columns == width),
        "the matrix is %s by %s, which does not fit the ranks of its free modules",
        rows,
        columns);
  }

  private void put(TermMatrix<Object> matrix, int row, int column) {
    int place = script.place();
    matrix.put(row, column, script.item(), place);
  }

  private static void endRow(TermMatrix<Object> matrix, List<Integer> lengths, int length) {
    lengths.add(length);
    checkArgument(
        length == lengths.get(0),
        "the rows of the matrix differ in length: %s and %s",
        lengths.get(0),
        length);
    matrix.reach(lengths.size(), length);
  }

  /** Rows such as {@code {1,0} | x2 y |}. */
  TermMatrix<Object> printed() {
    var matrix = new TermMatrix<>(ring.parser());
    List<Integer> lengths = new ArrayList<>();
    for (Matcher row = script.accept(PRINTED); row != null; row = script.accept(PRINTED)) {
      checkArgument(
          !row.group(3).isEmpty(),
          "the row has no closing '|'; if Macaulay2 wrapped the matrix, paste what toString prints instead");
      matrix.rowDegree(lengths.size(), row.group(1) == null ? null : multidegree(row.group(1)));
      int length = 0;
      for (String entry : Splitter.onPattern("\\s++").omitEmptyStrings().split(row.group(2))) {
        matrix.put(
            lengths.size(),
            length++,
            entry.equals(".") ? "0" : ring.parser().expand(entry),
            row.end());
      }
      endRow(matrix, lengths, length);
    }
    return matrix;
  }

  /** The list in R^{…}, whose items are the negated degrees of the generators. */
  TermMatrix<Object> free() {
    var matrix = new TermMatrix<>(ring.parser());
    script.list(
        () -> {
          Matcher repeated = script.accept(REPEATED);
          Degree twist = multidegree(script.item().replaceAll("^\\{|}$", ""));
          int end = matrix.height() + (repeated == null ? 1 : Integer.parseInt(repeated.group(1)));
          Limit.TOTAL_DIMENSION.check(end);
          while (matrix.height() < end) {
            matrix.rowDegree(matrix.height(), twist == null ? null : twist.negate());
          }
        });
    return matrix;
  }

  private @Nullable Degree multidegree(String text) {
    Degree degree = Degree.parse(text);
    SpacesDraft.checkIntegers(degree, degree.parameters());
    if (ring.multigraded() && degree.parameters() == ring.size()) {
      return degree;
    }
    reading.note(
        "the degrees in the text are not multidegrees; they are ignored, and inferred from the entries");
    return null;
  }
}
