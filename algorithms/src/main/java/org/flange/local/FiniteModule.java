package org.flange.local;

/**
 * A graded module over a {@link GradedRing} that has finite dimension as a vector space. The module
 * is given either by its graded pieces, as a {@link LocalModule}, or by a presentation, as a {@link
 * LocalMatrix}. Both forms are immutable.
 *
 * @param <T> the type of the field's elements
 * @since 1.0.0
 */
public sealed interface FiniteModule<T> permits LocalModule, LocalMatrix {
  /** {@return the ring over which this module is defined} */
  GradedRing<T> ring();
}
