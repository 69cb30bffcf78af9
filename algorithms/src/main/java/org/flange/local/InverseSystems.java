package org.flange.local;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flange.algorithms.internal.minimal.Syzygies;
import org.flange.field.LimitExceededException;
import org.flange.field.internal.vectors.Vector;
import org.flange.presentation.Degree;
import org.flange.presentation.internal.matrix.SparseMatrix;

/**
 * Macaulay's correspondence between homogeneous ideals of finite colength and finite sets of
 * inverse polynomials.
 *
 * <p>An ideal J of the ring R has finite colength if R/J has finite dimension as a vector space. An
 * inverse polynomial is a {@link Form} on which R acts by contraction, so the correspondence holds
 * in every characteristic. The annihilator of some inverse polynomials is the ideal of the elements
 * that contract all of them to zero. Those polynomials are called an inverse system of that ideal.
 *
 * <p>The cost is that of linear algebra on the monomials up to the socle degree, which is the
 * highest degree in which R/J is not zero.
 *
 * @since 1.0.0
 */
public final class InverseSystems {
  private InverseSystems() {}

  /**
   * Presents the quotient of R by the annihilator of some inverse polynomials.
   *
   * @param ring the ring R
   * @param inversePolynomials forms of the ring, read as inverse polynomials
   * @param <T> the type of the field's elements
   * @return a matrix with one generator, in degree 0, and a row for each non-zero inverse
   *     polynomial
   * @throws IllegalArgumentException if a polynomial belongs to another ring, or the ring's ideal
   *     does not contract it to zero
   */
  public static <T> LocalMatrix<T> module(GradedRing<T> ring, List<Form<T>> inversePolynomials) {
    LocalMatrix.Builder<T> builder = LocalMatrix.over(ring).generator(ring.variables.zero());
    inversePolynomials.stream()
        .filter(form -> !form.isZero())
        .forEach(form -> builder.cogenerator(form.degree(), Map.of(0, form)));
    return builder.build();
  }

  /**
   * Computes the dimension of each graded piece of the quotient that {@link #module} presents.
   *
   * @param ring the ring R
   * @param inversePolynomials forms of the ring, read as inverse polynomials
   * @param <T> the type of the field's elements
   * @return the non-zero dimensions, keyed by degree
   * @throws IllegalArgumentException if a polynomial belongs to another ring, or the ring's ideal
   *     does not contract it to zero
   * @throws LimitExceededException if the computation needs more than 200,000 monomials
   */
  public static <T> Map<Degree, Integer> hilbertFunction(
      GradedRing<T> ring, List<Form<T>> inversePolynomials) {
    return LocalFlanges.pieces(module(ring, inversePolynomials)).hilbertFunction();
  }

  /**
   * Computes the ideal of R that contracts all the inverse polynomials to zero.
   *
   * @param ring the ring R
   * @param inversePolynomials forms of the ring, read as inverse polynomials
   * @param <T> the type of the field's elements
   * @return minimal generators of the annihilator
   * @throws IllegalArgumentException if a polynomial belongs to another ring, or the ring's ideal
   *     does not contract it to zero
   * @throws LimitExceededException if the computation needs more than 200,000 monomials
   */
  public static <T> List<Form<T>> annihilator(
      GradedRing<T> ring, List<Form<T>> inversePolynomials) {
    return new Annihilator<>(new Hull<>(module(ring, inversePolynomials))).minimalGenerators();
  }

  /**
   * Computes a minimal inverse system of an ideal, with a default limit on the total degree. See
   * {@link #ofIdeal(GradedRing, List, int)} for the meaning of the limit.
   *
   * <p>The limit is the number of variables times the greatest total degree of a generator, and at
   * least 32. The generators of the ring's own ideal count too. If every variable has degree 1, no
   * ideal of finite colength needs a higher limit.
   *
   * @param ring the ring R
   * @param generators homogeneous generators of the ideal
   * @param <T> the type of the field's elements
   * @return a minimal set of inverse polynomials whose annihilator in R is the ideal
   * @throws IllegalArgumentException if a generator belongs to another ring, or the ideal does not
   *     contain every monomial whose total degree is the limit
   * @throws LimitExceededException if the computation needs more than 200,000 monomials
   */
  public static <T> List<Form<T>> ofIdeal(GradedRing<T> ring, List<Form<T>> generators) {
    int greatest =
        Stream.concat(ring.ideal().stream(), generators.stream())
            .mapToInt(Form::totalDegree)
            .max()
            .orElse(0);
    return ofIdeal(ring, generators, Math.max(32, ring.variables().size() * greatest));
  }

  /**
   * Computes a minimal inverse system of an ideal. The search goes through increasing total
   * degrees, where the total degree of a monomial is the sum of its exponents. The limit ends the
   * search if the ideal does not have finite colength.
   *
   * @param ring the ring R
   * @param generators homogeneous generators of the ideal
   * @param degreeLimit the greatest total degree to search
   * @param <T> the type of the field's elements
   * @return a minimal set of inverse polynomials whose annihilator in R is the ideal
   * @throws IllegalArgumentException if the limit is not positive, a generator belongs to another
   *     ring, or the ideal does not contain every monomial whose total degree is the limit
   * @throws LimitExceededException if the computation needs more than 200,000 monomials
   */
  public static <T> List<Form<T>> ofIdeal(
      GradedRing<T> ring, List<Form<T>> generators, int degreeLimit) {
    checkArgument(degreeLimit > 0, "the degree limit must be positive");
    generators.forEach(ring::checkOwns);
    List<Form<T>> ideal =
        Stream.concat(ring.ideal().stream(), generators.stream())
            .filter(form -> !form.isZero())
            .toList();
    for (int reach = 1;
        mayBeFinite(ring, ideal);
        reach = Math.min(degreeLimit, reach + 1 + reach / 3)) {
      List<Form<T>> killed;
      try {
        killed = killed(new MacaulayMatrix<>(ring.variables, ideal, reach, true), ring);
      } catch (LimitExceededException e) {
        throw new LimitExceededException(
            "the ideal may not have finite colength: total degree "
                + reach
                + " is "
                + e.getMessage());
      }
      // Anything of a greater degree would contract to something of exactly this one.
      if (killed.stream().mapToInt(Form::totalDegree).max().orElse(0) < reach) {
        return minimal(ring, killed);
      }
      if (reach == degreeLimit) {
        break;
      }
    }
    throw new IllegalArgumentException(
        "the ideal is not of finite colength within the degree limit "
            + degreeLimit
            + ": it does not hold every monomial of that total degree");
  }

  /** Short of a unit, it takes a generator for each variable, and a pure power of each. */
  private static <T> boolean mayBeFinite(GradedRing<T> ring, List<Form<T>> ideal) {
    List<Monomial> terms = ideal.stream().flatMap(g -> g.terms.keySet().stream()).toList();
    int count = ring.variables().size();
    return terms.contains(Monomial.one(count))
        || (ideal.size() >= count
            && IntStream.range(0, count)
                .allMatch(x -> terms.stream().anyMatch(u -> u.exponent(x) == u.total())));
  }

  private static <T> List<Form<T>> killed(MacaulayMatrix<T> table, GradedRing<T> ring) {
    List<Form<T>> killed = new ArrayList<>();
    for (Degree degree : table.degrees()) {
      for (Vector<T> solution : Syzygies.nullSpace(table.multiples(degree).transpose()).columns()) {
        Map<Monomial, T> terms = new HashMap<>();
        SparseMatrix.entries(solution.sparse())
            .forEach((k, c) -> terms.put(table.monomials(degree).get(k), c));
        killed.add(new Form<>(ring.variables, terms));
      }
    }
    return killed;
  }

  private static <T> List<Form<T>> minimal(GradedRing<T> ring, List<Form<T>> killed) {
    LocalMatrix<T> minimal = LocalFlanges.minimizeCogenerators(module(ring, killed));
    return IntStream.range(0, minimal.cogenerators().size())
        .mapToObj(i -> requireNonNull(minimal.row(i).get(0)))
        .toList();
  }
}
