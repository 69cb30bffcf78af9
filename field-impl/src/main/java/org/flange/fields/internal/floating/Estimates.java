package org.flange.fields.internal.floating;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.flange.field.internal.vectors.Scalars;

/**
 * Doubles with what is known of their errors. A <em>drift</em> is a derivative under a random
 * relative change; unlike error bounds, drifts cancel when errors do.
 */
final class Estimates<T> implements Scalars<T> {
  final double[] values;

  /** Two samples, under a change of everything that a value was computed from. */
  final double[] drift;

  final double[] secondDrift;

  /** One sample, under a change of only those input entries that may have been rounded. */
  final double[] inputDrift;

  /** The residue in the {@link Shadow}. */
  final double[] shadow;

  private final FloatingArithmetic<T> arithmetic;

  Estimates(FloatingArithmetic<T> arithmetic, int length) {
    this.arithmetic = arithmetic;
    values = new double[length];
    drift = new double[length];
    secondDrift = new double[length];
    inputDrift = new double[length];
    shadow = new double[length];
  }

  @Override
  public T get(int at) {
    return arithmetic.box().apply(values[at]);
  }

  @Override
  public void set(int at, T element) {
    double value = FloatingField.finite(arithmetic.unbox().applyAsDouble(element));
    reset(at);
    values[at] = value;
    if (value == Math.rint(value) && Math.abs(value) < 0x1p52) {
      shadow[at] = Shadow.reduce(value);
      return;
    }
    BigDecimal typed = BigDecimal.valueOf(value).stripTrailingZeros();
    shadow[at] = Shadow.of(typed);
    // A decimal with fewer digits than the tolerance spans is no rounded value.
    if (typed.precision() >= -Math.log10(arithmetic.tolerance())) {
      inputDrift[at] =
          value * new SplittableRandom(Double.doubleToLongBits(Math.abs(value))).nextDouble(-1, 1);
    }
  }

  @Override
  public void copy(int at, Scalars<T> source, int from) {
    var other = (Estimates<T>) source;
    values[at] = other.values[from];
    drift[at] = other.drift[from];
    secondDrift[at] = other.secondDrift[from];
    inputDrift[at] = other.inputDrift[from];
    shadow[at] = other.shadow[from];
  }

  void reset(int at) {
    values[at] = 0;
    drift[at] = 0;
    secondDrift[at] = 0;
    inputDrift[at] = 0;
    shadow[at] = 0;
  }

  /** Divides by a constant, which comes with the inverse of its shadow. */
  void divide(int at, double divisor, double inverse) {
    values[at] /= divisor;
    drift[at] /= divisor;
    secondDrift[at] /= divisor;
    inputDrift[at] /= divisor;
    shadow[at] = Shadow.reduce(shadow[at] * inverse);
  }

  @Override
  public Estimates<T> create(int length) {
    return new Estimates<>(arithmetic, length);
  }
}
