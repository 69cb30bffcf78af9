package org.flange.algorithms.internal.minimal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.algorithms.Cycle;
import org.flange.algorithms.Flanges;
import org.flange.algorithms.Isomorphism;
import org.flange.algorithms.Literal;
import org.flange.algorithms.Sampler;
import org.flange.algorithms.internal.conversion.Forms;
import org.flange.algorithms.internal.routes.ModuleRoute;
import org.flange.algorithms.internal.sweep.FreeMap;
import org.flange.field.internal.running.RouteLog;
import org.flange.fields.Fields;
import org.flange.presentation.Cores;
import org.flange.presentation.Degree;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.Homology;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.internal.indices.Orders;
import org.flange.presentation.internal.matrix.SparseMatrix;
import org.flange.presentation.internal.ranked.RankedFlange;

class CokernelTest {
  /** The ideal has just enough generators for its staircase to be read off, or one too few. */
  @Property(seed = "1", tries = 40)
  void anIdealBesideOtherRelationsIsReadOffItsStaircase(@ForAll long seed) {
    var sampler = new Sampler<>(Fields.prime(3), 3, 4, seed);
    int count = 7 + sampler.random.nextInt(2);
    var ideal = FreePresentation.over(sampler.field, 3).generator(0, 0, 0);
    IntStream.range(0, count).forEach(k -> ideal.relation(Degree.of(k, count - k, k % 3), 1));
    MonomialMatrix<Long> sum =
        Flanges.minimize(ideal.build()).directSum(Flanges.minimize(sampler.presentation(4)));
    Forms.Presented<Long> presented = Forms.minimalPresentation(sum);
    RouteLog log = RouteLog.create();
    MonomialMatrix<Long> flange =
        Cores.wrap(log.call(() -> Cokernel.minimal(presented.grid(), presented.relations())));
    assertThat(log.uses().containsKey(ModuleRoute.STAIRCASE)).isEqualTo(count == 8);
    assertThat(Sampler.degrees(flange)).isEqualTo(Sampler.degrees(sum));
    assertThat(Isomorphism.between(flange, sum).verdict()).isEqualTo(Isomorphism.Verdict.YES);
  }

  @Property(seed = "2", tries = 100)
  void syzygiesAndCogeneratorsAreMinimalInAnyNumberOfParameters(@ForAll long seed) {
    var sampler = new Sampler<>(Fields.prime(3), 2 + Math.floorMod(seed, 3), 3, seed);
    Forms.Presented<Long> presented = Forms.minimalPresentation(sampler.thin(3, 9));
    FreeMap<Long> syzygies = Syzygies.of(presented.relations());
    assertThat(Minimization.columns(syzygies).source().size()).isEqualTo(syzygies.source().size());
    MonomialMatrix<Long> flange =
        Cores.wrap(Cokernel.minimal(presented.grid(), presented.relations()));
    assertThat(Literal.reduce(flange)).isEqualTo(flange);
    assertThat(Syzygies.resolve(presented.relations(), 1)).hasSize(1);
    assertThat(
            Syzygies.complex(presented.grid(), List.of(presented.relations(), syzygies)).blocks())
        .allMatch(cells -> cells.count() > 0);
  }

  @Property(seed = "3", tries = 50)
  void exactlyTheSpareGeneratorsHaveWitnesses(@ForAll long seed) {
    RankedFlange<Long> flange = Cores.of(new Sampler<>(Fields.prime(3), 2, 3, seed).any(8));
    assertThat(
            Iterables.concat(
                Minimization.witnesses(flange).keySet(),
                Ints.asList(Minimization.neededGenerators(flange))))
        .containsExactlyInAnyOrderElementsOf(Ints.asList(Orders.identity(flange.births().size())));
  }

  /** Few degrees make many ties, in which a cycle and a boundary are born together. */
  @Property(seed = "4", tries = 150)
  void clearingGivesTheMinimalFlangeOfHomology(@ForAll long seed) {
    var sampler = new Sampler<>(Fields.prime(3), 2, 2 + Math.floorMod(seed, 3), seed);
    Map<List<Integer>, List<Degree>> simplices = new LinkedHashMap<>();
    sampler
        .simplices(7)
        .forEach(
            (simplex, births) ->
                simplices.put(
                    simplex,
                    List.of(
                        simplices.entrySet().stream()
                            .filter(face -> simplex.containsAll(face.getKey()))
                            .map(face -> face.getValue().get(0))
                            .reduce(births.get(0), Degree::join))));
    Homology<Long> homology =
        sampler.complex(simplices, degree -> degree).homology(1 + sampler.random.nextInt(2));
    Function<Boolean, MonomialMatrix<Long>> flange =
        clearing ->
            RouteLog.forcing(Map.of(ModuleRoute.CLEARING, clearing, ModuleRoute.PLANAR_DUAL, false))
                .call(() -> Flanges.minimize(homology));
    MonomialMatrix<Long> cleared = flange.apply(true);
    MonomialMatrix<Long> plain = flange.apply(false);
    assertThat(Sampler.degrees(cleared)).isEqualTo(Sampler.degrees(plain));
    assertThat(Literal.reduce(cleared)).isEqualTo(cleared);
    SparseMatrix<Long> boundary = Cores.of(homology.complex().boundary(homology.index()));
    assertThat(Cycle.generating(homology))
        .map(cycle -> SparseMatrix.vector(boundary.arithmetic(), cycle.cells()))
        .allMatch(cycle -> cycle.weight() > 0 && boundary.apply(cycle).weight() == 0);
    assertThat(Isomorphism.between(cleared, plain).verdict()).isEqualTo(Isomorphism.Verdict.YES);
  }
}
