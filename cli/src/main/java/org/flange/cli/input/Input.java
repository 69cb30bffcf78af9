package org.flange.cli.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.flange.cli.output.Failures;
import org.flange.cli.output.Streams;
import org.flange.presentation.Degree;
import org.flange.presentation.io.Axis;
import org.flange.presentation.io.ModuleFile;
import org.jspecify.annotations.Nullable;

/** One input, which can be read more than once, and the notes that reading it leaves. */
public final class Input {
  public interface Parser<R> {
    R parse(InputStream in) throws IOException;
  }

  private final String name;
  private final Streams streams;
  private final Set<String> noted = new HashSet<>();
  private byte @Nullable [] kept;
  private @Nullable ModuleFile<?> file;

  public Input(String name, Streams streams) {
    this.name = name;
    this.streams = streams;
  }

  public String name() {
    return name.equals("-") ? "<stdin>" : name;
  }

  void holds(ModuleFile<?> read) {
    file = read;
    read.notes().forEach(this::note);
  }

  /** Those of the file, once it has been read. */
  public List<Axis> axes() {
    return file == null ? List.of() : file.axes();
  }

  /** Reads an option's degree, and names the option if it is wrong. */
  public Degree degree(String option, String text) {
    try {
      return queried(Degree.parse(text));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(option + ": " + e.getMessage(), e);
    }
  }

  /** Notes where the degree all but meets one of the file. */
  public Degree queried(Degree degree) {
    if (file != null) {
      file.notesOn(degree).forEach(this::note);
    }
    return degree;
  }

  public void note(String text) {
    if (noted.add(text)) {
      streams.err().println(name() + ": " + text);
    }
  }

  public <R> R read(Parser<R> parser) {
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
      Path path = Path.of(name);
      if (Files.isDirectory(path)) {
        throw new IOException("it is a directory");
      }
      if (Files.isRegularFile(path)) {
        return Files.newInputStream(path);
      }
      try (InputStream pipe = Files.newInputStream(path)) {
        kept = pipe.readAllBytes();
      }
    }
    return new ByteArrayInputStream(kept);
  }
}
