package org.flange.cli.viewer;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flange.FlangeModule;
import org.flange.algorithms.Decomposition;
import org.flange.algorithms.Invariants;
import org.flange.algorithms.Summand;
import org.flange.cli.output.Json;
import org.flange.cli.output.Printout;
import org.flange.field.internal.expressions.Text;
import org.flange.plot.Plot;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.Grading;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.io.DegreePair;
import org.flange.presentation.io.Line;
import org.jspecify.annotations.Nullable;

/**
 * What the page may ask of its module. Degrees have all the parameters, but a window and a drawn
 * line only those shown.
 */
final class Queries<T> {
  private static final Pattern NUMBER =
      Pattern.compile("-?\\d{1,40}(\\.\\d{1,40})?(e[-+]?\\d{1,3})?");
  private static final int MOST_LISTED = 200;

  private final FlangeModule<T> file;
  private final String name;
  private final MonomialMatrix<T> module;
  private final Invariants<T> invariants;
  private final Supplier<List<Summand<T>>> summands;

  Queries(FlangeModule<T> file, String name) {
    this.file = file;
    this.name = name;
    module = file.flange();
    invariants = Invariants.of(module);
    summands = Suppliers.memoize(() -> Decomposition.of(module).summands());
  }

  /** Null for a path that is no query. */
  @Nullable Printout answer(String path, Map<String, String> query) {
    return switch (path) {
      case "/module" -> description();
      case "/plot" -> Printout.of("svg", picture(query));
      case "/barcode" ->
          Printout.json(
              "bars",
              Lists.transform(
                  invariants(query).barcode(degree(query, "point"), degree(query, "direction")),
                  bar -> List.of(number(bar.birth()), number(bar.death()))));
      case "/dimension" ->
          Printout.json("dimension", invariants(query).dimension(sample(degree(query, "at"))));
      case "/summands" -> summandsAt(sample(degree(query, "at")));
      default -> null;
    };
  }

  private Printout description() {
    DegreePair box = invariants.box();
    return Printout.json(
        "name",
        name,
        "field",
        module.field().name(),
        "generators",
        module.generators().size(),
        "cogenerators",
        module.cogenerators().size(),
        "integer",
        module.grading() == Grading.INTEGER,
        "axes",
        IntStream.range(0, module.parameters())
            .mapToObj(
                k ->
                    Json.object(
                        "label",
                        file.axes().get(k).label().isEmpty()
                            ? "parameter " + (k + 1)
                            : file.axes().get(k).label(),
                        "reversed",
                        file.axes().get(k).reversed(),
                        "low",
                        number(box.from().get(k)),
                        "high",
                        number(box.to().get(k))))
            .toList());
  }

  private Printout.Content picture(Map<String, String> query) {
    Plot plot =
        Plot.of(chosen(query))
            .withAxes(file.axes())
            .withTitle(
                (query.containsKey("summand")
                        ? "summand "
                            + index(query, "summand")
                            + (file.title().isEmpty() ? "" : " of ")
                        : "")
                    + file.title())
            .withWindow(degree(query, "from"), degree(query, "to"));
    plot =
        module.parameters() == 1
            ? plot
            : plot.withSlice(index(query, "x"), index(query, "y"), degree(query, "through"));
    plot = query.containsKey("betti") ? plot.withBettiNumbers() : plot;
    plot = query.containsKey("log") ? plot.withLogarithmicColours() : plot;
    plot = query.containsKey("linear") ? plot.withLinearColours() : plot;
    String svg =
        (query.containsKey("point")
                ? plot.withLine(new Line(degree(query, "point"), degree(query, "direction")))
                : plot)
            .svg();
    return out -> out.write(svg);
  }

  /** The largest first. */
  private Printout summandsAt(Degree at) {
    List<Summand<T>> present =
        summands.get().stream()
            .filter(
                summand ->
                    summand.box().from().isAtMost(at)
                        && at.isAtMost(summand.box().to())
                        && Invariants.of(summand.module()).dimension(at) > 0)
            .toList();
    return Printout.json(
        "summands",
        present.stream()
            .map(summand -> Map.entry(summand, summand.module().generators().size()))
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .limit(MOST_LISTED)
            .map(
                entry ->
                    Json.object(
                        "index",
                        entry.getKey().index(),
                        "text",
                        entry.getKey().index()
                            + ": "
                            + entry.getKey().kind()
                            + ", "
                            + Text.count(entry.getValue(), "generator")))
            .toList());
  }

  private MonomialMatrix<T> chosen(Map<String, String> query) {
    if (!query.containsKey("summand")) {
      return module;
    }
    checkArgument(index(query, "summand") < summands.get().size(), "there is no such summand");
    return summands.get().get(index(query, "summand")).module();
  }

  private Invariants<T> invariants(Map<String, String> query) {
    return query.containsKey("summand") ? Invariants.of(chosen(query)) : invariants;
  }

  /** In the integer grading a point stands for the degree below it. */
  private Degree sample(Degree at) {
    return module.grading() == Grading.REAL
        ? at
        : Degree.of(
            at.parameters(),
            k ->
                Coordinate.of(
                    BigIntegerMath.divide(
                        at.get(k).numerator(), at.get(k).denominator(), RoundingMode.FLOOR),
                    BigInteger.ONE));
  }

  private static Object number(Coordinate x) {
    return Double.isFinite(x.doubleValue())
        ? (Object) x.doubleValue()
        : x.signum() > 0 ? "Infinity" : "-Infinity";
  }

  private static int index(Map<String, String> query, String key) {
    String text = query.getOrDefault(key, "");
    checkArgument(text.matches("\\d{1,9}"), "%s must be a whole number", key);
    return Integer.parseInt(text);
  }

  private static Degree degree(Map<String, String> query, String key) {
    List<String> numbers = Splitter.on(',').splitToList(query.getOrDefault(key, ""));
    checkArgument(
        numbers.stream().allMatch(NUMBER.asMatchPredicate()),
        "%s must be short decimals, separated by commas",
        key);
    return Degree.of(Lists.transform(numbers, Coordinate::parse));
  }
}
