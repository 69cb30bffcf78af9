package org.flange.cli.commands.modules;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.flange.algorithms.Flanges;
import org.flange.algorithms.Resolutions;
import org.flange.cli.command.InputCommand;
import org.flange.cli.command.SccOutput;
import org.flange.cli.input.Input;
import org.flange.cli.output.Printout;
import org.flange.presentation.GradedModule;
import org.flange.presentation.PointwiseModule;
import org.flange.presentation.io.Axis;
import org.flange.presentation.io.ModuleFile;
import org.flange.presentation.io.ModuleWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Write the module in another format.",
    footer = "%nExample: flange convert examples/indecomposable.module --to macaulay2")
public final class Convert extends InputCommand {
  enum Target {
    FLANGE,
    MODULE,
    JSON,
    SCC2020,
    FIREP,
    FIREP1,
    TABLE,
    LATEX,
    MACAULAY2
  }

  /** Also knows the formats by the extensions of their files. */
  static final class Names implements CommandLine.ITypeConverter<Target> {
    @Override
    public Target convert(String text) {
      String name = text.toUpperCase(Locale.ROOT);
      String full =
          Map.of("TEX", "LATEX", "M2", "MACAULAY2", "SCC", "SCC2020", "MPFREE", "FIREP1")
              .getOrDefault(name, name);
      return Arrays.stream(Target.values())
          .filter(target -> target.name().equals(full))
          .findFirst()
          .orElseThrow(
              () ->
                  new CommandLine.TypeConversionException(
                      "expected one of "
                          + Arrays.toString(Target.values()).toLowerCase(Locale.ROOT)));
    }
  }

  @Mixin SccOutput scc = new SccOutput();

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORMAT",
      converter = Names.class,
      description =
          "flange, module, json, scc2020, firep, firep1 (the older firep, with two label lines, for mpfree and Muphasa), table, latex (tex) or macaulay2 (m2).")
  Target target = Target.FLANGE;

  @Option(
      names = "--box",
      arity = "2",
      paramLabel = "CORNER",
      description = "With --to module: take the integer points between two corners.")
  List<String> box = new ArrayList<>();

  @Override
  protected <T> Printout answer(ModuleFile<T> file, Input input) {
    checkArgument(
        box.isEmpty() || (target == Target.MODULE && box.size() == 2),
        "--box goes once, with --to module");
    GradedModule<T> module = file.module();
    List<Axis> axes = file.axes();
    checkArgument(
        !scc.rounds() || List.of(Target.SCC2020, Target.FIREP, Target.FIREP1).contains(target),
        "--decimals goes with scc2020 and firep");
    return switch (target) {
      case FLANGE -> Printout.flange(Flanges.of(module));
      case JSON -> Printout.jsonFlange(Flanges.of(module), axes);
      case TABLE -> Printout.table(Flanges.of(module), axes);
      case LATEX -> print("tex", Flanges.of(module), axes, ModuleWriter::latex);
      case MODULE ->
          print(
              "module",
              pointwise(module, input),
              axes,
              (spaces, unused, out) -> ModuleWriter.module(spaces, out));
      case SCC2020 -> scc.print(Resolutions.presentation(module), input);
      case FIREP ->
          print("firep", scc.rounded(Resolutions.presentation(module)), axes, ModuleWriter::firep);
      case FIREP1 ->
          print("firep", scc.rounded(Resolutions.presentation(module)), axes, ModuleWriter::firep1);
      case MACAULAY2 ->
          print("m2", Resolutions.presentation(module), axes, ModuleWriter::macaulay2);
    };
  }

  private interface Export<V> {
    void write(V value, List<Axis> axes, Appendable out) throws IOException;
  }

  private static <V> Printout print(String extension, V value, List<Axis> axes, Export<V> writer) {
    return Printout.of(extension, out -> writer.write(value, axes, out));
  }

  private <T> PointwiseModule<T> pointwise(GradedModule<T> module, Input input) {
    return box.isEmpty()
        ? Flanges.pointwise(module)
        : Flanges.pointwise(
            module, input.degree("--box", box.get(0)), input.degree("--box", box.get(1)));
  }
}
