package org.flange.local;

import com.google.common.math.BigIntegerMath;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flange.field.internal.running.Limit;
import org.jspecify.annotations.Nullable;

/** An exponent vector, ordered by total degree and then lexicographically. */
final class Monomial implements Comparable<Monomial> {
  private final int[] exponents;
  private final int total;

  Monomial(int[] exponents) {
    this.exponents = exponents;
    total = Arrays.stream(exponents).reduce(0, Math::addExact);
  }

  static Monomial one(int variables) {
    return new Monomial(new int[variables]);
  }

  /** All monomials up to a total degree, ascending. */
  static List<Monomial> upTo(int variables, int degree) {
    Limit.MONOMIALS.check(BigIntegerMath.binomial(variables + degree, variables));
    List<Monomial> all = new ArrayList<>(List.of(one(variables)));
    for (int next = 0; next < all.size() && all.get(next).total < degree; next++) {
      Monomial u = all.get(next);
      for (int x = 0; x <= u.firstVariable(); x++) {
        all.add(u.times(x, 1));
      }
    }
    Collections.sort(all);
    return all;
  }

  int exponent(int variable) {
    return exponents[variable];
  }

  List<Integer> exponents() {
    return List.copyOf(Ints.asList(exponents));
  }

  int total() {
    return total;
  }

  /**
   * The first variable that occurs; for 1, the last. Multiplying only by those up to it makes each
   * monomial once.
   */
  int firstVariable() {
    int x = 0;
    while (x < exponents.length - 1 && exponents[x] == 0) {
      x++;
    }
    return x;
  }

  Monomial times(int variable, int power) {
    int[] product = exponents.clone();
    product[variable] += power;
    return new Monomial(product);
  }

  Monomial times(Monomial other) {
    return combine(other, 1);
  }

  Monomial over(Monomial divisor) {
    return combine(divisor, -1);
  }

  private Monomial combine(Monomial other, int sign) {
    int[] result = new int[exponents.length];
    Arrays.setAll(result, x -> exponents[x] + sign * other.exponents[x]);
    return new Monomial(result);
  }

  boolean divides(Monomial other) {
    return IntStream.range(0, exponents.length).allMatch(x -> exponents[x] <= other.exponents[x]);
  }

  String format(List<String> names) {
    return IntStream.range(0, exponents.length)
        .filter(x -> exponents[x] > 0)
        .mapToObj(x -> names.get(x) + (exponents[x] > 1 ? "^" + exponents[x] : ""))
        .collect(Collectors.joining("*"));
  }

  @Override
  public int compareTo(Monomial other) {
    return total != other.total
        ? Integer.compare(total, other.total)
        : Arrays.compare(exponents, other.exponents);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Monomial other && Arrays.equals(exponents, other.exponents);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(exponents);
  }
}
