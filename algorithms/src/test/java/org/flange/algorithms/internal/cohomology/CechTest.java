package org.flange.algorithms.internal.cohomology;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.flange.algorithms.Sampler;
import org.flange.algorithms.internal.conversion.Forms;
import org.flange.algorithms.internal.routes.ModuleRoute;
import org.flange.field.internal.running.Route;
import org.flange.field.internal.running.RouteLog;
import org.flange.field.testing.Observed;
import org.flange.fields.Fields;
import org.flange.presentation.Cores;
import org.flange.presentation.Degree;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.GradedModule;
import org.flange.presentation.MonomialMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CechTest {
  /** The quotient by the product of the first two variables. */
  private static Forms.Presented<Long> hypersurface(int n) {
    return Forms.minimalPresentation(
            FreePresentation.over(Fields.prime(3), n)
                .generator(new long[n])
                .relation(Degree.of(new long[n]).step(0, 1).step(1, 1), 1)
                .build())
        .withFlange();
  }

  /** Of the sets of one, two and three of five variables, 5 + 9 + 7 are faces. */
  @Test
  void onlyTheFacesAreListed() {
    Cech<Long> cech = Cech.of(hypersurface(5), 2).orElseThrow();
    assertThat(cech.faces().keySet()).hasSize(9).noneMatch(face -> face.get(0) && face.get(1));
    assertThat(List.of(cech.shape().columns(), cech.shape().rows(), cech.shape().entries()))
        .containsExactly(21L, 5L, 21L * 4 * (1 + 2 + 1));
  }

  @Test
  void tooManyFacesAreNotListed() {
    assertThat(Cech.of(hypersurface(19), 12)).isEmpty();
  }

  /** A hypersurface is Cohen–Macaulay, so its only cohomology lies in its dimension. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void dualityFindsTheCohomologyOfTheCechComplex(int k) {
    Forms.Presented<Long> module = hypersurface(4);
    MonomialMatrix<Long> dual = Cores.wrap(LocalDuality.cohomology(module, k).flange());
    assertThat(dual.generators().isEmpty()).isEqualTo(k != 3);
    assertThat(Sampler.degrees(dual))
        .isEqualTo(
            Sampler.degrees(Cores.wrap(Cech.of(module, k).orElseThrow().cohomology().flange())));
  }

  /** The quotient by the edges of a graph on eight vertices, given by a test for two of them. */
  private static FreePresentation<Long> graph(BiPredicate<Integer, Integer> joined) {
    var builder = FreePresentation.over(Fields.prime(3), 8).generator(new long[8]);
    for (int b = 0; b < 8; b++) {
      for (int a = 0; a < b; a++) {
        if (joined.test(a, b)) {
          builder.relation(Degree.of(new long[8]).step(a, 1).step(b, 1), 1);
        }
      }
    }
    return builder.build();
  }

  private static Set<Route> routes(GradedModule<?> module, int k, List<int[]> supports) {
    return Sets.intersection(
        Observed.routes(() -> LocalCohomology.of(module, k, supports)),
        Set.of(ModuleRoute.CECH_COMPLEX, ModuleRoute.LOCAL_DUALITY));
  }

  /** A dense graph has few faces and a long resolution, and a sparse one the reverse. */
  @Test
  void theSmallerOfTheComplexAndTheResolutionIsTaken() {
    List<int[]> variables = IntStream.range(0, 8).mapToObj(v -> new int[] {v}).toList();
    assertThat(routes(graph((a, b) -> b > a + 1), 2, variables))
        .containsExactly(ModuleRoute.CECH_COMPLEX);
    FreePresentation<Long> path = graph((a, b) -> b == a + 1);
    assertThat(routes(path, 3, variables)).containsExactly(ModuleRoute.LOCAL_DUALITY);
    assertThat(
            RouteLog.forcing(Map.of(ModuleRoute.LOCAL_DUALITY, false))
                .call(() -> LocalCohomology.of(path, 3, variables))
                .births()
                .size())
        .isEqualTo(LocalCohomology.of(path, 3, variables).births().size());
  }

  @Test
  void neitherServesAnotherSupportThanTheMaximalIdeal() {
    FreePresentation<Long> complete = graph((a, b) -> true);
    List<int[]> variables =
        new ArrayList<>(IntStream.range(0, 7).mapToObj(v -> new int[] {v}).toList());
    variables.add(new int[] {7, 0});
    assertThat(routes(complete, 1, variables)).isEmpty();
    variables.addAll(List.of(new int[] {7}, new int[0]));
    assertThat(routes(complete, 1, variables)).isEmpty();
  }
}
