package org.flange.algorithms.internal.invariants;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flange.field.internal.expressions.Text;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.GradedModule;
import org.flange.presentation.Grading;
import org.flange.presentation.internal.grid.Decimals;
import org.flange.presentation.internal.grid.Points;
import org.flange.presentation.internal.ranked.RankedFlange;

/** The amounts by which a user simplifies a module. */
public final class Amounts {
  private Amounts() {}

  public static Degree check(Degree by, GradedModule<?> module) {
    check(by, module.parameters());
    checkArgument(
        module.grading() == Grading.REAL
            || by.coordinates().stream().allMatch(Coordinate::isInteger),
        "in the integer grading an amount to simplify by must be whole, not %s; --grading real allows any",
        by);
    return by;
  }

  private static Degree check(Degree by, int n) {
    checkArgument(
        by.parameters() == n,
        "the amount to simplify by has %s, but the module has %s",
        Text.count(by.parameters(), "number"),
        Text.count(n, "parameter"));
    checkArgument(
        by.isFinite() && Collections.min(by.coordinates()).signum() >= 0,
        "an amount to simplify by must be finite and cannot be negative");
    return by;
  }

  /** Reads one item or one for each axis. An item is a number or a percentage. */
  public static Degree parse(String text, int n, Iterable<RankedFlange<?>> flanges) {
    List<String> items =
        Splitter.onPattern("[(),\\s]")
            .omitEmptyStrings()
            .splitToList(text.replaceAll("\\s++%", "%"));
    checkArgument(
        !items.isEmpty(), "an amount to simplify by is a number, or a percentage such as 0.5%");
    checkArgument(
        !text.matches("(?s)[^%]*,[^%]*%[\\s)]*"),
        "%s is no percentage: write a decimal point, or a percentage for each axis",
        Text.quote(text));
    List<String> all = items.size() == 1 ? Collections.nCopies(n, items.get(0)) : items;
    Degree numbers =
        check(
            Degree.of(Lists.transform(all, item -> Coordinate.parse(item.replaceFirst("%$", "")))),
            n);
    if (!text.contains("%")) {
      return numbers;
    }
    List<List<Coordinate>> extremes =
        Stream.<List<Coordinate>>generate(ArrayList::new).limit(n).toList();
    boolean whole = false;
    for (RankedFlange<?> flange : flanges) {
      checkArgument(
          flange.grid().parameters() == n,
          "the numbers of parameters differ: %s and %s",
          n,
          flange.grid().parameters());
      whole |= flange.grid().grading() == Grading.INTEGER;
      IntStream.range(0, n).forEach(k -> extremes.get(k).addAll(extremes(flange, k)));
    }
    boolean rounds = whole;
    return Degree.of(
        n,
        k ->
            all.get(k).endsWith("%")
                ? share(numbers.get(k), extremes.get(k), rounds)
                : numbers.get(k));
  }

  /** The least and the greatest finite birth or death on an axis, if there is any. */
  public static List<Coordinate> extremes(RankedFlange<?> flange, int axis) {
    IntSummaryStatistics ranks =
        Stream.of(flange.births(), flange.deaths())
            .flatMapToInt(points -> IntStream.range(0, points.size()).map(i -> points.get(i, axis)))
            .filter(rank -> Math.abs(rank) < Points.INFINITY)
            .summaryStatistics();
    return ranks.getCount() == 0
        ? List.of()
        : List.of(
            flange.grid().coordinate(axis, ranks.getMin()),
            flange.grid().coordinate(axis, ranks.getMax()));
  }

  private static Coordinate share(Coordinate percent, List<Coordinate> values, boolean whole) {
    Coordinate side =
        values.isEmpty()
            ? Coordinate.of(0)
            : Collections.max(values).subtract(Collections.min(values));
    Coordinate share = side.multiply(percent).divide(Coordinate.of(100));
    return whole
        ? Coordinate.of(share.numerator().divide(share.denominator()), BigInteger.ONE)
        : share;
  }

  /** Says how much simplifying has removed, and what it guarantees. */
  public static String note(Degree by, RankedFlange<?> before, RankedFlange<?> after) {
    return "simplified by "
        + roughly(by)
        + ", which leaves "
        + after.births().size()
        + " of "
        + Text.count(before.births().size(), "generator")
        + " and "
        + after.deaths().size()
        + " of "
        + Text.count(before.deaths().size(), "cogenerator")
        + ". The result is interleaved with the input by that amount: whatever outlives twice the amount is still there";
  }

  private static String roughly(Degree by) {
    Degree rounded =
        Degree.of(by.parameters(), k -> Coordinate.of(Decimals.of(by.get(k), new MathContext(6))));
    return (rounded.equals(by) ? "" : "about ") + rounded;
  }
}
