package org.flange.cli.commands.algebra;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flange.FlangeModule;
import org.flange.algorithms.BettiTable;
import org.flange.algorithms.GradedRanks;
import org.flange.cli.command.CoarseDegrees;
import org.flange.cli.command.QueryCommand;
import org.flange.cli.command.RingOptions;
import org.flange.cli.input.Input;
import org.flange.cli.output.Csv;
import org.flange.cli.output.Json;
import org.flange.cli.output.Printout;
import org.flange.cli.output.Streams;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Print the Betti and Bass numbers by degree.",
    footer = "%nExample: flange betti examples/indecomposable.module")
public final class Betti extends QueryCommand {
  enum Side {
    BETTI,
    BASS
  }

  @Option(
      names = "--only",
      paramLabel = "betti|bass",
      description = "Compute only the Betti numbers, or only the Bass numbers.")
  @Nullable Side only;

  @Option(
      names = "--total",
      description = "Print the Betti table by total degree, as Macaulay2 lays it out.")
  boolean total;

  @Option(
      names = {"--latex", "--tex"},
      description = "Print the Betti table by total degree as LaTeX.")
  boolean latex;

  @Override
  protected void prepare(int inputCount, Streams streams) {
    checkArgument(
        only != Side.BASS || !(total || latex), "the table by total degree has Betti numbers only");
    checkArgument(!json || !latex, "give either --json or --latex");
  }

  @Mixin CoarseDegrees coarse = new CoarseDegrees();
  @Mixin RingOptions ring = new RingOptions();
  @Mixin RingOptions.Length length = new RingOptions.Length();

  @Override
  protected List<String> otherIdeals() {
    return ring.ideals();
  }

  @Override
  protected <T> Printout answer(FlangeModule<T> file, Input input) {
    FlangeModule<T> module = ring.apply(file);
    Integer maps = length.maps;
    UnaryOperator<GradedRanks> regraded =
        coarse.isGiven() ? coarse.apply(module, input)::ranks : ranks -> ranks;
    if ((total || latex) && maps == null && !coarse.isGiven()) {
      return table(module.bettiTable(), module.field().name());
    }
    GradedRanks betti =
        only == Side.BASS
            ? null
            : regraded.apply(maps == null ? module.betti() : module.betti(maps));
    if (total || latex) {
      return table(BettiTable.of(requireNonNull(betti)), module.field().name());
    }
    // Unless a module has finite length, some of its Bass numbers have no coarser degree.
    boolean bettiOnly =
        only == Side.BETTI || (only == null && coarse.isGiven() && !module.hasFiniteLength());
    Printout heading =
        Printout.of(
            "txt",
            out -> {
              out.write("field " + module.field().name() + "\n");
              out.write(file.namesVariables() ? "variables " + words(file.variables()) + "\n" : "");
              writeTable("Betti", betti, out);
            });
    // The Bass numbers may take far longer, so the user gets the Betti numbers first.
    boolean shown = only == null && !bettiOnly && !json && !csv && printEarly(heading);
    GradedRanks bass =
        bettiOnly ? null : regraded.apply(maps == null ? module.bass() : module.bass(maps));
    if (csv) {
      return Csv.of(
          List.of(
              "kind",
              "step",
              coarse.isGiven()
                  ? Csv.numbered("degree", coarse.apply(module, input).parameters())
                  : Csv.axes(file),
              "count"),
          Stream.concat(rows("betti", betti), rows("bass", bass)));
    }
    if (!json) {
      Printout rest = Printout.of("txt", out -> writeTable("Bass", bass, out));
      return shown ? rest : heading.followedBy(rest);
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

  private Printout table(BettiTable table, String field) {
    if (csv) {
      return Csv.of(
          List.of("step", "total degree", "count"),
          IntStream.range(0, table.totals().size())
              .boxed()
              .flatMap(
                  k ->
                      table.byTotalDegree(k).entrySet().stream()
                          .map(e -> List.of(k, e.getKey(), e.getValue()))));
    }
    if (json) {
      return Printout.json(
          "field",
          field,
          "totals",
          table.totals(),
          "rows",
          table.rows().entrySet().stream()
              .map(row -> Json.object("row", row.getKey(), "counts", row.getValue()))
              .toList());
    }
    return latex
        ? Printout.of("tex", out -> out.write(table.latex()))
        : Printout.text(table.toString());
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

  private static void writeTable(String name, @Nullable GradedRanks ranks, Writer out)
      throws IOException {
    if (ranks != null) {
      ranks.writeTable(name + " numbers", out.append('\n'));
    }
  }
}
