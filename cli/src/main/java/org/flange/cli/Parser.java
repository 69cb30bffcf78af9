package org.flange.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The parser of the command line, with the page that {@code flange --help} prints. */
@Command(
    name = "flange",
    mixinStandardHelpOptions = true,
    versionProvider = Parser.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    description = "Minimal flat-injective presentations of multigraded modules, over any field.",
    footer = {
      "%nExamples:",
      "  flange minimize examples/indecomposable.module",
      "  flange minimize examples/two-births.txt --homology 1 --field Q -o h1.flange",
      "  flange minimize --ideal 'x^2, x*y, y^3' --pretty",
      "  flange rank h1.flange --from 4,2 --to 5,5",
      "  flange plot examples/annulus.txt --homology 1 -o picture.svg",
      "%nInputs may be flange, module, JSON, scc2020 or RIVET files, Macaulay2 or Singular text,",
      "tables of points or distances, or images.",
      "'flange help COMMAND' lists a command's options; 'flange shell' opens JShell.",
      "%nExit status: 0 done, 1 the answer is no, 2 bad input or usage, 3 past a limit."
    })
final class Parser {
  private static final List<String> COMMANDS = Commands.names();

  private Parser() {}

  static CommandLine ofEveryCommand() {
    return of(COMMANDS);
  }

  /** Building every command's model would take longer than most jobs, so only the named one is. */
  static CommandLine startingWith(String word) {
    return of(COMMANDS.contains(word) ? List.of(word) : COMMANDS);
  }

  private static CommandLine of(List<String> names) {
    var line = new CommandLine(new Parser());
    for (String name : names) {
      line.addSubcommand(name, Commands.create(name).parser());
    }
    HelpPage.install(line);
    return line.setUsageHelpWidth(100)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      return new String[] {"flange " + resource("version.txt").strip()};
    }
  }

  static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(Parser.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
