package org.flange.cli.commands.modules;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flange.FlangeModule;
import org.flange.algorithms.Flanges;
import org.flange.algorithms.Redundancy;
import org.flange.cli.command.QueryCommand;
import org.flange.cli.input.Input;
import org.flange.cli.output.Failures;
import org.flange.cli.output.Json;
import org.flange.cli.output.Printout;
import org.flange.local.FiniteModule;
import org.flange.local.Form;
import org.flange.local.LocalFlanges;
import org.flange.local.LocalMatrix;
import org.flange.presentation.Degree;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.GradedModule;
import org.flange.presentation.Homology;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.PointwiseModule;
import picocli.CommandLine.Command;

@Command(
    description = "Tell whether a presentation is minimal, and if not, why.",
    footer = "%nExample: flange check examples/indecomposable-associated.flange")
public final class Check extends QueryCommand {
  /** A redundant row or column, with the coefficients of its replacement as text. */
  private record Witness(String kind, int index, Degree degree, Map<Integer, String> combination) {
    String sentence() {
      String sum =
          combination.entrySet().stream()
              .map(term -> factor(term.getValue()) + kind + " " + term.getKey())
              .collect(Collectors.joining(" + "));
      return kind
          + " "
          + index
          + " at "
          + degree
          + " is redundant: it equals "
          + (sum.isEmpty() ? "0" : sum);
    }

    private static String factor(String coefficient) {
      return coefficient.equals("1")
          ? ""
          : (coefficient.matches(".+[-+].*") ? "(" + coefficient + ")" : coefficient) + " * ";
    }

    Map<Object, Object> json() {
      return Json.object("index", index, "degree", degree, "combination", combination);
    }
  }

  @Override
  protected <T> Printout answer(FlangeModule<T> file, Input input) {
    GradedModule<T> module = file.definition();
    if (module instanceof PointwiseModule<T>) {
      input.note("checking the associated presentation");
    }
    if (module instanceof Homology<T> || module instanceof FreePresentation<T>) {
      input.note("this is not a flange file, so its minimal presentation is what is checked");
    }
    MonomialMatrix<T> matrix =
        module instanceof PointwiseModule<T> ? file.associated().matrix() : file.matrix();
    return verdict(
        witnesses(
            "generator",
            Flanges.redundantGenerators(matrix),
            matrix.generators(),
            matrix.field()::format),
        witnesses(
            "cogenerator",
            Flanges.redundantCogenerators(matrix),
            matrix.cogenerators(),
            matrix.field()::format));
  }

  @Override
  protected <T> Printout answer(FiniteModule<T> module, Input input) {
    LocalMatrix<T> matrix =
        module instanceof LocalMatrix<T> given ? given : LocalFlanges.associated(module);
    return verdict(
        witnesses(
            "generator",
            LocalFlanges.redundantGenerators(matrix),
            matrix.generators(),
            Form::toString),
        witnesses(
            "cogenerator",
            LocalFlanges.redundantCogenerators(matrix),
            matrix.cogenerators(),
            Form::toString));
  }

  private static <C> List<Witness> witnesses(
      String kind, List<Redundancy<C>> found, List<Degree> degrees, Function<C, String> format) {
    return found.stream()
        .map(
            r ->
                new Witness(
                    kind,
                    r.index(),
                    degrees.get(r.index()),
                    Maps.transformValues(r.combination(), format::apply)))
        .toList();
  }

  private Printout verdict(List<Witness> generators, List<Witness> cogenerators) {
    boolean minimal = generators.isEmpty() && cogenerators.isEmpty();
    Printout result =
        json
            ? Printout.json(
                "minimal",
                minimal,
                "redundantGenerators",
                Lists.transform(generators, Witness::json),
                "redundantCogenerators",
                Lists.transform(cogenerators, Witness::json))
            : Printout.lines(
                Stream.concat(
                    Stream.of(minimal ? "minimal" : "not minimal"),
                    Stream.concat(generators.stream(), cogenerators.stream())
                        .map(Witness::sentence)));
    return result.withStatus(minimal ? Failures.DONE : Failures.NO);
  }
}
