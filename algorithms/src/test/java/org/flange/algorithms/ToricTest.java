package org.flange.algorithms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import com.google.common.math.LongMath;
import com.google.common.primitives.Longs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.field.Field;
import org.flange.field.LimitExceededException;
import org.flange.fields.Fields;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.GradedModule;
import org.flange.presentation.MonomialIdeal;
import org.flange.presentation.internal.lattices.IntegerMap;
import org.flange.toric.ToricSheaf;
import org.flange.toric.ToricVariety;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sums over classes, against plain enumeration and against theorems. */
class ToricTest {
  private static final Field<?> Q = Fields.rationals();

  private static List<Coordinate> counts(long... numbers) {
    return Degree.of(numbers).coordinates();
  }

  private static ToricVariety parse(String text) throws IOException {
    return ToricVariety.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "text");
  }

  @Property(seed = "1", tries = 120)
  void aCoarseDimensionIsTheSumOverItsFineDegrees(@ForAll long seed) {
    var random = new Random(seed);
    int n = 1 + random.nextInt(4);
    List<Field<?>> exact = Sampler.FIELDS.stream().filter(Field::isExact).toList();
    GradedModule<?> module =
        new Sampler<>(exact.get(random.nextInt(exact.size())), n, 3, seed).presentation(3);
    int rows = 1 + random.nextInt(2);
    // The first row is positive, so that a box holds every fine degree of the classes below.
    List<Degree> degrees =
        Stream.generate(
                () ->
                    Degree.of(
                        rows,
                        k -> Coordinate.of(k == 0 ? 1 + random.nextInt(3) : random.nextInt(5) - 2)))
            .limit(n)
            .toList();
    CoarseModule coarse = CoarseModule.of(module, degrees);
    Degree lower =
        Flanges.of(module).generators().stream()
            .reduce(Degree::meet)
            .orElse(Degree.of(new long[n]));
    Degree one = Degree.of(n, k -> Coordinate.of(1));
    HilbertFunction fine =
        Invariants.of(module)
            .hilbertFunction(lower, lower.add(Degree.of(n, k -> Coordinate.of(7))), one);
    Map<Degree, Integer> sums = new HashMap<>();
    fine.degrees()
        .forEach(
            degree -> sums.merge(coarse.degreeOf(degree), fine.dimension(degree), Integer::sum));
    for (int k = 0; k < 20; k++) {
      Degree at =
          coarse
              .degreeOf(lower)
              .add(
                  Degree.of(
                      rows,
                      axis ->
                          Coordinate.of(
                              axis == 0 ? random.nextInt(9) - 1 : random.nextInt(9) - 4)));
      assertThat(coarse.dimension(at)).isEqualTo(Coordinate.of(sums.getOrDefault(at, 0)));
    }
  }

  @Property(seed = "2", tries = 60)
  void anUnboundedClassIsInfiniteOnlyIfItHasAPoint(@ForAll long seed) {
    var random = new Random(seed);
    List<Degree> degrees =
        Stream.generate(() -> Degree.of(random.longs(2, -2, 3).toArray())).limit(4).toList();
    MonomialIdeal ideal = IdealsTest.random(random, 4, random.nextInt(3), 3);
    CoarseModule coarse = CoarseModule.of(ideal.quotient(Fields.prime(2)), degrees);
    long[] at = random.longs(2, -2, 3).toArray();
    long[][] weights =
        degrees.stream()
            .map(d -> new long[] {d.get(0).longValueExact(), d.get(1).longValueExact()})
            .toArray(long[][]::new);
    int near = 0;
    int far = 0;
    for (int code = 0; code < 40 * 40 * 40 * 40; code++) {
      long x = 0;
      long y = 0;
      for (int k = 0, rest = code; k < 4; k++, rest /= 40) {
        x += weights[k][0] * (rest % 40);
        y += weights[k][1] * (rest % 40);
      }
      if (x == at[0] && y == at[1]) {
        long[] exponents = {code % 40, code / 40 % 40, code / 1600 % 40, code / 64000};
        boolean standard =
            ideal.generators().stream()
                .noneMatch(
                    g ->
                        IntStream.range(0, 4)
                            .allMatch(k -> g.get(k).longValueExact() <= exponents[k]));
        far += standard ? 1 : 0;
        near += standard && Longs.max(exponents) < 30 ? 1 : 0;
      }
    }
    assertThat(coarse.dimension(Degree.of(at)))
        .isEqualTo(far > near ? Coordinate.INFINITY : Coordinate.of(near));
  }

  @Test
  void lineBundlesOnProjectiveSpaceHaveBottsValues() {
    for (int n = 1; n <= 6; n++) {
      ToricSheaf<?> sheaf = ToricVariety.projectiveSpace(n).structureSheaf(Q);
      for (int k : new int[] {-300, -8, -7, -3, -2, -1, 0, 1, 2, 9, 300}) {
        long[] expected = new long[n + 1];
        expected[0] = k < 0 ? 0 : LongMath.binomial(n + k, n);
        expected[n] = k >= -n ? 0 : LongMath.binomial(-k - 1, n);
        assertThat(sheaf.cohomology(Degree.of(new long[n + 1]).step(n / 2, k)))
            .isEqualTo(counts(expected));
      }
    }
  }

  @Test
  void hugeCountsAreExactOrRefused() {
    BigInteger k = BigInteger.TEN.pow(30);
    assertThat(
            ToricVariety.projectiveSpace(2)
                .structureSheaf(Q)
                .cohomology(Degree.parse(k + ",0,0"))
                .get(0)
                .numerator())
        .isEqualTo(k.add(BigInteger.ONE).multiply(k.add(BigInteger.TWO)).shiftRight(1));
    assertThatThrownBy(
            () ->
                ToricVariety.projectiveSpace(4)
                    .structureSheaf(Q)
                    .cohomology(Degree.parse(k + ",0,0,0,0")))
        .isInstanceOf(LimitExceededException.class);
  }

  /** A complete simplicial fan, by stellar subdivisions of a projective space at seeded vectors. */
  private static ToricVariety subdivided(int n, int steps, Random random) {
    ToricVariety start = ToricVariety.projectiveSpace(n);
    List<Degree> rays = new ArrayList<>(start.rays());
    List<List<Integer>> cones = new ArrayList<>(start.cones());
    for (int step = 0; step < steps; step++) {
      List<Integer> face =
          cones.get(random.nextInt(cones.size())).subList(0, 2 + random.nextInt(n - 1));
      Degree sum =
          face.stream()
              .map(rays::get)
              .flatMap(ray -> Collections.nCopies(1 + random.nextInt(2), ray).stream())
              .reduce(Degree::add)
              .orElseThrow();
      Coordinate content =
          Coordinate.of(IntegerMap.content(IntegerMap.vector(sum)), BigInteger.ONE);
      rays.add(Degree.of(n, k -> sum.get(k).divide(content)));
      for (List<Integer> cone : cones.stream().filter(own -> own.containsAll(face)).toList()) {
        cones.remove(cone);
        face.forEach(
            old ->
                cones.add(
                    cone.stream().map(ray -> ray.equals(old) ? rays.size() - 1 : ray).toList()));
      }
    }
    return ToricVariety.of(rays, cones);
  }

  @Property(seed = "3", tries = 25)
  void serreDualityHoldsOnCompleteSimplicialFans(@ForAll long seed) {
    var random = new Random(seed);
    ToricVariety variety = subdivided(2 + random.nextInt(3), random.nextInt(5), random);
    List<Field<?>> fields = Sampler.FIELDS;
    ToricSheaf<?> sheaf = variety.structureSheaf(fields.get(random.nextInt(fields.size())));
    int n = variety.rays().size();
    assertThat(sheaf.cohomology(Degree.of(new long[n])))
        .isEqualTo(Degree.of(new long[variety.dimension() + 1]).step(0, 1).coordinates());
    for (int k = 0; k < 6; k++) {
      Degree divisor = Degree.of(random.longs(n, -4, 4).toArray());
      assertThat(sheaf.cohomology(divisor.negate().add(Degree.of(n, ray -> Coordinate.of(-1)))))
          .isEqualTo(Lists.reverse(sheaf.cohomology(divisor)));
    }
  }

  @Property(seed = "4", tries = 25)
  void theFlangesAreThoseOfLocalCohomology(@ForAll long seed) {
    var random = new Random(seed);
    ToricVariety variety = subdivided(2, random.nextInt(3), random);
    FreePresentation<Long> module =
        new Sampler<>(Fields.prime(3), variety.rays().size(), 2, seed).presentation(2);
    for (int i = 1; i <= 2; i++) {
      assertThat(
              Isomorphism.between(
                      variety.sheaf(module).flange(i),
                      Functors.localCohomology(i + 1, module, variety.irrelevantIdeal()))
                  .verdict())
          .isEqualTo(Isomorphism.Verdict.YES);
    }
  }

  @Test
  void varietiesMayBeOpenOrHaveTorsion() throws IOException {
    assertThat(
            parse("normalToricVariety({{1,0},{0,1}}, {{0},{1}})")
                .structureSheaf(Q)
                .cohomology(Degree.of(0, 0)))
        .isEqualTo(Degree.parse("inf,inf,0").coordinates());
    // This quotient of the plane by three elements keeps the four cubic monomials that they fix.
    ToricVariety quotient =
        parse("X = normalToricVariety({{2,-1},{-1,2},{-1,-1}}, {{0,1},{1,2},{0,2}})");
    assertThat(
            quotient.structureSheaf(Q).cohomology(List.of(Degree.of(1, 1, 1), Degree.of(1, -1, 0))))
        .containsExactly(counts(4, 0, 0), counts(0, 0, 0));
    assertThat(quotient.structureSheaf(Q)).isSameAs(quotient.structureSheaf(Q));
    assertThat(
            ToricVariety.weightedProjectiveSpace(1, 2, 3)
                .structureSheaf(Q)
                .cohomology(Degree.of(0, 0, 2)))
        .isEqualTo(counts(7, 0, 0));
    assertThat(
            ToricVariety.hirzebruchSurface(0)
                .times(ToricVariety.projectiveSpace(1))
                .structureSheaf(Q)
                .cohomology(Degree.of(1, -3, 0, 0, 2, 0)))
        .isEqualTo(counts(0, 12, 0, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      normalToricVariety({{1,0},{0,1},{1,1}}, {{0,1},{1,2}}) @ do not meet in a common face
      normalToricVariety({{1,0},{-1,0}}, {{0,1}}) @ holds a line
      normalToricVariety({{1,0},{0,1},{1,1}}, {{0,1,2}}) @ not one of its edges
      normalToricVariety({{2,0},{0,1}}, {{0,1}}) @ is not primitive
      normalToricVariety({{1,0},{0,1}}, {{1,2}}) @ numbered from 0 to 1
      normalToricVariety({{1,0},{0,1}}, {{1}}) @ ray 0 lies in no cone
      normalToricVariety({{1,0},{1}}, {{0,1}}) @ differ in length
      weightedProjectiveSpace {2,2,1} @ common factor
      X = toricProjectiveSpace 2; Y = toricBlowup({0,1}, X) @ toricBlowup
      R = QQ[x] @ defines no toric variety
      vertex a | GLSM: (1); vertex b | GLSM: (1,2); @ expected 1 charge
      vertex a | GLSM: (1); vertex b | GLSM: (1); srideal [a*c]; @ is no vertex
      vertex a | GLSM: (1); vertex b | GLSM: (-1); srideal [a*b]; @ do not fit
      vertex a | GLSM: (1); vertex b | GLSM: (1); srideal [a*b @ truncated
      """)
  void whatIsNoVarietyIsRefused(String text, String cause) {
    assertThatThrownBy(() -> parse(text))
        .hasMessageStartingWith("text:1: ")
        .hasMessageContaining(cause);
  }
}
