package org.flange.cli.commands.algebra;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flange.algorithms.GradedRanks;
import org.flange.algorithms.Resolutions;
import org.flange.cli.command.QueryCommand;
import org.flange.cli.input.Input;
import org.flange.cli.output.Csv;
import org.flange.cli.output.Json;
import org.flange.cli.output.Printout;
import org.flange.cli.output.Streams;
import org.flange.cli.output.TextTable;
import org.flange.presentation.Degree;
import org.flange.presentation.GradedModule;
import org.flange.presentation.io.ModuleFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Print the Betti and Bass numbers by degree.",
    footer = "%nExample: flange betti examples/indecomposable.module")
public final class Betti extends QueryCommand {
  enum Side {
    BETTI,
    BASS
  }

  @Option(names = "--only", paramLabel = "betti|bass", description = "Compute one kind only.")
  @Nullable Side only;

  @Option(
      names = "--total",
      description = "Print the Betti table by total degree, as Macaulay2 lays it out.")
  boolean total;

  @Option(
      names = {"--latex", "--tex"},
      description = "Print that table as LaTeX.")
  boolean latex;

  @Override
  protected void prepare(int inputCount, Streams streams) {
    checkArgument(
        only != Side.BASS || !(total || latex), "the table by total degree has Betti numbers only");
    checkArgument(!json || !latex, "give either --json or --latex");
  }

  @Override
  protected <T> Printout answer(ModuleFile<T> file, Input input) {
    GradedModule<T> module = file.module();
    if (total && csv) {
      GradedRanks betti = Resolutions.betti(module);
      return Csv.of(
          List.of("step", "total degree", "count"),
          IntStream.rangeClosed(0, module.parameters())
              .boxed()
              .flatMap(
                  k ->
                      betti.byTotalDegree(k).entrySet().stream()
                          .map(e -> List.of(k, e.getKey(), e.getValue()))));
    }
    if (total || latex) {
      var table = new BettiTable(Resolutions.betti(module));
      return json ? table.json(module.field().name()) : latex ? table.latex() : table.text();
    }
    List<GradedRanks> found =
        only == null
            ? Resolutions.bettiAndBass(module)
            : List.of(only == Side.BETTI ? Resolutions.betti(module) : Resolutions.bass(module));
    GradedRanks betti = only == Side.BASS ? null : found.get(0);
    GradedRanks bass = only == Side.BETTI ? null : found.get(found.size() - 1);
    if (csv) {
      return Csv.of(
          List.of("kind", "step", Csv.axes(file), "count"),
          Stream.concat(rows("betti", betti), rows("bass", bass)));
    }
    if (!json) {
      return Printout.lines(
          Stream.of(
                  Stream.of("field " + module.field().name()),
                  Stream.of("variables " + words(file.variables()))
                      .filter(line -> file.namesVariables()),
                  table("Betti", betti),
                  table("Bass", bass))
              .flatMap(lines -> lines));
    }
    Map<Object, Object> answer =
        Json.object("field", module.field().name(), "grading", module.grading());
    if (betti != null) {
      answer.putAll(Json.object("totals", betti.totals(), "betti", numbers(betti)));
    }
    if (bass != null) {
      answer.putAll(Json.object("bassTotals", bass.totals(), "bass", numbers(bass)));
    }
    return Printout.of("json", out -> Json.write(answer, out));
  }

  private static Stream<List<?>> rows(String kind, @Nullable GradedRanks ranks) {
    return ranks == null
        ? Stream.of()
        : IntStream.range(0, ranks.totals().size())
            .boxed()
            .flatMap(
                k ->
                    ranks.byDegree(k).entrySet().stream()
                        .map(e -> List.of(kind, k, e.getKey(), e.getValue())));
  }

  private static List<?> numbers(GradedRanks ranks) {
    return IntStream.range(0, ranks.totals().size())
        .mapToObj(
            k ->
                Lists.transform(
                    List.copyOf(ranks.byDegree(k).entrySet()),
                    e -> Json.object("degree", e.getKey(), "count", e.getValue())))
        .toList();
  }

  private static Stream<String> table(String name, @Nullable GradedRanks ranks) {
    if (ranks == null) {
      return Stream.of();
    }
    List<Integer> totals = ranks.totals();
    var table =
        new TextTable(name + " numbers", IntStream.range(0, totals.size()).boxed().toList());
    table.add("total", totals);
    SortedMap<Degree, String[]> rows = new TreeMap<>(Degree.LEXICOGRAPHIC);
    IntStream.range(0, totals.size())
        .forEach(
            k ->
                ranks
                    .byDegree(k)
                    .forEach(
                        (degree, count) ->
                            rows.computeIfAbsent(
                                        degree,
                                        unused ->
                                            Collections.nCopies(totals.size(), ".")
                                                .toArray(String[]::new))[k] =
                                count.toString()));
    rows.forEach((degree, counts) -> table.add(degree.toString(), Arrays.asList(counts)));
    return Stream.concat(Stream.of(""), table.lines());
  }
}
