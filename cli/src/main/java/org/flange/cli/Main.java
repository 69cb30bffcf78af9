package org.flange.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.flange.cli.command.Action;
import org.flange.cli.output.Failures;
import org.flange.cli.output.Printout;
import org.flange.cli.output.Streams;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of the {@code flange} command. */
@Command(
    name = "flange",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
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
public final class Main {
  private static final List<String> COMMANDS = Commands.names();

  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    int status = Failures.DEFECT;
    try {
      status =
          run(
              new Streams(
                  System.in,
                  new FileOutputStream(FileDescriptor.out),
                  new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
                  true),
              args);
    } finally {
      // If even the report of a failure fails, Java's own status of 1 would read as "no".
      System.exit(status);
    }
  }

  static int run(Streams streams, String... typed) {
    return Failures.guard(streams, () -> execute(streams, Arguments.normalize(typed)));
  }

  private static int execute(Streams streams, String[] args) throws IOException {
    var help = new StringWriter();
    // Building every command's model would take longer than most jobs, so only the named one is.
    CommandLine line =
        commandLine(args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS)
            .setOut(new PrintWriter(help));
    CommandLine.ParseResult parsed = line.parseArgs(args);
    if (!parsed.unmatched().isEmpty() && !parsed.hasSubcommand()) {
      throw new CommandLine.UnmatchedArgumentException(line, parsed.unmatched());
    }
    if (CommandLine.printHelpIfRequested(parsed)) {
      streams.print(Printout.text(help.toString()));
      return Failures.DONE;
    }
    if (!parsed.hasSubcommand()) {
      streams.err().print(line.getUsageMessage());
      return Failures.BAD_INPUT;
    }
    return ((Action) parsed.subcommand().commandSpec().userObject()).run(streams);
  }

  static CommandLine everyCommand() {
    return commandLine(COMMANDS);
  }

  private static CommandLine commandLine(List<String> names) {
    // None of picocli's converters for dates and SQL is used, and finding them is slow.
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    var line = new CommandLine(new Main());
    line.getHelpSectionMap()
        .put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST, Commands::list);
    names.forEach(name -> line.addSubcommand(name, Commands.create(name)));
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
    try (InputStream in = requireNonNull(Main.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
