package org.flange.presentation.internal.formats.macaulay2;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.flange.field.internal.expressions.Ratio;
import org.flange.field.internal.expressions.Text;
import org.flange.field.internal.running.Limit;
import org.flange.presentation.Coordinate;
import org.flange.presentation.internal.formats.algebra.GradedMatrix;
import org.flange.presentation.internal.formats.algebra.Ideal;
import org.flange.presentation.internal.formats.algebra.Polynomial;
import org.flange.presentation.internal.formats.algebra.Ring;

/**
 * The values of Macaulay2 that the reader knows, besides the rings, polynomials, ideals and
 * matrices that it shares with Singular. An integer is a BigInteger and a fraction a Ratio.
 */
final class Values {
  /** A name without a value, such as x or x_(1,2). */
  record Symbol(String name) {}

  /** A field, by our name for it, or the integers or reals, which are none. */
  record Coefficients(String name, boolean isField) {}

  /** An expression in the generators of a field, whose value waits for a ring. */
  record Scalar(Function<Ring, Polynomial> in, int depth) {}

  /** K[a]/(f) for a polynomial f that is no monomial. It is only good for toField. */
  record Adjunction(Ring ring, String modulus) {}

  /** An option such as Degrees => {1, 2}, or an entry such as (0,1) => x. */
  record Option(Object key, Object value) {}

  /** A graph or hypergraph of the package EdgeIdeals, with a monomial for each edge. */
  record Graph(Ideal edges) {}

  /** A matrix of numbers, which Macaulay2 puts over ZZ or QQ until a map gives it a ring. */
  record Numbers(Items rows) {}

  /** The gap in map(F, , entries). */
  record Gap() {}

  /**
   * A list in braces, a sequence in parentheses, or an array in square brackets.
   *
   * @param lines the line of each item
   * @param weight the number of items, with those of the lists within
   */
  record Items(char opening, List<Object> values, List<Integer> lines, long weight, int depth) {
    static Items of(char opening, List<?> values, List<Integer> lines) {
      long weight = values.size();
      int depth = 0;
      for (Object value : values) {
        if (value instanceof Items inner) {
          weight += inner.weight;
          depth = Math.max(depth, inner.depth);
        }
      }
      Limit.LIST.check(weight);
      Limit.NESTING.check(depth);
      return new Items(opening, List.copyOf(values), lines, weight, depth + 1);
    }

    static Items of(char opening, List<?> values, int line) {
      return of(opening, values, Collections.nCopies(values.size(), line));
    }

    int size() {
      return values.size();
    }

    /** The argument of a call that has only one, or else all of them. */
    Object argument() {
      return size() == 1 ? values.get(0) : this;
    }

    /** The same with the items of each inner sequence in its place, as Macaulay2's splice gives. */
    Items spliced() {
      List<Object> flat = new ArrayList<>();
      List<Integer> flatLines = new ArrayList<>();
      for (int k = 0; k < size(); k++) {
        if (values.get(k) instanceof Items inner && inner.opening == '(') {
          Items part = inner.spliced();
          flat.addAll(part.values);
          flatLines.addAll(part.lines);
        } else {
          flat.add(values.get(k));
          flatLines.add(lines.get(k));
        }
      }
      return of(opening, flat, flatLines);
    }
  }

  private Values() {}

  static <V> V as(Class<V> type, Object value, String what) {
    if (!type.isInstance(value)) {
      throw expected(what, value);
    }
    return type.cast(value);
  }

  static IllegalArgumentException expected(String what, Object value) {
    return new IllegalArgumentException("expected " + what + ", not " + describe(value));
  }

  static int smallInteger(Object value, String what) {
    BigInteger number = as(BigInteger.class, value, what);
    checkArgument(
        number.bitLength() < 31, "%s is too large for %s", Text.abridge(number.toString()), what);
    return number.intValue();
  }

  static boolean isNumber(Object value) {
    return value instanceof BigInteger || value instanceof Ratio;
  }

  static Coordinate coordinate(Object number) {
    return Coordinate.of(ratio(number).numerator(), ratio(number).denominator());
  }

  private static Ratio ratio(Object number) {
    return number instanceof BigInteger whole ? new Ratio(whole, BigInteger.ONE) : (Ratio) number;
  }

  /** Tells whether the value can become an element of a ring. */
  static boolean isElement(Object value) {
    return value instanceof Polynomial
        || isNumber(value)
        || value instanceof Scalar
        || value instanceof Symbol;
  }

  static Polynomial element(Object value, Ring ring) {
    if (value instanceof Polynomial polynomial) {
      return polynomial.in(ring);
    }
    if (value instanceof Symbol symbol) {
      return ring.symbol(symbol.name);
    }
    return isNumber(value)
        ? ring.constant(ratio(value))
        : as(Scalar.class, value, "an element of the ring").in.apply(ring);
  }

  static String describe(Object value) {
    if (value instanceof Symbol symbol) {
      return Text.quote(symbol.name) + ", which has no value";
    }
    if (value instanceof GradedMatrix matrix) {
      return matrix.role() == GradedMatrix.Role.MATRIX ? "a matrix" : "a module";
    }
    return switch (value.getClass().getSimpleName()) {
      case "BigInteger" -> "an integer";
      case "Ratio" -> "a fraction";
      case "String" -> "a string";
      case "Items" -> "a list";
      case "Ring" -> "a ring";
      case "Coefficients" -> "a ring of coefficients";
      case "Polynomial", "Scalar" -> "a polynomial";
      case "Ideal" -> "an ideal";
      case "Faces" -> "a simplicial complex";
      case "Variety" -> "a toric variety";
      case "Graph" -> "a graph";
      case "Gap" -> "a gap between commas";
      case "Option" -> "an option";
      case "Adjunction" -> "a quotient by a polynomial with several monomials";
      case "Numbers" -> "a matrix of bare numbers, which is over ZZ or QQ; write an entry as 1_R";
      default -> "this value";
    };
  }
}
