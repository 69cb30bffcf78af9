package org.flange.cli.command;

import java.io.IOException;
import org.flange.cli.output.Streams;
import picocli.CommandLine.Option;

/** A subcommand. */
public abstract class Action {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** Returns the exit status. */
  public abstract int run(Streams streams) throws IOException;
}
