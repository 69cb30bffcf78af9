package org.flange.algorithms;

import java.util.Locale;
import org.flange.algorithms.internal.boundary.Outputs;
import org.flange.algorithms.internal.summands.Indecomposables;
import org.flange.algorithms.internal.summands.Summands;
import org.flange.algorithms.internal.sweep.Block;
import org.flange.field.internal.expressions.Text;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.internal.forms.RankedFlange;
import org.flange.presentation.io.DegreePair;

/**
 * One summand of a {@link Decomposition}. Immutable.
 *
 * @param <T> the type of the field's elements
 */
public final class Summand<T> {
  /**
   * The narrowest description that fits: a free module is cyclic, and a cyclic one is an interval.
   */
  public enum Kind {
    /** One generator in a finite degree, and no relation. */
    FREE,
    /** One generator. */
    CYCLIC,
    /** The field on a convex, connected set of degrees, with identities as its maps. */
    INTERVAL,
    /** Any other. */
    NON_INTERVAL;

    /** Returns the word that AIDA's files use. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private final MonomialMatrix<T> whole;
  private final Summands<T> summands;
  private final int index;
  final Block block;

  Summand(MonomialMatrix<T> whole, Summands<T> summands, int index) {
    this.whole = whole;
    this.summands = summands;
    this.index = index;
    block = summands.blocks.get(index);
  }

  RankedFlange<T> flange() {
    return block.of(summands.sum);
  }

  /** Returns its place among the summands. */
  public int index() {
    return index;
  }

  /** Returns its minimal flange. */
  public MonomialMatrix<T> module() {
    return Outputs.verbatim(flange().onOwnGrid());
  }

  /**
   * Tells whether its endomorphism ring is proved to be local. If not, it could be neither split
   * nor proved indecomposable.
   */
  public boolean isIndecomposable() {
    return summands.isProved(block);
  }

  /** Returns what kind of module it is. */
  public Kind kind() {
    RankedFlange<T> flange = flange();
    if (block.columns.length > 1) {
      return Indecomposables.isInterval(flange) ? Kind.INTERVAL : Kind.NON_INTERVAL;
    }
    return flange.generators().get(0).isFinite()
            && flange.cogenerators().get(0).coordinates().stream().noneMatch(Coordinate::isFinite)
        ? Kind.FREE
        : Kind.CYCLIC;
  }

  /** Returns the meet of its generators and the join of its cogenerators. */
  public DegreePair box() {
    RankedFlange<T> flange = flange();
    return new DegreePair(
        flange.generators().stream().reduce(Degree::meet).orElseThrow(),
        flange.cogenerators().stream().reduce(Degree::join).orElseThrow());
  }

  /** Returns its inclusion into {@link Decomposition#module}. */
  public Homomorphism<T> inclusion() {
    return Homomorphism.unchecked(module(), whole, summands.fromSum().selectColumns(block.columns));
  }

  /**
   * Returns the projection onto it. After its own inclusion this is the identity, and after any
   * other it is zero.
   */
  public Homomorphism<T> projection() {
    return Homomorphism.unchecked(whole, module(), summands.toSum().selectRows(block.columns));
  }

  @Override
  public String toString() {
    DegreePair box = box();
    return (isIndecomposable() ? kind() : "undecided")
        + " summand with "
        + Text.count(block.columns.length, "generator")
        + " and "
        + Text.count(block.rows.length, "cogenerator")
        + ", from "
        + box.from()
        + " to "
        + box.to();
  }
}
