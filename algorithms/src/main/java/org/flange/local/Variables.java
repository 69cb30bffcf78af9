package org.flange.local;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.flange.field.Field;
import org.flange.field.internal.Expressions;
import org.flange.field.internal.Limit;
import org.flange.field.internal.Ratio;
import org.flange.field.internal.Text;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.internal.SpacesDraft;
import org.flange.presentation.internal.SparseMatrix;

/**
 * A graded polynomial ring. A degree has its free coordinates first, then one for each cyclic
 * factor.
 */
record Variables<T>(
    Field<T> field, int rank, List<Long> orders, List<String> names, List<Degree> degrees) {
  int count() {
    return names.size();
  }

  int coordinates() {
    return rank + orders.size();
  }

  Degree normalize(Degree degree) {
    SpacesDraft.checkIntegers(degree, coordinates());
    return orders.isEmpty()
        ? degree
        : Degree.of(
            coordinates(),
            k ->
                k < rank
                    ? degree.get(k)
                    : Coordinate.of(
                        degree
                            .get(k)
                            .numerator()
                            .mod(BigInteger.valueOf(orders.get(k - rank)))
                            .longValue()));
  }

  Degree sum(Degree a, Degree b) {
    return orders.isEmpty() ? a.add(b) : normalize(a.add(b));
  }

  Degree degree(Monomial u) {
    return image(x -> BigInteger.valueOf(u.exponent(x)));
  }

  /** The homomorphism from ℤ^m that the variables' degrees define. */
  Degree image(IntFunction<BigInteger> exponent) {
    return normalize(
        Degree.of(
            coordinates(),
            k ->
                Coordinate.of(
                    IntStream.range(0, count())
                        .mapToObj(
                            x -> exponent.apply(x).multiply(degrees.get(x).get(k).numerator()))
                        .reduce(BigInteger.ZERO, BigInteger::add),
                    BigInteger.ONE)));
  }

  boolean isSame(Variables<?> other) {
    return SparseMatrix.isSameField(field, other.field)
        && orders.equals(other.orders)
        && names.equals(other.names)
        && degrees.equals(other.degrees);
  }

  Form<T> parse(String text) {
    var form =
        new Form<>(this, Expressions.evaluate(new Terms<>(this), text.replaceAll("\\s", "")));
    for (Monomial u : form.terms.keySet()) {
      checkArgument(
          degree(u).equals(form.degree()),
          "%s is not homogeneous: it has terms of degrees %s and %s",
          Text.quote(text),
          form.degree(),
          degree(u));
    }
    return form;
  }

  /** Polynomials while they are parsed; a sum reuses its left operand. */
  private record Terms<T>(Variables<T> variables) implements Expressions.Algebra<Map<Monomial, T>> {
    private Map<Monomial, T> term(Monomial u, T c) {
      return new HashMap<>(Map.of(u, c));
    }

    private Monomial one() {
      return Monomial.one(variables.count());
    }

    @Override
    public Map<Monomial, T> number(Ratio value) {
      return term(one(), variables.field.of(value.numerator(), value.denominator()));
    }

    @Override
    public Map<Monomial, T> symbol(String name) {
      int x = variables.names.indexOf(name);
      checkArgument(
          x >= 0 || variables.field.symbol(name).isPresent(),
          "%s is not a variable of the ring",
          Text.quote(name));
      return x >= 0
          ? term(one().times(x, 1), variables.field.one())
          : term(one(), Expressions.symbol(variables.field, name));
    }

    @Override
    public Map<Monomial, T> add(Map<Monomial, T> a, Map<Monomial, T> b) {
      b.forEach((u, c) -> a.merge(u, c, variables.field::add));
      return a;
    }

    @Override
    public Map<Monomial, T> negate(Map<Monomial, T> a) {
      return multiply(a, term(one(), variables.field.of(-1)));
    }

    @Override
    public Map<Monomial, T> multiply(Map<Monomial, T> a, Map<Monomial, T> b) {
      Limit.MONOMIALS.check((long) a.size() * b.size());
      Map<Monomial, T> product = new HashMap<>();
      a.forEach(
          (u, c) ->
              b.forEach(
                  (v, d) ->
                      product.merge(
                          u.times(v), variables.field.multiply(c, d), variables.field::add)));
      return product;
    }

    @Override
    public Map<Monomial, T> divide(Map<Monomial, T> a, Map<Monomial, T> b) {
      T divisor = b.get(one());
      if (divisor == null || b.size() > 1) {
        throw new IllegalArgumentException("a polynomial can be divided only by a constant");
      }
      checkArgument(
          !variables.field.isZero(divisor), "a denominator vanishes in %s", variables.field.name());
      return multiply(a, term(one(), variables.field.invert(divisor)));
    }

    @Override
    public void checkSize(Map<Monomial, T> a) {
      a.forEach(
          (u, c) -> {
            Limit.EXPONENT.check(u.total());
            Limit.DIGITS.check(variables.field.format(c).length());
          });
    }
  }
}
