package org.flange.cli.command;

import static com.google.common.base.Preconditions.checkArgument;

import org.flange.cli.input.Input;
import org.flange.cli.output.Printout;
import org.flange.local.LocalMatrix;
import org.flange.presentation.MonomialMatrix;
import picocli.CommandLine.Option;

/** A command that prints a monomial matrix. */
public abstract class MatrixCommand extends InputCommand {
  @Option(names = "--pretty", description = "Print a table with the degrees as labels.")
  boolean pretty;

  @Option(
      names = "--print",
      paramLabel = "FORMAT",
      converter = Export.Names.class,
      description = "Print the result in a format of convert, such as json, latex or ideal.")
  Export format = Export.FLANGE;

  protected final Printout print(Input input, MonomialMatrix<?> matrix) {
    return (pretty ? Export.TABLE : format).print(matrix, input, new SccOutput());
  }

  protected final Printout print(LocalMatrix<?> matrix) {
    checkArgument(
        format == Export.FLANGE || format == Export.TABLE,
        "a module with its own variables is printed as a flange file or a table");
    return pretty || format == Export.TABLE
        ? Printout.text(matrix.toString())
        : Printout.flange(matrix);
  }
}
