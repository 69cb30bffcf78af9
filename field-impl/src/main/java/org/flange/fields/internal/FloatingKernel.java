package org.flange.fields.internal;

import java.util.ArrayList;
import java.util.List;
import org.flange.field.internal.Accumulator;
import org.flange.field.internal.Context;
import org.flange.field.internal.Kernel;
import org.flange.field.internal.Scalars;
import org.flange.field.internal.SparseVector;
import org.flange.field.internal.Vector;

/** Floating point, with the decisions of {@link FloatingAccumulator}. */
record FloatingKernel(FloatingField field) implements Kernel<Double> {
  @Override
  public Scalars<Double> scalars(int length) {
    return new Estimates(length);
  }

  @Override
  public Accumulator<Double> accumulator(int length) {
    return new FloatingAccumulator(field.tolerance(), length);
  }

  /** Scales the largest entry to one. */
  @Override
  public SparseVector<Double> normalize(SparseVector<Double> vector) {
    var old = (Estimates) vector.values();
    double largest = largest(vector);
    var scaled = new Estimates(vector.weight());
    for (int k = 0; k < vector.weight(); k++) {
      scaled.put(k, old.values[k] / largest, old.drift[k] / largest, old.secondDrift[k] / largest);
    }
    return new SparseVector<>(vector.indices(), scaled);
  }

  @Override
  public List<Vector<Double>> denoise(List<? extends Vector<Double>> input) {
    double threshold =
        field.tolerance()
            * input.stream().mapToDouble(v -> Math.abs(largest(v.sparse()))).max().orElse(0);
    List<Vector<Double>> clean = new ArrayList<>();
    long noise = 0;
    double loudest = 0;
    for (Vector<Double> vector : input) {
      SparseVector<Double> sparse = vector.sparse();
      double[] values = ((Estimates) sparse.values()).values;
      // Drifts start afresh, so that a result behaves the same from memory as from its file.
      clean.add(vector(sparse.indices(), k -> Math.abs(values[k]) > threshold ? values[k] : 0));
      for (int k = 0; k < sparse.weight(); k++) {
        if (Math.abs(values[k]) <= threshold) {
          noise++;
          loudest = Math.max(loudest, Math.abs(values[k]));
        }
      }
    }
    if (noise > 0) {
      Context.current().recordNoise(noise);
      Context.current().recordMargin(threshold / loudest);
    }
    return clean;
  }

  private static double largest(SparseVector<Double> vector) {
    double[] values = ((Estimates) vector.values()).values;
    double largest = 0;
    for (int k = 0; k < vector.weight(); k++) {
      largest = Math.abs(values[k]) >= Math.abs(largest) ? values[k] : largest;
    }
    return largest;
  }
}
