package org.flange.cli.command;

import org.flange.cli.input.Input;
import org.flange.cli.output.Printout;
import org.flange.local.LocalMatrix;
import org.flange.presentation.MonomialMatrix;
import picocli.CommandLine.Option;

/** A command that prints a monomial matrix. */
public abstract class MatrixCommand extends InputCommand {
  @Option(names = "--pretty", description = "Print a table with the degrees as labels.")
  boolean pretty;

  protected final Printout print(Input input, MonomialMatrix<?> matrix) {
    return pretty ? Printout.table(matrix, input.axes()) : Printout.flange(matrix);
  }

  protected final Printout print(LocalMatrix<?> matrix) {
    return pretty ? Printout.text(matrix.toString()) : Printout.flange(matrix);
  }
}
