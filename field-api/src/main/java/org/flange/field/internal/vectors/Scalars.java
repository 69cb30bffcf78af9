package org.flange.field.internal.vectors;

/** A fixed-length array of non-zero field elements, in the form that an arithmetic works on. */
public interface Scalars<T> {
  T get(int at);

  void set(int at, T value);

  /** Copies one element, without boxing, from scalars of the same arithmetic. */
  void copy(int at, Scalars<T> source, int from);

  /** Returns fresh scalars of the same kind. */
  Scalars<T> create(int length);
}
