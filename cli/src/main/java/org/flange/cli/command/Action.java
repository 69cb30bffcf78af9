package org.flange.cli.command;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.flange.cli.output.Streams;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** A subcommand. */
public abstract class Action {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private CommandLine.Model.@Nullable CommandSpec spec;

  /** Makes the parser that fills in this command's options. */
  public final CommandLine parser() {
    // Picocli could hand the model over by an annotation, but each kind of those slows the start.
    var parser = new CommandLine(this);
    spec = parser.getCommandSpec();
    return parser;
  }

  /** The model of this command's options. */
  protected final CommandLine.Model.CommandSpec spec() {
    return requireNonNull(spec);
  }

  /** Returns the exit status. */
  public abstract int run(Streams streams) throws IOException;
}
