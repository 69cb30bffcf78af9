package org.flange.field.internal.vectors;

/** Scalars of any field, as objects. */
public final class BoxedScalars<T> implements Scalars<T> {
  private final Object[] values;

  public BoxedScalars(int length) {
    values = new Object[length];
  }

  @Override
  @SuppressWarnings("unchecked") // Only elements of type T are stored.
  public T get(int at) {
    return (T) values[at];
  }

  @Override
  public void set(int at, T value) {
    values[at] = value;
  }

  @Override
  public void copy(int at, Scalars<T> source, int from) {
    values[at] = source.get(from);
  }

  @Override
  public Scalars<T> create(int length) {
    return new BoxedScalars<>(length);
  }
}
