package org.flange.persistence;

import com.google.common.collect.Comparators;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.flange.algorithms.internal.forms.Forms;
import org.flange.algorithms.internal.invariants.Rectangles;
import org.flange.field.LimitExceededException;
import org.flange.presentation.Degree;
import org.flange.presentation.GradedModule;
import org.flange.presentation.internal.forms.RankedFlange;
import org.flange.presentation.internal.grid.Grid;

/**
 * A term of the signed barcode of Botnan, Oppermann and Oudot: the rank from a to b is the sum of
 * the multiplicities of the bars that are present at both.
 *
 * @param birth the least degree at which it is present
 * @param death where it ends; see {@link #rectangles} and {@link #hooks}
 * @param multiplicity not zero, and perhaps negative
 */
public record SignedBar(Degree birth, Degree death, int multiplicity) {
  /**
   * Returns the minimal signed barcode by rectangles, sorted. A rectangle is present where a
   * generator at its birth and a cogenerator at its death both are. With two parameters, a summand
   * costs one reduction for each pair of a birth and a death on one axis.
   *
   * @throws LimitExceededException if that would be too many
   */
  public static List<SignedBar> rectangles(GradedModule<?> module) {
    return of(Forms.minimalFlange(module), false);
  }

  /**
   * Returns the minimal signed barcode by hooks. A hook is present at x ≥ birth unless x ≥ death.
   */
  public static List<SignedBar> hooks(GradedModule<?> module) {
    return of(Forms.minimalFlange(module), true);
  }

  private static List<SignedBar> of(RankedFlange<?> minimal, boolean hooks) {
    Grid grid = minimal.grid();
    int n = grid.parameters();
    Map<List<Integer>, Integer> rectangles = Rectangles.of(minimal);
    return (hooks ? Rectangles.toHooks(rectangles, n) : rectangles)
        .entrySet().stream()
            .sorted(
                Map.Entry.comparingByKey(
                    Comparators.lexicographical(Comparator.<Integer>naturalOrder())))
            .map(
                bar ->
                    new SignedBar(
                        Degree.of(n, k -> grid.coordinate(k, bar.getKey().get(k))),
                        Degree.of(
                            n,
                            k ->
                                hooks
                                    ? grid.coordinate(k, bar.getKey().get(n + k))
                                    : grid.cogeneratorCoordinate(k, bar.getKey().get(n + k))),
                        bar.getValue()))
            .toList();
  }

  @Override
  public String toString() {
    return (multiplicity > 0 ? "+" : "") + multiplicity + " " + birth + " " + death;
  }
}
