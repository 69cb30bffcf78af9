package org.flange.presentation.internal.formats.macaulay2;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flange.field.internal.running.Limit;
import org.flange.presentation.internal.formats.algebra.Ring;
import org.flange.presentation.internal.formats.macaulay2.Values.Coefficients;
import org.flange.presentation.internal.formats.macaulay2.Values.Items;
import org.flange.presentation.internal.formats.macaulay2.Values.Option;
import org.flange.presentation.internal.formats.macaulay2.Values.Symbol;
import org.flange.presentation.internal.lattices.Fan;
import org.flange.presentation.internal.reading.Reading;
import org.jspecify.annotations.Nullable;

/**
 * A toric variety of the package NormalToricVarieties. It has one Cox ring, whoever asks for it.
 */
final class Variety {
  static final Set<String> FUNCTIONS =
      Vocabulary.words(
          "affineSpace cartesianProduct hirzebruchSurface normalToricVariety projectiveSpace toricProjectiveSpace weightedProjectiveSpace");

  final Fan fan;
  private final Coefficients coefficients;
  private final String stem;
  private @Nullable Ring ring;

  private Variety(Fan fan, Coefficients coefficients, String stem) {
    this.fan = fan;
    this.coefficients = coefficients;
    this.stem = stem;
  }

  static Variety call(String name, List<Object> arguments) {
    var coefficients = new Coefficients("Q", true);
    String stem = "x";
    List<Object> values = new ArrayList<>();
    for (Object argument : arguments) {
      if (!(argument instanceof Option option)) {
        values.add(argument);
      } else if (option.key().equals(new Symbol("CoefficientRing"))) {
        coefficients = Values.as(Coefficients.class, option.value(), "a field");
      } else if (option.key().equals(new Symbol("Variable"))) {
        stem = Rings.variableName(option.value());
      } else {
        checkArgument(
            option.key().equals(new Symbol("WeilToClass")),
            "this option of %s is not evaluated",
            name);
      }
    }
    if (name.equals("cartesianProduct") && !values.isEmpty()) {
      return values.stream().map(Variety::of).reduce(Variety::times).orElseThrow();
    }
    checkArgument(
        values.size() == (name.equals("normalToricVariety") ? 2 : 1),
        name.equals("normalToricVariety")
            ? "%s is evaluated with a list of rays and a list of cones"
            : "%s takes one argument",
        name);
    return new Variety(fan(name, values), coefficients, stem);
  }

  private static Fan fan(String name, List<Object> values) {
    Object first = values.get(0);
    return switch (name) {
      case "normalToricVariety" ->
          Fan.of(
              items(first)
                  .map(ray -> Rings.degree(Values.as(Items.class, ray, "a ray as a list")))
                  .toList(),
              items(values.get(1))
                  .map(
                      cone ->
                          items(cone)
                              .map(ray -> Values.smallInteger(ray, "the number of a ray"))
                              .toList())
                  .toList());
      case "affineSpace" -> Fan.affineSpace(Values.smallInteger(first, "a dimension"));
      case "hirzebruchSurface" ->
          Fan.hirzebruchSurface(Values.as(BigInteger.class, first, "an integer"));
      case "weightedProjectiveSpace" -> Fan.weightedProjectiveSpace(Rings.degree(first));
      default -> Fan.projectiveSpace(Values.smallInteger(first, "a dimension"));
    };
  }

  private static Stream<Object> items(Object list) {
    return Values.as(Items.class, list, "a list").values().stream();
  }

  static Variety of(Object value) {
    return Values.as(Variety.class, value, "a toric variety");
  }

  /** A product has the default field and variables, as in Macaulay2. */
  Variety times(Variety other) {
    return new Variety(fan.times(other.fan), new Coefficients("Q", true), "x");
  }

  Variety power(int k) {
    checkArgument(k > 0, "the power of a variety must be positive");
    Limit.PARAMETERS.check(k);
    return Collections.nCopies(k, this).stream().reduce(Variety::times).orElseThrow();
  }

  /**
   * The Cox ring. Macaulay2 chooses its own basis of the class group, so the degrees are not known
   * here.
   */
  Ring ring(Reading reading) {
    checkArgument(
        coefficients.isField(), "the coefficients must be an exact field, such as QQ or ZZ/101");
    if (ring == null) {
      ring =
          Ring.of(
              reading,
              coefficients.name(),
              IntStream.range(0, fan.rays().size()).mapToObj(k -> stem + "_" + k).toList(),
              List.of());
    }
    return ring;
  }
}
