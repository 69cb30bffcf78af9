package org.flange.cli.command;

import org.flange.cli.input.Input;
import org.flange.presentation.Degree;
import picocli.CommandLine.Option;

/** The options for a lower and an upper degree. */
public final class Corners {
  @Option(
      names = "--from",
      required = true,
      paramLabel = "DEGREE",
      description = "The lower degree.")
  String from = "";

  @Option(names = "--to", required = true, paramLabel = "DEGREE", description = "The upper degree.")
  String to = "";

  public Degree from(Input input) {
    return input.degree("--from", from);
  }

  public Degree to(Input input) {
    return input.degree("--to", to);
  }
}
