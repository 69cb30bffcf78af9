package org.flange.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flange.cli.output.Failures;
import org.flange.cli.output.Streams;

/** The entry point of the {@code flange} command, and the only class that knows the process. */
public final class Main {
  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // None of picocli's converters for dates and SQL is used, and finding them is slow.
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    int status = Failures.DEFECT;
    try {
      status = Runner.run(List.of(args), streams());
    } finally {
      // If even the report of a failure fails, Java's own status of 1 would read as "no".
      System.exit(status);
    }
  }

  /** The standard streams of this process. */
  static Streams streams() {
    var err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    var out = new FileOutputStream(FileDescriptor.out);
    return new Streams(System.in, out, err::println, isOnTerminal() ? err : null, true);
  }

  /**
   * Java cannot tell whether standard error is a terminal, so the launcher passes that on. Without
   * the launcher, Linux shows it in the name of the stream's file.
   */
  private static boolean isOnTerminal() {
    String told = System.getProperty("flange.terminal");
    try {
      return told != null
          ? told.equals("true")
          : Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
              .toString()
              .matches("/dev/(pts|tty).*");
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }
}
