package org.flange.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One input, which can be read more than once, and the notes that reading it leaves. */
final class Input {
  interface Parser<R> {
    R parse(InputStream in) throws IOException;
  }

  private final String name;
  private final Streams streams;
  private final Set<String> noted = new HashSet<>();
  private byte @Nullable [] kept;

  Input(String name, Streams streams) {
    this.name = name;
    this.streams = streams;
  }

  String name() {
    return name.equals("-") ? "<stdin>" : name;
  }

  void note(String text) {
    if (noted.add(text)) {
      streams.err().println(name() + ": " + text);
    }
  }

  <R> R read(Parser<R> parser) {
    try (InputStream in = open()) {
      return parser.parse(in);
    } catch (IOException e) {
      throw new UncheckedIOException(Failures.cannot("read", name(), e));
    }
  }

  private InputStream open() throws IOException {
    if (kept == null && name.equals("-")) {
      kept = streams.in().readAllBytes();
    }
    if (kept == null) {
      Path file = Path.of(name);
      if (Files.isDirectory(file)) {
        throw new IOException("it is a directory");
      }
      if (Files.isRegularFile(file)) {
        return Files.newInputStream(file);
      }
      try (InputStream pipe = Files.newInputStream(file)) {
        kept = pipe.readAllBytes();
      }
    }
    return new ByteArrayInputStream(kept);
  }
}
