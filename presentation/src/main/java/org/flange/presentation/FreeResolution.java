package org.flange.presentation;

import java.util.List;
import java.util.function.Function;
import org.flange.field.Field;
import org.flange.presentation.internal.forms.Complex;

/**
 * An exact sequence … → F₁ → F₀ of free modules that stands for the module it resolves. Immutable
 * and sparse.
 *
 * @param <T> the type of the field's elements
 */
public final class FreeResolution<T> implements GradedModule<T> {
  final Complex<T> core;

  FreeResolution(Complex<T> core) {
    this.core = core;
  }

  /** Returns the greatest k for which F_k is not zero, or 0. */
  public int length() {
    return core.top();
  }

  /** Returns the degrees of the basis of F_k; none past the length. */
  public List<Degree> degrees(int k) {
    return core.degrees(k);
  }

  /** Returns the coefficients of F_k → F_(k−1). The degrees imply the monomials. */
  public Matrix<T> differential(int k) {
    return new Matrix<>(core.boundary(k));
  }

  /** Returns this with its degrees rounded as by {@link FreePresentation#withDecimals}. */
  public FreeResolution<T> withDecimals() {
    return new FreeResolution<>(core.withDecimals());
  }

  /** Returns the sequence as a complex. */
  public ChainComplex<T> complex() {
    return new ChainComplex<>(core);
  }

  @Override
  public Field<T> field() {
    return core.arithmetic().field();
  }

  @Override
  public int parameters() {
    return core.grid().parameters();
  }

  @Override
  public Grading grading() {
    return core.grid().grading();
  }

  /** Returns H₀ of the complex over another field, where it need not be exact any more. */
  @Override
  public <S> Homology<S> withField(Field<S> field, Function<? super T, ? extends S> map) {
    return complex().homology(0).withField(field, map);
  }

  @Override
  public String toString() {
    return complex().toString();
  }
}
