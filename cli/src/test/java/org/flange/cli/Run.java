package org.flange.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.flange.cli.output.Streams;

/** One run of the command, inside this JVM. */
record Run(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("flange.root"));

  static String example(String name) {
    return ROOT.resolve("examples").resolve(name).toString();
  }

  static Run of(Object... args) {
    return piped("", args);
  }

  static Run piped(String input, Object... args) {
    return into(new ByteArrayOutputStream(), input, args);
  }

  static Run into(OutputStream out, String input, Object... args) {
    var err = new ByteArrayOutputStream();
    int status =
        Main.run(
            new Streams(
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                out,
                new PrintStream(err, true, UTF_8),
                false),
            Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    return new Run(
        status,
        out instanceof ByteArrayOutputStream bytes ? bytes.toString(UTF_8) : "",
        err.toString(UTF_8));
  }

  /**
   * Splits a line as a shell would; the examples are found, and other files live in the directory.
   */
  static Run typed(String line, Path directory) {
    return of(
        Pattern.compile("'([^']*)'|(\\S+)")
            .matcher(line)
            .results()
            .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
            .map(
                word ->
                    word.startsWith("examples/")
                        ? ROOT.resolve(word)
                        : word.matches("\\w+\\.[a-z]\\w+") ? directory.resolve(word) : word)
            .toArray());
  }
}
