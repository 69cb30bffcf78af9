package org.flange.filtrations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Longs;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.assertj.core.data.Offset;
import org.flange.algorithms.Flanges;
import org.flange.algorithms.Isomorphism;
import org.flange.algorithms.internal.routes.ModuleRoute;
import org.flange.field.Field;
import org.flange.field.LimitExceededException;
import org.flange.field.internal.running.RouteLog;
import org.flange.fields.Fields;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.Homology;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.SimplicialComplex;
import org.flange.presentation.internal.indices.Orders;
import org.junit.jupiter.api.Test;

/** Against the Čech complex written out in full, with exact balls. */
class DelaunayTest {
  private static final List<String> FIELDS = List.of("2", "3", "Q");

  /** The kinds of cloud, of which all but the first are degenerate. */
  enum Kind {
    GENERIC,
    GRID,
    REPEATED,
    COLLINEAR,
    COPLANAR,
    COSPHERICAL
  }

  private static long[][] cloud(Kind kind, int size, int dimension, Random random) {
    long[][] frame =
        Stream.generate(() -> random.longs(dimension, -3, 4).toArray())
            .limit(3)
            .toArray(long[][]::new);
    Supplier<long[]> point =
        () ->
            switch (kind) {
              case GENERIC -> random.longs(dimension, -1_000_000_000, 1_000_000_000).toArray();
              case GRID -> random.longs(dimension, 0, 3).toArray();
              case REPEATED ->
                  new Random(31L * random.nextInt(5) + size).longs(dimension, 0, 9).toArray();
              case COLLINEAR, COPLANAR -> {
                int a = random.nextInt(5);
                int b = kind == Kind.COPLANAR ? random.nextInt(4) : 0;
                yield IntStream.range(0, dimension)
                    .mapToLong(k -> frame[0][k] + a * frame[1][k] + b * frame[2][k])
                    .toArray();
              }
              case COSPHERICAL -> {
                long[] x =
                    Arrays.copyOf(
                        random.nextInt(3) == 0 ? new long[] {5} : new long[] {3, 4}, dimension);
                Collections.shuffle(Longs.asList(x), random);
                yield Arrays.stream(x).map(c -> random.nextBoolean() ? c : -c).toArray();
              }
            };
    return Stream.generate(point).limit(size).toArray(long[][]::new);
  }

  private static BigFraction product(long[] origin, long[] a, long[] b) {
    return IntStream.range(0, a.length)
        .mapToObj(k -> BigFraction.of(a[k] - origin[k]).multiply(b[k] - origin[k]))
        .reduce(BigFraction.ZERO, BigFraction::add);
  }

  /** The centre of the least sphere through the points, if they are affinely independent. */
  private static Optional<BigFraction[]> circumcentre(List<long[]> points) {
    int m = points.size() - 1;
    long[] origin = points.get(0);
    var rows = new BigFraction[m][m + 1];
    for (int i = 0; i < m; i++) {
      long[] edge = points.get(i + 1);
      Arrays.setAll(
          rows[i],
          j ->
              j < m
                  ? product(origin, edge, points.get(j + 1)).multiply(2)
                  : product(origin, edge, edge));
    }
    // A Gram matrix is positive definite or singular, so its rows need no exchange.
    for (int k = 0; k < m; k++) {
      BigFraction[] pivot = rows[k];
      if (pivot[k].signum() == 0) {
        return Optional.empty();
      }
      for (int i = 0; i < m; i++) {
        BigFraction[] row = rows[i];
        BigFraction factor = i == k ? BigFraction.ZERO : row[k].divide(pivot[k]);
        Arrays.setAll(row, j -> row[j].subtract(factor.multiply(pivot[j])));
      }
    }
    var centre = new BigFraction[origin.length];
    Arrays.setAll(
        centre,
        k ->
            IntStream.range(0, m)
                .mapToObj(
                    i -> rows[i][m].divide(rows[i][i]).multiply(points.get(i + 1)[k] - origin[k]))
                .reduce(BigFraction.of(origin[k]), BigFraction::add));
    return Optional.of(centre);
  }

  private static BigFraction square(BigFraction[] centre, long[] point) {
    return IntStream.range(0, point.length)
        .mapToObj(k -> centre[k].subtract(point[k]).pow(2))
        .reduce(BigFraction.ZERO, BigFraction::add);
  }

  private static IntStream members(int set) {
    return BitSet.valueOf(new long[] {set}).stream();
  }

  /** The centre of the smallest ball is the circumcentre of some subset. */
  private static Coordinate radius(
      long[][] points, int simplex, Map<Integer, Optional<BigFraction[]>> centres) {
    BigFraction square =
        IntStream.rangeClosed(1, simplex)
            .filter(face -> (face & ~simplex) == 0)
            .mapToObj(
                face ->
                    centres.computeIfAbsent(
                        face, set -> circumcentre(members(set).mapToObj(v -> points[v]).toList())))
            .flatMap(Optional::stream)
            .map(
                centre ->
                    Collections.max(
                        members(simplex).mapToObj(v -> square(centre, points[v])).toList()))
            .min(Comparator.naturalOrder())
            .orElseThrow();
    var fine = new MathContext(80);
    return Coordinate.of(
        new BigDecimal(square.getNumerator())
            .divide(new BigDecimal(square.getDenominator()), fine)
            .sqrt(fine)
            .round(new MathContext(15, RoundingMode.HALF_EVEN)));
  }

  private static MetricSpace space(long[][] points) {
    return MetricSpace.ofPoints(
        Arrays.stream(points).map(x -> Degree.of(x).coordinates()).toList());
  }

  @Property(seed = "1", tries = 240)
  void hasTheHomologyOfTheCechComplex(@ForAll long seed, @ForAll Kind kind) {
    var random = new Random(seed);
    int dimension = 1 + random.nextInt(4);
    int k = random.nextInt(Math.min(3, dimension));
    long[][] points = cloud(kind, 1 + random.nextInt(k == 2 ? 8 : 10), dimension, random);
    boolean valued = random.nextInt(5) > 0;
    double[] values =
        random.ints(points.length, 0, random.nextBoolean() ? 3 : 100).asDoubleStream().toArray();
    double bound =
        random.nextInt(3) > 0 || kind == Kind.GENERIC
            ? Double.POSITIVE_INFINITY
            : 1 + random.nextInt(10);

    var cech = SimplicialComplex.filtered(valued ? 2 : 1);
    Map<Integer, Optional<BigFraction[]>> centres = new HashMap<>();
    for (int simplex :
        Orders.where(1 << points.length, set -> set > 0 && Integer.bitCount(set) <= k + 2)) {
      Coordinate radius = radius(points, simplex, centres);
      Coordinate value =
          Coordinate.ofDouble(members(simplex).mapToDouble(v -> values[v]).max().orElseThrow());
      if (radius.compareTo(Coordinate.ofDouble(bound / 2)) <= 0) {
        cech.simplex(
            Degree.of(valued ? List.of(value, radius) : List.of(radius)),
            members(simplex).toArray());
      }
    }
    Field<Object> field = Fields.dynamic(FIELDS.get(random.nextInt(3)));
    Homology<Object> found =
        (valued ? Delaunay.function(space(points), values) : Delaunay.of(space(points)))
            .withMaxDistance(bound)
            .homology(field, k);
    assertThat(Isomorphism.between(found, cech.chains(field).homology(k)).verdict())
        .isEqualTo(Isomorphism.Verdict.YES);
    RipsTest.checkCycles(found, cech.chains(field));
  }

  @Property(seed = "2", tries = 30)
  void theShortcutsForCyclesChangeNothing(@ForAll long seed, @ForAll Kind kind) {
    var random = new Random(seed);
    long[][] points = cloud(kind, 70, 2 + random.nextInt(2), random);
    Homology<Object> homology =
        Delaunay.function(space(points), random.ints(70, 0, 40).asDoubleStream().toArray())
            .withBins(random.nextBoolean() ? 0 : 9)
            .homology(Fields.dynamic(FIELDS.get(random.nextInt(3))), 1 + random.nextInt(2));
    MonomialMatrix<Object> plain =
        RouteLog.forcing(Map.of(ModuleRoute.GRAPH_CYCLES, false, ModuleRoute.CLEARING, false))
            .call(() -> Flanges.minimize(homology));
    assertThat(Flanges.minimize(plain)).isEqualTo(plain);
    MonomialMatrix<Object> flange = Flanges.minimize(homology);
    assertThat(Flanges.minimize(flange)).isEqualTo(flange);
    assertThat(Isomorphism.between(flange, plain).verdict()).isEqualTo(Isomorphism.Verdict.YES);
  }

  @Test
  void theSquaresOfAGridAreItsOnlyLoops() {
    long[][] grid =
        IntStream.range(0, 900).mapToObj(v -> new long[] {v % 30, v / 30}).toArray(long[][]::new);
    MonomialMatrix<Long> loops =
        Flanges.minimize(Delaunay.of(space(grid)).homology(Fields.prime(3), 1));
    assertThat(loops.generators()).hasSize(29 * 29).containsOnly(Degree.parse("0.5"));
    assertThat(loops.cogenerators())
        .hasSize(29 * 29)
        .containsOnly(Degree.parse("0.707106781186548"));
  }

  @Test
  void binsRoundTheRadiiUp() {
    MetricSpace corners = space(new long[][] {{0, 0}, {6, 0}, {6, 8}, {0, 8}});
    assertThat(
            Flanges.minimize(Delaunay.of(corners).withBins(10).homology(Fields.prime(2), 0))
                .cogenerators())
        .containsExactlyInAnyOrder(Degree.of(3), Degree.of(3), Degree.of(4), Degree.parse("inf"));
    assertThat(
            Flanges.minimize(Delaunay.of(corners).withBins(2).homology(Fields.prime(2), 0))
                .cogenerators())
        .containsExactlyInAnyOrder(Degree.of(5), Degree.of(5), Degree.of(5), Degree.parse("inf"));
  }

  @Test
  void refusesWhatHasNoSuchFiltration() {
    assertThatThrownBy(() -> Delaunay.of(MetricSpace.ofDistances(new double[][] {{0}})))
        .hasMessageContaining("coordinates");
    assertThatThrownBy(
            () ->
                Delaunay.of(space(cloud(Kind.GENERIC, 20, 9, new Random(1))))
                    .homology(Fields.prime(2), 1))
        .isInstanceOf(LimitExceededException.class);
  }

  @Property(seed = "3", tries = 40)
  void theIndexFindsWhatAllPairsGive(@ForAll long seed, @ForAll Kind kind) {
    var random = new Random(seed);
    long[][] points = cloud(kind, 1 + random.nextInt(90), 1 + random.nextInt(4), random);
    int k = 1 + random.nextInt(points.length);
    long radius = kind == Kind.GENERIC ? 500_000_000 : random.nextInt(6);
    List<List<BigFraction>> squares =
        Arrays.stream(points)
            .map(a -> Arrays.stream(points).map(b -> product(a, b, b)).sorted().toList())
            .toList();
    long[] counts =
        squares.stream()
            .mapToLong(
                row ->
                    row.stream()
                        .filter(s -> s.compareTo(BigFraction.of(radius * radius)) <= 0)
                        .count())
            .toArray();
    List<Coordinate> measure = space(points).distanceToMeasure(k);
    List<Coordinate> density = space(points).ballDensity((double) radius);
    for (int v = 0; v < points.length; v++) {
      double expected =
          Math.sqrt(
              squares.get(v).stream().limit(k).mapToDouble(BigFraction::doubleValue).sum() / k);
      assertThat(measure.get(v).doubleValue()).isCloseTo(expected, Offset.offset(1e-13 * expected));
      assertThat(density.get(v).doubleValue())
          .isCloseTo((double) counts[v] / Arrays.stream(counts).sum(), Offset.offset(1e-14));
    }
  }
}
