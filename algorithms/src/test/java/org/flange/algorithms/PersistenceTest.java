package org.flange.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.flange.fields.Fields;
import org.flange.persistence.Landscape;
import org.flange.persistence.MatchingDistance;
import org.flange.persistence.SignedBar;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.Grading;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.io.DegreePair;
import org.junit.jupiter.api.Test;

/** Signed barcodes, landscapes and distances against their definitions, through ranks. */
@net.jqwik.api.PropertyDefaults(tries = 150)
class PersistenceTest {
  private static Degree constant(int n, double value) {
    return Degree.of(n, k -> Coordinate.ofDouble(value));
  }

  @Property(seed = "1")
  void signedBarsAddUpToTheRanks(@ForAll long seed) {
    Sampler<?> sampler = Sampler.of(seed);
    MonomialMatrix<?> module = sampler.any(9);
    List<SignedBar> rectangles = SignedBar.rectangles(module);
    List<SignedBar> hooks = SignedBar.hooks(module);
    assertThat(rectangles)
        .allMatch(
            bar ->
                bar.multiplicity() != 0
                    && Literal.isPresent(bar.death(), bar.birth(), module.grading()));
    for (int k = 0; k < 40; k++) {
      DegreePair pair = sampler.pair();
      Degree from = pair.from().add(constant(sampler.n, -(k % 2)));
      assertThat(Literal.rank(module, from, pair.to()))
          .isEqualTo(
              rectangles.stream()
                  .filter(
                      bar ->
                          bar.birth().isAtMost(from)
                              && Literal.isPresent(bar.death(), pair.to(), module.grading()))
                  .mapToInt(SignedBar::multiplicity)
                  .sum())
          .isEqualTo(
              hooks.stream()
                  .filter(bar -> bar.birth().isAtMost(from) && !bar.death().isAtMost(pair.to()))
                  .mapToInt(SignedBar::multiplicity)
                  .sum());
    }
    assertThat(sampler.n > 1 || rectangles.stream().allMatch(bar -> bar.multiplicity() > 0))
        .isTrue();
  }

  @Property(seed = "2")
  void aLandscapeIsWhereTheRankDrops(@ForAll long seed) {
    Sampler<?> sampler = Sampler.of(seed);
    int n = sampler.n;
    MonomialMatrix<?> module = sampler.any(7).withGrading(Grading.REAL);
    Landscape landscape =
        Landscape.of(
            module,
            constant(n, -0.5),
            constant(n, 3),
            Degree.of(n, k -> Coordinate.ofDouble(1 + k / 2.0)),
            3);
    for (int k = 1; k <= 3; k++) {
      for (int at = 0; at < landscape.degrees().size(); at++) {
        Degree x = landscape.degrees().get(at);
        ToIntFunction<Double> rank =
            e -> Literal.rank(module, x.add(constant(n, -e)), x.add(constant(n, e)));
        double value = Math.min(50, landscape.values(k).get(at).doubleValue());
        assertThat(value == 0 || rank.applyAsInt(value - 0.125) >= k).isTrue();
        assertThat(value == 50 || rank.applyAsInt(value + 0.125) < k).isTrue();
      }
    }
  }

  /** The best of all matchings. */
  private static double bottleneck(List<Bar> a, List<Bar> b) {
    ToDoubleFunction<Bar> half = bar -> bar.death().subtract(bar.birth()).doubleValue() / 2;
    if (a.isEmpty()) {
      return b.stream().mapToDouble(half).max().orElse(0);
    }
    List<Bar> rest = a.subList(1, a.size());
    double best = Math.max(half.applyAsDouble(a.get(0)), bottleneck(rest, b));
    for (Bar other : b) {
      List<Bar> left = new ArrayList<>(b);
      left.remove(other);
      best =
          Math.min(
              best,
              Doubles.max(
                  apart(a.get(0).birth(), other.birth()),
                  apart(a.get(0).death(), other.death()),
                  bottleneck(rest, left)));
    }
    return best;
  }

  private static double apart(Coordinate a, Coordinate b) {
    return a.equals(b) ? 0 : Math.abs(a.subtract(b).doubleValue());
  }

  @Property(seed = "3", tries = 300)
  void oneParameterGivesTheBottleneckDistance(@ForAll long seed) {
    var sampler = new Sampler<>(Fields.prime(3), 1, 30, seed);
    MonomialMatrix<Long> a = sampler.matrix(7, Grading.REAL, seed % 4 == 0, seed % 3 == 0);
    MonomialMatrix<Long> b = sampler.matrix(7, Grading.INTEGER, seed % 4 == 0, seed % 3 == 0);
    Coordinate expected =
        Coordinate.ofDouble(
            bottleneck(
                Invariants.of(a).barcode(Degree.of(0), Degree.of(1)),
                Invariants.of(b).barcode(Degree.of(0), Degree.of(1))));
    assertThat(MatchingDistance.between(a, b)).isEqualTo(new MatchingDistance(expected, expected));
  }

  @Property(seed = "4", tries = 50)
  void noLinePassesTheUpperBound(@ForAll long seed, @ForAll @IntRange(min = 2, max = 3) int n) {
    var sampler = new Sampler<>(Fields.prime(2), n, 5, seed);
    MonomialMatrix<Long> a = sampler.matrix(4, Grading.INTEGER, n == 2 && seed % 3 == 0, true);
    MonomialMatrix<Long> b =
        seed % 2 == 0
            ? a.shift(sampler.degree()).directSum(sampler.finite(2))
            : sampler.matrix(4, Grading.INTEGER, false, true);
    Coordinate error = Coordinate.ofDouble(n == 2 ? 0.5 : 2.5);
    MatchingDistance distance = MatchingDistance.between(a, b, error);
    double greatest = 0;
    for (int line = 0; line < 150; line++) {
      Degree direction =
          Degree.of(
              n,
              k -> Coordinate.of(sampler.random.nextBoolean() ? 1 : 1 + sampler.random.nextInt(6)));
      Degree point =
          Degree.of(sampler.random.longs(n, line < 8 ? -999 : -3, line < 8 ? 999 : 6).toArray());
      greatest =
          Math.max(
              greatest,
              Collections.min(direction.coordinates()).doubleValue()
                  * bottleneck(
                      Invariants.of(a).barcode(point, direction),
                      Invariants.of(b).barcode(point, direction)));
    }
    assertThat(greatest)
        .isLessThanOrEqualTo(distance.upper().doubleValue() + 1e-9)
        .isGreaterThanOrEqualTo(Math.min(50, distance.lower().doubleValue() - 1));
    assertThat(distance.upper()).isBetween(distance.lower(), distance.lower().add(error));
  }

  @Test
  void commonSummandsCostNoLines() {
    Function<Degree, MonomialMatrix<Long>> box =
        death ->
            MonomialMatrix.over(Fields.prime(3), 3, Grading.REAL)
                .generator(Degree.parse("0,0,-inf"))
                .cogenerator(death, 2)
                .build();
    MonomialMatrix<Long> common = box.apply(Degree.parse("9,inf,9"));
    assertThat(
            MatchingDistance.between(
                common.directSum(box.apply(Degree.of(5, 5, 5))),
                box.apply(Degree.of(6, 6, 6)).directSum(common)))
        .isEqualTo(new MatchingDistance(Coordinate.of(1), Coordinate.of(1)));
  }

  @Test
  void coordinatesBeyondDoublesStayExact() {
    for (String far : List.of("1e20", "1e400")) {
      Degree origin = Degree.parse(far + ",-" + far);
      MonomialMatrix<Long> square =
          MonomialMatrix.over(Fields.prime(2), 2, Grading.REAL)
              .generator(0, 0)
              .cogenerator(Degree.of(2, 3), 1)
              .build()
              .shift(origin);
      assertThat(Invariants.of(square).barcode(origin, Degree.of(1, 2))).hasToString("[[0, 1.5)]");
      assertThat(
              Landscape.of(square, origin, origin.add(Degree.of(1, 1)), Degree.of(1, 1), 1)
                  .values(1))
          .hasToString("[0, 0, 0, 1]");
      assertThat(
              MatchingDistance.between(square, square.directSum(square), Coordinate.ofDouble(0.2))
                  .lower())
          .isEqualTo(Coordinate.of(1));
    }
  }
}
