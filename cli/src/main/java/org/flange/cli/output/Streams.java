package org.flange.cli.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.flange.internal.files.AtomicFile;
import org.jspecify.annotations.Nullable;

/**
 * All that a running command may touch besides its files.
 *
 * @param notes hears each note and error as a line, as soon as there is one
 * @param terminal where progress is drawn, or null
 * @param ofProcess whether the command has the process and its standard streams to itself
 */
public record Streams(
    InputStream in,
    OutputStream out,
    Consumer<String> notes,
    @Nullable PrintStream terminal,
    boolean ofProcess) {
  public void note(String line) {
    notes.accept(line);
  }

  /** Prints a result, and tells whether anybody still reads the output. */
  public boolean print(Printout result) throws IOException {
    try {
      result.writeTo(out);
      return true;
    } catch (IOException e) {
      // A reader such as head closes the pipe when it has seen enough, which is no error.
      if (!isClosedPipe(e)) {
        throw AtomicFile.cannot("write", "standard output", e);
      }
      return false;
    }
  }

  private boolean isClosedPipe(IOException failure) {
    if (String.valueOf(failure.getMessage())
        .matches("(?i).*(broken pipe|pipe is being closed|pipe has been ended).*")) {
      return true;
    }
    // The message is translated in some locales, but a pipe has no other way to fail.
    try {
      return ofProcess
          && ((int) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & 0xf000) == 0x1000;
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
      return false;
    }
  }
}
