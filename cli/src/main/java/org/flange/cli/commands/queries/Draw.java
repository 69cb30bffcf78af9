package org.flange.cli.commands.queries;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.flange.cli.command.InputCommand;
import org.flange.cli.input.Input;
import org.flange.cli.output.Printout;
import org.flange.plot.Plot;
import org.flange.presentation.io.ModuleFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Draw the barcode or the Hilbert function, as SVG.",
    footer = "%nExample: flange plot examples/annulus.txt --homology 1 -o picture.svg")
public final class Draw extends InputCommand {
  @Option(
      names = "--entries",
      description = "Draw each entry of the matrix as a line from birth to death.")
  boolean entries;

  @Option(
      names = "--slice",
      paramLabel = "x,y,VALUE,...",
      split = ",",
      description = "For each parameter x, y or a fixed value, as in x,0.5,y.")
  List<String> slice = new ArrayList<>();

  @Override
  protected <T> Printout answer(ModuleFile<T> file, Input input) {
    int n = file.module().parameters();
    checkArgument(
        n <= 2 || !slice.isEmpty(),
        "with %s parameters, choose a plane, as in --slice x,y%s",
        n,
        ",0".repeat(Math.max(0, n - 2)));
    Plot plot = Plot.of(file.module()).withAxes(file.axes());
    if (!slice.isEmpty()) {
      checkArgument(
          slice.size() == n
              && Collections.frequency(slice, "x") == 1
              && Collections.frequency(slice, "y") == 1,
          "--slice needs %s items: one x, one y, and values for the rest",
          n);
      plot =
          plot.withSlice(
              slice.indexOf("x"),
              slice.indexOf("y"),
              input.degree(
                  "--slice",
                  words(Lists.transform(slice, value -> value.matches("[xy]") ? "0" : value))));
    }
    String svg = (entries ? plot.withEntries() : plot).svg();
    return Printout.of("svg", out -> out.write(svg));
  }
}
