package org.flange.cli.commands.algebra;

import org.flange.algorithms.Flanges;
import org.flange.algorithms.Resolutions;
import org.flange.cli.command.InputCommand;
import org.flange.cli.command.SccOutput;
import org.flange.cli.input.Input;
import org.flange.cli.output.Printout;
import org.flange.presentation.io.ModuleFile;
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
}
