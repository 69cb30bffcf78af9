package org.flange.cli.command;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flange.FlangeModule;
import org.flange.cli.input.FurtherInputs;
import org.flange.cli.input.Input;
import org.flange.cli.input.InputOptions;
import org.flange.cli.input.InputReader;
import org.flange.cli.input.Operands;
import org.flange.cli.output.Failures;
import org.flange.cli.output.Printout;
import org.flange.cli.output.Streams;
import org.flange.local.FiniteModule;
import org.flange.presentation.internal.reading.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/**
 * A command that reads modules and prints a result for each, or one for all, with the options that
 * all such share.
 */
public abstract class InputCommand extends Action {
  @Mixin Operands operands = new Operands();
  @Mixin InputOptions options = new InputOptions();
  @Mixin protected Destination destination = new Destination();
  @Mixin RunOptions running = new RunOptions();

  private List<Input> inputs = List.of();
  private @Nullable InputReader reader;

  /** The streams, unless the results go to files. */
  private @Nullable Streams console;

  /** The result for a module with the standard grading. */
  protected abstract <T> Printout answer(FlangeModule<T> file, Input input);

  /** The result for a module over another ring; null, without work, if the command has none. */
  protected <T> @Nullable Printout answer(FiniteModule<T> module, Input input) {
    return null;
  }

  protected Printout answer(Input input) {
    Printout local =
        reader().declaresVariables(input) ? answer(reader().readLocal(input), input) : null;
    // If the command has no answer over another ring, the ordinary reader says why.
    return local != null ? local : answer(reader().module(input), input);
  }

  /**
   * Prints the first part of a result at once if it goes to standard output, and tells whether it
   * does. If the reader has left, the work on this input ends here.
   */
  protected final boolean printEarly(Printout start) {
    if (console == null) {
      return false;
    }
    try {
      if (!console.print(finish(start))) {
        throw new Failures.Unread();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return true;
  }

  /** A last change to any result. */
  protected Printout finish(Printout result) {
    return result;
  }

  /**
   * Whether all inputs go into one result. Then only the first is answered, and the command asks
   * for the {@link #further} ones.
   */
  protected boolean combinesInputs() {
    return false;
  }

  /** Checks the options, before anything is read. */
  protected void prepare(int inputCount, Streams streams) {}

  /** What the command does with the twists of a script. */
  protected Options.Twists twists() {
    return spec().mixins().values().stream()
            .anyMatch(
                mixin -> mixin.userObject() instanceof CoarseDegrees coarse && coarse.isOfRing())
        ? Options.Twists.RING
        : Options.Twists.NONE;
  }

  /** The amount, if the command itself is to simplify its inputs. */
  protected Optional<String> simplification() {
    return Optional.empty();
  }

  /** The files that the command reads besides its inputs. */
  protected List<String> otherFiles() {
    return List.of();
  }

  /** The inline ideals that the command has besides its inputs. */
  protected List<String> otherIdeals() {
    return List.of();
  }

  /** The variables that inline ideals take from the first file, if the inputs are combined. */
  protected List<String> variablesOf(Input file) {
    return Operands.variablesOf(file, reader());
  }

  protected final List<Input> inputs() {
    return inputs;
  }

  protected final InputReader reader() {
    return requireNonNull(reader);
  }

  /** The modules of the further inputs, as they fit the first. */
  protected final FurtherInputs further() {
    return new FurtherInputs(inputs, reader());
  }

  @Override
  public final int run(Streams streams) throws IOException {
    simplification().ifPresent(options::simplifyBy);
    reader = new InputReader(options, twists());
    inputs =
        operands.open(streams, reader, combinesInputs() ? this::variablesOf : null, otherIdeals());
    reader.serve(inputs, combinesInputs());
    inputs.forEach(input -> input.adviseOnly(spec().optionsMap().keySet()));
    checkArgument(
        !inputs.isEmpty(),
        "Missing required parameter: give a file, - for standard input, --ideal or --facets");
    List<String> paths =
        Stream.concat(inputs.stream().map(Input::path), otherFiles().stream()).toList();
    checkArgument(
        Collections.frequency(paths, "-") < 2, "standard input can be only one of the inputs");
    prepare(inputs.size(), streams);
    List<Input> subjects = combinesInputs() ? inputs.subList(0, 1) : inputs;
    running.check();
    destination.prepare(subjects.size(), paths);
    console = destination.isStandardOutput() ? streams : null;
    int status = Failures.DONE;
    for (int k = 0; k < subjects.size() && status != Failures.CANCELLED; k++) {
      int index = k;
      Input input = subjects.get(k);
      status =
          Math.max(
              status, Failures.guard(streams, input.name(), () -> serve(index, input, streams)));
      input.release();
    }
    return status;
  }

  private int serve(int index, Input input, Streams streams) throws IOException {
    Printout result = running.compute(() -> finish(answer(input)), input, streams);
    Remarks.onAxes(result, input);
    Remarks.onFileName(result, destination.file(), this instanceof QueryCommand, input);
    destination.deliver(result, index, input, streams);
    return result.status();
  }

  public static String words(List<?> values) {
    return values.stream().map(Object::toString).collect(Collectors.joining(" "));
  }
}
