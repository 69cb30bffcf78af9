package org.flange.presentation;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.List;
import org.flange.presentation.internal.forms.Complex;

/**
 * An exact sequence E⁰ → E¹ → … of injective modules whose first kernel is the module it resolves.
 * Immutable and sparse.
 *
 * @param <T> the type of the field's elements
 */
public final class InjectiveResolution<T> {
  /** A flat resolution of the Matlis dual. */
  final Complex<T> core;

  InjectiveResolution(Complex<T> core) {
    this.core = core;
  }

  /** Returns the greatest k for which E^k is not zero, or 0. */
  public int length() {
    return core.top();
  }

  /** Returns the cogenerator degrees of E^k, which may hold ∞; none past the length. */
  public List<Degree> degrees(int k) {
    return Collections.unmodifiableList(Lists.transform(core.degrees(k), Degree::negate));
  }

  /** Returns the coefficients of E^(k−1) → E^k. */
  public Matrix<T> differential(int k) {
    return new Matrix<>(core.boundary(k).transpose());
  }

  /** Returns this with its degrees rounded as by {@link FreePresentation#withDecimals}. */
  public InjectiveResolution<T> withDecimals() {
    return new InjectiveResolution<>(core.withDecimals());
  }

  @Override
  public String toString() {
    return "the dual of " + new ChainComplex<>(core);
  }
}
