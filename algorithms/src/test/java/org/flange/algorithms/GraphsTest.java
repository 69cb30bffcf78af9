package org.flange.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.field.Field;
import org.flange.fields.Fields;
import org.flange.presentation.ChainComplex;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.Grading;
import org.flange.presentation.MonomialMatrix;

/** Graphs and planar complexes, which need no elimination, against the definitions. */
class GraphsTest {
  private static Sampler<?> sampler(long seed) {
    var random = new SplittableRandom(seed);
    return new Sampler<>(
        Sampler.FIELDS.get(random.nextInt(Sampler.FIELDS.size())),
        List.of(1, 2, 2, 2, 3).get(random.nextInt(5)),
        2 + random.nextInt(7),
        seed);
  }

  @Property(seed = "1", tries = 400)
  void theComponentsOfAGraphHaveTheRightFlange(@ForAll long seed) {
    checkGraph(sampler(seed));
  }

  private static <T> void checkGraph(Sampler<T> sampler) {
    var graph = new Draft<>(sampler, sampler.field::one);
    graph.addGraph(1 + sampler.random.nextInt(10), sampler.random.nextInt(30));
    check(sampler, graph.builder, 0);
  }

  @Property(seed = "2", tries = 200)
  void theLoopsOfAPlanarComplexHaveTheRightFlange(@ForAll long seed) {
    checkSquares(sampler(seed));
  }

  private static <T> void checkSquares(Sampler<T> sampler) {
    var squares = new Draft<>(sampler, sampler.field::one);
    // A square that is left out, or is there twice, must send the complex to the sweep.
    squares.addSquares(
        2 + sampler.random.nextInt(3), List.of(1, 1, 1, 0, 2).get(sampler.random.nextInt(5)));
    check(sampler, squares.builder, 1);
  }

  private static <T> void check(Sampler<T> sampler, ChainComplex.Builder<T> builder, int k) {
    ChainComplex<T> complex = builder.build();
    MonomialMatrix<T> flange = Flanges.minimize(complex.homology(k));
    assertThat(Literal.reduce(flange)).isEqualTo(flange);
    for (int pair = 0; pair < 25; pair++) {
      Degree to = sampler.above(sampler.degree().join(sampler.degree()));
      Degree from = to.meet(sampler.degree().join(sampler.degree()));
      assertThat(Literal.rank(flange, from, to)).isEqualTo(Literal.rank(complex, k, from, to));
    }
    List<Cycle<T>> cycles = Cycle.generating(complex.homology(k));
    assertThat(Lists.transform(cycles, Cycle::degree)).isEqualTo(flange.generators());
    cycles.forEach(cycle -> builder.cell(k + 1, cycle.degree(), cycle.cells()));
    assertThat(Flanges.minimize(builder.build().homology(k)).generators()).isEmpty();
  }

  @Property(seed = "3", tries = 30)
  void largerOnesAreIsomorphicToWhatTheSweepFinds(@ForAll long seed) {
    Field<Long> field = Fields.prime(32003);
    int k = (int) (seed & 1);
    List<MonomialMatrix<Long>> flanges = new ArrayList<>();
    // Other units on the cells give the same module, but no graph.
    for (int units : List.of(1, 32002)) {
      var random = new SplittableRandom(seed);
      var draft =
          new Draft<>(
              new Sampler<>(field, 2, 4 + random.nextInt(60), seed),
              () -> field.of(1 + random.nextInt(units)));
      if (k == 0) {
        draft.addGraph(60, 300);
      } else {
        draft.addSquares(12, 1);
      }
      flanges.add(Flanges.minimize(draft.builder.build().homology(k)));
    }
    assertThat(Sampler.degrees(flanges.get(0))).isEqualTo(Sampler.degrees(flanges.get(1)));
    assertThat(Isomorphism.between(flanges.get(0), flanges.get(1)).map()).isPresent();
  }

  /** A complex with random births, in which each cell is scaled by a unit. */
  private static final class Draft<T> {
    private record Cell<T>(int index, Degree birth, T unit) {}

    private final Sampler<T> sampler;
    private final Supplier<T> units;
    private final ChainComplex.Builder<T> builder;
    private final int[] counts = new int[3];

    Draft(Sampler<T> sampler, Supplier<T> units) {
      this.sampler = sampler;
      this.units = units;
      builder = ChainComplex.over(sampler.field, sampler.n, Grading.REAL);
    }

    /** The faces have the signs +, − in turn. */
    private Cell<T> cell(int dimension, Degree least, List<Cell<T>> faces) {
      Field<T> field = sampler.field;
      Degree birth = faces.stream().map(Cell::birth).reduce(least, Degree::join);
      T unit = units.get();
      Map<Integer, T> boundary = new HashMap<>();
      for (int k = 0; k < faces.size(); k++) {
        T entry = field.divide(k % 2 == 0 ? unit : field.negate(unit), faces.get(k).unit());
        boundary.merge(faces.get(k).index(), entry, field::add);
      }
      builder.cell(dimension, birth, boundary);
      return new Cell<>(counts[dimension]++, birth, unit);
    }

    private Cell<T> cell(int dimension, List<Cell<T>> faces) {
      Degree degree = sampler.degree();
      return cell(
          dimension, sampler.random.nextBoolean() ? degree : degree.meet(sampler.degree()), faces);
    }

    void addGraph(int size, int edges) {
      List<Cell<T>> vertices = new ArrayList<>();
      for (int v = 0; v < size; v++) {
        Degree early = sampler.degree().meet(sampler.degree());
        boolean flat = size < 20 && sampler.random.nextInt(6) == 0;
        vertices.add(
            cell(
                0,
                Degree.of(
                    sampler.n, k -> flat && k == 0 ? Coordinate.NEGATIVE_INFINITY : early.get(k)),
                List.of()));
      }
      for (int e = 0; e < edges; e++) {
        int ends = sampler.random.nextInt(8) == 0 ? 1 : 2;
        cell(1, sampler.random.ints(ends, 0, size).mapToObj(vertices::get).toList());
      }
    }

    /** A square grid, with so many copies of its last square. */
    void addSquares(int side, int lastCopies) {
      List<Cell<T>> vertices = new ArrayList<>();
      Map<Integer, Cell<T>> across = new HashMap<>();
      Map<Integer, Cell<T>> down = new HashMap<>();
      for (int v = 0; v < side * side; v++) {
        vertices.add(cell(0, sampler.degree().meet(sampler.degree()), List.of()));
        if (v % side > 0) {
          across.put(v, cell(1, List.of(vertices.get(v), vertices.get(v - 1))));
        }
        if (v >= side) {
          down.put(v, cell(1, List.of(vertices.get(v), vertices.get(v - side))));
        }
        int copies = v % side == 0 || v < side ? 0 : v == side * side - 1 ? lastCopies : 1;
        for (int copy = 0; copy < copies; copy++) {
          cell(2, List.of(across.get(v - side), across.get(v), down.get(v), down.get(v - 1)));
        }
      }
    }
  }
}
