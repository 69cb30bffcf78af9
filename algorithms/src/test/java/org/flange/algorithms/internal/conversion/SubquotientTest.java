package org.flange.algorithms.internal.conversion;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.collect.ObjectArrays;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.algorithms.Flanges;
import org.flange.algorithms.Literal;
import org.flange.algorithms.Sampler;
import org.flange.algorithms.internal.routes.ModuleRoute;
import org.flange.field.Field;
import org.flange.field.internal.running.Route;
import org.flange.field.internal.running.RouteLog;
import org.flange.field.testing.Observed;
import org.flange.fields.Fields;
import org.flange.presentation.ChainComplex;
import org.flange.presentation.Degree;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.GradedModule;
import org.flange.presentation.Homology;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.SimplicialComplex;
import org.flange.presentation.io.DegreePair;
import org.junit.jupiter.api.Test;

/** A route that is never taken changes no answer, so these tests say which one each input takes. */
class SubquotientTest {
  private static final Field<Long> FIELD = Fields.prime(3);

  /** Three triangles in a fan, which are born after their edges, and perhaps further ones. */
  private static Homology<Long> fan(int n, int k, List<Degree> births, int[]... further) {
    var complex = SimplicialComplex.filtered(n);
    int[][] fan = {{0, 1, 2}, {0, 2, 3}, {0, 3, 4}};
    Set<Set<Integer>> faces = new LinkedHashSet<>();
    for (int[] triangle : ObjectArrays.concat(fan, further, int[].class)) {
      faces.addAll(Sets.powerSet(new TreeSet<>(Ints.asList(triangle))));
    }
    faces.stream()
        .filter(face -> !face.isEmpty())
        .sorted(Comparator.comparing(Set::size))
        .forEach(
            face ->
                complex.simplex(
                    Lists.transform(births, birth -> birth.step(0, face.size())),
                    Ints.toArray(face)));
    return complex.chains(FIELD).homology(k);
  }

  private static Set<Route> routes(GradedModule<?> module) {
    return Observed.routes(() -> Flanges.minimize(module));
  }

  private static final List<Degree> ONCE = List.of(Degree.of(0, 0));
  private static final List<Degree> TWICE = List.of(Degree.of(0, 5), Degree.of(5, 0));

  @Test
  void componentsAreContractedAndCut() {
    assertThat(routes(fan(2, 0, ONCE)))
        .containsExactly(ModuleRoute.GRAPH_CONTRACTION, ModuleRoute.GRAPH_CUTS);
    assertThat(routes(fan(3, 0, List.of(Degree.of(0, 0, 0)))))
        .contains(ModuleRoute.GRAPH_CONTRACTION)
        .doesNotContain(ModuleRoute.GRAPH_CUTS);
    assertThat(routes(fan(2, 0, TWICE)))
        .doesNotContain(ModuleRoute.GRAPH_CONTRACTION, ModuleRoute.CLEARING);
  }

  @Test
  void loopsAreDualToComponentsOnlyInThePlane() {
    assertThat(routes(fan(2, 1, ONCE))).contains(ModuleRoute.PLANAR_DUAL);
    assertThat(routes(fan(2, 1, ONCE, new int[] {0, 2, 5})))
        .contains(ModuleRoute.CLEARING)
        .doesNotContain(ModuleRoute.PLANAR_DUAL);
    assertThat(routes(fan(2, 1, ONCE, new int[] {1, 4}))).doesNotContain(ModuleRoute.PLANAR_DUAL);
    assertThat(
            routes(
                fan(
                    2,
                    1,
                    ONCE,
                    new int[] {0, 1, 3},
                    new int[] {1, 2, 3},
                    new int[] {4, 5},
                    new int[] {5, 0})))
        .doesNotContain(ModuleRoute.PLANAR_DUAL);
    assertThat(routes(fan(2, 1, TWICE)))
        .doesNotContain(ModuleRoute.PLANAR_DUAL, ModuleRoute.CLEARING);
  }

  @Property(seed = "1", tries = 60)
  void fewCyclesGiveTheRanksOfTheDefinition(@ForAll long seed) {
    var sampler = new Sampler<>(FIELD, 3, 4, seed);
    ChainComplex<Long> complex = sampler.complex(sampler.simplices(5), degree -> degree);
    Assume.that(complex.size(1) > 0);
    RouteLog log =
        RouteLog.forcing(Map.of(ModuleRoute.FEW_CYCLES, true, ModuleRoute.PLANAR_DUAL, false));
    MonomialMatrix<Long> flange = log.call(() -> Flanges.minimize(complex.homology(1)));
    assertThat(log.uses()).containsKey(ModuleRoute.FEW_CYCLES);
    assertThat(Literal.reduce(flange)).isEqualTo(flange);
    for (int k = 0; k < 10; k++) {
      DegreePair pair = sampler.pair();
      assertThat(Literal.rank(flange, pair.from(), pair.to()))
          .isEqualTo(Literal.rank(complex, 1, pair.from(), pair.to()));
    }
  }

  @Test
  void onlyEntriesThatLieBelowDescend() {
    Field<Object> field = Fields.dynamic("Q[a]/(a^2-2)(t)");
    for (String entry : List.of("3", "a", "t")) {
      FreePresentation<Object> module =
          FreePresentation.over(field, 1)
              .generator(0)
              .relation(Degree.of(1), List.of(field.parse(entry)))
              .build();
      assertThat(routes(module).contains(ModuleRoute.DESCENT)).isEqualTo(!entry.equals("t"));
      RouteLog without = RouteLog.forcing(Map.of(ModuleRoute.DESCENT, false));
      assertThat(without.call(() -> Flanges.minimize(module)).cogenerators())
          .containsExactly(Degree.of(0));
      assertThat(without.uses()).doesNotContainKey(ModuleRoute.DESCENT);
    }
  }
}
