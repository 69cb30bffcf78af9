package org.flange.cli.commands.queries;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flange.FlangeModule;
import org.flange.algorithms.CoarseModule;
import org.flange.algorithms.HilbertFunction;
import org.flange.algorithms.HilbertSeries;
import org.flange.algorithms.Invariants;
import org.flange.algorithms.TotalHilbertSeries;
import org.flange.cli.command.CoarseDegrees;
import org.flange.cli.command.QueryCommand;
import org.flange.cli.input.Input;
import org.flange.cli.output.Csv;
import org.flange.cli.output.Json;
import org.flange.cli.output.Printout;
import org.flange.cli.output.Streams;
import org.flange.cli.output.TextTable;
import org.flange.field.internal.expressions.Text;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.io.DegreePair;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Print the Hilbert function on a box, or the numerator of the Hilbert series.",
    footer = "%nExample: flange hilbert examples/indecomposable.module --pretty")
public final class Hilbert extends QueryCommand {
  @Option(
      names = "--from",
      paramLabel = "DEGREE",
      description =
          "The lower corner. Without a box, every coordinate at which the module changes is shown.")
  @Nullable String from;

  @Option(names = "--to", paramLabel = "DEGREE", description = "The upper corner.")
  @Nullable String to;

  @Option(
      names = "--step",
      paramLabel = "DEGREE",
      description = "The distance between samples, for all axes or for each (default 1).")
  @Nullable String step;

  @Option(names = "--pretty", description = "Print the first two parameters as a grid.")
  boolean pretty;

  @Option(
      names = "--series",
      description = "Print the numerator of the multigraded series, over the product of all 1-x.")
  boolean series;

  @Option(
      names = "--total",
      description = "With --series: print the series by total degree, in lowest terms.")
  boolean total;

  @Mixin CoarseDegrees coarse = new CoarseDegrees();

  @Override
  protected void prepare(int inputCount, Streams streams) {
    checkArgument(!total || !coarse.isGiven(), "give either --total or --degrees");
    checkArgument(series || !total, "--total goes with --series");
    checkArgument(
        !series || (from == null && to == null && step == null && !pretty),
        "--series takes no box");
  }

  @Override
  protected <T> Printout answer(FlangeModule<T> file, Input input) {
    if (total) {
      return series(file.totalHilbertSeries());
    }
    if (coarse.isGiven()) {
      return coarse(coarse.apply(file, input), file, input);
    }
    if (series) {
      return series(file.hilbertSeries(), file.variables());
    }
    HilbertFunction function = function(file.invariants(), file.parameters(), input);
    return print(
        new Samples(
            function.samples(), function.dimensions(), degree -> function.dimension(degree)),
        Csv.axes(file),
        names(file));
  }

  /** The coordinates on each axis, and the dimensions in lexicographic order or by degree. */
  private record Samples(
      List<List<Coordinate>> samples, List<?> dimensions, Function<Degree, ?> byDegree) {
    String dimension(Degree degree) {
      return String.valueOf(byDegree.apply(degree));
    }
  }

  private Printout print(Samples function, List<String> columns, List<String> names) {
    List<List<Coordinate>> degrees = Lists.cartesianProduct(function.samples());
    IntStream all = IntStream.range(0, degrees.size());
    if (csv) {
      return Csv.of(
          List.of(columns, "dimension"),
          all.mapToObj(k -> List.of(degrees.get(k), function.dimensions().get(k))));
    }
    if (json) {
      return Printout.json("samples", function.samples(), "dimensions", function.dimensions());
    }
    return Printout.lines(
        pretty
            ? grids(function, names)
            : all.mapToObj(k -> words(degrees.get(k)) + " : " + function.dimensions().get(k)));
  }

  /** By default the box holds the degrees of the Betti numbers, which determine all others. */
  private Printout coarse(CoarseModule module, FlangeModule<?> file, Input input) {
    int n = module.parameters();
    List<String> names = n == 1 ? List.of("t") : Csv.numbered("t", n);
    if (series) {
      return series(module.hilbertSeries(), names);
    }
    checkArgument(
        (from != null && to != null) || file.isFinitelyGenerated(),
        "the module is not finitely generated, so --degrees needs --from and --to");
    Degree origin = Degree.of(new long[n]);
    Degree lower =
        from != null
            ? input.degree("--from", from)
            : file.generators().stream().map(module::degreeOf).reduce(Degree::meet).orElse(origin);
    Degree upper =
        to != null
            ? input.degree("--to", to)
            : module.hilbertSeries().numerator().keySet().stream().reduce(lower, Degree::join);
    Map<Degree, Coordinate> values =
        module.hilbertFunction(from == null ? lower.meet(upper) : lower, upper, steps(n));
    List<List<Coordinate>> samples =
        IntStream.range(0, n)
            .mapToObj(
                k -> values.keySet().stream().map(degree -> degree.get(k)).distinct().toList())
            .toList();
    return print(
        new Samples(samples, List.copyOf(values.values()), values::get),
        Csv.numbered("degree", n),
        names);
  }

  private Degree steps(int n) {
    Degree steps = Degree.parse(step == null ? "1" : step);
    return steps.parameters() == 1 ? Degree.of(n, k -> steps.get(0)) : steps;
  }

  private HilbertFunction function(Invariants<?> invariants, int n, Input input) {
    if (from == null && to == null && step == null) {
      input.note(
          "only the coordinates at which the module changes are shown: each dimension holds up to the next one. Below the first, the module is zero unless it has a generator at -inf");
      return invariants.hilbertFunction();
    }
    Degree lower = from == null ? null : input.degree("--from", from);
    Degree upper = to == null ? null : input.degree("--to", to);
    if (lower == null || upper == null) {
      DegreePair box = invariants.box();
      Degree least = lower != null ? lower : upper != null ? box.from().meet(upper) : box.from();
      upper = upper != null ? upper : box.to().join(least);
      lower = least;
    }
    return invariants.hilbertFunction(lower, upper, steps(n));
  }

  private static List<String> names(FlangeModule<?> file) {
    return IntStream.range(0, file.axes().size())
        .mapToObj(
            k ->
                (file.axes().get(k).reversed() ? "-" : "")
                    + (file.axes().get(k).label().isEmpty()
                        ? file.variables().get(k)
                        : Text.abridge(file.axes().get(k).label())))
        .toList();
  }

  /** A grid, with the second axis upwards, for each value of the further axes. */
  private static Stream<String> grids(Samples function, List<String> names) {
    int n = names.size();
    return Lists.cartesianProduct(function.samples().subList(Math.min(2, n), n)).stream()
        .flatMap(rest -> grid(function, names, rest));
  }

  private static Stream<String> grid(Samples function, List<String> names, List<Coordinate> rest) {
    List<List<Coordinate>> samples = function.samples();
    int n = samples.size();
    var table =
        new TextTable(n == 1 ? names.get(0) : names.get(1) + " \\ " + names.get(0), samples.get(0));
    boolean zero = true;
    for (Coordinate y : n == 1 ? List.of(Coordinate.of(0)) : Lists.reverse(samples.get(1))) {
      List<String> row =
          samples.get(0).stream()
              .map(
                  x ->
                      function.dimension(
                          Degree.of(n, k -> k == 0 ? x : k == 1 ? y : rest.get(k - 2))))
              .map(d -> d.equals("0") ? "." : d)
              .toList();
      table.add(n == 1 ? "dimension" : y.toString(), row);
      zero &= row.stream().allMatch("."::equals);
    }
    String heading =
        IntStream.range(0, rest.size())
            .mapToObj(k -> names.get(k + 2) + " = " + rest.get(k))
            .collect(Collectors.joining(", "));
    return n <= 2
        ? table.lines()
        : zero
            ? Stream.of(heading + ": zero")
            : Stream.concat(Stream.concat(Stream.of(heading), table.lines()), Stream.of(""));
  }

  private Printout series(HilbertSeries series, List<String> variables) {
    SortedMap<Degree, Integer> numerator = series.numerator();
    if (csv) {
      return Csv.of(
          List.of(variables, "coefficient"),
          numerator.entrySet().stream().map(term -> List.of(term.getKey(), term.getValue())));
    }
    String polynomial = series.toString();
    return !json
        ? Printout.text(polynomial)
        : Printout.json(
            "variables",
            variables,
            "numerator",
            polynomial,
            "terms",
            numerator.entrySet().stream()
                .map(term -> Json.object("degree", term.getKey(), "coefficient", term.getValue()))
                .toList());
  }

  private Printout series(TotalHilbertSeries series) {
    Map<Object, Object> facts =
        Json.object(
            "numerator",
            series.numerator(),
            "shift",
            series.shift(),
            "dimension",
            series.dimension());
    return csv
        ? row(facts)
        : json
            ? Printout.of("json", out -> Json.write(facts, out))
            : Printout.text(series.toString());
  }
}
