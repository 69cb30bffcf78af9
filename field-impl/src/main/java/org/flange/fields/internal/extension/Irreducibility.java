package org.flange.fields.internal.extension;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.flange.field.internal.expressions.Text;
import org.flange.fields.Polynomial;
import org.flange.fields.internal.prime.PrimeField;
import org.flange.fields.internal.rational.RationalField;

/** Decides whether the modulus of an extension is irreducible. */
final class Irreducibility {
  private static final int[] SMALL_PRIMES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};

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
    if (f.degree() == 1 || (ring.base() instanceof RationalField && holdsModuloAPrime(field))) {
      return;
    }
    List<T> least =
        ring.base()
            .irreducibleFactors(f.coefficients())
            .map(factors -> factors.get(0))
            .orElse(f.coefficients());
    checkArgument(
        least.size() == f.coefficients().size(),
        "%s",
        field.notAField(
            least.size() == 2 && ring.base() instanceof RationalField
                ? "has the rational root " + ring.base().format(ring.base().negate(least.get(0)))
                : "is reducible: it has the factor " + Text.abridge(ring.format(ring.of(least)))));
  }

  /** A proof for most polynomials over ℚ, which spares loading the library that factors. */
  private static <T> boolean holdsModuloAPrime(SimpleExtension<T> field) {
    List<BigFraction> f =
        field.modulus().coefficients().stream().map(BigFraction.class::cast).toList();
    for (int p : SMALL_PRIMES) {
      var ring = new PolynomialRing<>(PrimeField.ofOrder(p), "a");
      if (f.stream().allMatch(c -> ring.base().of(c.getDenominator()) != 0)) {
        List<Long> reduced =
            f.stream().map(c -> ring.base().of(c.getNumerator(), c.getDenominator())).toList();
        if (holdsOverFiniteField(new SimpleExtension<>(ring, ring.of(reduced)))) {
          return true;
        }
      }
    }
    return false;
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
}
