package org.flange.cli;

import java.io.IOException;
import picocli.CommandLine.Option;

/** A subcommand. */
abstract class Action {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** Returns the exit status. */
  abstract int run(Streams streams) throws IOException;
}
