package org.flange.cli;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flange.algorithms.Bar;
import org.flange.algorithms.HilbertFunction;
import org.flange.algorithms.Invariants;
import org.flange.local.FiniteModule;
import org.flange.local.LocalFlanges;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.Matrix;
import org.flange.presentation.io.DegreePair;
import org.flange.presentation.io.ModuleFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The commands that ask for dimensions, ranks, maps and barcodes. */
final class QueryCommands {
  private QueryCommands() {}

  @Command(
      description = "Print the dimension in a degree.",
      footer = "%nExample: flange dim examples/indecomposable.module --at 1,1")
  static final class Dim extends QueryCommand {
    @Option(
        names = "--at",
        required = true,
        paramLabel = "DEGREE",
        description = "Coordinates separated by commas.")
    String at = "";

    @Override
    <T> Result answer(ModuleFile<T> file, Input input) {
      return print(Invariants.of(file.module()).dimension(degree("--at", at)));
    }

    @Override
    <T> Result answer(FiniteModule<T> module) {
      return print(LocalFlanges.pieces(module).dimension(degree("--at", at)));
    }

    private Result print(int dimension) {
      return json
          ? Result.json("at", degree("--at", at), "dimension", dimension)
          : Result.text(Integer.toString(dimension));
    }
  }

  @Command(
      description = "Print the rank of the map between two degrees, or of many such maps.",
      footer = "%nExample: flange rank examples/indecomposable.module --from 0,1 --to 2,1")
  static final class Rank extends QueryCommand {
    @Option(
        names = "--from",
        paramLabel = "DEGREE",
        description = "The source; may be repeated, with as many --to.")
    List<String> from = new ArrayList<>();

    @Option(names = "--to", paramLabel = "DEGREE", description = "The target.")
    List<String> to = new ArrayList<>();

    @Option(
        names = "--queries",
        paramLabel = "FILE",
        description = "A file with a query such as '0 1 -> 2 1' on each line.")
    @Nullable String queries;

    private @Nullable Input queryFile;

    @Override
    List<String> filesRead() {
      return Stream.concat(inputs.stream(), Stream.ofNullable(queries)).toList();
    }

    @Override
    List<Input> subjects(Streams streams) {
      checkArgument(
          from.size() == to.size() && from.isEmpty() == (queries != null),
          "rank needs --from and --to in pairs, or else --queries");
      queryFile = queries == null ? null : new Input(queries, streams);
      return super.subjects(streams);
    }

    @Override
    <T> Result answer(ModuleFile<T> file, Input input) {
      Input listed = queryFile;
      List<DegreePair> pairs =
          listed != null
              ? listed.read(in -> DegreePair.read(in, listed.name(), file.module().parameters()))
              : IntStream.range(0, from.size())
                  .mapToObj(
                      k -> new DegreePair(degree("--from", from.get(k)), degree("--to", to.get(k))))
                  .toList();
      List<Integer> ranks = Invariants.of(file.module()).ranks(pairs);
      if (!json) {
        return Result.lines(ranks.stream().map(Object::toString));
      }
      List<?> answers =
          IntStream.range(0, ranks.size())
              .mapToObj(
                  k ->
                      Json.object(
                          "from",
                          pairs.get(k).from(),
                          "to",
                          pairs.get(k).to(),
                          "rank",
                          ranks.get(k)))
              .toList();
      return from.size() == 1
          ? Result.of("json", out -> Json.write(answers.get(0), out))
          : Result.json("ranks", answers);
    }
  }

  @Command(
      description = "Print the Hilbert function on a box.",
      footer = "%nExample: flange hilbert examples/indecomposable.module --from 0,0 --to 2,1")
  static final class Hilbert extends QueryCommand {
    @Mixin Corners corners = new Corners();

    @Option(
        names = "--step",
        paramLabel = "DEGREE",
        description = "The distance between samples, for all axes or for each (default 1).")
    String step = "1";

    @Override
    <T> Result answer(ModuleFile<T> file, Input input) {
      Degree steps = degree("--step", step);
      HilbertFunction function =
          Invariants.of(file.module())
              .hilbertFunction(
                  corners.from(),
                  corners.to(),
                  steps.parameters() == 1
                      ? Degree.of(file.module().parameters(), k -> steps.get(0))
                      : steps);
      List<Degree> degrees = function.degrees();
      return json
          ? Result.json("samples", function.samples(), "dimensions", function.dimensions())
          : Result.lines(
              IntStream.range(0, degrees.size())
                  .mapToObj(
                      k ->
                          words(degrees.get(k).coordinates())
                              + " : "
                              + function.dimensions().get(k)));
    }
  }

  @Command(
      description = "Print the structure map between two degrees as a matrix.",
      footer = "%nExample: flange map examples/indecomposable.module --from 1,1 --to 2,1")
  static final class StructureMap extends QueryCommand {
    @Mixin Corners corners = new Corners();

    @Override
    <T> Result answer(ModuleFile<T> file, Input input) {
      Matrix<T> map = Invariants.of(file.module()).structureMap(corners.from(), corners.to());
      return json
          ? Result.json(
              "field",
              map.field().name(),
              "rows",
              map.rows(),
              "columns",
              map.columns(),
              "matrix",
              Json.rows(map))
          : Result.lines(
              Stream.concat(
                  Stream.of(
                      "# " + map.rows() + " by " + map.columns() + " over " + map.field().name()),
                  Json.rows(map).stream().map(InputCommand::words)));
    }
  }

  @Command(
      description = "Print the barcode along the line POINT + t * DIRECTION, as intervals in t.",
      footer =
          "%nExample: flange barcode examples/indecomposable.module --point 0,1 --direction 1,0")
  static final class Barcode extends QueryCommand {
    @Option(
        names = "--point",
        paramLabel = "POINT",
        description = "A point of the line (default: the origin).")
    @Nullable String point;

    @Option(
        names = "--direction",
        paramLabel = "DIRECTION",
        description = "Non-negative coordinates (default: all 1).")
    @Nullable String direction;

    @Override
    <T> Result answer(ModuleFile<T> file, Input input) {
      int n = file.module().parameters();
      Degree origin = point == null ? Degree.of(new long[n]) : degree("--point", point);
      Degree slope =
          direction == null
              ? Degree.of(n, k -> Coordinate.of(1))
              : degree("--direction", direction);
      List<Bar> bars = Invariants.of(file.module()).barcode(origin, slope);
      return json
          ? Result.json(
              "point",
              origin,
              "direction",
              slope,
              "bars",
              Lists.transform(bars, bar -> List.of(bar.birth(), bar.death())))
          : Result.lines(bars.stream().map(Bar::toString));
    }
  }
}
