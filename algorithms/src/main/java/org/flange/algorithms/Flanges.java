package org.flange.algorithms;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.flange.algorithms.internal.boundary.Inputs;
import org.flange.algorithms.internal.boundary.Outputs;
import org.flange.algorithms.internal.forms.Forms;
import org.flange.algorithms.internal.forms.PushForward;
import org.flange.algorithms.internal.forms.Unfolding;
import org.flange.algorithms.internal.invariants.Restriction;
import org.flange.algorithms.internal.minimal.Minimization;
import org.flange.field.internal.running.Limit;
import org.flange.presentation.Degree;
import org.flange.presentation.GradedModule;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.PointwiseModule;
import org.flange.presentation.internal.forms.RankedFlange;
import org.flange.presentation.internal.forms.Spaces;
import org.flange.presentation.internal.grid.Grid;
import org.flange.presentation.internal.matrix.SparseMatrix;

/**
 * Minimal flat-injective presentations, and the ways to and from them.
 *
 * <p>Costs follow the entries and their fill-in under elimination, never the size of the grid. With
 * up to two parameters the worst case is cubic in the size of the matrix.
 */
public final class Flanges {
  private Flanges() {}

  /**
   * Returns a minimal presentation.
   *
   * <p>Of a monomial matrix this is a submatrix, in its order: among generators of one degree the
   * earliest independent ones stay, and then likewise for cogenerators. Of spaces and maps it
   * equals the minimised {@link #associated} presentation, which is never built.
   */
  public static <T> MonomialMatrix<T> minimize(GradedModule<T> module) {
    return Outputs.flange(Forms.minimalFlange(module));
  }

  /**
   * Removes only the redundant generators; of spaces and maps, from the associated presentation.
   */
  public static <T> MonomialMatrix<T> minimizeGenerators(GradedModule<T> module) {
    return minimizeOneSide(module, true);
  }

  /**
   * Removes only the redundant cogenerators; of spaces and maps, from the associated presentation.
   */
  public static <T> MonomialMatrix<T> minimizeCogenerators(GradedModule<T> module) {
    return minimizeOneSide(module, false);
  }

  private static <T> MonomialMatrix<T> minimizeOneSide(GradedModule<T> module, boolean generators) {
    if (module instanceof PointwiseModule<T> pointwise) {
      return Outputs.flange(PushForward.flange(Inputs.of(pointwise), generators, !generators));
    }
    RankedFlange<T> flange = Forms.flange(module);
    return Outputs.flange(
        generators ? Minimization.generators(flange) : Minimization.cogenerators(flange));
  }

  /** Returns a monomial matrix unchanged, and a minimal presentation of any other form. */
  public static <T> MonomialMatrix<T> of(GradedModule<T> module) {
    return module instanceof MonomialMatrix<T> matrix ? matrix : minimize(module);
  }

  /**
   * Returns the associated presentation, with a row and a column for every basis vector of every
   * space, in the order of {@link PointwiseModule#support}. Its size is quadratic in their number.
   *
   * @throws IllegalArgumentException if the module is not finitely supported with integer degrees
   */
  public static <T> MonomialMatrix<T> associated(GradedModule<T> module) {
    return Outputs.verbatim(PushForward.associated(spaces(module, Limit.ASSOCIATED_SIZE)));
  }

  /**
   * Returns spaces and maps, at the cost of one elimination for each degree of the support.
   *
   * @throws IllegalArgumentException if the module is not finitely supported with integer degrees
   */
  public static <T> PointwiseModule<T> pointwise(GradedModule<T> module) {
    return module instanceof PointwiseModule<T> given
        ? given
        : Outputs.module(spaces(module, Limit.BOX));
  }

  /**
   * Returns the spaces and maps at the integer points from one finite degree to another, both
   * included.
   */
  public static <T> PointwiseModule<T> pointwise(
      GradedModule<T> module, Degree lower, Degree upper) {
    checkBox(module, lower, upper);
    return Outputs.module(
        Unfolding.spaces(
            Restriction.toBox(Restriction.toIntegers(Forms.flange(module)), lower, upper),
            Limit.BOX));
  }

  private static <T> Spaces<T> spaces(GradedModule<T> module, Limit limit) {
    return module instanceof PointwiseModule<T> pointwise
        ? Inputs.of(pointwise)
        : Unfolding.spaces(Forms.minimalFlange(module), limit);
  }

  /**
   * Returns a minimal presentation of the module cut down to a box and zero outside it. The upper
   * corner is read like a cogenerator: included in the integer grading, excluded in the real one.
   */
  public static <T> MonomialMatrix<T> restrict(GradedModule<T> module, Degree lower, Degree upper) {
    checkBox(module, lower, upper);
    return Outputs.flange(Restriction.toBox(Forms.flange(module), lower, upper));
  }

  static void checkBox(GradedModule<?> module, Degree lower, Degree upper) {
    Grid.checkLength(lower, module.parameters());
    Grid.checkLength(upper, module.parameters());
    checkArgument(
        lower.isAtMost(upper), "%s is not at or below %s in every coordinate", lower, upper);
  }

  /** Tells whether no generator and no cogenerator is redundant. */
  public static <T> boolean isMinimal(MonomialMatrix<T> matrix) {
    return isGeneratorMinimal(matrix) && isCogeneratorMinimal(matrix);
  }

  /** Tells whether no cogenerator is redundant. */
  public static <T> boolean isCogeneratorMinimal(MonomialMatrix<T> matrix) {
    return isGeneratorMinimal(matrix.dual());
  }

  /** Tells whether no generator is redundant. */
  public static <T> boolean isGeneratorMinimal(MonomialMatrix<T> matrix) {
    return Minimization.neededGenerators(Forms.flange(matrix)).length == matrix.generators().size();
  }

  /**
   * Returns the generators that {@link #minimize} removes, ascending, each with its replacement.
   */
  public static <T> List<Redundancy<T>> redundantGenerators(MonomialMatrix<T> matrix) {
    return Minimization.witnesses(Forms.flange(matrix)).entrySet().stream()
        .map(
            witness -> new Redundancy<>(witness.getKey(), SparseMatrix.entries(witness.getValue())))
        .toList();
  }

  /**
   * Returns the cogenerators that {@link #minimize} removes, ascending, each with its replacement.
   */
  public static <T> List<Redundancy<T>> redundantCogenerators(MonomialMatrix<T> matrix) {
    return redundantGenerators(matrix.dual());
  }

  /**
   * Splits a matrix into the blocks that no entry connects, in linear time. Their direct sum is the
   * module, but this is not the decomposition into indecomposables: a block may split in another
   * basis. See {@link Decomposition}.
   */
  public static <T> List<MonomialMatrix<T>> blocks(MonomialMatrix<T> matrix) {
    return Minimization.blocks(Forms.flange(matrix)).stream()
        .map(block -> Outputs.verbatim(block))
        .toList();
  }
}
