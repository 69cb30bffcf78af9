package org.flange.cli.commands.queries;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flange.FlangeModule;
import org.flange.cli.command.CoarseDegrees;
import org.flange.cli.command.Corners;
import org.flange.cli.command.InputCommand;
import org.flange.cli.command.QueryCommand;
import org.flange.cli.input.Input;
import org.flange.cli.output.Csv;
import org.flange.cli.output.Json;
import org.flange.cli.output.Printout;
import org.flange.cli.output.Streams;
import org.flange.local.FiniteModule;
import org.flange.local.LocalFlanges;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Matrix;
import org.flange.presentation.io.DegreePair;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The commands that ask for dimensions, ranks and maps. */
public final class QueryCommands {
  private QueryCommands() {}

  @Command(
      description = "Print the dimension in a degree.",
      footer = "%nExample: flange dim examples/indecomposable.module --at 1,1")
  public static final class Dim extends QueryCommand {
    @Option(
        names = "--at",
        required = true,
        paramLabel = "DEGREE",
        description = "The degree, with commas between its coordinates.")
    String at = "";

    @Mixin CoarseDegrees coarse = new CoarseDegrees();

    @Override
    protected <T> Printout answer(FlangeModule<T> file, Input input) {
      return print(
          coarse.isGiven()
              ? coarse.apply(file, input).dimension(input.degree("--at", at))
              : Coordinate.of(file.invariants().dimension(input.degree("--at", at))),
          input);
    }

    @Override
    protected <T> Printout answer(FiniteModule<T> module, Input input) {
      checkArgument(
          !coarse.isGiven(),
          "--degrees needs the standard grading, but the file declares its own variables");
      return print(
          Coordinate.of(LocalFlanges.pieces(module).dimension(input.degree("--at", at))), input);
    }

    private Printout print(Coordinate dimension, Input input) {
      return csv
          ? row(Json.object("dimension", dimension))
          : json
              ? Printout.json("at", input.degree("--at", at), "dimension", dimension)
              : Printout.text(dimension.toString());
    }
  }

  @Command(
      description = "Print the rank of the map between two degrees, or of many such maps.",
      footer = "%nExample: flange rank examples/indecomposable.module --from 0,1 --to 2,1")
  public static final class Rank extends QueryCommand {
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

    // Only so many queries are checked for coordinates that differ from the module's by a rounding,
    // since a file writes all its numbers in one way.
    private static final int MOST_CHECKED = 20;

    private @Nullable Input queryFile;

    @Override
    protected List<String> otherFiles() {
      return Stream.ofNullable(queries).toList();
    }

    @Override
    protected void prepare(int inputCount, Streams streams) {
      checkArgument(
          from.size() == to.size() && from.isEmpty() == (queries != null),
          "rank needs --from and --to in pairs, or else --queries");
      queryFile = queries == null ? null : new Input(queries, streams);
    }

    @Override
    protected <T> Printout answer(FlangeModule<T> file, Input input) {
      Input listed = queryFile;
      List<DegreePair> pairs =
          listed != null
              ? listed.read(in -> DegreePair.read(in, listed.name(), file.parameters()))
              : IntStream.range(0, from.size())
                  .mapToObj(
                      k ->
                          new DegreePair(
                              input.degree("--from", from.get(k)), input.degree("--to", to.get(k))))
                  .toList();
      pairs.stream()
          .limit(MOST_CHECKED)
          .flatMap(pair -> Stream.of(pair.from(), pair.to()))
          .forEach(input::queried);
      List<Integer> ranks = file.invariants().ranks(pairs);
      if (csv) {
        int n = file.parameters();
        return Csv.of(
            List.of(Csv.numbered("from", n), Csv.numbered("to", n), "rank"),
            IntStream.range(0, ranks.size())
                .mapToObj(k -> List.of(pairs.get(k).from(), pairs.get(k).to(), ranks.get(k))));
      }
      if (!json) {
        return Printout.lines(ranks.stream().map(Object::toString));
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
          ? Printout.of("json", out -> Json.write(answers.get(0), out))
          : Printout.json("ranks", answers);
    }
  }

  @Command(
      description = "Print the structure map between two degrees as a matrix.",
      footer = "%nExample: flange map examples/indecomposable.module --from 1,1 --to 2,1")
  public static final class StructureMap extends QueryCommand {
    @Mixin Corners corners = new Corners();

    @Override
    protected <T> Printout answer(FlangeModule<T> file, Input input) {
      Matrix<T> map = file.invariants().structureMap(corners.from(input), corners.to(input));
      return csv
          ? Csv.of(Csv.numbered("column", map.columns()), Json.rows(map).stream())
          : json
              ? Printout.json(
                  "field",
                  map.field().name(),
                  "rows",
                  map.rows(),
                  "columns",
                  map.columns(),
                  "matrix",
                  Json.rows(map))
              : Printout.lines(
                  Stream.concat(
                      Stream.of(
                          "# "
                              + map.rows()
                              + " by "
                              + map.columns()
                              + " over "
                              + map.field().name()),
                      Json.rows(map).stream().map(InputCommand::words)));
    }
  }
}
