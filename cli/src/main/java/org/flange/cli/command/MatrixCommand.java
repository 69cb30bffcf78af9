package org.flange.cli.command;

import static com.google.common.base.Preconditions.checkArgument;

import org.flange.FlangeModule;
import org.flange.OutputFormat;
import org.flange.cli.input.Input;
import org.flange.cli.output.Printout;
import org.flange.local.LocalMatrix;
import picocli.CommandLine.Option;

/** A command that prints a monomial matrix. */
public abstract class MatrixCommand extends InputCommand {
  @Option(names = "--pretty", description = "Print a table with the degrees as labels.")
  boolean pretty;

  @Option(
      names = "--print",
      paramLabel = "FORMAT",
      converter = Export.FormatName.class,
      description = "Print the result in a format of convert, such as json, latex or ideal.")
  OutputFormat format = OutputFormat.FLANGE;

  protected final Printout print(Input input, FlangeModule<?> module) {
    return Export.print(module, pretty ? OutputFormat.TABLE : format, false, input);
  }

  protected final Printout print(LocalMatrix<?> matrix) {
    checkArgument(
        format == OutputFormat.FLANGE || format == OutputFormat.TABLE,
        "a module with its own variables is printed as a flange file or a table");
    return pretty || format == OutputFormat.TABLE
        ? Printout.text(matrix.toString())
        : Printout.flange(matrix);
  }
}
