package org.flange.fields.internal.prime;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.util.Optional;
import org.flange.field.internal.expressions.Text;
import org.flange.field.internal.running.Limit;
import org.flange.field.internal.structure.Ground;
import org.flange.fields.internal.factoring.Counterpart;
import org.flange.fields.internal.factoring.Factorable;

/** GF(p) for a prime of any size. */
public record BigPrimeField(BigInteger p)
    implements ResidueRing, Ground<BigInteger>, Factorable<BigInteger> {
  public BigPrimeField {
    Limit.PRIME_BITS.check(p.bitLength());
    checkArgument(isPrime(p), "%s is not prime", Text.abridge(p.toString()));
  }

  public static boolean isPrime(BigInteger p) {
    return p.signum() > 0
        && (p.bitLength() < 64 ? LongMath.isPrime(p.longValue()) : p.isProbablePrime(100));
  }

  @Override
  public BigInteger modulus() {
    return p;
  }

  @Override
  public Optional<BigInteger> order() {
    return Optional.of(p);
  }

  @Override
  public Optional<Counterpart<BigInteger, ?>> counterpart() {
    return Optional.of(Counterpart.prime(this));
  }

  @Override
  public String toString() {
    return name();
  }
}
