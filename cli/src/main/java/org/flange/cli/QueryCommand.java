package org.flange.cli;

import picocli.CommandLine.Option;

/** A command whose answer can be had as text or as JSON. */
abstract class QueryCommand extends InputCommand {
  @Option(names = "--json", description = "Print the answer as JSON.")
  boolean json;
}
