package org.flange.cli.command;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.stream.Stream;
import org.flange.algorithms.TruncatedResolution;
import org.flange.cli.input.Input;
import org.flange.cli.output.Printout;
import org.flange.field.Field;
import org.flange.internal.files.SccCaveats;
import org.flange.presentation.Degree;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.FreeResolution;
import org.flange.presentation.InjectiveResolution;
import org.flange.presentation.io.ModuleWriter;
import picocli.CommandLine.Option;

/** Results as scc2020, with a note wherever the usual readers of that format would misread them. */
public final class SccOutput {
  @Option(
      names = "--decimals",
      description =
          "Round fractions among the grades to decimals, as other tools need. Distinct grades never merge.")
  boolean decimals;

  public boolean rounds() {
    return decimals;
  }

  public <T> FreePresentation<T> rounded(FreePresentation<T> presentation) {
    return decimals ? presentation.withDecimals() : presentation;
  }

  public Printout print(FreePresentation<?> exact, Input input) {
    FreePresentation<?> presentation = rounded(exact);
    caveats(
        presentation.field(),
        Stream.of(presentation.generators(), presentation.relations()),
        input);
    return Printout.of("scc", out -> ModuleWriter.scc2020(presentation, out));
  }

  public Printout print(FreeResolution<?> exact, Input input) {
    FreeResolution<?> resolution = decimals ? exact.withDecimals() : exact;
    // Later degrees are joins of these.
    caveats(resolution.field(), Stream.of(resolution.degrees(0), resolution.degrees(1)), input);
    return Printout.of("scc", out -> ModuleWriter.scc2020(resolution, out));
  }

  public Printout print(TruncatedResolution<?> resolution, Input input) {
    checkArgument(!decimals, "--decimals goes with a whole resolution over the polynomial ring");
    caveats(resolution.differential(0).field(), Stream.of(resolution.degrees(0)), input);
    return Printout.of("scc", resolution::writeScc2020);
  }

  public Printout print(InjectiveResolution<?> exact, Input input) {
    InjectiveResolution<?> resolution = decimals ? exact.withDecimals() : exact;
    caveats(
        resolution.differential(0).field(),
        Stream.of(resolution.degrees(0), resolution.degrees(1)),
        input);
    input.note("every axis is declared with --reverse, a line that most other tools do not read");
    return Printout.of("scc", out -> ModuleWriter.scc2020(resolution, out));
  }

  public static void caveats(Field<?> field, Stream<List<Degree>> degrees, Input input) {
    SccCaveats.of(field, degrees).forEach(input::note);
  }
}
