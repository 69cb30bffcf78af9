package org.flange.cli.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.flange.internal.files.AtomicFile;

/** Standard input, output and error, and whether they are the process's own. */
public record Streams(InputStream in, OutputStream out, PrintStream err, boolean ofProcess) {
  public void print(Printout result) throws IOException {
    try {
      result.writeTo(out);
    } catch (IOException e) {
      // A reader such as head closes the pipe when it has seen enough, which is no error.
      if (!isClosedPipe(e)) {
        throw AtomicFile.cannot("write", "standard output", e);
      }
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
