package org.flange.presentation.internal;

import static java.util.Objects.requireNonNull;

import org.flange.presentation.ChainComplex;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.FreeResolution;
import org.flange.presentation.InjectiveResolution;
import org.flange.presentation.Matrix;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.PointwiseModule;
import org.jspecify.annotations.Nullable;

/** Passes between the public values and their internal forms, which the public API never shows. */
public abstract class Cores {
  private static volatile @Nullable Cores instance;

  protected Cores() {}

  protected static void install(Cores cores) {
    instance = cores;
  }

  public static Cores get() {
    if (instance == null) {
      try {
        Class.forName("org.flange.presentation.Wrappers");
      } catch (ClassNotFoundException e) {
        throw new LinkageError("the presentation module is incomplete", e);
      }
    }
    return requireNonNull(instance);
  }

  public abstract <T> SparseMatrix<T> of(Matrix<T> matrix);

  public abstract <T> Flange<T> of(MonomialMatrix<T> matrix);

  public abstract <T> Spaces<T> of(PointwiseModule<T> module);

  public abstract <T> Complex<T> of(ChainComplex<T> complex);

  public abstract <T> Complex<T> of(FreePresentation<T> presentation);

  public abstract <T> Complex<T> of(InjectiveResolution<T> resolution);

  public abstract <T> Matrix<T> wrap(SparseMatrix<T> matrix);

  public abstract <T> MonomialMatrix<T> wrap(Flange<T> flange);

  public abstract <T> PointwiseModule<T> wrap(Spaces<T> spaces);

  public abstract <T> ChainComplex<T> wrap(Complex<T> complex);

  public abstract <T> FreePresentation<T> presentation(Complex<T> complex);

  public abstract <T> FreeResolution<T> resolution(Complex<T> complex);

  public abstract <T> InjectiveResolution<T> dualResolution(Complex<T> complex);
}
