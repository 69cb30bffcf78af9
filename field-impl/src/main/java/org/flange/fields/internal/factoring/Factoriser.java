package org.flange.fields.internal.factoring;

import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.util.List;

/** Finds the distinct irreducible factors of a polynomial over one field. */
interface Factoriser<E> {
  List<UnivariatePolynomial<E>> factors(UnivariatePolynomial<E> f);

  static <E> Factoriser<E> direct() {
    return f -> UnivariateFactorization.Factor(f).factors;
  }
}
