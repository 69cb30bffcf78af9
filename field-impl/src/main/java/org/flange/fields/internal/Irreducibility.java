package org.flange.fields.internal;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.flange.fields.Polynomial;
import org.jspecify.annotations.Nullable;

/** What can be checked about the modulus of an extension without factoring it. */
final class Irreducibility {
  private Irreducibility() {}

  static <T> void check(SimpleExtension<T> field) {
    PolynomialRing<T> ring = field.ring();
    Polynomial<T> f = field.modulus();
    if (ring.base().order().isPresent()) {
      checkArgument(holdsOverFiniteField(field), "%s", field.notAField("is reducible"));
      return;
    }
    // A derivative that vanishes says nothing: a^p − t is irreducible over GF(p)(t).
    Polynomial<T> repeated = ring.gcd(f, ring.derivative(f));
    checkArgument(
        repeated.degree() == 0 || repeated.equals(f),
        "%s",
        field.notAField(
            "is not square-free: it shares the factor "
                + ring.format(repeated)
                + " with its derivative"));
    if (ring.base() instanceof RationalField rationals && f.degree() > 1) {
      BigFraction root =
          rationalRoot(f.coefficients().stream().map(BigFraction.class::cast).toList());
      if (root != null) {
        throw new IllegalArgumentException(
            field.notAField("has the rational root " + rationals.format(root)));
      }
    }
  }

  /** Ben-Or's test: a factor of degree d would divide a^(q^d) − a. */
  static <T> boolean holdsOverFiniteField(SimpleExtension<T> field) {
    PolynomialRing<T> ring = field.ring();
    BigInteger q = ring.base().order().orElseThrow();
    Polynomial<T> power = ring.generator();
    for (int d = 1; 2 * d <= field.modulus().degree(); d++) {
      Polynomial<T> previous = power;
      for (int bit = q.bitLength() - 2; bit >= 0; bit--) {
        power = field.multiply(power, power);
        power = q.testBit(bit) ? field.multiply(power, previous) : power;
      }
      if (ring.gcd(field.modulus(), field.subtract(power, ring.generator())).degree() > 0) {
        return false;
      }
    }
    return true;
  }

  /** Lifts the roots modulo a small prime, so that large coefficients need not be factored. */
  private static @Nullable BigFraction rationalRoot(List<BigFraction> monic) {
    BigInteger scale = BigInteger.ONE;
    for (BigFraction c : monic) {
      scale = scale.multiply(c.multiply(scale).getDenominator().abs());
    }
    List<BigInteger> f = new ArrayList<>();
    BigInteger bound = BigInteger.ZERO;
    for (BigFraction c : monic) {
      f.add(RationalField.numerator(c.multiply(scale)));
      bound = bound.add(f.get(f.size() - 1).abs());
    }
    List<BigInteger> slope =
        IntStream.range(1, f.size())
            .mapToObj(i -> f.get(i).multiply(BigInteger.valueOf(i)))
            .toList();
    BigInteger p = BigInteger.TWO;
    while (scale.mod(p).signum() == 0 || !isSquareFree(f, p)) {
      p = p.nextProbablePrime();
    }
    for (BigInteger start = BigInteger.ZERO;
        start.compareTo(p) < 0;
        start = start.add(BigInteger.ONE)) {
      if (evaluate(f, start, p).signum() != 0) {
        continue;
      }
      // A root times the leading coefficient is an integer within the bound.
      BigInteger root = start;
      BigInteger modulus = p;
      while (modulus.compareTo(bound.shiftLeft(1)) <= 0) {
        modulus = modulus.pow(2);
        root =
            root.subtract(
                    evaluate(f, root, modulus)
                        .multiply(evaluate(slope, root, modulus).modInverse(modulus)))
                .mod(modulus);
      }
      BigFraction candidate =
          BigFraction.of(root.multiply(scale).add(bound).mod(modulus).subtract(bound), scale);
      BigFraction value = BigFraction.ZERO;
      for (BigFraction c : Lists.reverse(monic)) {
        value = value.multiply(candidate).add(c);
      }
      if (value.signum() == 0) {
        return candidate;
      }
    }
    return null;
  }

  private static boolean isSquareFree(List<BigInteger> f, BigInteger p) {
    var ring = new PolynomialRing<>(PrimeField.ofOrder(p.longValueExact()), "a");
    Polynomial<Long> image = ring.of(f.stream().map(ring.base()::of).toList());
    return ring.gcd(image, ring.derivative(image)).degree() == 0;
  }

  private static BigInteger evaluate(List<BigInteger> f, BigInteger x, BigInteger modulus) {
    BigInteger value = BigInteger.ZERO;
    for (BigInteger c : Lists.reverse(f)) {
      value = value.multiply(x).add(c).mod(modulus);
    }
    return value;
  }
}
