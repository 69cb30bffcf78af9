package org.flange.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import org.flange.algorithms.Flanges;
import org.flange.algorithms.Resolutions;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.GradedModule;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.PointwiseModule;
import org.flange.presentation.io.Axis;
import org.flange.presentation.io.ModuleFile;
import org.flange.presentation.io.ModuleWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Write the module in another format.",
    footer = "%nExample: flange convert examples/indecomposable.module --to macaulay2")
final class Convert extends InputCommand {
  enum Target {
    FLANGE,
    MODULE,
    JSON,
    SCC2020,
    FIREP,
    TABLE,
    LATEX,
    MACAULAY2
  }

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORMAT",
      description = "flange, module, json, scc2020, firep, table, latex or macaulay2.")
  Target target = Target.FLANGE;

  @Option(
      names = "--box",
      arity = "2",
      paramLabel = "CORNER",
      description = "With --to module: take the integer points between two corners.")
  List<String> box = new ArrayList<>();

  static Result json(MonomialMatrix<?> matrix, List<Axis> axes) {
    return Result.of("json", out -> ModuleWriter.json(matrix, axes, out));
  }

  @Override
  <T> Result answer(ModuleFile<T> file, Input input) {
    checkArgument(
        box.isEmpty() || (target == Target.MODULE && box.size() == 2),
        "--box goes once, with --to module");
    GradedModule<T> module = file.module();
    List<Axis> axes = file.axes();
    if (List.of(Target.FLANGE, Target.MODULE, Target.SCC2020, Target.TABLE).contains(target)
        && axes.stream().anyMatch(axis -> !axis.label().isEmpty())) {
      input.note(
          "this format has no place for the axis labels; json, firep, latex and macaulay2 keep them");
    }
    if (target == Target.MODULE) {
      PointwiseModule<T> pointwise =
          box.isEmpty()
              ? Flanges.pointwise(module)
              : Flanges.pointwise(module, degree("--box", box.get(0)), degree("--box", box.get(1)));
      return Result.of("module", out -> ModuleWriter.module(pointwise, out));
    }
    if (target == Target.SCC2020 || target == Target.FIREP || target == Target.MACAULAY2) {
      FreePresentation<T> presentation = Resolutions.presentation(module);
      return switch (target) {
        case SCC2020 -> Result.of("scc", out -> ModuleWriter.scc2020(presentation, out));
        case FIREP -> Result.of("firep", out -> ModuleWriter.firep(presentation, axes, out));
        default -> Result.of("m2", out -> ModuleWriter.macaulay2(presentation, axes, out));
      };
    }
    MonomialMatrix<T> matrix = Flanges.of(module);
    return switch (target) {
      case JSON -> json(matrix, axes);
      case LATEX -> Result.of("tex", out -> ModuleWriter.latex(matrix, axes, out));
      case TABLE -> Result.text(matrix.toString());
      default -> Result.flange(matrix);
    };
  }
}
