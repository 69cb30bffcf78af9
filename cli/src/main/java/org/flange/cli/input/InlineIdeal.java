package org.flange.cli.input;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.function.Supplier;
import org.flange.algorithms.Ideals;
import org.flange.cli.output.Streams;
import org.flange.presentation.MonomialIdeal;
import org.flange.presentation.internal.polynomials.Monomials;

/** The value of --ideal or --facets. It is read as the Macaulay2 text that says the same. */
record InlineIdeal(String option, String monomials, Supplier<List<String>> variables) {
  String script(boolean asIdeal) {
    if (option.equals("--ideal")) {
      return "ideal(" + monomials + ")";
    }
    return asIdeal
        ? "ideal" + Ideals.stanleyReisner(MonomialIdeal.parse(variables.get(), monomials))
        : "simplicialComplex(" + monomials + ")";
  }

  /** Those that occur. */
  static List<String> variables(List<String> ideals, Streams streams) {
    List<String> names =
        Monomials.occurring(
            String.join(",", ideals).replaceAll("\\b(monomialIdeal|ideal)\\s*+\\(", "("));
    checkArgument(!names.isEmpty(), "no variable occurs; name the variables with --variables x,y");
    names.stream()
        .filter(
            name ->
                name.matches("\\p{L}(\\d*+\\p{L}\\d*+)++|\\p{L}\\d++")
                    && name.chars()
                        .filter(Character::isLetter)
                        .anyMatch(c -> names.contains(Character.toString(c))))
        .findFirst()
        .ifPresent(
            name ->
                streams
                    .err()
                    .println(
                        "flange: "
                            + name
                            + " is taken as one variable; write products and powers with * and ^"));
    return names;
  }
}
