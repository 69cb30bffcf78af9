package org.flange.presentation;

import java.util.function.Function;
import org.flange.field.Field;

/**
 * A multigraded module in any of its forms, all of them immutable. Every algorithm takes any form.
 *
 * @param <T> the type of the field's elements
 */
public sealed interface GradedModule<T>
    permits MonomialMatrix, PointwiseModule, FreePresentation, FreeResolution, Homology {
  /** Returns the field of coefficients. */
  Field<T> field();

  /** Returns the number of parameters. */
  int parameters();

  /** Returns the convention for degrees. */
  Grading grading();

  /** Returns the same data with every coefficient mapped to another field, checked anew. */
  <S> GradedModule<S> withField(Field<S> field, Function<? super T, ? extends S> map);

  /**
   * Returns the same data with every coefficient written out and read in another field.
   *
   * <p><b>Warning:</b> across characteristics this changes the coefficients only, and does not redo
   * whatever computed them. Residues are not integers: they are written from 0 up, so signs do not
   * survive a start in GF(p). To see how a result depends on the field, read or build the original
   * input over each one.
   *
   * @throws ArithmeticException if a denominator vanishes there
   */
  default <S> GradedModule<S> withField(Field<S> field) {
    return withField(field, value -> field.parse(field().format(value)));
  }
}
