package org.flange.cli.commands.modules;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import org.flange.FlangeModule;
import org.flange.OutputFormat;
import org.flange.algorithms.Flanges;
import org.flange.cli.command.Export;
import org.flange.cli.command.InputCommand;
import org.flange.cli.command.SccOutput;
import org.flange.cli.input.Input;
import org.flange.cli.output.Printout;
import org.flange.cli.output.Streams;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Write the module in another format.",
    footer = "%nExample: flange convert examples/indecomposable.module --to macaulay2")
public final class Convert extends InputCommand {
  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORMAT",
      converter = Export.FormatName.class,
      description =
          "flange, module, json, scc2020, firep, firep1 (the older firep, with two label lines, for mpfree and Muphasa), table, latex (tex), macaulay2 (m2), ideal, or complex (the input's own, after edge removal, as scc2020).")
  OutputFormat target = OutputFormat.FLANGE;

  @Option(
      names = "--box",
      arity = "2",
      paramLabel = "CORNER",
      description = "With --to module: take the integer points between two corners.")
  List<String> box = new ArrayList<>();

  @Mixin SccOutput scc = new SccOutput();

  @Override
  protected void prepare(int inputCount, Streams streams) {
    checkArgument(
        box.isEmpty() || (target == OutputFormat.MODULE && box.size() == 2),
        "--box goes once, with --to module");
    checkArgument(
        !scc.rounds()
            || List.of(
                    OutputFormat.SCC2020,
                    OutputFormat.FIREP,
                    OutputFormat.FIREP1,
                    OutputFormat.COMPLEX)
                .contains(target),
        "--decimals goes with scc2020 and firep");
  }

  @Override
  protected <T> Printout answer(FlangeModule<T> file, Input input) {
    FlangeModule<T> module =
        box.isEmpty()
            ? file
            : file.label(
                Flanges.pointwise(
                    file.matrix(),
                    input.degree("--box", box.get(0)),
                    input.degree("--box", box.get(1))));
    return Export.print(module, target, scc.rounds(), input);
  }
}
