package org.flange.cli.commands.persistence;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flange.FlangeModule;
import org.flange.algorithms.Bar;
import org.flange.cli.command.LineOptions;
import org.flange.cli.command.QueryCommand;
import org.flange.cli.input.Input;
import org.flange.cli.output.Csv;
import org.flange.cli.output.Json;
import org.flange.cli.output.Printout;
import org.flange.cli.output.Streams;
import org.flange.presentation.io.Line;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Print the barcode along the line POINT + t * DIRECTION, as intervals in t.",
    footer = "%nExample: flange barcode examples/indecomposable.module --point 0,1 --direction 1,0")
public final class Barcode extends QueryCommand {
  @Mixin LineOptions single = new LineOptions();

  @Option(
      names = "--lines",
      paramLabel = "FILE",
      description = "A file with a point and a direction on each line, as in '0 1 ; 1 2'.")
  @Nullable String listed;

  private @Nullable Input lineFile;

  @Override
  protected List<String> otherFiles() {
    return Stream.ofNullable(listed).toList();
  }

  @Override
  protected void prepare(int inputCount, Streams streams) {
    checkArgument(
        listed == null || !single.isGiven(), "give either --lines, or --point and --direction");
    lineFile = listed == null ? null : new Input(listed, streams);
  }

  @Override
  protected <T> Printout answer(FlangeModule<T> file, Input input) {
    int n = file.parameters();
    Input source = lineFile;
    List<Line> lines =
        source == null
            ? List.of(single.line(n, input))
            : source.read(in -> Line.read(in, source.name(), n));
    List<List<Bar>> barcodes = file.invariants().barcodes(lines);
    Function<List<Bar>, List<?>> pairs =
        bars -> Lists.transform(bars, bar -> List.of(bar.birth(), bar.death()));
    if (csv) {
      return Csv.grouped(List.of("line", "birth", "death"), barcodes, pairs);
    }
    if (json) {
      List<?> answers =
          IntStream.range(0, lines.size())
              .mapToObj(
                  k ->
                      Json.object(
                          "point",
                          lines.get(k).point(),
                          "direction",
                          lines.get(k).direction(),
                          "bars",
                          pairs.apply(barcodes.get(k))))
              .toList();
      return source == null
          ? Printout.of("json", out -> Json.write(answers.get(0), out))
          : Printout.json("lines", answers);
    }
    List<Object> text = new ArrayList<>();
    for (int k = 0; k < lines.size(); k++) {
      if (source != null) {
        text.add("# line " + k + ": " + lines.get(k).point() + " + t " + lines.get(k).direction());
      }
      text.addAll(barcodes.get(k));
    }
    return Printout.lines(text.stream().map(Object::toString));
  }
}
