package org.flange.cli.commands.algebra;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.stream.Stream;
import org.flange.FlangeModule;
import org.flange.OutputFormat;
import org.flange.algorithms.Decomposition;
import org.flange.algorithms.Resolutions;
import org.flange.algorithms.Summand;
import org.flange.cli.command.Export;
import org.flange.cli.command.QueryCommand;
import org.flange.cli.command.SccOutput;
import org.flange.cli.command.SummandChoice;
import org.flange.cli.input.Input;
import org.flange.cli.output.Failures;
import org.flange.cli.output.Printout;
import org.flange.cli.output.Streams;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.GradedModule;
import org.flange.presentation.io.ModuleWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Split the module into indecomposable summands.",
    footer = "%nExample: flange decompose examples/one-parameter.module --list")
public final class Decompose extends QueryCommand {
  private static final int LONG_LIST = 20;

  @Option(
      names = "--list",
      description = "List the summands up to isomorphism, as --json and --csv also do.")
  boolean list;

  @Option(
      names = "--top",
      paramLabel = "K",
      description = "List the K most persistent summands, greatest first.")
  @Nullable Integer top;

  @Option(
      names = "--summand",
      paramLabel = "K",
      description = "Print only summand K, counted from 0.")
  @Nullable Integer chosen;

  @Option(
      names = {"--to", "--print"},
      paramLabel = "FORMAT",
      description = "Print in a format of the command convert, or in AIDA's format sccsum.")
  String format = "flange";

  @Option(names = "--pretty", description = "Print a table with the degrees as labels.")
  boolean pretty;

  @Mixin SccOutput scc = new SccOutput();

  private @Nullable OutputFormat export;

  @Override
  protected void prepare(int inputCount, Streams streams) {
    try {
      export =
          format.matches("(?i)scc(2020)?sum")
              ? null
              : pretty
                  ? OutputFormat.TABLE
                  : json ? OutputFormat.JSON : new Export.FormatName().convert(format);
    } catch (CommandLine.TypeConversionException e) {
      throw new IllegalArgumentException("--to: " + e.getMessage() + ", or sccsum", e);
    }
    checkArgument(!list || chosen == null, "give either --list or --summand");
    checkArgument(top == null || chosen == null, "give either --top or --summand");
    checkArgument(top == null || top > 0, "--top needs a positive number");
    checkArgument(
        top == null || (format.equals("flange") && !pretty), "--top takes no --to or --pretty");
    checkArgument(!(list || json) || format.equals("flange"), "--list and --json take no --to");
  }

  @Override
  protected <T> Printout answer(FlangeModule<T> file, Input input) {
    Decomposition<T> decomposition = file.decompose();
    List<Summand<T>> summands = decomposition.summands();
    summands.stream()
        .filter(summand -> !summand.isIndecomposable())
        .forEach(
            summand ->
                input.note(
                    "number "
                        + summand.index()
                        + " could be neither split nor proved indecomposable: the "
                        + summand));
    Summand<T> one = chosen == null ? null : SummandChoice.of(decomposition, chosen);
    Printout result =
        top != null
            ? SummandTables.ranking(decomposition, top, style())
            : one == null && (list || json || csv)
                ? SummandTables.classes(decomposition, style())
                : export == null
                    ? sum(one == null ? summands : List.of(one), file.definition(), input)
                    : Export.print(
                        file.label(one == null ? decomposition.sum() : one.module()),
                        export,
                        scc.rounds(),
                        input);
    decomposition
        .advice()
        .ifPresent(advice -> input.note("some summands are undecided; " + advice));
    if (top == null && one == null && summands.size() > LONG_LIST) {
      String advice =
          "there are "
              + summands.size()
              + " summands; --top 10 lists the most persistent; --simplify 1% removes the noise first";
      result = result.followedBy(new Printout("txt", Failures.DONE, out -> input.note(advice)));
    }
    return result.withStatus(decomposition.isComplete() ? Failures.DONE : Failures.PAST_LIMIT);
  }

  private <T> Printout sum(List<Summand<T>> summands, GradedModule<T> module, Input input) {
    List<FreePresentation<T>> presentations =
        summands.stream()
            .map(summand -> scc.rounded(Resolutions.presentation(summand.module())))
            .toList();
    SccOutput.caveats(
        module.field(),
        presentations.stream()
            .flatMap(summand -> Stream.of(summand.generators(), summand.relations())),
        input);
    List<String> kinds = summands.stream().map(summand -> summand.kind().toString()).toList();
    return Printout.of(
        "sccsum",
        out ->
            ModuleWriter.scc2020sum(
                module.field(), module.parameters(), kinds, presentations, out));
  }
}
