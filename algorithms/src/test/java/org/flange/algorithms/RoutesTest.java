package org.flange.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.algorithms.internal.routes.ModuleRoute;
import org.flange.field.Field;
import org.flange.field.internal.running.Route;
import org.flange.field.internal.running.RouteLog;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.fields.Fields;
import org.flange.fields.internal.routes.FieldRoute;
import org.flange.persistence.SignedBar;
import org.flange.presentation.ChainComplex;
import org.flange.presentation.Degree;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.MonomialIdeal;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.SimplicialComplex;

/**
 * Forces each route on for small inputs, and compares the result with that of the plain methods.
 */
class RoutesTest {
  private static final Map<Route, Boolean> PLAIN =
      Maps.toMap(
          Iterables.<Route>concat(
              EnumSet.complementOf(EnumSet.of(ModuleRoute.SWEEP)), EnumSet.allOf(FieldRoute.class)),
          route -> false);

  /** One seeded input of each kind, with its answer in a form that does not depend on the route. */
  private record Inputs<T>(Field<T> field, int n, long seed) {
    Sampler<T> sampler() {
      return new Sampler<>(field, n, 4, seed);
    }

    /** The paper's two algorithms leave a minimal flange as it is, so they check each result. */
    List<List<Degree>> checked(MonomialMatrix<T> minimal) {
      assertThat(Literal.reduce(minimal)).isEqualTo(minimal);
      return Sampler.degrees(minimal);
    }

    List<Object> answers() {
      MonomialMatrix<T> matrix = sampler().finite(9);
      assertThat(Flanges.minimize(matrix)).isEqualTo(Literal.reduce(matrix));
      FreePresentation<T> presentation = sampler().presentation(5);
      MonomialIdeal ideal = IdealsTest.random(new Random(seed), n, 7, 4);
      FreePresentation<T> cyclic = ideal.quotient(field);
      List<Object> answers = new ArrayList<>();
      answers.add(checked(Flanges.minimize(Resolutions.kernel(matrix))));
      assertThat(answers.get(0)).isEqualTo(Sampler.degrees(Literal.reduce(matrix)));
      answers.add(checked(Flanges.minimize(presentation)));
      answers.add(checked(Flanges.minimize(cyclic)));
      answers.add(
          checked(
              Functors.tor(
                  1, cyclic, IdealsTest.random(new Random(~seed), n, 3, 4).quotient(field))));
      answers.add(checked(Functors.localCohomology((int) Math.floorMod(seed, n + 1L), cyclic)));
      answers.add(
          List.of(
              Resolutions.betti(cyclic),
              Resolutions.bass(cyclic),
              Resolutions.betti(presentation)));
      answers.add(Homomorphism.basis(matrix, matrix).size());
      answers.add(
          Decomposition.of(Functors.sum(List.of(matrix, matrix))).summands().stream()
              .map(summand -> Sampler.degrees(summand.module()).toString())
              .sorted()
              .toList());
      answers.add(SignedBar.rectangles(matrix));
      for (int k = 0; k < 2; k++) {
        answers.add(checked(Flanges.minimize(fan().homology(k))));
      }
      return answers;
    }

    /** Five triangles around one vertex in the plane, with seeded births. */
    private ChainComplex<T> fan() {
      Sampler<T> sampler = sampler();
      var complex = SimplicialComplex.filtered(n);
      Map<List<Integer>, Degree> births = new HashMap<>();
      List<List<Integer>> triangles =
          IntStream.range(1, 6).mapToObj(v -> List.of(0, v, v + 1)).toList();
      for (int size = 1; size <= 3; size++) {
        for (List<Integer> triangle : triangles) {
          for (Set<Integer> face : Sets.combinations(new TreeSet<>(triangle), size)) {
            Degree birth =
                births.entrySet().stream()
                    .filter(known -> face.containsAll(known.getKey()))
                    .map(Map.Entry::getValue)
                    .reduce(sampler.degree(), Degree::join);
            births.putIfAbsent(List.copyOf(face), birth);
          }
        }
      }
      births.forEach((simplex, birth) -> complex.simplex(birth, Ints.toArray(simplex)));
      return complex.chains(field);
    }
  }

  /** Some routes are never reached by inputs with more than two parameters, and some with fewer. */
  private static boolean applies(Route route, Field<?> field, int n) {
    if (route instanceof FieldRoute own) {
      return switch (own) {
        case MODULAR_RANKS, MODULAR_VECTORS -> field.name().equals("Q");
        case ROOT_RANKS, COORDINATE_VECTORS -> field.name().startsWith("Q[");
        case VALUE_RANKS, INTERPOLATED_VECTORS -> field.name().endsWith("(a)");
        case SUBFIELD -> Arithmetic.of(field).descent().isPresent();
      };
    }
    return switch ((ModuleRoute) route) {
      case DESCENT -> Arithmetic.of(field).descent().isPresent();
      case GRAPH_CUTS, GRAPH_CYCLES, CLEARING, PLANAR_DUAL -> n <= 2;
      case FEW_CYCLES, SPAN_SEARCH_THIN, SPAN_SEARCH_DENSE -> n > 2;
      case EARLY_CLEARING -> field.name().equals("Q");
      // MonomialInvariantsTest runs these, which work only within the monomial blocks.
      case BETTI_TREE, LINKS, VERTEX_SPLITTING, PIVOT_SERIES, LEAST_COVER -> false;
      // SimplificationTest runs this, whose bounds differ from route to route.
      case ERODED_LINES -> false;
      default -> true;
    };
  }

  @Property(seed = "1", tries = 24)
  void everyRouteGivesWhatThePlainMethodsGive(@ForAll long seed) {
    List<Field<?>> exact = Sampler.FIELDS.stream().filter(Field::isExact).toList();
    Field<?> field =
        seed % 3 == 0
            ? Fields.rationals()
            : exact.get((int) Math.floorMod(seed >> 4, (long) exact.size()));
    int n = 2 + (int) Math.floorMod(seed >> 2, 2L);
    Set<Route> awaited = new LinkedHashSet<>(PLAIN.keySet());
    // A seeded module may be too small to reach a route, so more are drawn until each has run.
    for (int k = 0; k < 10 && !awaited.isEmpty(); k++) {
      var inputs = new Inputs<>(field, n, seed + k);
      RouteLog plain = RouteLog.forcing(PLAIN);
      List<Object> expected = plain.call(inputs::answers);
      assertThat(plain.uses().keySet()).containsExactly(ModuleRoute.SWEEP);
      assertThat(inputs.answers()).isEqualTo(expected);
      for (Route route : List.copyOf(awaited)) {
        Map<Route, Boolean> choices = new HashMap<>(PLAIN);
        choices.put(route, true);
        RouteLog log = RouteLog.forcing(choices);
        assertThat(log.call(inputs::answers)).as(route.toString()).isEqualTo(expected);
        if (log.uses().containsKey(route) || !applies(route, field, n)) {
          awaited.remove(route);
        }
      }
    }
    assertThat(awaited).as("routes that never ran").isEmpty();
  }
}
