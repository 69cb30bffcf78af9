package org.flange.presentation.io;

import java.util.Locale;

/** The formats that can be read. A file's content tells which it has. */
public enum Format {
  /** A monomial matrix. */
  FLANGE,
  /** Spaces and structure maps. */
  MODULE,
  /** A monomial matrix in JSON. */
  JSON,
  /** A chain complex, a presentation or a resolution. */
  SCC2020,
  /** RIVET's free implicit representation. */
  FIREP,
  /** RIVET's bifiltered simplicial complex. */
  BIFILTRATION,
  /** AIDA's direct sum of presentations. */
  SCC2020SUM,
  /** The minimal presentation that RIVET prints. */
  MINPRES,
  /** Macaulay2 text that defines a monomial ideal, or a module by a matrix of monomials. */
  MACAULAY2,
  /** Singular text that defines a monomial ideal. */
  SINGULAR,
  /**
   * A table of points, perhaps with values. It needs the module {@code org.flange.filtrations}, as
   * the next two do.
   */
  POINTS,
  /** A matrix of distances, perhaps with values. */
  METRIC,
  /** An image, such as a PNG. */
  IMAGE;

  /** Returns the name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
