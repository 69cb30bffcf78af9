package org.flange.presentation.internal.formats.macaulay2;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flange.field.internal.expressions.Text;
import org.flange.field.internal.running.Limit;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.internal.formats.algebra.Polynomial;
import org.flange.presentation.internal.formats.algebra.Ring;
import org.flange.presentation.internal.formats.macaulay2.Values.Adjunction;
import org.flange.presentation.internal.formats.macaulay2.Values.Coefficients;
import org.flange.presentation.internal.formats.macaulay2.Values.Items;
import org.flange.presentation.internal.formats.macaulay2.Values.Option;
import org.flange.presentation.internal.formats.macaulay2.Values.Scalar;
import org.flange.presentation.internal.formats.macaulay2.Values.Symbol;
import org.flange.presentation.internal.polynomials.Monomials;

/** Macaulay2's fields, and the bracket of variables and options that makes a ring of one. */
record Rings(Scope scope) {
  private static final Pattern INDEXED =
      Pattern.compile("([^_]++_)\\(?([\\d,]++)\\)?|(\\D++)(\\d++)");
  private static final String ALPHABET = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

  /** Options that only order monomials or tune Macaulay2 itself. */
  private static final Set<String> HARMLESS =
      Vocabulary.words("MonomialOrder MonomialSize Weights Heft Join Global Local DegreeRank");

  /** The field or other ring of coefficients that a name stands for. */
  static Optional<Coefficients> named(String name) {
    return name.matches("QQ|ZZ|RR|CC")
        ? Optional.of(new Coefficients(name.equals("QQ") ? "Q" : name, name.equals("QQ")))
        : Optional.empty();
  }

  static Coefficients integersModulo(Object modulus) {
    BigInteger p = Values.as(BigInteger.class, modulus, "a prime");
    Limit.PRIME_BITS.check(p.bitLength());
    return new Coefficients("ZZ/" + p, p.isProbablePrime(50));
  }

  /** GF(q) or GF(p, k), whose generator is named a unless an option says otherwise. */
  Coefficients galoisField(List<Object> arguments) {
    List<String> numbers = new ArrayList<>();
    String generator = "a";
    for (Object argument : arguments) {
      if (argument instanceof Option option && option.key().equals(new Symbol("Variable"))) {
        generator = variableName(option.value());
      } else if (!(argument instanceof Option)) {
        numbers.add(
            Values.as(BigInteger.class, argument, "the order of a finite field").toString());
      }
    }
    checkArgument(numbers.size() == 1 || numbers.size() == 2, "expected GF(q) or GF(p, k)");
    bindGenerator(generator, "a");
    return new Coefficients("GF(" + String.join("^", numbers) + ")", true);
  }

  Coefficients toField(Object quotient) {
    Adjunction adjunction =
        Values.as(Adjunction.class, quotient, "one adjunction, as in toField(QQ[a]/(a^2-2))");
    String generator = adjunction.ring().variables().get(0);
    bindGenerator(generator, generator);
    return new Coefficients(
        adjunction.ring().fieldName + "[" + generator + "]/(" + adjunction.modulus() + ")", true);
  }

  Coefficients fractions(Object polynomials) {
    Ring ring = Values.as(Ring.class, polynomials, "a polynomial ring, as in frac(QQ[t])");
    checkArgument(ring.relations().isEmpty(), "frac needs a polynomial ring");
    ring.variables().forEach(generator -> bindGenerator(generator, generator));
    return new Coefficients(
        ring.fieldName + ring.variables().stream().map(t -> "(" + t + ")").collect(joining()),
        true);
  }

  private void bindGenerator(String name, String symbol) {
    scope.definitions.forget(name);
    scope.set(name, new Scalar(ring -> ring.symbol(symbol), 0));
  }

  /** Making a polynomial ring also binds its variables, whether or not it gets a name. */
  Ring polynomialRing(Coefficients coefficients, Items bracket) {
    checkArgument(
        coefficients.isField() || scope.reading.options.field != null,
        "the coefficients must be an exact field, such as QQ or ZZ/101, not %s; --field reads them in another",
        coefficients.name());
    List<String> variables = new ArrayList<>();
    List<Degree> weights = null;
    for (Object item : bracket.spliced().values()) {
      if (item instanceof Option option) {
        String key = Values.as(Symbol.class, option.key(), "the name of an option").name();
        if (key.equals("Degrees")) {
          weights = degrees(option.value());
        } else if (key.equals("Variables") && option.value() instanceof BigInteger count) {
          Limit.PARAMETERS.check(count);
          IntStream.range(0, count.intValue()).forEach(k -> variables.add("p_" + k));
        } else {
          checkArgument(
              HARMLESS.contains(key), "the option %s may change the ring", Text.quote(key));
        }
      } else {
        addVariables(item, variables);
      }
    }
    Ring ring =
        Ring.of(
            scope.reading, coefficients.isField() ? coefficients.name() : "Q", variables, weights);
    scope.use(ring);
    return ring;
  }

  private static void addVariables(Object item, List<String> variables) {
    if (item instanceof Items list) {
      list.values().forEach(inner -> addVariables(inner, variables));
    } else {
      variables.add(variableName(item));
      Limit.PARAMETERS.check(variables.size());
    }
  }

  /** A list of degrees, each an integer or a list of them. It is empty if it is not understood. */
  private static List<Degree> degrees(Object value) {
    try {
      return Values.as(Items.class, value, "a list").spliced().values().stream()
          .map(Rings::degree)
          .toList();
    } catch (IllegalArgumentException e) {
      return List.of();
    }
  }

  static Degree degree(Object value) {
    List<Object> numbers = value instanceof Items list ? list.spliced().values() : List.of(value);
    return Degree.of(
        numbers.size(),
        k ->
            Coordinate.of(
                Values.as(BigInteger.class, numbers.get(k), "an integer degree"), BigInteger.ONE));
  }

  /** A variable of an earlier ring lends its name, as a symbol does. */
  static String variableName(Object value) {
    return value instanceof Polynomial element && element.variableIndex() >= 0
        ? element.ring().variables().get(element.variableIndex())
        : Values.as(Symbol.class, value, "the name of a variable").name();
  }

  static Symbol letter(Object index) {
    int k = Values.smallInteger(index, "the number of a letter");
    checkArgument(
        k >= 0 && k < ALPHABET.length(), "vars names letters for the numbers 0 to 51 only");
    return new Symbol(ALPHABET.substring(k, k + 1));
  }

  /** The names from one to another, as in a..d, x_1..x_9 or x_(1,1)..x_(2,3). */
  static List<String> range(String from, String to) {
    if (from.length() == 1
        && to.length() == 1
        && ALPHABET.contains(from)
        && ALPHABET.contains(to)) {
      return IntStream.rangeClosed(ALPHABET.indexOf(from), ALPHABET.indexOf(to))
          .mapToObj(k -> ALPHABET.substring(k, k + 1))
          .toList();
    }
    Matcher first = INDEXED.matcher(from);
    Matcher last = INDEXED.matcher(to);
    checkArgument(
        first.matches()
            && last.matches()
            && stem(first).equals(stem(last))
            && indices(first).size() == indices(last).size(),
        "%s is not a range of variables such as a..d or x_1..x_9",
        Text.quote(from + ".." + to));
    List<List<String>> ranges = new ArrayList<>();
    long count = 1;
    for (int k = 0; k < indices(first).size(); k++) {
      int low = indices(first).get(k);
      int high = indices(last).get(k);
      count *= Math.max(0, high - low + 1L);
      Limit.PARAMETERS.check(Math.max(count, high - (long) low));
      ranges.add(IntStream.rangeClosed(low, high).mapToObj(Integer::toString).toList());
    }
    return Lists.cartesianProduct(ranges).stream()
        .map(index -> Monomials.indexed(stem(first), index))
        .toList();
  }

  private static String stem(Matcher name) {
    return name.group(name.group(1) != null ? 1 : 3);
  }

  private static List<Integer> indices(Matcher name) {
    return Splitter.on(',')
        .splitToStream(name.group(name.group(1) != null ? 2 : 4))
        .map(Integer::valueOf)
        .toList();
  }
}
