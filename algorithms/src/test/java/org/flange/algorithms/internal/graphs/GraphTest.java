package org.flange.algorithms.internal.graphs;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.algorithms.Isomorphism;
import org.flange.algorithms.internal.conversion.Forms;
import org.flange.algorithms.internal.elimination.Ranks;
import org.flange.algorithms.internal.minimal.Cokernel;
import org.flange.algorithms.internal.routes.ModuleRoute;
import org.flange.algorithms.internal.sweep.FreeMap;
import org.flange.field.Field;
import org.flange.field.internal.running.RouteLog;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.field.internal.vectors.SparseVector;
import org.flange.field.testing.Observed;
import org.flange.fields.Fields;
import org.flange.fields.internal.domains.IntegerDomain;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Cores;
import org.flange.presentation.Degree;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.internal.grid.Grid;
import org.flange.presentation.internal.grid.Points;
import org.flange.presentation.internal.matrix.SparseMatrix;
import org.flange.presentation.internal.ranked.RankedFlange;
import org.junit.jupiter.api.Test;

/** Graphs against the sweep, which knows nothing of them. */
class GraphTest {
  private static final Arithmetic<Long> ARITHMETIC = Arithmetic.of(Fields.prime(3));

  /** Some edges are loops or end at the ground, and many degrees are equal. */
  private static Graph graph(int parameters, Random random) {
    int count = 1 + random.nextInt(8);
    var vertices = new Points(parameters, random.ints((long) count * parameters, 0, 4).toArray());
    int[] ends = random.ints(2L * random.nextInt(12), 0, count + 1).toArray();
    int[] degrees = random.ints((long) ends.length / 2 * parameters, 0, 6).toArray();
    for (int end = 0; end < ends.length; end++) {
      for (int k = 0; k < parameters && ends[end] < count; k++) {
        int at = end / 2 * parameters + k;
        degrees[at] = Math.max(degrees[at], vertices.get(ends[end], k));
      }
    }
    return new Graph(vertices, new Points(parameters, degrees), ends);
  }

  @Property(seed = "1", tries = 100)
  void aGraphIsReadBackFromItsMatrixAndHasItsRank(@ForAll long seed) {
    Graph graph = graph(2, new Random(seed));
    FreeMap<Long> relations = graph.presentation(ARITHMETIC);
    assertThat(Graph.of(relations).orElseThrow().presentation(ARITHMETIC).matrix())
        .matches(relations.matrix()::hasEntriesOf);
    assertThat(graph.rank()).isEqualTo(Ranks.rank(relations.matrix()));
  }

  private static <T> Optional<Graph> of(Field<T> field, Integer... column) {
    Arithmetic<T> arithmetic = Arithmetic.of(field);
    List<SparseVector<T>> columns =
        List.of(arithmetic.vector(Stream.of(column).map(field::of).toList()), arithmetic.zero());
    return Graph.of(
        new FreeMap<>(
            new Points(1, new int[2]),
            new Points(1, new int[column.length]),
            new SparseMatrix<>(arithmetic, column.length, columns)));
  }

  @Test
  void onlyAnExactDifferenceOfTwoGeneratorsIsAnEdge() {
    assertThat(of(Fields.rationals(), 5, -5)).isPresent();
    assertThat(of(Fields.rationals(), 5, 5)).isEmpty();
    assertThat(of(Fields.rationals(), 1, -1, 1)).isEmpty();
    assertThat(of(Fields.doubles(), 1, -1)).isEmpty();
  }

  @Test
  void anEdgeReliesOnItsCoefficient() {
    List<BigInteger> heard = new ArrayList<>();
    assertThat(of(new IntegerDomain().watched(heard::add), 5, -5)).isPresent();
    assertThat(heard).map(BigInteger::abs).contains(BigInteger.valueOf(5));
  }

  @Property(seed = "2", tries = 200)
  void theCutsAreTheCogeneratorsThatTheSweepFinds(@ForAll long seed) {
    int parameters = 1 + Math.floorMod(seed, 2);
    Graph graph = graph(parameters, new Random(seed));
    var frame = FreePresentation.over(ARITHMETIC.field(), parameters);
    IntStream.range(0, 6)
        .forEach(
            x -> frame.generator(Degree.of(Collections.nCopies(parameters, Coordinate.of(x)))));
    Grid grid = Forms.minimalPresentation(frame.build()).grid();
    RankedFlange<Long> cuts = Cuts.flange(grid, ARITHMETIC, graph);
    RankedFlange<Long> swept =
        RouteLog.forcing(Map.of(ModuleRoute.GRAPH_CUTS, false))
            .call(() -> Cokernel.minimal(grid, graph.presentation(ARITHMETIC)));
    assertThat(cuts.deaths().size()).isEqualTo(swept.deaths().size());
    assertThat(Isomorphism.between(Cores.wrap(cuts), Cores.wrap(swept)).verdict())
        .isEqualTo(Isomorphism.Verdict.YES);
    Observed.assertCancellable(
        () ->
            Cuts.flange(
                grid,
                ARITHMETIC,
                new Graph(graph.vertices, new Points(parameters, new int[0]), new int[0])));
  }
}
