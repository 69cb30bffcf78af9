package org.flange.presentation.internal.formats.algebra;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.flange.field.Field;
import org.flange.presentation.Degree;
import org.flange.presentation.internal.polynomials.TermMatrix;
import org.flange.presentation.internal.polynomials.TermParser;
import org.flange.presentation.internal.reading.Reading;

/**
 * A polynomial ring of a script, or its quotient by a monomial ideal.
 *
 * @param fieldName as the text gives it, whatever field the caller has chosen
 * @param multigraded whether degrees in the text, if they have the right length, are those of the
 *     ℤⁿ-grading
 */
record Ring(
    String fieldName, TermParser<Object> parser, boolean multigraded, TermMatrix<Object> ideal) {
  @SuppressWarnings("unchecked") // Elements only ever go back to the field that made them.
  static Ring of(Reading reading, String fieldName, List<String> variables, boolean multigraded) {
    var parser = new TermParser<>((Field<Object>) reading.field.byDefault(fieldName), variables);
    return new Ring(fieldName, parser, multigraded, new TermMatrix<>(parser));
  }

  /** For a text without a ring of its own. */
  static Ring implied(Reading reading) {
    checkArgument(
        !reading.options.variables.isEmpty(),
        "the variables are not known: add a line such as R = QQ[x,y] above, or give --variables x,y");
    return of(reading, "Q", reading.options.variables, true);
  }

  int size() {
    return parser.variables().size();
  }

  /** A matrix with one row, whose generator is the ring's 1. */
  TermMatrix<Object> row() {
    var matrix = new TermMatrix<>(parser);
    matrix.rowDegree(0, Degree.of(new long[size()]));
    return matrix;
  }

  Ring modulo(TermMatrix<Object> more) {
    TermMatrix<Object> sum = ideal.copy();
    sum.reach(1, 0);
    sum.appendEntries(more);
    return new Ring(fieldName, parser, multigraded, sum);
  }
}
