package org.flange.cli.command;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flange.cli.input.Input;
import org.flange.cli.output.Printout;
import org.flange.field.Field;
import org.flange.presentation.ChainComplex;
import org.flange.presentation.Degree;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.FreeResolution;
import org.flange.presentation.GradedModule;
import org.flange.presentation.Homology;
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

  public Printout print(InjectiveResolution<?> exact, Input input) {
    InjectiveResolution<?> resolution = decimals ? exact.withDecimals() : exact;
    caveats(
        resolution.differential(0).field(),
        Stream.of(resolution.degrees(0), resolution.degrees(1)),
        input);
    input.note("every axis is declared with --reverse, a line that most other tools do not read");
    return Printout.of("scc", out -> ModuleWriter.scc2020(resolution, out));
  }

  Printout complex(GradedModule<?> module, Input input) {
    if (!(module instanceof Homology<?> homology)) {
      throw new IllegalArgumentException(
          "this module does not come from a complex; --to scc2020 writes a presentation");
    }
    ChainComplex<?> complex = decimals ? homology.complex().withDecimals() : homology.complex();
    caveats(
        module.field(),
        IntStream.range(0, 2)
            .boxed()
            .flatMap(
                d -> IntStream.range(0, complex.size(d)).mapToObj(cell -> complex.births(d, cell))),
        input);
    input.note(
        "the module is this complex's homology in dimension "
            + homology.index()
            + "; from points or an image, its higher homology is not that of the data");
    return Printout.of("scc", out -> ModuleWriter.scc2020(complex, out));
  }

  public static void caveats(Field<?> field, Stream<List<Degree>> degrees, Input input) {
    if (!field.name().equals("GF(2)")) {
      input.note(
          "most other tools read scc2020 over GF(2) only, and would misread these coefficients in "
              + field.name());
    }
    degrees
        .flatMap(List::stream)
        .flatMap(degree -> degree.coordinates().stream())
        .filter(x -> !x.isDecimal())
        .forEach(
            x ->
                input.note(
                    x.isFinite()
                        ? "some grades are fractions, which other tools misread; --decimals writes decimals"
                        : "some grades are infinite, which other tools may misread"));
  }
}
