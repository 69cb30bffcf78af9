package org.flange.fields.internal;

import org.apache.commons.numbers.field.DDField;
import org.apache.commons.numbers.field.FP64Field;
import org.flange.field.Field;

/** A Commons Numbers field under a name. */
public record CommonsField<T>(org.apache.commons.numbers.field.Field<T> adapted, String name)
    implements Field<T> {
  @Override
  public T zero() {
    return adapted.zero();
  }

  @Override
  public T one() {
    return adapted.one();
  }

  @Override
  public T add(T a, T b) {
    return adapted.add(a, b);
  }

  @Override
  public T negate(T a) {
    return adapted.negate(a);
  }

  @Override
  public T multiply(T a, T b) {
    return adapted.multiply(a, b);
  }

  @Override
  public T invert(T a) {
    if (isZero(a)) {
      throw new ArithmeticException("division by zero in " + name);
    }
    return adapted.reciprocal(a);
  }

  @Override
  public boolean isExact() {
    return !(adapted instanceof FP64Field || adapted instanceof DDField);
  }

  @Override
  public String toString() {
    return name;
  }
}
