package org.flange.presentation.internal.formats.algebra;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.flange.field.internal.expressions.Text;
import org.flange.field.internal.running.Limit;
import org.flange.presentation.Cores;
import org.flange.presentation.Degree;
import org.flange.presentation.GradedModule;
import org.flange.presentation.Grading;
import org.flange.presentation.internal.forms.Complex;
import org.flange.presentation.internal.polynomials.TermMatrix;
import org.flange.presentation.internal.reading.Reading;

/** An ideal, a matrix or a module of a script: a matrix of terms, and what is made of it. */
record Definition(Kind kind, Ring ring, TermMatrix<Object> matrix) {
  enum Kind {
    IDEAL,
    MATRIX,
    COKERNEL,
    IMAGE,
    KERNEL,
    FACETS
  }

  Definition as(Kind other) {
    return new Definition(other, ring, matrix);
  }

  /** The module, after the variables' names and any notes have gone to the reading. */
  GradedModule<?> module(
      Reading reading, Script script, Grading natural, UnaryOperator<Degree> relabel) {
    List<String> variables = ring.parser().variables();
    checkArgument(
        reading.options.variables.isEmpty() || reading.options.variables.equals(variables),
        "the ring has the variables %s, not those of --variables",
        Text.abridge(String.join(",", variables)));
    reading.nameVariables(variables);
    if (!matrix.isMonomial()) {
      reading.field.declared(ring.fieldName());
    }
    if (ring.parser().hasUsedSymbol() && ring.fieldName().matches("GF\\([\\d^]++\\)")) {
      reading.note(
          "the generator of "
              + ring.fieldName()
              + " is taken as that of "
              + ring.parser().field().name()
              + ", which need not be the Conway polynomial's root");
    }
    Grading grading = reading.options.gradingOr(natural);
    boolean asIdeal = reading.options.asIdeal;
    checkArgument(
        !asIdeal || (matrix.height() == 1 && kind != Kind.KERNEL && kind != Kind.FACETS),
        "--as ideal needs an ideal, or a matrix with one row");
    if (kind == Kind.FACETS) {
      return Cores.wrap(
          TermMatrix.faceRing(ring.parser().field(), ring.size(), matrix.exponents())
              .withGrading(grading));
    }
    TermMatrix<Object> relations = matrix;
    if (ring.ideal().width() > 0) {
      checkArgument(
          !asIdeal && kind != Kind.IMAGE && kind != Kind.KERNEL,
          "over a quotient ring only cokernels are understood; define this before the quotient, or after 'use R'");
      reading.note("this is defined over a quotient ring, whose ideal therefore acts as zero");
      Limit.TOTAL_DIMENSION.check((long) matrix.height() * ring.ideal().width());
      relations = matrix.copy();
      for (int row = 0; row < matrix.height(); row++) {
        relations.append(ring.ideal(), row);
      }
    }
    Complex<Object> map = relations.graded(grading, relabel, script::error);
    return asIdeal || kind == Kind.IMAGE
        ? Cores.wrap(TermMatrix.image(map))
        : kind == Kind.KERNEL ? Cores.wrap(map).homology(1) : Cores.presentation(map);
  }

  /**
   * The definition that the caller has named, or else the last. They come in the order of the text.
   */
  static Definition choose(Reading reading, Map<String, Definition> definitions) {
    checkArgument(!definitions.isEmpty(), "the text defines no ideal, module or matrix");
    String name =
        Objects.requireNonNullElse(
            reading.options.name, List.copyOf(definitions.keySet()).get(definitions.size() - 1));
    Definition chosen = definitions.get(name);
    if (chosen == null) {
      throw new IllegalArgumentException(
          "no ideal, module or matrix is named "
              + Text.quote(name)
              + "; there are "
              + Text.abridge(String.join(", ", definitions.keySet())));
    }
    if (reading.options.name == null
        && definitions.values().stream()
            .anyMatch(other -> !other.equals(chosen) && other.matrix.width() > 0)) {
      reading.note(
          "taking the last definition"
              + (name.isEmpty() ? "" : ", " + name)
              + "; --name chooses another");
    }
    return chosen;
  }
}
