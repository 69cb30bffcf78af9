package org.flange.fields.internal;

import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.flange.field.internal.ArrayAccumulator;
import org.flange.field.internal.Context;
import org.flange.field.internal.Scalars;
import org.flange.field.internal.SparseVector;
import org.flange.field.internal.Vector;

/**
 * Floating-point elimination that knows how far each slot can be trusted. A slot's scale is the
 * greatest of the terms summed in it and its drifts; it is zero if at most the tolerance times
 * that. No decision depends on the scale of the input.
 */
final class FloatingAccumulator extends ArrayAccumulator<Double> {
  private final double tolerance;
  private final Estimates slots;
  private final double[] largestTerm;
  private final SplittableRandom random = new SplittableRandom(1);
  private double margin = Double.POSITIVE_INFINITY;

  FloatingAccumulator(double tolerance, int length) {
    super(length);
    this.tolerance = tolerance;
    slots = new Estimates(length);
    largestTerm = new double[length];
  }

  private double threshold(int index) {
    double scale =
        Math.max(
            largestTerm[index],
            Math.max(Math.abs(slots.drift[index]), Math.abs(slots.secondDrift[index])));
    return tolerance * FloatingField.finite(scale);
  }

  @Override
  protected boolean vanishes(int index) {
    double size = Math.abs(FloatingField.finite(slots.values[index]));
    if (size > threshold(index)) {
      return false;
    }
    if (size > 0) {
      decided(threshold(index) / size);
    }
    return true;
  }

  private void decided(double clearance) {
    if (clearance < margin) {
      margin = clearance;
      Context.current().recordMargin(clearance);
    }
  }

  @Override
  protected void reset(int index) {
    slots.put(index, 0, 0, 0);
    largestTerm[index] = 0;
  }

  @Override
  public void add(Vector<Double> vector) {
    add(1, 0, 0, vector);
  }

  @Override
  public void addMultiple(Scalars<Double> factors, int at, Vector<Double> vector) {
    var factor = (Estimates) factors;
    add(factor.values[at], factor.drift[at], factor.secondDrift[at], vector);
  }

  @Override
  public void eliminate(Vector<Double> pivot) {
    int lead = pivot.lead();
    Estimates other = entries(pivot);
    int last = other.values.length - 1;
    double divisor = other.values[last];
    double factor = -slots.values[lead] / divisor;
    add(
        factor,
        -(slots.drift[lead] + noise(lead) + factor * other.drift[last]) / divisor,
        -(slots.secondDrift[lead] + noise(lead) + factor * other.secondDrift[last]) / divisor,
        pivot);
    drop(lead);
  }

  @Override
  public boolean outweighs(Vector<Double> pivot) {
    double[] other = entries(pivot).values;
    return Math.abs(slots.values[pivot.lead()]) > 2 * Math.abs(other[other.length - 1]);
  }

  private static Estimates entries(Vector<Double> vector) {
    return vector instanceof Dense dense ? dense.entries : (Estimates) vector.sparse().values();
  }

  private void add(double factor, double drift, double secondDrift, Vector<Double> vector) {
    Estimates other = entries(vector);
    if (vector instanceof Dense dense) {
      checkUnderflow(factor * dense.smallest);
      support.setBelow(other.values.length);
      addDense(slots.values, factor, other.values);
      addDense(slots.drift, factor, other.drift);
      addDense(slots.drift, drift, other.values);
      addDense(slots.secondDrift, factor, other.secondDrift);
      addDense(slots.secondDrift, secondDrift, other.values);
      for (int i = 0; i < other.values.length; i++) {
        largestTerm[i] = Math.max(largestTerm[i], Math.abs(factor * other.values[i]));
      }
      return;
    }
    int[] indices = vector.sparse().indices();
    for (int k = 0; k < indices.length; k++) {
      int i = indices[k];
      double term = factor * other.values[k];
      checkUnderflow(term);
      slots.values[i] += term;
      slots.drift[i] += factor * other.drift[k] + drift * other.values[k];
      slots.secondDrift[i] += factor * other.secondDrift[k] + secondDrift * other.values[k];
      largestTerm[i] = Math.max(largestTerm[i], Math.abs(term));
      support.set(i);
    }
  }

  private static void addDense(double[] sum, double factor, double[] vector) {
    for (int i = 0; i < vector.length; i++) {
      sum[i] += factor * vector[i];
    }
  }

  private static void checkUnderflow(double term) {
    if (Math.abs(term) < Double.MIN_NORMAL) {
      throw FloatingField.outOfRange();
    }
  }

  /** A sample of the rounding in this slot's own sum. */
  private double noise(int index) {
    return largestTerm[index] * (2 * random.nextDouble() - 1);
  }

  @Override
  public SparseVector<Double> take(IntPredicate keep) {
    int[] indices = drain(keep);
    var taken = new Estimates(indices.length);
    for (int k = 0; k < indices.length; k++) {
      int i = indices[k];
      taken.put(k, slots.values[i], slots.drift[i] + noise(i), slots.secondDrift[i] + noise(i));
      reset(i);
    }
    return new SparseVector<>(indices, taken);
  }

  @Override
  public Vector<Double> takePivot(IntPredicate needed) {
    int lead = lead();
    decided(Math.abs(slots.values[lead]) / threshold(lead));
    SparseVector<Double> pivot = take(needed);
    return pivot.weight() >= 32 && pivot.weight() > lead >> 1 ? new Dense(pivot) : pivot;
  }

  private static final class Dense implements Vector<Double> {
    private final SparseVector<Double> sparse;
    private final Estimates entries;
    private final double smallest;

    Dense(SparseVector<Double> sparse) {
      this.sparse = sparse;
      entries = new Estimates(sparse.lead() + 1);
      double least = Double.MAX_VALUE;
      for (int k = 0; k < sparse.weight(); k++) {
        entries.copy(sparse.indices()[k], sparse.values(), k);
        least = Math.min(least, Math.abs(entries.values[sparse.indices()[k]]));
      }
      smallest = least;
    }

    @Override
    public int lead() {
      return sparse.lead();
    }

    @Override
    public int weight() {
      return sparse.weight();
    }

    @Override
    public SparseVector<Double> sparse() {
      return sparse;
    }
  }
}
