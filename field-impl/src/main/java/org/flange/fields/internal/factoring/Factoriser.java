package org.flange.fields.internal.factoring;

import static com.google.common.base.Verify.verify;

import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Finds the distinct irreducible factors of a polynomial over one field. */
interface Factoriser<E> {
  /** The factors of a polynomial that is square-free, or a power of an irreducible one. */
  List<UnivariatePolynomial<E>> factors(UnivariatePolynomial<E> f);

  static <E> Factoriser<E> direct() {
    return f -> UnivariateFactorization.Factor(f).factors;
  }

  /**
   * The factors of any polynomial. Rings mishandles repeated factors: it calls xⁿ irreducible, and
   * some squares over a number field too, and over GF(p)(t) it drops factors. So the repetitions
   * are removed here.
   */
  default List<UnivariatePolynomial<E>> distinctFactors(
      UnivariatePolynomial<E> f, BigInteger characteristic) {
    List<UnivariatePolynomial<E>> found = new ArrayList<>();
    int power = f.firstNonZeroCoefficientPosition();
    if (power > 0) {
      found.add(f.createMonomial(1));
    }
    UnivariatePolynomial<E> rest = f.clone().shiftLeft(power);
    if (!rest.derivative().isZero()) {
      UnivariatePolynomial<E> repeated = UnivariateGCD.PolynomialGCD(rest, rest.derivative());
      for (var factor : properFactors(UnivariateDivision.divideExact(rest, repeated, true))) {
        found.add(factor);
        while (UnivariateDivision.remainder(rest, factor, true).isZero()) {
          rest = UnivariateDivision.divideExact(rest, factor, true);
        }
      }
    }
    if (!rest.isConstant()) {
      verify(rest.derivative().isZero(), "a factor was lost");
      // What remains is h(x^p), and each factor g of h gives a power of one irreducible, g(x^p).
      int p = characteristic.intValueExact();
      UnivariatePolynomial<E> h = f.createZero();
      for (int k = 0; k * p <= rest.degree(); k++) {
        h.set(k, rest.get(k * p));
      }
      for (UnivariatePolynomial<E> g : distinctFactors(h, characteristic)) {
        found.addAll(properFactors(g.composition(f.createMonomial(p))));
      }
    }
    return found;
  }

  private List<UnivariatePolynomial<E>> properFactors(UnivariatePolynomial<E> f) {
    return factors(f).stream().filter(factor -> factor.degree() > 0).toList();
  }
}
