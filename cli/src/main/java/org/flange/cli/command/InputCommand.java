package org.flange.cli.command;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.flange.algorithms.Computation;
import org.flange.algorithms.Outcome;
import org.flange.cli.input.Input;
import org.flange.cli.input.InputOptions;
import org.flange.cli.output.AtomicFile;
import org.flange.cli.output.Failures;
import org.flange.cli.output.Printout;
import org.flange.cli.output.ProgressBar;
import org.flange.cli.output.Streams;
import org.flange.local.FiniteModule;
import org.flange.presentation.io.ModuleFile;
import org.flange.presentation.io.OtherGradingException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * A command that reads modules and prints one result for each, with the options that all such
 * share.
 */
public abstract class InputCommand extends Action {
  @Parameters(
      paramLabel = "IN",
      arity = "1..*",
      description = "An input file, or - for standard input.")
  public List<String> inputs = new ArrayList<>();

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

  @Mixin protected InputOptions reading = new InputOptions();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Use at most N threads (default: all processors).")
  @Nullable Integer threads;

  /** The result for a module with the standard grading. */
  protected abstract <T> Printout answer(ModuleFile<T> file, Input input);

  /** The result for a module over another ring; null, without work, if the command has none. */
  protected <T> @Nullable Printout answer(FiniteModule<T> module, Input input) {
    return null;
  }

  protected Printout answer(Input input) {
    ModuleFile<?> file;
    try {
      file = reading.read(input);
    } catch (OtherGradingException e) {
      Printout result = answer(reading.readLocal(input), input);
      if (result == null) {
        throw e;
      }
      return result;
    }
    return answer(file, input);
  }

  /** The inputs, and then any other files that the command reads. */
  protected List<String> filesRead() {
    return inputs;
  }

  /** The inputs that each get a result. */
  protected List<Input> subjects(Streams streams) {
    return inputs.stream().map(name -> new Input(name, streams)).toList();
  }

  @Override
  public final int run(Streams streams) throws IOException {
    List<Input> subjects = subjects(streams);
    checkArgument(output == null || directory == null, "give either -o or --output-dir");
    checkArgument(subjects.size() == 1 || directory != null, "several inputs need --output-dir");

    Computation computation =
        threads == null ? Computation.create() : Computation.create().withThreads(threads);
    reading.check();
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
            Printout result = compute(computation, input, streams);
            Remarks.onAxes(result, input);
            Remarks.onFileName(result, file, this instanceof QueryCommand, input);
            return deliver(
                result,
                batch == null ? file : batch.target(index, input, result.extension()),
                streams);
          };
      status = Math.max(status, Failures.guard(streams, input.name(), job));
    }
    return status;
  }

  private static int deliver(Printout result, @Nullable Path target, Streams streams)
      throws IOException {
    if (target == null) {
      streams.print(result);
    } else {
      AtomicFile.write(target, result);
    }
    return result.status();
  }

  private Printout compute(Computation computation, Input input, Streams streams) {
    Outcome<Printout> outcome;
    try (var bar =
        new ProgressBar(streams.err(), streams.ofProcess() && ProgressBar.isOnTerminal())) {
      outcome = computation.withProgress(bar).run(() -> answer(input));
    }
    Remarks.onRounding(outcome, input);
    return outcome.value();
  }

  public static String words(List<?> values) {
    return values.stream().map(Object::toString).collect(Collectors.joining(" "));
  }
}
