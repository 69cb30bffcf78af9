package org.flange.cli.commands.modules;

import com.google.common.collect.Lists;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flange.FlangeModule;
import org.flange.cli.command.QueryCommand;
import org.flange.cli.input.Input;
import org.flange.cli.output.Json;
import org.flange.cli.output.Printout;
import org.flange.cli.output.TextTable;
import org.flange.local.FiniteModule;
import org.flange.local.GradedRing;
import org.flange.local.LocalFlanges;
import org.flange.local.LocalMatrix;
import org.flange.presentation.Degree;
import org.flange.presentation.GradedModule;
import org.flange.presentation.Grading;
import org.flange.presentation.Homology;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.PointwiseModule;
import org.flange.presentation.io.Axis;
import org.flange.presentation.io.Format;
import picocli.CommandLine.Command;

@Command(
    description = "Print the field, the parameters, the counts and the bounding box.",
    footer = "%nExample: flange info examples/unbounded.flange")
public final class Info extends QueryCommand {
  @Override
  protected <T> Printout answer(FlangeModule<T> file, Input input) {
    GradedModule<T> module = file.definition();
    Map<Object, Object> facts =
        Json.object(
            "format",
            file.format().orElseThrow(),
            "field",
            module.field().name(),
            "parameters",
            module.parameters(),
            "grading",
            module.grading());
    if (file.namesVariables()) {
      facts.put("variables", file.variables());
    } else if (file.axes().stream().anyMatch(axis -> !axis.label().isEmpty())) {
      facts.put("labels", Lists.transform(file.axes(), Axis::label));
    }
    if (module instanceof PointwiseModule<T> pointwise) {
      addSpaces(facts, Lists.transform(pointwise.support(), pointwise::dimension));
    }
    if (module instanceof Homology<T> homology) {
      facts.put(
          "cells",
          IntStream.rangeClosed(0, homology.complex().dimension())
              .mapToObj(homology.complex()::size)
              .toList());
      facts.put("homology", homology.index());
    }
    file.quotientRing().ifPresent(ring -> facts.put("ring", ring.toString()));
    MonomialMatrix<T> matrix = file.matrix();
    facts.putAll(
        Json.object(
            "zero",
            file.isZero(),
            "finitelyGenerated",
            file.isFinitelyGenerated(),
            module.grading() == Grading.INTEGER ? "finiteLength" : "bounded",
            file.isBounded()));
    return report(
        facts,
        matrix.generators(),
        matrix.cogenerators(),
        matrix.matrix().nonZeroCount(),
        List.of());
  }

  @Override
  protected <T> Printout answer(FiniteModule<T> module, Input input) {
    GradedRing<T> ring = module.ring();
    Map<Object, Object> facts =
        Json.object(
            "format",
            module instanceof LocalMatrix<T> ? Format.FLANGE : Format.MODULE,
            "field",
            ring.field().name(),
            "parameters",
            ring.rank(),
            "cyclic",
            ring.cyclicOrders(),
            "variables",
            ring.variables(),
            "degrees",
            ring.degrees(),
            "ideal",
            ring.ideal());
    Map<Degree, Integer> dimensions = LocalFlanges.pieces(module).hilbertFunction();
    addSpaces(facts, dimensions.values());
    LocalMatrix<T> matrix = LocalFlanges.of(module);
    return report(
        facts,
        matrix.generators(),
        matrix.cogenerators(),
        IntStream.range(0, matrix.cogenerators().size()).mapToLong(i -> matrix.row(i).size()).sum(),
        dimensions.keySet());
  }

  private static void addSpaces(Map<Object, Object> facts, Collection<Integer> dimensions) {
    facts.put("spaces", dimensions.size());
    facts.put("dimension", dimensions.stream().mapToLong(d -> d).sum());
  }

  private Printout report(
      Map<Object, Object> facts,
      List<Degree> generators,
      List<Degree> cogenerators,
      long entries,
      Collection<Degree> support) {
    facts.putAll(
        Json.object(
            "generators",
            generators.size(),
            "cogenerators",
            cogenerators.size(),
            "entries",
            entries));
    List<Degree> degrees =
        Stream.of(generators, cogenerators, support).flatMap(Collection::stream).toList();
    facts.put(
        "box",
        Stream.of(degrees.stream().reduce(Degree::meet), degrees.stream().reduce(Degree::join))
            .flatMap(Optional::stream)
            .toList());
    if (csv) {
      return row(facts);
    }
    if (json) {
      return Printout.of("json", out -> Json.write(facts, out));
    }
    return Printout.lines(
        facts.entrySet().stream()
            .map(
                fact ->
                    TextTable.words(fact.getKey().toString())
                        + " "
                        + text(fact.getKey(), fact.getValue())));
  }

  private static String text(Object key, Object value) {
    if (!(value instanceof List<?> list)) {
      return value instanceof Boolean holds ? (holds ? "yes" : "no") : value.toString();
    }
    String separator = key.equals("box") ? " to " : key.equals("labels") ? "; " : " ";
    return list.isEmpty()
        ? "none"
        : list.stream()
            .map(item -> item.toString().replaceAll("\\p{Cc}", " "))
            .collect(Collectors.joining(separator));
  }
}
