package org.flange.cli.commands.algebra;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flange.algorithms.Flanges;
import org.flange.algorithms.GradedRanks;
import org.flange.algorithms.Resolutions;
import org.flange.cli.command.InputCommand;
import org.flange.cli.command.QueryCommand;
import org.flange.cli.command.SccOutput;
import org.flange.cli.input.Input;
import org.flange.cli.output.Json;
import org.flange.cli.output.Printout;
import org.flange.cli.output.TextTable;
import org.flange.presentation.Degree;
import org.flange.presentation.GradedModule;
import org.flange.presentation.io.ModuleFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The commands on syzygies and resolutions. */
public final class ResolutionCommands {
  private ResolutionCommands() {}

  @Command(
      description = "Print the minimal free resolution, as scc2020.",
      footer = "%nExample: flange resolve examples/indecomposable.module")
  public static final class Resolve extends InputCommand {
    @Mixin SccOutput scc = new SccOutput();

    @Option(names = "--injective", description = "Print the minimal injective resolution instead.")
    boolean injective;

    @Override
    protected <T> Printout answer(ModuleFile<T> file, Input input) {
      return injective
          ? scc.print(Resolutions.injective(file.module()), input)
          : scc.print(Resolutions.free(file.module()), input);
    }
  }

  @Command(
      description = "Print a matrix's generators with their minimal syzygies, as scc2020.",
      footer = "%nExample: flange kernel examples/indecomposable-associated.flange")
  public static final class Syzygies extends InputCommand {
    @Mixin SccOutput scc = new SccOutput();

    @Override
    protected <T> Printout answer(ModuleFile<T> file, Input input) {
      return scc.print(Resolutions.kernel(Flanges.of(file.module())), input);
    }
  }

  @Command(
      description = "Print the Betti and Bass numbers by degree.",
      footer = "%nExample: flange betti examples/indecomposable.module")
  public static final class Betti extends QueryCommand {
    enum Side {
      BETTI,
      BASS
    }

    @Option(names = "--only", paramLabel = "betti|bass", description = "Compute one kind only.")
    @Nullable Side only;

    @Override
    protected <T> Printout answer(ModuleFile<T> file, Input input) {
      GradedModule<T> module = file.module();
      GradedRanks betti = only == Side.BASS ? null : Resolutions.betti(module);
      GradedRanks bass = only == Side.BETTI ? null : Resolutions.bass(module);
      if (!json) {
        return Printout.lines(
            Stream.of(
                    Stream.of("field " + module.field().name()),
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
}
