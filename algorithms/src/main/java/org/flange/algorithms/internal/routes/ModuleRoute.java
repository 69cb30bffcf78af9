package org.flange.algorithms.internal.routes;

import java.util.function.Predicate;
import org.flange.field.internal.running.Limit;
import org.flange.field.internal.running.Route;
import org.flange.field.internal.running.Shape;

/**
 * The methods by which a question about a module can be answered. The sweep can do everything, and
 * each other route is a shortcut for one shape of input.
 */
public enum ModuleRoute implements Route {
  /** The general elimination of a graded matrix. It is taken when nothing else is. */
  SWEEP(shape -> true),

  /**
   * Finds homology over the prime field if all entries lie there, and over ℚ if they are ±1 in
   * floating point. Workload: H₁ of a Delaunay filtration in floating point.
   */
  DESCENT(shape -> true),

  /**
   * Contracts edges, for a presentation whose relations each equate two generators or kill one,
   * over an exact field. Workload: H₀ of an image.
   */
  GRAPH_CONTRACTION(shape -> true),

  /**
   * Finds the cogenerators of such a presentation as the cuts of its graph, with one or two
   * parameters. Workload: H₀ of an image.
   */
  GRAPH_CUTS(shape -> true),

  /**
   * Finds the cycles of a graph with one or two parameters in a spanning forest, over an exact
   * field. Workload: H₁ of a Delaunay filtration.
   */
  GRAPH_CYCLES(shape -> true),

  /**
   * Leaves each cell out of the search for cogenerators wherever it leads no cycle, with one or two
   * parameters and over an exact field. Workload: H₁ of a Delaunay filtration.
   */
  CLEARING(shape -> true),

  /**
   * Drops the cycles that follow from others and from boundaries, and finds the relations among the
   * cycles that are left, over an exact field. It pays where cells have many births. Workload: H₁
   * of degree-Rips.
   */
  FEW_CYCLES(shape -> shape.columns() > 8 * shape.rows()),

  /**
   * Finds the loops of an oriented planar complex as the components of its complement. Workload: H₁
   * of an image.
   */
  PLANAR_DUAL(shape -> true),

  /**
   * Reads the cogenerators of a generator that shares no relation off its staircase, without any
   * elimination. With a few relations the sweep is done before a staircase is set up. Workload: the
   * flange of an ideal in three variables.
   */
  STAIRCASE(shape -> shape.columns() >= 8),

  /**
   * Answers for each block R/I or I by itself, and splits I into ideals in disjoint variables. The
   * columns are the generators of I, and the rows the parameters. With few parameters a resolution
   * is short, and one sweep serves all blocks. Workload: the Betti table of an edge ideal.
   */
  MONOMIAL_BLOCKS(shape -> shape.rows() >= 4),

  /**
   * Finds the Betti numbers of such an ideal from a Mayer–Vietoris tree and Hochster's formula, in
   * up to 64 variables. The tree compares all pairs of generators, which the sweep does not.
   * Workload: the Betti table of an edge ideal.
   */
  BETTI_TREE(
      shape ->
          shape.columns() <= 200
              || (shape.rows() >= 4
                  && shape.columns() <= 10_000 * (shape.rows() - 3) * (shape.rows() - 3))),

  /**
   * Finds its depth and regularity from the links of its polarisation, in up to 64 variables. The
   * measure is 1 if the tree is large. Workload: the depth of an ideal of cubics.
   */
  LINKS(shape -> shape.measure().getAsDouble() > 0),

  /**
   * Visits few of those links, by splitting the complex at one vertex after another, in any number
   * of variables. The measure is 1 for a graph and for a complex with very many faces. Workload:
   * the depth of the edge ideal of a sparse graph.
   */
  VERTEX_SPLITTING(shape -> shape.measure().getAsDouble() > 0),

  /**
   * Finds its series by total degree by Bigatti's pivots, if its exponents are small. Workload: the
   * series of an edge ideal.
   */
  PIVOT_SERIES(shape -> shape.rows() >= 5),

  /**
   * Finds its dimension from a least set of variables that meets every generator, in up to 64
   * variables, and not from the series. Workload: the dimension of an edge ideal.
   */
  LEAST_COVER(shape -> true),

  /**
   * Finds local cohomology at the maximal ideal from the Čech complex, and not from an injective
   * resolution, which in many variables is huge. Workload: local cohomology of an edge ideal.
   */
  CECH_COMPLEX(shape -> shape.rows() >= 8 && shape.entries() <= Limit.PRODUCT.maximum() / 2),

  /**
   * Finds it from a free resolution, by local duality, where the Čech complex has many faces.
   * Workload: local cohomology of two monomials in many variables.
   */
  LOCAL_DUALITY(shape -> shape.rows() >= 8),

  /** Finds Tor₁(R/I, R/J) as the staircase (I ∩ J)/IJ. Workload: Tor₁ of two ideals. */
  CYCLIC_TOR(shape -> true),

  /**
   * Searches the lines for a matching distance on eroded copies of the modules, which have lost
   * their noise. Workload: the distance of two clouds.
   */
  ERODED_LINES(shape -> shape.entries() >= 400),

  /**
   * Tests each column against the span of the columns below it, for many columns on few rows with
   * three or more parameters. Workload: a presentation with three generators and many relations.
   */
  SPAN_SEARCH_THIN(shape -> shape.rows() <= 32 && Shape.isThin(shape.rows(), shape.columns())),

  /**
   * The same search, for a dense flange over an exact field with three or more parameters. The
   * measure is the number of levels of its grid; with many, the sweep would store a version of
   * nearly every column at nearly every level. Workload: a dense matrix on a fine grid.
   */
  SPAN_SEARCH_DENSE(
      shape -> shape.isDense() && shape.measure().getAsDouble() > 16.0 * shape.columns()),

  /**
   * Sweeps many rows on few columns without storing the columns, where rows die on the way.
   * Workload: the relations of a flange with three generators and many cogenerators.
   */
  LAZY_ROWS(shape -> Shape.isThin(shape.columns(), shape.rows())),

  /**
   * Eliminates a dense block by panels, or over GF(2) by tables. Workload: a dense matrix with one
   * parameter over GF(p).
   */
  DENSE_BLOCK(Shape::isDense),

  /**
   * Tries the relations of one degree one by one as summands, before their algebra of endomorphisms
   * is computed. Workload: the summands of a sum that a change of bases has hidden.
   */
  SINGLE_RELATIONS(shape -> true),

  /**
   * Drops the parts that can be cleared of all relations of one degree before a basis of those is
   * chosen, which keeps the numbers short over an infinite field. The measure is the share of the
   * pairs of a relation and a part that meet. If that is small, the numbers stay short anyway.
   * Workload: that hidden sum over ℚ.
   */
  EARLY_CLEARING(shape -> shape.entries() <= 20_000 && shape.measure().getAsDouble() >= 0.5),

  /**
   * Decomposes a module over an exact field before its signed barcode is found. The measure is the
   * number of steps that the barcode would take without that. Workload: the signed barcode of a sum
   * that a change of bases has hidden.
   */
  SPLIT_FIRST(shape -> shape.measure().getAsDouble() > 1e6);

  @SuppressWarnings("ImmutableEnumChecker") // The predicates above capture nothing.
  private final Predicate<Shape> pays;

  ModuleRoute(Predicate<Shape> pays) {
    this.pays = pays;
  }

  @Override
  public boolean pays(Shape shape) {
    return pays.test(shape);
  }
}
