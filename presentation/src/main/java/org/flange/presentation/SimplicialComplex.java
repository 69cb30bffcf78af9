package org.flange.presentation;

import java.util.List;
import org.flange.field.Field;
import org.flange.field.LimitExceededException;
import org.flange.presentation.internal.forms.Simplices;

/**
 * A builder for a simplicial complex that is filtered by several parameters. Each simplex has
 * births, the degrees from which it is present. The simplices may be added in any order, but every
 * face of a simplex must be added too. Instances are mutable and not thread-safe.
 *
 * @since 1.0.0
 */
public final class SimplicialComplex {
  private final Simplices simplices;

  private SimplicialComplex(Simplices simplices) {
    this.simplices = simplices;
  }

  /**
   * Starts a complex in the real grading.
   *
   * @param parameters the number of parameters, which is the number of coordinates of a degree
   * @return a complex without simplices
   * @throws IllegalArgumentException if the number of parameters is not positive
   * @throws LimitExceededException if there are more than 1,000 parameters
   */
  public static SimplicialComplex filtered(int parameters) {
    return filtered(parameters, Grading.REAL);
  }

  /**
   * Starts a complex in a chosen grading.
   *
   * @param parameters the number of parameters, which is the number of coordinates of a degree
   * @param grading the convention for degrees
   * @return a complex without simplices
   * @throws IllegalArgumentException if the number of parameters is not positive
   * @throws LimitExceededException if there are more than 1,000 parameters
   */
  public static SimplicialComplex filtered(int parameters, Grading grading) {
    return new SimplicialComplex(new Simplices(parameters, grading));
  }

  /**
   * Adds a simplex that is present from one degree on.
   *
   * @param birth the degree at which the simplex appears
   * @param vertices the distinct numbers of the simplex's vertices, in any order
   * @return this complex
   * @throws IllegalArgumentException if there is no vertex, a vertex is repeated, or the degree
   *     does not fit the parameters or the grading
   */
  public SimplicialComplex simplex(Degree birth, int... vertices) {
    return simplex(List.of(birth), vertices);
  }

  /**
   * Adds a simplex that is present from each of several degrees on. A simplex that is added more
   * than once has the births of all those calls.
   *
   * @param births the degrees at which the simplex appears
   * @param vertices the distinct numbers of the simplex's vertices, in any order
   * @return this complex
   * @throws IllegalArgumentException if there is no vertex, a vertex is repeated, or a degree does
   *     not fit the parameters or the grading
   */
  public SimplicialComplex simplex(List<Degree> births, int... vertices) {
    simplices.add(vertices, births, 0);
    return this;
  }

  /**
   * Creates the chain complex of the simplices added so far. Each simplex is oriented by the
   * ascending order of its vertices.
   *
   * @param field the field of coefficients
   * @param <T> the type of the field's elements
   * @return the chain complex, with a cell for each simplex
   * @throws IllegalArgumentException if a face is missing or is born after its simplex
   */
  public <T> ChainComplex<T> chains(Field<T> field) {
    return new ChainComplex<>(
        simplices.chains(
            field, 0, simplices.top(), (line, cause) -> new IllegalArgumentException(cause)));
  }

  @Override
  public String toString() {
    return "a filtered simplicial complex of dimension " + simplices.top();
  }
}
