package org.flange.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.flange.local.LocalFiles;
import org.flange.presentation.GradedModule;
import org.flange.presentation.Homology;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.PointwiseModule;
import org.flange.presentation.io.ModuleReader;
import org.flange.presentation.io.ModuleWriter;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What release 1.0.0 wrote and offered. The files in {@code release-1.0.0} must never change. */
class ReleaseTest {
  private static final Path FILES = Run.ROOT.resolve("cli/src/test/resources/release-1.0.0");

  @TempDir Path directory;

  static List<String> written() throws IOException {
    try (Stream<Path> files = Files.list(FILES.resolve("written"))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  /** The release read each file back, and wrote what it found into {@code read}. */
  @ParameterizedTest
  @MethodSource("written")
  void aWrittenFileOpensAsTheSameModule(String name) throws IOException {
    Path file = FILES.resolve("written").resolve(name);
    String found;
    if (name.startsWith("weighted")) {
      var text = new StringBuilder();
      LocalFiles.write(LocalFiles.read(file), text);
      found = text.toString();
    } else {
      found = verbatim(ModuleReader.create().withHomology(0).read(file).module());
    }
    assertThat(found).isEqualTo(Files.readString(FILES.resolve("read").resolve(name + ".txt")));
  }

  private static String verbatim(GradedModule<?> module) throws IOException {
    var text = new StringBuilder();
    if (module instanceof MonomialMatrix<?> matrix) {
      ModuleWriter.flange(matrix, text);
    } else if (module instanceof PointwiseModule<?> pointwise) {
      ModuleWriter.module(pointwise, text);
    } else {
      ModuleWriter.scc2020(((Homology<?>) module).complex(), text);
    }
    return text.toString();
  }

  static List<String> options() throws IOException {
    return Files.readAllLines(FILES.resolve("options.txt"));
  }

  @ParameterizedTest
  @MethodSource("options")
  void aCommandKeepsItsOptions(String line) {
    List<String> words = Splitter.on(' ').splitToList(line);
    assertThat(
            Main.everyCommand()
                .getSubcommands()
                .get(words.get(0))
                .getCommandSpec()
                .optionsMap()
                .keySet())
        .containsAll(words.subList(1, words.size()));
  }

  static List<String> answers() throws IOException {
    return Files.readAllLines(FILES.resolve("answers.txt"));
  }

  /** A line has a command, its exit status, and the keys of its JSON. */
  @ParameterizedTest
  @MethodSource("answers")
  void aCommandStillRunsAndKeepsItsKeys(String line) {
    List<String> parts = Splitter.on('@').trimResults().splitToList(line);
    Run run = Run.typed(parts.get(0), directory);
    assertThat(run.status()).as(run.err()).hasToString(parts.get(1));
    assertThat(run.out()).isNotEmpty();
    Splitter.on(' ')
        .omitEmptyStrings()
        .split(parts.get(2))
        .forEach(key -> assertThat(run.out()).contains('"' + key + "\":"));
  }
}
