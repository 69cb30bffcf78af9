package org.flange.presentation.io;

import java.util.List;
import java.util.stream.IntStream;
import org.flange.field.internal.expressions.Text;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Cores;
import org.flange.presentation.Degree;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.GradedModule;
import org.flange.presentation.Homology;
import org.flange.presentation.MonomialIdeal;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.internal.grid.Grid;
import org.flange.presentation.internal.polynomials.Monomials;
import org.flange.presentation.internal.reading.Reading;

/**
 * What a file held; immutable.
 *
 * @param <T> the type of the field's elements
 */
public final class ModuleFile<T> {
  private final GradedModule<T> module;
  private final Format format;
  private final List<Axis> axes;
  private final List<String> variables;
  private final List<String> notes;
  private final List<List<Coordinate>> points;

  private final List<Degree> quotient;

  ModuleFile(GradedModule<T> module, Format format, Reading reading) {
    this.module = module;
    this.format = format;
    axes = reading.axes(module.parameters());
    variables = reading.variables();
    notes = reading.notes();
    points = reading.points;
    quotient = reading.quotient();
  }

  /** Returns the module, in the form that the file gave it. */
  public GradedModule<T> module() {
    return module;
  }

  /** Returns the file's format. */
  public Format format() {
    return format;
  }

  /** Returns what the file says of each parameter. */
  public List<Axis> axes() {
    return axes;
  }

  /** Tells whether the variables have names of their own, from a ring or from the reader. */
  public boolean namesVariables() {
    return !variables.isEmpty();
  }

  /** Returns the names of the variables, by default x1, x2, and so on. */
  public List<String> variables() {
    return namesVariables() ? variables : Monomials.standardNames(module.parameters());
  }

  /**
   * {@return the ideal I if the file defines its module over the ring R/I, and else the zero ideal}
   *
   * @since 1.2.0
   */
  public MonomialIdeal ringIdeal() {
    return MonomialIdeal.of(variables(), quotient);
  }

  /** Returns the points of a point cloud, and none for any other file. */
  public List<List<Coordinate>> points() {
    return points;
  }

  /** Returns remarks for the user on how the file was understood. */
  public List<String> notes() {
    return notes;
  }

  /**
   * Returns remarks on a query at this degree: where the file has a coordinate that differs from it
   * only by rounding.
   */
  public List<String> notesOn(Degree degree) {
    Grid grid =
        module instanceof MonomialMatrix<T> matrix
            ? Cores.of(matrix).grid()
            : module instanceof Homology<T> homology
                ? Cores.of(homology.complex()).grid()
                : module instanceof FreePresentation<T> presentation
                    ? Cores.of(presentation).grid()
                    : null;
    if (grid == null || degree.parameters() != grid.parameters()) {
      return List.of();
    }
    return IntStream.range(0, degree.parameters())
        .boxed()
        .flatMap(
            k ->
                grid
                    .nearMiss(k, degree.get(k))
                    .map(
                        other ->
                            "on axis "
                                + (k + 1)
                                + " the file has "
                                + Text.abridge(other.toString())
                                + ", which differs from "
                                + degree.get(k)
                                + " only as a double does; coordinates are compared exactly")
                    .stream())
        .toList();
  }

  @Override
  public String toString() {
    return "a " + format + " file over " + module.field().name();
  }
}
