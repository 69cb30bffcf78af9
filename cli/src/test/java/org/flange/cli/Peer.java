package org.flange.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs another program, which must be installed. */
final class Peer {
  private Peer() {}

  /** All that the command prints, after the text has been saved in the directory as "input". */
  static String run(Path directory, CharSequence input, String... command)
      throws IOException, InterruptedException {
    Path file = Files.writeString(directory.resolve("input"), input);
    Process process =
        new ProcessBuilder(command)
            .directory(directory.toFile())
            .redirectInput(file.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return output;
  }

  /** The lines that start with "=", without that sign and without spaces. */
  static List<String> answers(String output) {
    return output
        .lines()
        .filter(line -> line.startsWith("="))
        .map(line -> line.substring(1).replace(" ", ""))
        .toList();
  }
}
