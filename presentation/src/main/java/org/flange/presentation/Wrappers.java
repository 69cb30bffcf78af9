package org.flange.presentation;

import org.flange.presentation.internal.Complex;
import org.flange.presentation.internal.Cores;
import org.flange.presentation.internal.Flange;
import org.flange.presentation.internal.Spaces;
import org.flange.presentation.internal.SparseMatrix;

/** Loaded by name, to give the library's other packages what this one keeps from users. */
final class Wrappers extends Cores {
  static {
    install(new Wrappers());
  }

  @Override
  public <T> SparseMatrix<T> of(Matrix<T> matrix) {
    return matrix.core;
  }

  @Override
  public <T> Flange<T> of(MonomialMatrix<T> matrix) {
    return matrix.core;
  }

  @Override
  public <T> Spaces<T> of(PointwiseModule<T> module) {
    return module.core;
  }

  @Override
  public <T> Complex<T> of(ChainComplex<T> complex) {
    return complex.core;
  }

  @Override
  public <T> Complex<T> of(FreePresentation<T> presentation) {
    return presentation.core;
  }

  @Override
  public <T> Complex<T> of(InjectiveResolution<T> resolution) {
    return resolution.core;
  }

  @Override
  public <T> Matrix<T> wrap(SparseMatrix<T> matrix) {
    return new Matrix<>(matrix);
  }

  @Override
  public <T> MonomialMatrix<T> wrap(Flange<T> flange) {
    return new MonomialMatrix<>(flange);
  }

  @Override
  public <T> PointwiseModule<T> wrap(Spaces<T> spaces) {
    return new PointwiseModule<>(spaces);
  }

  @Override
  public <T> ChainComplex<T> wrap(Complex<T> complex) {
    return new ChainComplex<>(complex);
  }

  @Override
  public <T> FreePresentation<T> presentation(Complex<T> complex) {
    return new FreePresentation<>(complex);
  }

  @Override
  public <T> FreeResolution<T> resolution(Complex<T> complex) {
    return new FreeResolution<>(complex);
  }

  @Override
  public <T> InjectiveResolution<T> dualResolution(Complex<T> complex) {
    return new InjectiveResolution<>(complex);
  }
}
