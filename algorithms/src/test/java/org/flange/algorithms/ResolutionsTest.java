package org.flange.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.IntRange;
import org.flange.fields.Fields;
import org.flange.presentation.ChainComplex;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.FreeResolution;
import org.flange.presentation.Grading;
import org.flange.presentation.InjectiveResolution;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.io.ModuleReader;

@PropertyDefaults(tries = 600)
class ResolutionsTest {
  @Property(seed = "1")
  void resolutionsAreExactMinimalAndLeadBack(@ForAll long seed) {
    resolves(Sampler.of(seed));
  }

  private static <T> void resolves(Sampler<T> sampler) {
    MonomialMatrix<T> m = sampler.finitelyGenerated(9);
    FreeResolution<T> resolution = Resolutions.free(m);
    MonomialMatrix<T> back = Flanges.minimize(resolution);
    assertMinimalAndExact(sampler, resolution, back);
    assertThat(Sampler.degrees(back)).isEqualTo(Sampler.degrees(Literal.reduce(m)));
    Stream.generate(sampler::pair)
        .limit(10)
        .forEach(
            p ->
                assertThat(Literal.rank(m, p.from(), p.to()))
                    .isEqualTo(Literal.rank(resolution.complex(), 0, p.from(), p.to()))
                    .isEqualTo(Literal.rank(back, p.from(), p.to())));
  }

  private static <T> void assertMinimalAndExact(
      Sampler<T> sampler, FreeResolution<T> resolution, MonomialMatrix<T> minimal) {
    assertThat(resolution.length()).isLessThanOrEqualTo(sampler.n);
    for (int k = 1; k <= resolution.length(); k++) {
      assertThat(resolution.differential(k - 1).multiply(resolution.differential(k)).nonZeroCount())
          .isZero();
      List<Degree> degrees = resolution.degrees(k);
      for (int j = 0; j < degrees.size(); j++) {
        for (int i : resolution.differential(k).column(j).keySet()) {
          assertThat(degrees.get(j))
              .isNotEqualTo(resolution.degrees(k - 1).get(i))
              .matches(resolution.degrees(k - 1).get(i)::isAtMost);
        }
        Degree at =
            degrees
                .get(j)
                .join(degrees.get(sampler.random.nextInt(degrees.size())))
                .join(sampler.degree());
        assertThat(Literal.rank(resolution.complex(), k, at, at)).isZero();
      }
    }
    Degree shift =
        Degree.of(sampler.n, k -> Coordinate.of(minimal.grading() == Grading.INTEGER ? 1 : 0));
    assertThat(minimal.cogenerators().stream().filter(Degree::isFinite).map(shift::add))
        .containsExactlyInAnyOrderElementsOf(resolution.degrees(sampler.n));
  }

  @Property(seed = "2")
  void presentationsBecomeMinimalFlanges(@ForAll long seed) {
    presents(Sampler.of(seed));
  }

  private static <T> void presents(Sampler<T> sampler) {
    FreePresentation<T> presentation = sampler.presentation(7);
    MonomialMatrix<T> minimal = Flanges.minimize(presentation);
    assertThat(Literal.reduce(minimal)).isEqualTo(minimal);
    assertMinimalAndExact(sampler, Resolutions.free(presentation), minimal);
    assertThat(Resolutions.betti(presentation)).isEqualTo(Resolutions.betti(minimal));
    Stream.generate(sampler::pair)
        .limit(10)
        .forEach(
            p -> {
              IntPredicate early = i -> presentation.generators().get(i).isAtMost(p.from());
              IntPredicate holding = j -> presentation.relations().get(j).isAtMost(p.to());
              long expected =
                  IntStream.range(0, presentation.generators().size()).filter(early).count()
                      - Literal.rank(presentation.matrix(), holding, i -> true)
                      + Literal.rank(presentation.matrix(), holding, early.negate());
              assertThat(Literal.rank(minimal, p.from(), p.to())).isEqualTo(expected);
            });
  }

  @Property(seed = "3")
  void kernelsAndInjectiveResolutionsGiveTheDimensions(@ForAll long seed) {
    coresolves(Sampler.of(seed));
  }

  private static <T> void coresolves(Sampler<T> sampler) {
    MonomialMatrix<T> m = sampler.any(9);
    InjectiveResolution<T> resolution = Resolutions.injective(m);
    assertThat(resolution.degrees(0))
        .containsExactlyInAnyOrderElementsOf(Literal.reduce(m).cogenerators());
    assertThat(Resolutions.flatCover(m)).isEqualTo(Literal.reduce(m).generators());
    assertThat(Resolutions.injectiveHull(m)).isEqualTo(Literal.reduce(m).cogenerators());
    GradedRanks bass = Resolutions.bass(m);
    IntStream.rangeClosed(0, sampler.n)
        .forEach(
            k -> assertThat(bass.byDegree(k)).isEqualTo(GradedRanks.count(resolution.degrees(k))));
    FreePresentation<T> kernel = Resolutions.kernel(m);
    assertThat(Sampler.degrees(Flanges.minimize(kernel)))
        .isEqualTo(Sampler.degrees(Literal.reduce(m)));
    Stream.generate(() -> sampler.pair().from())
        .limit(6)
        .forEach(
            at -> {
              IntFunction<IntPredicate> present =
                  k -> i -> Literal.isPresent(resolution.degrees(k).get(i), at, m.grading());
              IntUnaryOperator rank =
                  k ->
                      Literal.rank(
                          resolution.differential(k), present.apply(k - 1), present.apply(k));
              for (int k = 0; k <= sampler.n; k++) {
                long size =
                    IntStream.range(0, resolution.degrees(k).size())
                        .filter(present.apply(k))
                        .count();
                assertThat(size - rank.applyAsInt(k) - rank.applyAsInt(k + 1))
                    .isEqualTo(k == 0 ? Literal.rank(m, at, at) : 0);
              }
            });
  }

  @Property(seed = "4")
  void homologyHasTheRanksOfItsDefinition(@ForAll long seed, @ForAll @IntRange(max = 2) int k) {
    homology(Sampler.of(seed), k);
  }

  private static <T> void homology(Sampler<T> sampler, int k) {
    var simplices = sampler.simplices(6);
    ChainComplex<T> complex = sampler.complex(simplices, degree -> degree);
    MonomialMatrix<T> minimal = Flanges.minimize(complex.homology(k));
    assertThat(Literal.reduce(minimal)).isEqualTo(minimal);
    assertMinimalAndExact(sampler, Resolutions.free(complex.homology(k)), minimal);
    Stream.generate(sampler::pair)
        .limit(8)
        .forEach(
            p ->
                assertThat(Literal.rank(minimal, p.from(), p.to()))
                    .isEqualTo(Literal.rank(complex, k, p.from(), p.to())));
    UnaryOperator<Degree> swap = degree -> Degree.of(Lists.reverse(degree.coordinates()));
    MonomialMatrix<T> swapped = Flanges.minimize(sampler.complex(simplices, swap).homology(k));
    assertThat(swapped.generators().stream().map(swap))
        .containsExactlyInAnyOrderElementsOf(minimal.generators());
    assertThat(swapped.cogenerators().stream().map(swap))
        .containsExactlyInAnyOrderElementsOf(minimal.cogenerators());
  }

  @Property(seed = "5", tries = 100)
  void aNegatedAxisDeclaredReversedChangesNothing(@ForAll long seed) {
    var simplices = new Sampler<>(Fields.prime(2), 2, 4, seed).simplices(5);
    Function<Boolean, MonomialMatrix<?>> minimal =
        reversed ->
            Flanges.minimize(
                ModuleReader.create()
                    .withHomology(1)
                    .parse(
                        "--datatype bifiltration\n"
                            + (reversed ? "--yreverse\n" : "")
                            + simplices.entrySet().stream()
                                .map(
                                    s ->
                                        s.getKey().toString().replaceAll("\\D", " ")
                                            + ";"
                                            + s.getValue().stream()
                                                .map(
                                                    d ->
                                                        " "
                                                            + d.get(0)
                                                            + (reversed ? " -" : " ")
                                                            + d.get(1))
                                                .collect(Collectors.joining())
                                            + "\n")
                                .collect(Collectors.joining())));
    assertThat(minimal.apply(true)).isEqualTo(minimal.apply(false));
  }
}
