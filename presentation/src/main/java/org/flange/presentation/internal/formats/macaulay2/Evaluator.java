package org.flange.presentation.internal.formats.macaulay2;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.flange.field.internal.expressions.Ratio;
import org.flange.field.internal.expressions.Text;
import org.flange.field.internal.expressions.Undefined;
import org.flange.field.internal.running.Limit;
import org.flange.presentation.Degree;
import org.flange.presentation.internal.formats.algebra.Polynomial;
import org.flange.presentation.internal.formats.algebra.Ring;
import org.flange.presentation.internal.formats.macaulay2.Values.Coefficients;
import org.flange.presentation.internal.formats.macaulay2.Values.Gap;
import org.flange.presentation.internal.formats.macaulay2.Values.Items;
import org.flange.presentation.internal.formats.macaulay2.Values.Numbers;
import org.flange.presentation.internal.formats.macaulay2.Values.Option;
import org.flange.presentation.internal.formats.macaulay2.Values.Scalar;
import org.flange.presentation.internal.formats.macaulay2.Values.Symbol;
import org.flange.presentation.internal.formats.script.Refusal;
import org.flange.presentation.internal.formats.script.Syntax;
import org.flange.presentation.internal.formats.script.Token;
import org.jspecify.annotations.Nullable;

/** Evaluates the expressions of Macaulay2 that the reader knows, and refuses all others. */
final class Evaluator {
  private final Scope scope;
  private final Operators operators;

  /** Between the square brackets of a ring, only the name of a variable matters. */
  private boolean naming;

  Evaluator(Scope scope) {
    this.scope = scope;
    operators = new Operators(scope);
  }

  Object evaluate(Syntax syntax) {
    try {
      if (syntax instanceof Syntax.Atom atom) {
        return atom(atom.token());
      }
      if (syntax instanceof Syntax.Binary binary) {
        return binary(binary);
      }
      if (syntax instanceof Syntax.Bracket bracket) {
        return bracket.opening() == '(' && bracket.items().size() == 1
            ? evaluate(bracket.items().get(0))
            : items(bracket);
      }
      return syntax instanceof Syntax.Unary unary ? unary(unary) : new Gap();
    } catch (IllegalArgumentException | Undefined e) {
      throw new Refusal(syntax.line(), String.valueOf(e.getMessage()));
    }
  }

  private Object atom(Token token) {
    return switch (token.kind()) {
      case NAME -> named(token.text());
      case NUMBER -> number(token.text());
      case PRODUCT -> {
        Polynomial bare = naming ? null : scope.product(token.text());
        yield bare != null
            ? bare
            : evaluate(Statements.parse(new Statements(token.text(), token.line()).next()));
      }
      case PRINTED_MATRIX -> new Matrices(scope).printed(token);
      default -> token.text();
    };
  }

  private Object named(String name) {
    Object value = scope.peek(name);
    if (naming
        && ((value instanceof Scope.Unknown unknown && unknown.variable())
            || value instanceof Scalar
            || (value instanceof Polynomial zero
                && zero.ring().variables().contains(name)
                && zero.variableIndex() < 0))) {
      return new Symbol(name);
    }
    return value == null
        ? Rings.named(name).<Object>map(field -> field).orElse(new Symbol(name))
        : scope.get(name);
  }

  private static Object number(String text) {
    Ratio value = requireNonNull(Ratio.parse(text));
    return text.chars().allMatch(Character::isDigit) ? value.numerator() : value;
  }

  private Items items(Syntax.Bracket bracket) {
    List<Object> values = new ArrayList<>(bracket.items().size());
    for (Syntax item : bracket.items()) {
      values.add(evaluate(item));
    }
    return Items.of(bracket.opening(), values, Lists.transform(bracket.items(), Syntax::line));
  }

  private Object unary(Syntax.Unary unary) {
    Object operand = evaluate(unary.operand());
    return switch (unary.operator()) {
      case "+" -> operand;
      case "-" -> operators.apply("-", BigInteger.ZERO, operand, unary.line());
      case "#" -> BigInteger.valueOf(Values.as(Items.class, operand, "a list").size());
      case "_*" ->
          Items.of(
              '{',
              operand instanceof Ring ring
                  ? ring.generators()
                  : IdealFunctions.ideal(operand).listed(),
              unary.line());
      default ->
          throw new IllegalArgumentException(Text.quote(unary.operator()) + " is not evaluated");
    };
  }

  @SuppressWarnings("ReferenceEquality") // Comparing whole trees would take quadratic time.
  private Object binary(Syntax.Binary binary) {
    Polynomial monomial = naming ? null : monomial(binary);
    if (monomial != null) {
      return monomial;
    }
    return switch (binary.operator()) {
      case Syntax.ADJACENT -> adjacent(binary);
      case "=>" -> option(binary);
      case "_" -> subscript(binary);
      case "=", ":=", "<-", "->" ->
          throw new IllegalArgumentException(
              binary.operator().equals("->")
                  ? "functions are not evaluated"
                  : "an assignment within an expression is not evaluated");
      default ->
          Syntax.fold(
              binary,
              link -> link == binary || link.operator().matches("[-+*/]"),
              this::evaluate,
              (left, link) ->
                  operators.apply(link.operator(), left, evaluate(link.right()), link.line()));
    };
  }

  /**
   * The value of a product of powers of variables, or null for any other expression. Nearly all of
   * a large file has this shape, and here it needs no arithmetic of polynomials.
   */
  private @Nullable Polynomial monomial(Syntax.Binary product) {
    Ring ring = null;
    long[] exponents = {};
    for (Syntax rest = product; rest != null; ) {
      boolean more = rest instanceof Syntax.Binary link && link.operator().equals("*");
      Syntax factor = more ? ((Syntax.Binary) rest).right() : rest;
      rest = more ? ((Syntax.Binary) rest).left() : null;
      long exponent = 1;
      if (factor instanceof Syntax.Binary power
          && power.operator().equals("^")
          && power.right() instanceof Syntax.Atom atom
          && atom.token().kind() == Token.Kind.NUMBER) {
        Integer small = Ints.tryParse(atom.token().text());
        exponent = small == null ? -1 : small;
        factor = power.left();
      }
      Scope.Variable variable = scope.variable(factor.name());
      if (exponent < 0 || variable == null || (ring != null && ring != variable.ring())) {
        return null;
      }
      exponents = ring == null ? new long[variable.ring().size()] : exponents;
      ring = variable.ring();
      exponents[variable.index()] += exponent;
    }
    return requireNonNull(ring).monomial(Degree.of(exponents));
  }

  /** The value of an option such as MonomialOrder need not be understood, as it changes nothing. */
  private Option option(Syntax.Binary option) {
    Object key = evaluate(option.left());
    try {
      return new Option(key, evaluate(option.right()));
    } catch (Refusal refusal) {
      if (!naming) {
        throw refusal;
      }
      return new Option(key, new Gap());
    }
  }

  private Object subscript(Syntax.Binary binary) {
    if (binary.left().name().equals("id") && scope.peek("id") == null) {
      return identity(binary.right());
    }
    Object left = evaluate(binary.left());
    Object index = evaluate(binary.right());
    if (naming
        && !(index instanceof Ring)
        && (left instanceof Symbol || left instanceof Polynomial)) {
      return new Symbol(Operators.indexedName(new Symbol(Rings.variableName(left)), index));
    }
    return operators.apply("_", left, index, binary.line());
  }

  /** The matrix id_(ZZ^n), with which a ring gets the ℤⁿ-grading. */
  private Numbers identity(Syntax module) {
    if (!(module instanceof Syntax.Bracket bracket
        && bracket.items().size() == 1
        && bracket.items().get(0) instanceof Syntax.Binary power
        && power.operator().equals("^")
        && power.left().name().equals("ZZ"))) {
      throw new IllegalArgumentException("id is evaluated only as id_(ZZ^n)");
    }
    int n = Values.smallInteger(evaluate(power.right()), "a rank");
    Limit.PARAMETERS.check(n);
    IntFunction<Items> row =
        i ->
            Items.of(
                '{',
                IntStream.range(0, n).mapToObj(j -> BigInteger.valueOf(i == j ? 1 : 0)).toList(),
                module.line());
    return new Numbers(Items.of('{', IntStream.range(0, n).mapToObj(row).toList(), module.line()));
  }

  private Object adjacent(Syntax.Binary call) {
    String function = scope.peek(call.left().name()) == null ? call.left().name() : "";
    if (function.equals("symbol") && !call.right().name().isEmpty()) {
      return new Symbol(call.right().name());
    }
    if (call.right() instanceof Syntax.Bracket bracket && bracket.opening() == '[') {
      return ring(call.left(), bracket);
    }
    if (function.equals("entries")) {
      return Values.as(Numbers.class, evaluate(call.right()), "a matrix of numbers").rows();
    }
    if (!Functions.NAMES.contains(function)) {
      if (!function.isEmpty()
          && !(call.right() instanceof Syntax.Atom atom
              && function.length() == 1
              && atom.token().kind() != Token.Kind.STRING)) {
        throw new IllegalArgumentException(
            "the function "
                + Text.quote(function)
                + " is not evaluated; docs/algebra.md lists those that are");
      }
      throw new IllegalArgumentException(
          Values.describe(evaluate(call.left()))
              + " stands before another value without a '*' or a ',' between them");
    }
    Object argument = evaluate(call.right());
    if (argument instanceof String text && function.matches("ideal|monomialIdeal|matrix")) {
      argument = evaluate(ShortForm.parse(text, function.equals("matrix"), call.line()));
    }
    return new Functions(scope)
        .call(
            function,
            argument instanceof Items sequence && sequence.opening() == '('
                ? sequence
                : Items.of('(', List.of(argument), call.line()),
            call.line());
  }

  private Ring ring(Syntax base, Syntax.Bracket bracket) {
    Coefficients coefficients =
        Values.as(Coefficients.class, evaluate(base), "a field before the variables");
    boolean outer = naming;
    naming = true;
    try {
      return new Rings(scope).polynomialRing(coefficients, items(bracket));
    } finally {
      naming = outer;
    }
  }

  /** The name, perhaps with an index, that stands on the left of an assignment. */
  String target(Syntax left) {
    if (left instanceof Syntax.Binary indexed && indexed.operator().equals("_")) {
      Symbol stem = Values.as(Symbol.class, evaluate(indexed.left()), "a name");
      return Operators.indexedName(stem, evaluate(indexed.right()));
    }
    checkArgument(!left.name().isEmpty(), "only an assignment to one name is evaluated");
    return left.name();
  }
}
