package org.flange.fields.internal.domains;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.flange.field.Field;
import org.flange.field.internal.structure.PrincipalDomain;
import org.flange.fields.internal.factoring.IntegerFactors;
import org.flange.fields.internal.prime.BigPrimeField;
import org.flange.fields.internal.prime.PrimeField;
import org.flange.fields.internal.prime.ResidueRing;
import org.flange.fields.internal.rational.Lehmer;
import org.flange.fields.internal.rational.RationalField;
import org.flange.fields.internal.rational.WatchedRationals;

/** The integers, within ℚ. */
public final class IntegerDomain implements PrincipalDomain<BigFraction, BigInteger> {
  private final IntegerFactors factoring = new IntegerFactors();

  /** ℤ/n, which serves as a field for as long as no zero divisor is inverted. */
  private record IntegersModulo(BigInteger modulus) implements ResidueRing {}

  @Override
  public Optional<String> variable() {
    return Optional.empty();
  }

  @Override
  public Field<BigFraction> watched(Consumer<BigInteger> nonZero) {
    var scalars = new WatchedRationals(RationalField.INSTANCE, nonZero, bits -> {});
    return new WatchedField<>(
        RationalField.INSTANCE,
        scalars::relyOn,
        watched -> new WatchedRationals(watched, nonZero, bits -> {}));
  }

  /** A long modulus is only probably prime at best, so it is never trusted to be. */
  @Override
  public Quotient<BigFraction, ?> modulo(BigInteger modulus, Consumer<BigInteger> divisor) {
    if (modulus.bitLength() < Long.SIZE && isPrime(modulus)) {
      return onto(PrimeField.ofOrder(modulus.longValue()));
    }
    return onto(
        WatchedField.boxed(
            new IntegersModulo(modulus),
            element -> {
              BigInteger common = gcd(modulus, element);
              if (size(common) > 0) {
                divisor.accept(common);
                throw new ZeroDivisor();
              }
            }));
  }

  private static <S> Quotient<BigFraction, S> onto(Field<S> field) {
    return new Quotient<>(field, x -> field.of(x.getNumerator(), x.getDenominator()));
  }

  @Override
  public BigInteger exactQuotient(BigInteger a, BigInteger b) {
    return a.divide(b);
  }

  @Override
  public BigInteger gcd(BigInteger a, BigInteger b) {
    return Lehmer.gcd(a, b);
  }

  @Override
  public Set<BigInteger> shared(Set<BigInteger> elements, Set<BigInteger> others) {
    Set<BigInteger> shared = new HashSet<>();
    if (!elements.isEmpty() && !others.isEmpty()) {
      ProductTree.of(List.copyOf(elements))
          .gcds(ProductTree.of(List.copyOf(others)).product(), shared::add);
    }
    shared.remove(BigInteger.ONE);
    return shared;
  }

  @Override
  public int size(BigInteger a) {
    return a.bitLength() - 1;
  }

  @Override
  public List<BigInteger> plainFactors(BigInteger a) {
    return IntegerFactors.plain(a);
  }

  @Override
  public List<BigInteger> factors(BigInteger a) {
    return factoring.of(a);
  }

  @Override
  public boolean isPrime(BigInteger factor) {
    return BigPrimeField.isPrime(factor);
  }

  @Override
  public String format(BigInteger a) {
    return a.toString();
  }

  @Override
  public int compare(BigInteger a, BigInteger b) {
    return a.compareTo(b);
  }
}
