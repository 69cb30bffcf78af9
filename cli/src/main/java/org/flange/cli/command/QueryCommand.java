package org.flange.cli.command;

import picocli.CommandLine.Option;

/** A command whose answer can be had as text or as JSON. */
public abstract class QueryCommand extends InputCommand {
  @Option(names = "--json", description = "Print the answer as JSON.")
  public boolean json;
}
