package org.flange.algorithms;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import org.flange.field.LimitExceededException;
import org.flange.field.internal.expressions.Expressions;
import org.flange.field.internal.running.Limit;
import org.flange.presentation.Coordinate;
import org.flange.presentation.GradedModule;

/**
 * The Hilbert series of a finitely generated module by total degree, in lowest terms: t^shift ·
 * N(t) / (1 − t)^dimension, where N(0) and N(1) are not zero.
 *
 * @param numerator the coefficients of N from the constant term up, and none for the zero module
 * @param shift the least total degree in which the module is not zero
 * @param dimension the Krull dimension, which is −1 for the zero module
 * @since 1.2.0
 */
public record TotalHilbertSeries(List<BigInteger> numerator, Coordinate shift, int dimension) {
  /**
   * Makes a series from its parts.
   *
   * @param numerator the coefficients of N
   * @param shift the exponent of t before N
   * @param dimension the exponent of 1 − t
   */
  public TotalHilbertSeries {
    numerator = List.copyOf(numerator);
  }

  /**
   * Computes the series. For R/I and for a monomial ideal I it uses Bigatti's pivot algorithm,
   * which lists no multidegrees and is far faster than the Betti numbers are.
   *
   * @param module a finitely generated module with integer degrees
   * @return its series
   * @throws IllegalArgumentException if the module is not of that kind
   * @throws LimitExceededException if the degree of the numerator is past the stated limit
   */
  public static TotalHilbertSeries of(GradedModule<?> module) {
    SortedMap<Coordinate, BigInteger> terms = Resolutions.blocks(module).numerator();
    if (terms.isEmpty()) {
      return new TotalHilbertSeries(List.of(), Coordinate.of(0), -1);
    }
    checkArgument(
        terms.keySet().stream().allMatch(Coordinate::isInteger),
        "a series by total degree needs integer degrees");
    Coordinate shift = terms.firstKey();
    Limit.SERIES_DEGREE.check(terms.lastKey().subtract(shift).numerator());
    List<BigInteger> coefficients =
        new ArrayList<>(
            Collections.nCopies(
                (int) terms.lastKey().subtract(shift).longValueExact() + 1, BigInteger.ZERO));
    terms.forEach(
        (degree, c) -> coefficients.set((int) degree.subtract(shift).longValueExact(), c));
    int dimension = module.parameters();
    // Dividing by 1 − t takes partial sums, of which the last is zero exactly if the division is
    // exact.
    for (;
        coefficients.stream().reduce(BigInteger.ZERO, BigInteger::add).signum() == 0;
        dimension--) {
      coefficients.remove(coefficients.size() - 1);
      for (int k = 1; k < coefficients.size(); k++) {
        coefficients.set(k, coefficients.get(k).add(coefficients.get(k - 1)));
      }
    }
    return new TotalHilbertSeries(coefficients, shift, dimension);
  }

  /** Returns the series as in {@code (1+t-t^2)/(1-t)}. */
  @Override
  public String toString() {
    var sum = new StringBuilder();
    for (int k = 0; k < numerator.size(); k++) {
      if (numerator.get(k).signum() != 0) {
        Expressions.appendTerm(
            sum, numerator.get(k).toString(), k == 0 ? "" : k == 1 ? "t" : "t^" + k);
      }
    }
    if (numerator.isEmpty() || (shift.signum() == 0 && dimension == 0)) {
      return numerator.isEmpty() ? "0" : sum.toString();
    }
    return (shift.signum() == 0
            ? ""
            : shift.signum() > 0 ? "t^" + shift + "*" : "t^(" + shift + ")*")
        + (numerator.size() == 1 ? sum : "(" + sum + ")")
        + (dimension == 0 ? "" : dimension == 1 ? "/(1-t)" : "/(1-t)^" + dimension);
  }
}
