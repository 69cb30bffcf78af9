package org.flange.cli;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.flange.algorithms.FieldComparison;
import org.flange.presentation.GradedModule;
import org.flange.presentation.io.ModuleFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "List the degrees at which the result depends on the field.",
    footer =
        "%nExample: flange compare-fields examples/projective-plane.txt --homology 1 --fields Q,2,3")
final class CompareFields extends QueryCommand {
  @Option(
      names = "--fields",
      required = true,
      paramLabel = "F,G,...",
      split = ",",
      description = "The fields to read the input in.")
  List<String> names = new ArrayList<>();

  @Override
  Result answer(Input input) {
    checkArgument(fieldName == null, "list every field in --fields, and leave out --field");
    return answer(read(input, field(names.get(0))), input);
  }

  @Override
  <T> Result answer(ModuleFile<T> first, Input input) {
    List<GradedModule<?>> modules = new ArrayList<>(List.of(first.module()));
    names.stream().skip(1).forEach(name -> modules.add(read(input, field(name)).module()));
    FieldComparison comparison = FieldComparison.of(modules);
    List<FieldComparison.Difference> differences = comparison.differences();
    if (json) {
      return Result.json(
          "fields",
          comparison.fields(),
          "agree",
          differences.isEmpty(),
          "differences",
          Lists.transform(
              differences,
              d ->
                  Json.object(
                      "invariant", d.invariant(), "degree", d.degree(), "counts", d.counts())));
    }
    if (differences.isEmpty()) {
      return Result.text("no differences between " + String.join(", ", comparison.fields()));
    }
    var table = new TextTable("", comparison.fields());
    differences.forEach(d -> table.add(d.invariant() + " at " + d.degree(), d.counts()));
    return Result.lines(table.lines());
  }
}
