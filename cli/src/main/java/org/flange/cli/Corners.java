package org.flange.cli;

import org.flange.presentation.Degree;
import picocli.CommandLine.Option;

/** The options for a lower and an upper degree. */
final class Corners {
  @Option(
      names = "--from",
      required = true,
      paramLabel = "DEGREE",
      description = "The lower degree.")
  String from = "";

  @Option(names = "--to", required = true, paramLabel = "DEGREE", description = "The upper degree.")
  String to = "";

  Degree from() {
    return InputCommand.degree("--from", from);
  }

  Degree to() {
    return InputCommand.degree("--to", to);
  }
}
