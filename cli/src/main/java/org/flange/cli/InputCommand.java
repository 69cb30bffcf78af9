package org.flange.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.flange.algorithms.Computation;
import org.flange.algorithms.Outcome;
import org.flange.field.Field;
import org.flange.fields.Fields;
import org.flange.local.FiniteModule;
import org.flange.local.LocalFiles;
import org.flange.presentation.Degree;
import org.flange.presentation.Grading;
import org.flange.presentation.io.ModuleFile;
import org.flange.presentation.io.ModuleReader;
import org.flange.presentation.io.OtherGradingException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * A command that reads modules and prints one result for each, with the options that all such
 * share.
 */
abstract class InputCommand extends Action {
  @Parameters(
      paramLabel = "IN",
      arity = "1..*",
      description = "An input file, or - for standard input.")
  List<String> inputs = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Replace FILE with the result, atomically.")
  @Nullable Path output;

  @Option(
      names = "--output-dir",
      paramLabel = "DIR",
      description = "Write one result for each input into DIR.")
  @Nullable Path directory;

  @Option(
      names = "--field",
      paramLabel = "F",
      description = "Read the coefficients in F: Q, GF(p), GF(p^k), double, Q[a]/(a^2-2), Q(t).")
  @Nullable String fieldName;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description = "The relative tolerance of the field double (default 1e-10).")
  @Nullable Double tolerance;

  @Option(
      names = "--homology",
      paramLabel = "K",
      description = "Take the homology of a complex in dimension K.")
  @Nullable Integer homology;

  @Option(
      names = "--grading",
      paramLabel = "integer|real",
      description = "Use this convention for degrees.")
  @Nullable Grading grading;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Use at most N threads (default: all processors).")
  @Nullable Integer threads;

  // Found once for all inputs: the modulus of a large GF(p^k) takes a search.
  private @Nullable Field<?> chosenField;

  /** The result for a module with the standard grading. */
  abstract <T> Result answer(ModuleFile<T> file, Input input);

  /** The result for a module over another ring; null, without work, if the command has none. */
  <T> @Nullable Result answer(FiniteModule<T> module) {
    return null;
  }

  Result answer(Input input) {
    ModuleFile<?> file;
    try {
      file = read(input, chosenField());
    } catch (OtherGradingException e) {
      Result result = answer(readLocal(input, chosenField()));
      if (result == null) {
        throw e;
      }
      if (grading == Grading.REAL || homology != null) {
        input.note("--grading and --homology are ignored: the file declares its own variables");
      }
      return result;
    }
    return answer(file, input);
  }

  /** The inputs, and then any other files that the command reads. */
  List<String> filesRead() {
    return inputs;
  }

  /** The inputs that each get a result. */
  List<Input> subjects(Streams streams) {
    return inputs.stream().map(name -> new Input(name, streams)).toList();
  }

  @Override
  final int run(Streams streams) throws IOException {
    List<Input> subjects = subjects(streams);
    checkArgument(output == null || directory == null, "give either -o or --output-dir");
    checkArgument(subjects.size() == 1 || directory != null, "several inputs need --output-dir");
    // Options that are wrong are so for every input, and are reported once.
    Computation computation =
        threads == null ? Computation.create() : Computation.create().withThreads(threads);
    reader();
    chosenField = fieldName == null ? null : field(fieldName);
    Path file = output == null || output.toString().equals("-") ? null : output;
    if (file != null) {
      AtomicFile.checkPlace(file);
    }
    Batch batch = directory == null ? null : new Batch(directory, filesRead());
    int status = Failures.DONE;
    for (int k = 0; k < subjects.size(); k++) {
      int index = k;
      Input input = subjects.get(k);
      Failures.Job job =
          () -> {
            Result result = compute(computation, input, streams);
            return deliver(
                result,
                batch == null ? file : batch.target(index, input, result.extension()),
                streams);
          };
      status = Math.max(status, Failures.guard(streams, input.name(), job));
    }
    return status;
  }

  private static int deliver(Result result, @Nullable Path target, Streams streams)
      throws IOException {
    if (target == null) {
      streams.print(result);
    } else {
      AtomicFile.write(target, result);
    }
    return result.status();
  }

  private Result compute(Computation computation, Input input, Streams streams) {
    Outcome<Result> outcome;
    try (var bar =
        new ProgressBar(streams.err(), streams.ofProcess() && ProgressBar.isOnTerminal())) {
      outcome = computation.withProgress(bar).run(() -> answer(input));
    }
    if (outcome.noiseEntries() > 0) {
      input.note(
          "input entries counted as zero, being rounding noise beside the largest: "
              + outcome.noiseEntries());
    }
    if (outcome.isClose()) {
      input.note(
          String.format(
              Locale.ROOT,
              "warning: a rank decision was close, within a factor %.3g of the tolerance; check the result with --field Q",
              outcome.margin()));
    } else if (Double.isFinite(outcome.margin())) {
      input.note(
          String.format(
              Locale.ROOT,
              "every rank decision cleared the tolerance by a factor of %.1e or more",
              outcome.margin()));
    }
    return outcome.value();
  }

  final @Nullable Field<?> chosenField() {
    return chosenField;
  }

  final Field<?> field(String name) {
    return withTolerance(Fields.named(name));
  }

  private Field<?> withTolerance(Field<?> field) {
    return tolerance == null || field.isExact() ? field : Fields.doubles(tolerance);
  }

  private ModuleReader reader() {
    ModuleReader reader = ModuleReader.create();
    reader = tolerance == null ? reader : reader.withTolerance(tolerance);
    reader = grading == null ? reader : reader.withGrading(grading);
    return homology == null ? reader : reader.withHomology(homology);
  }

  final ModuleFile<?> read(Input input, @Nullable Field<?> field) {
    return field != null
        ? readOver(input, field)
        : noted(input, input.read(in -> reader().read(in, input.name())));
  }

  final <T> ModuleFile<T> readOver(Input input, Field<T> field) {
    return noted(input, input.read(in -> reader().read(in, input.name(), field)));
  }

  private static <T> ModuleFile<T> noted(Input input, ModuleFile<T> file) {
    file.notes().forEach(input::note);
    return file;
  }

  private FiniteModule<?> readLocal(Input input, @Nullable Field<?> field) {
    if (field != null) {
      return input.read(in -> LocalFiles.read(in, input.name(), field));
    }
    return input.read(
        in ->
            tolerance == null
                ? LocalFiles.read(in, input.name())
                : LocalFiles.read(in, input.name(), tolerance));
  }

  /** Reads an option's degree, and names the option if it is wrong. */
  static Degree degree(String option, String text) {
    try {
      return Degree.parse(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(option + ": " + e.getMessage(), e);
    }
  }

  static String words(List<?> values) {
    return values.stream().map(Object::toString).collect(Collectors.joining(" "));
  }
}
