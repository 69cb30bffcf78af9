package org.flange.benchmarks.comparison;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.flange.FlangeModule;
import org.flange.algorithms.Flanges;
import org.flange.algorithms.internal.routes.ModuleRoute;
import org.flange.benchmarks.Workloads;
import org.flange.field.internal.running.Route;
import org.flange.field.internal.running.RouteLog;
import org.flange.fields.Fields;
import org.flange.fields.internal.routes.FieldRoute;
import org.flange.presentation.GradedModule;
import org.flange.presentation.io.ModuleReader;

/** Times each shortcut on the work that justifies it, with the shortcut on and off. */
record RouteComparison(Report report, Peers peers) {
  private static final String PRIME = " GF(32003)";

  /** A question about a module. Both are named in the table, and only the question is timed. */
  private record Work(
      String name, Supplier<GradedModule<?>> input, Function<FlangeModule<?>, ?> question) {}

  void run() {
    for (ModuleRoute route : ModuleRoute.values()) {
      if (route != ModuleRoute.SWEEP && report.wants("route " + route.label())) {
        compare(route, work(route));
      }
    }
    for (FieldRoute route : FieldRoute.values()) {
      if (report.wants("route " + route.label())) {
        compare(route, work(route));
      }
    }
  }

  private void compare(Route route, Work work) {
    GradedModule<?> module = work.input.get();
    Supplier<?> call = () -> work.question.apply(FlangeModule.of(module));
    RouteLog log = RouteLog.create();
    log.call(call);
    checkState(log.uses().containsKey(route), "%s does not take the route %s", work.name, route);
    Supplier<?> without = () -> RouteLog.forcing(Map.of(route, false)).call(call);
    report.rows(
        "route " + route.label() + ": " + work.name,
        report.call(call),
        Map.of("without it", Optional.of(report.call(without).apply(2))));
  }

  private static Work work(FieldRoute route) {
    return switch (route) {
      case SUBFIELD ->
          new Work(
              "betti of presentation 2000 3 200 Q, over Q(a)",
              () -> Workloads.module("presentation 2000 3 200 Q").withField(Fields.named("Q(a)")),
              RouteComparison::betti);
      case ROOT_RANKS -> minimize("matrix 90 2 30 Q[a]/(a^2-2)");
      case COORDINATE_VECTORS -> relations("Q[a]/(a^2-2)", 60, 100);

      case VALUE_RANKS -> minimize("matrix 45 2 15 Q(a)");
      case INTERPOLATED_VECTORS -> relations("Q(a)", 16, 26);

      case MODULAR_RANKS -> minimize("matrix 150 2 30 Q");
      case MODULAR_VECTORS -> relations("Q", 120, 200);
    };
  }

  private static Work relations(String field, int generators, int count) {
    return new Work(
        "betti of " + count + " dense relations on " + generators + " generators over " + field,
        () -> DenseComparison.relations(Fields.named(field), generators, count),
        RouteComparison::betti);
  }

  private Work work(ModuleRoute route) {
    return switch (route) {
      case SWEEP -> throw new IllegalArgumentException("the sweep cannot be switched off");
      case GRAPH_CONTRACTION, GRAPH_CUTS -> homology("cubical 128 2", 0);
      case GRAPH_CYCLES, CLEARING ->
          new Work(
              "minimize Delaunay of cloud 30000 2 cube, H1",
              () ->
                  ModuleReader.create()
                      .withFlag("--bifil", "delaunay")
                      .withHomology(1)
                      .parse(Workloads.text("cloud 30000 2 cube")),
              RouteComparison::size);
      case DESCENT ->
          new Work(
              "minimize Delaunay of cloud 5000 2 cube, H1, over double",
              () -> Workloads.module("cloud 5000 2 cube", Fields.doubles()),
              RouteComparison::size);

      case PLANAR_DUAL -> homology("cubical 128 2", 1);
      case FEW_CYCLES ->
          new Work(
              "minimize degree-Rips of points 100, no bins",
              () ->
                  ModuleReader.create()
                      .withFlag("--bifil", "degree")
                      .withHomology(1)
                      .parse(Workloads.text("points 100")),
              RouteComparison::size);
      case STAIRCASE -> minimize("ideal 3000 3 10000" + PRIME);
      case MONOMIAL_BLOCKS, BETTI_TREE ->
          ask("betti", "edges 15 0.3", module -> module.bettiTable().toString());
      case LINKS -> ask("depth", "ideal 200 16 3" + PRIME, module -> module.properties().depth());
      case VERTEX_SPLITTING -> ask("depth", "edges 44 0.2", module -> module.properties().depth());
      case PIVOT_SERIES -> ask("series", "edges 20 0.3", FlangeModule::totalHilbertSeries);
      case LEAST_COVER ->
          ask("dimension", "edges 60 0.2", module -> module.properties().dimension());
      case CECH_COMPLEX ->
          ask("local-cohomology 4", "edges 18 0.3", module -> size(module.localCohomology(4)));
      case CYCLIC_TOR -> ask("tor 1 with itself", "ideal 30 4 100" + PRIME, RouteComparison::tor);
      case ERODED_LINES -> {
        Supplier<FlangeModule<?>> other =
            Suppliers.memoize(
                () ->
                    FlangeModule.of(Workloads.module("cloud 2000 2 shell 2", Fields.prime(2)))
                        .minimize());
        yield new Work(
            "distance of cloud 2000 2 shell, with two seeds",
            () -> Flanges.minimize(Workloads.module("cloud 2000 2 shell 1", Fields.prime(2))),
            module -> module.distance(other.get()).upper().isFinite());
      }
      case LOCAL_DUALITY ->
          ask("local-cohomology 13", "edges 16 0.02", module -> size(module.localCohomology(13)));
      case SPAN_SEARCH_THIN, LAZY_ROWS -> minimize("thin 1000 3 100000" + PRIME);
      case SPAN_SEARCH_DENSE -> minimize("matrix 300 3 300" + PRIME);
      case DENSE_BLOCK ->
          new Work(
              "minimize a dense block 2000²",
              () -> DenseComparison.block(Workloads.dense(Fields.prime(32003), 2000)),
              RouteComparison::size);
      case SINGLE_RELATIONS -> hidden("decompose", 16, 30, "GF(32003)", RouteComparison::summands);
      case EARLY_CLEARING -> hidden("decompose", 8, 20, "Q", RouteComparison::summands);
      case SPLIT_FIRST ->
          hidden("signed-barcode", 4, 150, "GF(32003)", module -> module.signedRectangles().size());
    };
  }

  private static Work ask(String verb, String name, Function<FlangeModule<?>, ?> question) {
    return new Work(verb + " " + name, () -> Workloads.module(name), question);
  }

  private static Work minimize(String name) {
    return ask("minimize", name, RouteComparison::size);
  }

  private static Work homology(String name, int k) {
    return new Work(
        "minimize " + name + ", H" + k,
        () -> ModuleReader.create().withHomology(k).parse(Workloads.text(name)),
        RouteComparison::size);
  }

  private Work hidden(
      String verb, int copies, int size, String field, Function<FlangeModule<?>, ?> question) {
    String name = "presentation " + size + " 2 " + size + " " + field;
    return new Work(
        verb + " " + copies + " hidden copies of " + name,
        () -> {
          try {
            Path file = Path.of(peers.write("input", Workloads.text(name)));
            return ModuleReader.create().parse(Workloads.hidden(copies, field, List.of(file)));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        question);
  }

  private static List<Integer> size(FlangeModule<?> module) {
    return List.of(module.generators().size(), module.cogenerators().size());
  }

  private static <T> List<Integer> tor(FlangeModule<T> module) {
    return size(module.tor(1, module));
  }

  private static List<Integer> betti(FlangeModule<?> module) {
    return module.betti().totals();
  }

  private static int summands(FlangeModule<?> module) {
    return module.decompose().summands().size();
  }
}
