package org.flange.presentation.internal.lattices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.Lists;
import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.field.LimitExceededException;
import org.flange.field.internal.running.Limit;
import org.flange.field.internal.running.Steps;
import org.flange.field.testing.Observed;
import org.junit.jupiter.api.Test;

/** Counts by elimination, against a walk through a box. */
class LatticePointsTest {
  private static final int SIDE = 4;

  static BigInteger[] vector(long... entries) {
    return Arrays.stream(entries).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
  }

  /** Each row is a normal and then its constant. The count is −1 if it is infinite. */
  private static long count(int dimension, List<long[]> rows) {
    List<BigInteger> constants = new ArrayList<>();
    var steps = new Steps(Limit.LATTICE_STEPS);
    return Inequalities.of(
            dimension,
            rows.stream().map(row -> vector(Arrays.copyOf(row, dimension))).toList(),
            rows.stream().map(row -> BigInteger.valueOf(row[dimension])).toList(),
            constants,
            steps)
        .map(
            system ->
                LatticePoints.count(system, constants, steps)
                    .map(BigInteger::longValueExact)
                    .orElse(-1L))
        .orElse(0L);
  }

  private static long walk(int dimension, List<long[]> rows, int side) {
    return Lists.cartesianProduct(
            Collections.nCopies(dimension, IntStream.rangeClosed(-side, side).boxed().toList()))
        .stream()
        .filter(
            point ->
                rows.stream()
                    .allMatch(
                        row ->
                            row[dimension]
                                    + IntStream.range(0, dimension)
                                        .mapToLong(k -> row[k] * point.get(k))
                                        .sum()
                                >= 0))
        .count();
  }

  private static List<long[]> rows(Random random, int dimension, int count, int size) {
    return Stream.generate(
            () ->
                LongStream.concat(
                        random.longs(dimension, -size, size + 1),
                        LongStream.of(random.nextInt(4 * size) - 2L))
                    .toArray())
        .limit(count)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static List<long[]> box(int dimension) {
    List<long[]> rows = new ArrayList<>();
    for (int k = 0; k < 2 * dimension; k++) {
      long[] row = new long[dimension + 1];
      row[k / 2] = 1 - 2L * (k % 2);
      row[dimension] = SIDE;
      rows.add(row);
    }
    return rows;
  }

  @Property(seed = "1", tries = 250)
  void aPolytopeHasThePointsThatAWalkFinds(@ForAll long seed) {
    var random = new Random(seed);
    int dimension = 1 + random.nextInt(4);
    List<long[]> rows = rows(random, dimension, random.nextInt(5), 1 + random.nextInt(6));
    rows.addAll(box(dimension));
    Collections.shuffle(rows, random);
    assertThat(count(dimension, rows)).isEqualTo(walk(dimension, rows, SIDE));
  }

  /**
   * A mask holds the numbers of the inequalities modulo 64. Idle inequalities fill the gap, so that
   * each later one shares its bit with an earlier one.
   */
  @Property(seed = "1", tries = 120)
  void moreInequalitiesThanAMaskHasBitsChangeNothing(@ForAll long seed) {
    var random = new Random(seed);
    List<long[]> rows = rows(random, 3, 3 + random.nextInt(4), 3);
    rows.addAll(box(3));
    Collections.shuffle(rows, random);
    int early = 2 + random.nextInt(rows.size() - 3);
    List<long[]> padded = new ArrayList<>(rows);
    padded.addAll(early, Collections.nCopies(64 - early, new long[4]));
    assertThat(count(3, padded)).isEqualTo(walk(3, rows, SIDE));
  }

  /**
   * With such small entries, a polyhedron is unbounded exactly if a larger box holds more of it.
   */
  @Property(seed = "1", tries = 200)
  void anUnboundedPolyhedronHasNoPointOrInfinitelyMany(@ForAll long seed) {
    var random = new Random(seed);
    List<long[]> rows = rows(random, 2, 1 + random.nextInt(4), 2);
    long inner = walk(2, rows, 30);
    assertThat(count(2, rows)).isEqualTo(walk(2, rows, 36) > inner ? -1 : inner);
  }

  @Test
  void anUnboundedPrismMayMissTheLattice() {
    // In the coordinates x + z and y this is a triangle between the lattice points.
    List<long[]> prism =
        List.of(new long[] {2, 1, 2, -1}, new long[] {-1, 2, -1, 0}, new long[] {-1, -3, -1, 2});
    assertThat(count(3, prism)).isZero();
    assertThat(count(3, List.of(prism.get(0), prism.get(1), new long[] {-1, -3, -1, 3})))
        .isEqualTo(-1);
  }

  @Test
  void aHugeTriangleCostsNothingAndAHugeSimplexIsRefused() {
    long n = 3_000_000_000L;
    assertThat(
            count(2, List.of(new long[] {1, 0, 0}, new long[] {0, 1, 0}, new long[] {-1, -1, n})))
        .isEqualTo((n + 1) * (n / 2 + 1));
    assertThatThrownBy(
            () ->
                count(
                    3,
                    List.of(
                        new long[] {1, 0, 0, 0},
                        new long[] {0, 1, 0, 0},
                        new long[] {0, 0, 1, 0},
                        new long[] {-1, -1, -1, n})))
        .isInstanceOf(LimitExceededException.class);
  }

  /**
   * The strip 1 ≤ 3x + 3w ≤ 2 or 3 ≤ 3x + 3w ≤ 4, beside a cone in y and z that no axis lies in.
   */
  @Test
  void aSlantedConeIsFollowedAlongOneOfItsEdges() {
    for (long shift : new long[] {0, 2}) {
      assertThat(
              count(
                  4,
                  List.of(
                      new long[] {0, -2, 1, 0, 0},
                      new long[] {0, 3, -1, 0, 0},
                      new long[] {3, 0, 0, 3, -1 - shift},
                      new long[] {-3, 0, 0, -3, 2 + shift},
                      new long[] {1, 0, 0, 0, 0},
                      new long[] {-1, 0, 0, 0, 5})))
          .isEqualTo(shift == 0 ? 0 : -1);
    }
  }

  /** Keeping an inequality that follows from others changes no count, but costs many steps. */
  @Test
  void chernikovsRulesKeepTheSystemSmall() {
    var system = new Inequalities(5);
    var steps = new Steps(Limit.LATTICE_STEPS);
    for (long[] row : rows(new Random(1), 5, 14, 3)) {
      system =
          system.with(
              Arrays.stream(row, 0, 5).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new),
              steps);
    }
    assertThat(system.size()).isLessThanOrEqualTo(231);
  }

  /**
   * In a simplex, many choices of the first coordinates leave a polytope that is already counted.
   */
  @Test
  void aSimplexTakesAboutItsKnownSteps() {
    List<long[]> rows = new ArrayList<>(List.of(new long[] {-1, -1, -1, -1, -1, 150}));
    IntStream.range(0, 5)
        .forEach(k -> rows.add(LongStream.range(0, 6).map(i -> i == k ? 1 : 0).toArray()));
    assertThat(
            Observed.steps(
                Limit.LATTICE_STEPS,
                () -> assertThat(count(5, rows)).isEqualTo(LongMath.binomial(155, 5))))
        .isCloseTo(118_800, withinPercentage(2));
  }

  /** Each system is small, so it is built often enough for the steps to be handed in. */
  @Test
  void buildingAndAdmittingASystemCountTheirSteps() {
    List<long[]> rows = rows(new Random(1), 5, 14, 3);
    List<BigInteger[]> normals = Lists.transform(rows, row -> vector(Arrays.copyOf(row, 5)));
    List<BigInteger> given = Collections.nCopies(rows.size(), BigInteger.TEN);
    Runnable work =
        () -> {
          var steps = new Steps(Limit.LATTICE_STEPS);
          for (int round = 0; round < 100; round++) {
            assertThat(Inequalities.of(5, normals, given, new ArrayList<>(), steps)).isPresent();
          }
        };
    assertThat(Observed.steps(Limit.LATTICE_STEPS, work)).isCloseTo(270_800, withinPercentage(1));
  }

  @Test
  void aSecondConstantReplacesTheFirst() {
    var steps = new Steps(Limit.LATTICE_STEPS);
    List<BigInteger> constants = new ArrayList<>();
    Inequalities ray = new Inequalities(1).with(vector(1), steps);
    Inequalities interval = ray.with(vector(-1), steps);
    assertThat(ray.admits(BigInteger.ZERO, constants, steps)).isTrue();
    for (long end : new long[] {2, 7}) {
      assertThat(interval.admits(BigInteger.valueOf(end), constants, steps)).isTrue();
      assertThat(LatticePoints.count(interval, constants, steps))
          .contains(BigInteger.valueOf(end + 1));
    }
  }
}
