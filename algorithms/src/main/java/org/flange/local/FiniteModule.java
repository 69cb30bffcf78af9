package org.flange.local;

/**
 * A finite-dimensional graded module over a {@link GradedRing}, in either of its immutable forms.
 *
 * @param <T> the type of the field's elements
 */
public sealed interface FiniteModule<T> permits LocalModule, LocalMatrix {
  /** Returns the ring. */
  GradedRing<T> ring();
}
