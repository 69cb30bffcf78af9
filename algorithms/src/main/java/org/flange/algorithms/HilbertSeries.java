package org.flange.algorithms;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.SortedMap;
import org.flange.field.internal.expressions.Expressions;
import org.flange.field.internal.expressions.Text;
import org.flange.presentation.Degree;
import org.flange.presentation.GradedModule;
import org.flange.presentation.internal.polynomials.Monomials;

/**
 * The multigraded Hilbert series of a finitely generated module, as a numerator over the product of
 * all 1 − xᵢ. Immutable. The numerator is the alternating sum of the Betti numbers.
 *
 * @since 1.2.0
 */
public final class HilbertSeries {
  private final SortedMap<Degree, Integer> numerator;
  private final Monomials monomials;

  private HilbertSeries(SortedMap<Degree, Integer> numerator, Monomials monomials) {
    this.numerator = numerator;
    this.monomials = monomials;
  }

  /**
   * Computes the series.
   *
   * @param module a finitely generated module
   * @param variables a name for each parameter, with which the series is printed
   * @return the series
   * @throws IllegalArgumentException if the module is not finitely generated
   */
  public static HilbertSeries of(GradedModule<?> module, List<String> variables) {
    checkArgument(
        variables.size() == module.parameters(),
        "expected %s",
        Text.count(module.parameters(), "variable"));
    return of(Resolutions.betti(module), variables);
  }

  static HilbertSeries of(GradedRanks betti, List<String> variables) {
    return new HilbertSeries(betti.alternatingSums(), new Monomials(variables));
  }

  /** {@return the non-zero coefficients of the numerator, in lexicographic order of degree} */
  public SortedMap<Degree, Integer> numerator() {
    return numerator;
  }

  /** Returns the numerator as a polynomial, such as {@code 1-x*y-x^2+x^2*y}. */
  @Override
  public String toString() {
    var text = new StringBuilder();
    numerator.forEach(
        (degree, c) ->
            Expressions.appendTerm(
                text, c.toString(), monomials.format(degree).replaceFirst("^1$", "")));
    return numerator.isEmpty() ? "0" : text.toString();
  }
}
