package org.flange.algorithms;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.flange.algorithms.internal.boundary.Outputs;
import org.flange.algorithms.internal.forms.Forms;
import org.flange.algorithms.internal.summands.Indecomposables;
import org.flange.algorithms.internal.summands.Summands;
import org.flange.field.Field;
import org.flange.field.internal.expressions.Text;
import org.flange.presentation.Degree;
import org.flange.presentation.GradedModule;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.internal.forms.RankedFlange;

/**
 * A module as a direct sum of indecomposables, over an exact field. Immutable. Every split has its
 * maps, and every claim to be indecomposable a proof. Over a finite field all summands are decided.
 * Over ℚ and number fields one may stay undecided, if its endomorphism ring modulo the radical is
 * not commutative; so may one that needs {@link Field#irreducibleFactors} from a field that lacks
 * it.
 *
 * @param <T> the type of the field's elements
 */
public final class Decomposition<T> {
  final Summands<T> core;
  private final MonomialMatrix<T> module;
  private final List<Summand<T>> summands;
  private final Supplier<List<List<Summand<T>>>> classes = Suppliers.memoize(this::group);

  private Decomposition(RankedFlange<T> minimal) {
    core = new Summands<>(minimal);
    module = Outputs.verbatim(minimal);
    summands =
        IntStream.range(0, core.blocks.size())
            .mapToObj(k -> new Summand<>(module, core, k))
            .toList();
  }

  /**
   * Decomposes a module.
   *
   * @throws IllegalArgumentException if the field is not exact
   */
  public static <T> Decomposition<T> of(GradedModule<T> module) {
    checkExact(module);
    return new Decomposition<>(Forms.minimalFlange(module));
  }

  static void checkExact(GradedModule<?> module) {
    checkArgument(
        module.field().isExact(),
        "summands and isomorphisms need an exact field, since any rounding changes them; use Q, as with --field Q");
  }

  /**
   * Returns the flange that {@link Flanges#minimize} gives, to which the inclusions and projections
   * refer.
   */
  public MonomialMatrix<T> module() {
    return module;
  }

  /**
   * Returns a minimal flange of the same module, whose connected blocks are the summands in their
   * order.
   */
  public MonomialMatrix<T> sum() {
    return Outputs.verbatim(core.blockDiagonal());
  }

  /** Returns the summands, a repeated one as often as it occurs. */
  public List<Summand<T>> summands() {
    return summands;
  }

  /**
   * Returns the summands in groups of isomorphic ones. Undecided summands in different groups may
   * be isomorphic all the same.
   */
  public List<List<Summand<T>>> classes() {
    return classes.get();
  }

  /** Tells whether every summand is proved indecomposable. */
  public boolean isComplete() {
    return summands.stream().allMatch(Summand::isIndecomposable);
  }

  private List<List<Summand<T>>> group() {
    List<List<Summand<T>>> groups = new ArrayList<>();
    Map<List<List<Degree>>, List<List<Summand<T>>>> byDegrees = new HashMap<>();
    for (Summand<T> summand : summands) {
      RankedFlange<T> flange = summand.flange();
      List<List<Summand<T>>> alike =
          byDegrees.computeIfAbsent(Indecomposables.degrees(flange), unused -> new ArrayList<>());
      alike.stream()
          .filter(
              group ->
                  Indecomposables.isomorphism(
                          flange, group.get(0).flange(), summand.isIndecomposable())
                      != null)
          .findFirst()
          .orElseGet(
              () -> {
                groups.add(new ArrayList<>());
                alike.add(Iterables.getLast(groups));
                return Iterables.getLast(groups);
              })
          .add(summand);
    }
    return groups.stream().map(List::copyOf).toList();
  }

  @Override
  public String toString() {
    return Text.count(summands.size(), "summand")
        + " over "
        + module.field().name()
        + (isComplete() ? "" : ", not all of them decided");
  }
}
