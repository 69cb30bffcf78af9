package org.flange.fields.internal;

import org.flange.field.internal.Scalars;

/**
 * Doubles, each with two samples of its drift: its derivative under a random relative change of
 * everything that it was computed from. Unlike error bounds, drifts cancel when errors do.
 */
final class Estimates implements Scalars<Double> {
  final double[] values;
  final double[] drift;
  final double[] secondDrift;

  Estimates(int length) {
    values = new double[length];
    drift = new double[length];
    secondDrift = new double[length];
  }

  @Override
  public Double get(int at) {
    return values[at];
  }

  @Override
  public void set(int at, Double value) {
    put(at, FloatingField.finite(value), 0, 0);
  }

  @Override
  public void copy(int at, Scalars<Double> source, int from) {
    var other = (Estimates) source;
    put(at, other.values[from], other.drift[from], other.secondDrift[from]);
  }

  void put(int at, double value, double first, double second) {
    values[at] = value;
    drift[at] = first;
    secondDrift[at] = second;
  }

  @Override
  public Scalars<Double> create(int length) {
    return new Estimates(length);
  }
}
