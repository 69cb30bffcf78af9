package org.flange.fields.internal.prime;

import java.math.BigInteger;
import org.flange.field.Field;

/** The operations of ℤ/n for a modulus of any size. It is a field if the modulus is prime. */
public interface ResidueRing extends Field<BigInteger> {
  BigInteger modulus();

  @Override
  default BigInteger zero() {
    return BigInteger.ZERO;
  }

  @Override
  default BigInteger one() {
    return BigInteger.ONE;
  }

  @Override
  default BigInteger add(BigInteger a, BigInteger b) {
    BigInteger sum = a.add(b);
    // Residues that are already reduced need no division.
    return of(sum.compareTo(modulus()) < 0 ? sum : sum.subtract(modulus()));
  }

  @Override
  default BigInteger negate(BigInteger a) {
    return of(a.negate());
  }

  @Override
  default BigInteger multiply(BigInteger a, BigInteger b) {
    return of(a.multiply(b));
  }

  @Override
  default BigInteger invert(BigInteger a) {
    return a.modInverse(modulus());
  }

  @Override
  default boolean isZero(BigInteger a) {
    return of(a).signum() == 0;
  }

  @Override
  default BigInteger of(BigInteger n) {
    return n.signum() >= 0 && n.compareTo(modulus()) < 0 ? n : n.mod(modulus());
  }

  @Override
  default String format(BigInteger a) {
    return of(a).toString();
  }

  @Override
  default String name() {
    return "GF(" + modulus() + ")";
  }
}
