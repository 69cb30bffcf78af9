package org.flange.presentation;

import java.util.List;
import org.flange.field.Field;
import org.flange.presentation.internal.forms.Simplices;

/** Collects a multifiltered simplicial complex, in any order of its simplices. Not thread-safe. */
public final class SimplicialComplex {
  private final Simplices simplices;

  private SimplicialComplex(Simplices simplices) {
    this.simplices = simplices;
  }

  /** Starts a complex in the real grading. */
  public static SimplicialComplex filtered(int parameters) {
    return filtered(parameters, Grading.REAL);
  }

  /** Starts a complex. */
  public static SimplicialComplex filtered(int parameters, Grading grading) {
    return new SimplicialComplex(new Simplices(parameters, grading));
  }

  /** Adds a simplex that is present from one degree on. */
  public SimplicialComplex simplex(Degree birth, int... vertices) {
    return simplex(List.of(birth), vertices);
  }

  /**
   * Adds a simplex that is present from each of these degrees on; a repeated one has all its
   * births.
   */
  public SimplicialComplex simplex(List<Degree> births, int... vertices) {
    simplices.add(vertices, births, 0);
    return this;
  }

  /**
   * Returns the chain complex, with simplices oriented by ascending vertices.
   *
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
