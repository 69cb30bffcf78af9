package org.flange.field.internal.vectors;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.flange.field.Field;

/** Vector operations from the scalar operations alone. */
public record GenericArithmetic<T>(Field<T> field) implements Arithmetic<T> {
  @Override
  public Scalars<T> scalars(int length) {
    return new BoxedScalars<>(length);
  }

  @Override
  public Accumulator<T> accumulator(int length) {
    return new Boxed<>(this, length);
  }

  private static final class Boxed<T> extends ArrayAccumulator<T> {
    private final Arithmetic<T> arithmetic;
    private final Field<T> field;
    private final T zero;
    private final List<T> slots;

    Boxed(Arithmetic<T> arithmetic, int length) {
      super(length);
      this.arithmetic = arithmetic;
      field = arithmetic.field();
      zero = field.zero();
      slots = new ArrayList<>(Collections.nCopies(length, zero));
    }

    @Override
    protected boolean vanishes(int index) {
      return field.isZero(slots.get(index));
    }

    @Override
    protected void reset(int index) {
      slots.set(index, zero);
    }

    @Override
    public void add(Vector<T> vector) {
      addMapped(vector.sparse(), value -> value);
    }

    @Override
    public void addMultiple(Scalars<T> factors, int at, Vector<T> vector) {
      T factor = factors.get(at);
      addMapped(vector.sparse(), value -> field.multiply(factor, value));
    }

    @Override
    public void eliminate(Vector<T> pivot) {
      T factor = field.negate(slots.get(pivot.lead()));
      addMapped(pivot.sparse(), value -> field.multiply(factor, value));
      drop(pivot.lead());
    }

    private void addMapped(SparseVector<T> vector, UnaryOperator<T> map) {
      int[] indices = vector.indices();
      for (int k = 0; k < indices.length; k++) {
        slots.set(indices[k], field.add(slots.get(indices[k]), map.apply(vector.values().get(k))));
        support.set(indices[k]);
      }
    }

    @Override
    public SparseVector<T> take(IntPredicate keep) {
      int[] indices = drain(keep);
      return arithmetic.vector(indices, k -> slots.set(indices[k], zero));
    }

    @Override
    public Vector<T> takePivot(IntPredicate keep) {
      return arithmetic.normalize(take(keep));
    }
  }
}
