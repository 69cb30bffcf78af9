package org.flange.fields.internal.rational;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.flange.field.internal.vectors.BoxedScalars;
import org.flange.field.internal.vectors.Scalars;
import org.flange.field.internal.vectors.SparseVector;
import org.flange.field.internal.vectors.Vector;

/** A sparse rational vector as integers over one positive denominator, so that sums need no gcd. */
record IntegerVector(int[] indices, Integers numerators, BigInteger denominator)
    implements Vector<BigFraction> {

  static IntegerVector of(Vector<BigFraction> vector) {
    if (vector instanceof IntegerVector integers) {
      return integers;
    }
    Scalars<BigFraction> values = vector.sparse().values();
    BigInteger common = BigInteger.ONE;
    for (int k = 0; k < vector.weight(); k++) {
      BigInteger denominator = values.get(k).getDenominator().abs();
      if (!denominator.equals(BigInteger.ONE) && common.mod(denominator).signum() != 0) {
        common = common.multiply(denominator.divide(Lehmer.gcd(common, denominator)));
      }
    }
    var numerators = new Integers(vector.weight());
    for (int k = 0; k < vector.weight(); k++) {
      BigFraction value = values.get(k);
      numerators.set(
          k,
          common.equals(value.getDenominator())
              ? value.getNumerator()
              : value.getNumerator().multiply(common.divide(value.getDenominator())));
    }
    return new IntegerVector(vector.sparse().indices(), numerators, common);
  }

  @Override
  public int lead() {
    return indices.length == 0 ? -1 : indices[indices.length - 1];
  }

  @Override
  public int weight() {
    return indices.length;
  }

  @Override
  public SparseVector<BigFraction> sparse() {
    var values = new BoxedScalars<BigFraction>(indices.length);
    boolean whole = denominator.equals(BigInteger.ONE);
    for (int k = 0; k < indices.length; k++) {
      long word = numerators.word(k);
      if (!whole) {
        values.set(k, BigFraction.of(numerators.get(k), denominator));
      } else if (word == Integers.WIDE) {
        values.set(k, BigFraction.of(numerators.get(k)));
      } else {
        values.set(k, RationalField.INSTANCE.of(word));
      }
    }
    return new SparseVector<>(indices, values);
  }

  /** Of the longest numerator. */
  int bitLength() {
    return IntStream.range(0, indices.length)
        .map(
            k ->
                numerators.word(k) == Integers.WIDE
                    ? numerators.get(k).bitLength() + 1
                    : 64 - Long.numberOfLeadingZeros(Math.abs(numerators.word(k))))
        .max()
        .orElse(0);
  }
}
