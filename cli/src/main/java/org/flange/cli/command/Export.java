package org.flange.cli.command;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.flange.algorithms.Flanges;
import org.flange.algorithms.Ideals;
import org.flange.algorithms.Resolutions;
import org.flange.cli.input.Input;
import org.flange.cli.output.Printout;
import org.flange.presentation.GradedModule;
import org.flange.presentation.MonomialIdeal;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.io.Axis;
import org.flange.presentation.io.ModuleFile;
import org.flange.presentation.io.ModuleWriter;
import picocli.CommandLine;

/** The formats in which a module can be printed. */
public enum Export {
  FLANGE,
  MODULE,
  JSON,
  SCC2020,
  FIREP,
  FIREP1,
  TABLE,
  LATEX,
  MACAULAY2,
  IDEAL,
  COMPLEX;

  /** Also knows the formats by the extensions of their files. */
  public static final class Names implements CommandLine.ITypeConverter<Export> {
    public Names() {}

    @Override
    public Export convert(String text) {
      String name = text.toUpperCase(Locale.ROOT);
      String full =
          Map.of("TEX", "LATEX", "M2", "MACAULAY2", "SCC", "SCC2020", "MPFREE", "FIREP1")
              .getOrDefault(name, name);
      return Arrays.stream(values())
          .filter(format -> format.name().equals(full))
          .findFirst()
          .orElseThrow(
              () ->
                  new CommandLine.TypeConversionException(
                      "expected one of " + Arrays.toString(values()).toLowerCase(Locale.ROOT)));
    }
  }

  private interface Writing<V> {
    void write(V value, Appendable out) throws IOException;
  }

  /** Prints a module on the axes of an input. */
  public <T> Printout print(GradedModule<T> module, Input input, SccOutput scc) {
    ModuleFile<?> file = requireNonNull(input.file());
    List<Axis> axes = file.axes();
    return switch (this) {
      case FLANGE -> Printout.flange(Flanges.of(module));
      case JSON -> Printout.jsonFlange(Flanges.of(module), axes);
      case TABLE -> Printout.table(Flanges.of(module), axes);
      case LATEX ->
          print("tex", Flanges.of(module), (matrix, out) -> ModuleWriter.latex(matrix, axes, out));
      case MODULE -> print("module", Flanges.pointwise(module), ModuleWriter::module);
      case SCC2020 -> scc.print(Resolutions.presentation(module), input);
      case FIREP ->
          print(
              "firep",
              scc.rounded(Resolutions.presentation(module)),
              (map, out) -> ModuleWriter.firep(map, axes, out));
      case FIREP1 ->
          print(
              "firep",
              scc.rounded(Resolutions.presentation(module)),
              (map, out) -> ModuleWriter.firep1(map, axes, out));
      case MACAULAY2 ->
          print(
              "m2",
              Resolutions.presentation(module),
              (map, out) ->
                  ModuleWriter.macaulay2(
                      map, axes, file.namesVariables() ? file.variables() : List.of(), out));
      case COMPLEX -> scc.complex(module, input);
      case IDEAL -> ideal(Flanges.of(module), file.variables());
    };
  }

  // The value is computed at once, where progress shows and warnings count; only the writing waits.
  private static <V> Printout print(String extension, V value, Writing<V> writing) {
    return Printout.of(extension, out -> writing.write(value, out));
  }

  private static Printout ideal(MonomialMatrix<?> module, List<String> variables) {
    Optional<MonomialIdeal> quotient = Ideals.ofQuotient(module, variables);
    MonomialIdeal ideal =
        quotient
            .or(() -> Ideals.ofSubmodule(module, variables))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "this module is neither R/I nor I for a monomial ideal I, even if a shift of it is"));
    return Printout.of(
        "m2", out -> ModuleWriter.ideal(ideal, module.field(), quotient.isEmpty(), out));
  }
}
