package org.flange.presentation;

import org.flange.presentation.internal.forms.Complex;
import org.flange.presentation.internal.forms.RankedFlange;
import org.flange.presentation.internal.forms.Spaces;
import org.flange.presentation.internal.matrix.SparseMatrix;

/**
 * Passes between the public values and their internal forms, for Flange's own modules. It is no
 * part of the API: its signatures have internal types, and change with them.
 *
 * @hidden
 */
@SuppressWarnings({"exports", "InvalidBlockTag"}) // Error Prone does not know Javadoc's hidden tag.
public final class Cores {
  private Cores() {}

  public static <T> SparseMatrix<T> of(Matrix<T> matrix) {
    return matrix.core;
  }

  public static <T> RankedFlange<T> of(MonomialMatrix<T> matrix) {
    return matrix.core;
  }

  public static <T> Spaces<T> of(PointwiseModule<T> module) {
    return module.core;
  }

  public static <T> Complex<T> of(ChainComplex<T> complex) {
    return complex.core;
  }

  public static <T> Complex<T> of(FreePresentation<T> presentation) {
    return presentation.core;
  }

  public static <T> Complex<T> of(InjectiveResolution<T> resolution) {
    return resolution.core;
  }

  public static <T> Matrix<T> wrap(SparseMatrix<T> matrix) {
    return new Matrix<>(matrix);
  }

  public static <T> MonomialMatrix<T> wrap(RankedFlange<T> flange) {
    return new MonomialMatrix<>(flange);
  }

  public static <T> PointwiseModule<T> wrap(Spaces<T> spaces) {
    return new PointwiseModule<>(spaces);
  }

  public static <T> ChainComplex<T> wrap(Complex<T> complex) {
    return new ChainComplex<>(complex);
  }

  public static <T> FreePresentation<T> presentation(Complex<T> complex) {
    return new FreePresentation<>(complex);
  }

  public static <T> FreeResolution<T> resolution(Complex<T> complex) {
    return new FreeResolution<>(complex);
  }

  public static <T> InjectiveResolution<T> dualResolution(Complex<T> complex) {
    return new InjectiveResolution<>(complex);
  }
}
