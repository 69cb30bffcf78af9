package org.flange.cli;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * The help of one command: what it does, an example and its own options, and then the shared ones.
 */
final class HelpPage implements CommandLine.IHelpSectionRenderer {
  private record Group(String heading, String names) {
    List<String> options() {
      return Splitter.on(' ').splitToList(names);
    }
  }

  private static final List<Group> SHARED =
      List.of(
          new Group("Output", "--output --output-dir --pretty --print --json --csv --float"),
          new Group("The field", "--field --tolerance"),
          new Group("Ideals and scripts", "--ideal --facets --as --variables --name"),
          new Group(
              "Homology and degrees",
              "--homology --grading --scale --simplify --bins --xbins --ybins --xreverse --yreverse --xlabel --ylabel"),
          new Group(
              "Points and distances",
              "--datatype --bifil --function --maxdist --coordinates --values --header --no-header --thousands"),
          new Group("Images", "--channels --volume --cubes"),
          new Group("Running", "--threads --explain --help"));

  private HelpPage() {}

  /** Gives each subcommand its page, and the main command its list of them. */
  static void install(CommandLine main) {
    var page = new HelpPage();
    main.getHelpSectionMap().put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST, page);
    for (CommandLine command : main.getSubcommands().values()) {
      command.setHelpSectionKeys(List.of("page")).setHelpSectionMap(Map.of("page", page));
    }
  }

  // A lambda for an interface of picocli cannot be archived, and would be linked at every start.
  @Override
  public String render(CommandLine.Help help) {
    return help.commandSpec().parent() == null ? Commands.list(help) : of(help);
  }

  private static String of(CommandLine.Help help) {
    CommandLine.Model.CommandSpec command = help.commandSpec();
    List<OptionSpec> own = new ArrayList<>(command.options());
    own.removeIf(OptionSpec::hidden);
    var shared = new StringBuilder();
    for (Group group : SHARED) {
      List<OptionSpec> options =
          group.options().stream().map(command::findOption).filter(Objects::nonNull).toList();
      own.removeAll(options);
      shared.append(section(help, group.heading, options, List.of()));
    }
    return synopsis(command)
        + help.description()
        + help.footer()
        + section(help, "This command", own, command.positionalParameters())
        + shared;
  }

  private static String synopsis(CommandLine.Model.CommandSpec command) {
    var words =
        new StringJoiner(" ", "Usage: ", System.lineSeparator()).add(command.qualifiedName());
    command.positionalParameters().forEach(operand -> words.add(operand.paramLabel() + "..."));
    command.options().stream()
        .filter(OptionSpec::required)
        .forEach(option -> words.add(option.longestName()).add(option.paramLabel()));
    return words.add("[OPTIONS]").toString();
  }

  private static String section(
      CommandLine.Help help,
      String heading,
      List<OptionSpec> options,
      List<PositionalParamSpec> operands) {
    if (options.isEmpty() && operands.isEmpty()) {
      return "";
    }
    CommandLine.Help.Layout layout = help.createDefaultLayout();
    operands.forEach(
        operand -> layout.addPositionalParameter(operand, help.parameterLabelRenderer()));
    options.forEach(option -> layout.addOption(option, help.parameterLabelRenderer()));
    return String.format("%n%s:%n%s", heading, layout);
  }
}
