package org.flange.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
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
import org.flange.presentation.Grading;
import org.flange.presentation.MonomialIdeal;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.internal.polynomials.Monomials;
import org.flange.presentation.io.DegreePair;
import org.junit.jupiter.api.Test;

/**
 * The functors against the identities that they must satisfy, over every field and in both
 * gradings.
 */
@net.jqwik.api.PropertyDefaults(tries = 120)
class FunctorsTest {
  private static Degree constant(int n, long value) {
    return Degree.of(n, k -> Coordinate.of(value));
  }

  private static <T> FreePresentation<T> residueField(Field<T> field, int n) {
    var k = FreePresentation.over(field, n).generator(new long[n]);
    IntStream.range(0, n).forEach(axis -> k.relation(constant(n, 0).step(axis, 1), 1));
    return k.build();
  }

  private static <T> void assertSame(Sampler<T> sampler, MonomialMatrix<T> a, MonomialMatrix<T> b) {
    assertThat(Sampler.degrees(a)).isEqualTo(Sampler.degrees(b));
    assertThat(Flanges.isMinimal(a)).isTrue();
    for (int k = 0; k < 8; k++) {
      DegreePair pair = sampler.pair();
      Degree to = pair.to().add(sampler.degree());
      assertThat(Literal.rank(a, pair.from(), to)).isEqualTo(Literal.rank(b, pair.from(), to));
    }
  }

  @Property(seed = "1")
  void torIsSymmetricAndTheRingIsAUnit(@ForAll long seed) {
    checkTor(Sampler.of(seed));
  }

  private static <T> void checkTor(Sampler<T> sampler) {
    MonomialMatrix<T> a = sampler.any(4);
    MonomialMatrix<T> b = sampler.matrix(4, a.grading(), true, true);
    for (int k = 0; k <= sampler.n + 1; k++) {
      assertSame(sampler, Functors.tor(k, a, b), Functors.tor(k, b, a));
    }
    var ring =
        FreePresentation.over(sampler.field, sampler.n, a.grading())
            .generator(new long[sampler.n])
            .build();
    assertSame(sampler, Functors.tensor(a, ring), Flanges.minimize(a));
    assertSame(sampler, Functors.ext(0, ring, a), Flanges.minimize(a));
    Degree by = sampler.degree();
    assertSame(
        sampler,
        Functors.tensor(Functors.shift(a, by), b),
        Functors.shift(Functors.tensor(a, b), by));
    assertSame(
        sampler,
        Functors.tor(1, Functors.sum(List.of(a, b)), b),
        Functors.sum(List.of(Functors.tor(1, a, b), Functors.tor(1, b, b))));
  }

  @Property(seed = "7")
  void torOfTwoIdealsIsAsInASum(@ForAll long seed) {
    checkCyclic(Sampler.of(seed));
  }

  private static <T> void checkCyclic(Sampler<T> sampler) {
    List<MonomialMatrix<T>> cyclic =
        Stream.generate(
                () ->
                    Functors.shift(
                        IdealsTest.random(sampler.random, sampler.n, sampler.random.nextInt(7), 3)
                            .quotient(sampler.field),
                        sampler.degree().negate()))
            .limit(2)
            .toList();
    MonomialMatrix<T> tor = Functors.tor(1, cyclic.get(0), cyclic.get(1));
    assertSame(
        sampler,
        tor.directSum(tor),
        Functors.tor(1, cyclic.get(0).directSum(cyclic.get(0)), cyclic.get(1)));
  }

  @Property(seed = "2")
  void torWithTheFieldIsTheBettiNumbers(@ForAll long seed) {
    checkBetti(Sampler.of(seed));
  }

  private static <T> void checkBetti(Sampler<T> sampler) {
    FreePresentation<T> module = sampler.presentation(5);
    for (int k = 0; k <= sampler.n; k++) {
      MonomialMatrix<T> tor = Functors.tor(k, residueField(sampler.field, sampler.n), module);
      assertThat(GradedRanks.count(tor.generators()))
          .isEqualTo(Resolutions.betti(module).byDegree(k));
      assertThat(Sampler.sorted(tor.cogenerators())).isEqualTo(Sampler.sorted(tor.generators()));
    }
  }

  @Property(seed = "3")
  void extIsDualToTorAndItsDegreeZeroIsHom(@ForAll long seed) {
    checkExt(Sampler.of(seed));
  }

  private static <T> void checkExt(Sampler<T> sampler) {
    MonomialMatrix<T> a = sampler.matrix(4, Grading.INTEGER, sampler.random.nextBoolean(), true);
    MonomialMatrix<T> b = sampler.matrix(4, Grading.INTEGER, true, true);
    for (int k = 0; k <= sampler.n; k++) {
      assertSame(sampler, Functors.ext(k, a, b).dual(), Functors.tor(k, b.dual(), a));
    }
    assertThat(Invariants.of(Functors.ext(0, a, b)).dimension(constant(sampler.n, 0)))
        .isEqualTo(Homomorphism.basis(a, b).size());
  }

  @Property(seed = "4")
  void localDualityAndDepth(@ForAll long seed) {
    checkDuality(Sampler.of(seed));
  }

  private static <T> void checkDuality(Sampler<T> sampler) {
    int n = sampler.n;
    MonomialMatrix<T> module = sampler.finitelyGenerated(5);
    Degree twist = constant(n, module.grading() == Grading.INTEGER ? -1 : 0);
    List<Integer> nonZero = new ArrayList<>();
    for (int k = 0; k <= n; k++) {
      MonomialMatrix<T> cohomology = Functors.localCohomology(k, module);
      assertSame(sampler, cohomology, Functors.ext(n - k, module).dual().shift(twist));
      if (!cohomology.generators().isEmpty()) {
        nonZero.add(k);
      }
    }
    ModuleProperties properties = ModuleProperties.of(module);
    assertThat(nonZero.stream().mapToInt(k -> k).min()).isEqualTo(properties.depth());
    assertThat(nonZero.stream().mapToInt(k -> k).max().orElse(-1))
        .isEqualTo(properties.dimension());
  }

  @Property(seed = "5")
  void localCohomologyIsThatOfTheCechComplex(@ForAll long seed) {
    checkCech(Sampler.of(seed));
  }

  private static <T> void checkCech(Sampler<T> sampler) {
    int n = sampler.n;
    MonomialMatrix<T> module = sampler.matrix(5, Grading.INTEGER, true, true);
    List<Degree> support =
        Stream.generate(() -> Degree.of(sampler.random.longs(n, 0, 2).toArray()))
            .limit(sampler.random.nextInt(4))
            .toList();
    MonomialIdeal ideal = MonomialIdeal.of(Monomials.standardNames(n), support);
    List<MonomialMatrix<T>> cohomology =
        IntStream.rangeClosed(0, 3)
            .mapToObj(k -> Functors.localCohomology(k, module, ideal))
            .toList();
    for (int sample = 0; sample < 6; sample++) {
      Degree at = sampler.degree().add(constant(n, -1));
      int[] ranks =
          IntStream.rangeClosed(-1, 3).map(k -> cechRank(module, support, k, at)).toArray();
      for (int k = 0; k <= 3; k++) {
        int dimension =
            subsets(support.size(), k)
                .mapToObj(set -> localized(at, support, set))
                .mapToInt(far -> Literal.rank(module, far, far))
                .sum();
        assertThat(Literal.rank(cohomology.get(k), at, at))
            .isEqualTo(dimension - ranks[k] - ranks[k + 1]);
      }
    }
  }

  private static IntStream subsets(int count, int size) {
    return IntStream.range(0, 1 << count).filter(set -> Integer.bitCount(set) == size);
  }

  /** Inverting a variable reads the module far out on its axis. */
  private static Degree localized(Degree at, List<Degree> support, int set) {
    return Degree.of(
        at.parameters(),
        axis ->
            IntStream.range(0, support.size())
                    .anyMatch(g -> (set >> g & 1) == 1 && support.get(g).get(axis).signum() > 0)
                ? Coordinate.of(100)
                : at.get(axis));
  }

  private static <T> int cechRank(
      MonomialMatrix<T> module, List<Degree> support, int k, Degree at) {
    Field<T> field = module.field();
    List<List<T>> images = new ArrayList<>();
    subsets(support.size(), k)
        .forEach(
            from ->
                IntStream.range(0, module.generators().size())
                    .filter(j -> module.generators().get(j).isAtMost(localized(at, support, from)))
                    .forEach(
                        j -> {
                          List<T> image = new ArrayList<>();
                          subsets(support.size(), k + 1)
                              .forEach(
                                  to -> {
                                    T sign =
                                        field.of(
                                            (to & from) != from
                                                ? 0
                                                : Integer.bitCount(from & ((to ^ from) - 1)) % 2
                                                        == 0
                                                    ? 1
                                                    : -1);
                                    for (int i = 0; i < module.cogenerators().size(); i++) {
                                      image.add(
                                          localized(at, support, to)
                                                  .isAtMost(module.cogenerators().get(i))
                                              ? field.multiply(sign, module.matrix().get(i, j))
                                              : field.zero());
                                    }
                                  });
                          images.add(image);
                        }));
    return Literal.rank(field, images);
  }

  @Property(seed = "6", tries = 40)
  void hochstersFormula(@ForAll long seed) {
    checkHochster(new Sampler<>(Sampler.of(seed).field, 5, 2, seed));
  }

  private static <T> void checkHochster(Sampler<T> sampler) {
    int[] facets = sampler.random.ints(4, 0, 32).toArray();
    IntPredicate isFace = face -> Arrays.stream(facets).anyMatch(facet -> (face & facet) == face);
    IntFunction<Degree> vector = face -> Degree.of(5, k -> Coordinate.of(face >> k & 1));
    FreePresentation<T> ring =
        Ideals.stanleyReisner(
                MonomialIdeal.of(
                    Monomials.standardNames(5), Arrays.stream(facets).mapToObj(vector).toList()))
            .quotient(sampler.field);
    for (int k = 0; k <= 5; k++) {
      Invariants<T> cohomology = Invariants.of(Functors.localCohomology(k, ring));
      for (int face = 0; face < 32; face++) {
        // The reduced cohomology of the link, whose cells are the faces that contain this one.
        int star = face;
        IntFunction<int[]> cells =
            size ->
                subsets(5, size).filter(other -> (other & star) == star).filter(isFace).toArray();
        IntUnaryOperator rank =
            size ->
                Literal.rank(
                    sampler.field,
                    Arrays.stream(cells.apply(size))
                        .mapToObj(
                            from ->
                                Arrays.stream(cells.apply(size + 1))
                                    .mapToObj(
                                        to ->
                                            sampler.field.of(
                                                (to & from) != from
                                                    ? 0
                                                    : Integer.bitCount(from & ((to ^ from) - 1)) % 2
                                                            == 0
                                                        ? 1
                                                        : -1))
                                    .toList())
                        .toList());
        assertThat(cohomology.dimension(vector.apply(face).negate()))
            .isEqualTo(cells.apply(k).length - rank.applyAsInt(k) - rank.applyAsInt(k - 1));
      }
    }
  }

  @Test
  void knownLocalCohomology() {
    MonomialMatrix<?> top =
        Functors.localCohomology(
            2, MonomialIdeal.parse(List.of("x", "y"), "0").quotient(Fields.rationals()));
    assertThat(Sampler.degrees(top)).hasToString("[[(-inf,-inf)], [(-1,-1)]]");
    assertThat(
            Sampler.degrees(
                Functors.localCohomology(2, IdealsTest.PROJECTIVE_PLANE.quotient(Fields.prime(2)))))
        .hasToString("[[(0,0,0,0,0,0)], [(0,0,0,0,0,0)]]");
    assertThat(
            Functors.localCohomology(2, IdealsTest.PROJECTIVE_PLANE.quotient(Fields.rationals()))
                .generators())
        .isEmpty();
  }

  @Test
  void aProductPastTheLimitIsRefused() {
    var free = FreePresentation.over(Fields.prime(2), 1);
    IntStream.range(0, 4_000).forEach(k -> free.generator(k));
    assertThatThrownBy(() -> Functors.tensor(free.build(), free.build()))
        .isInstanceOf(LimitExceededException.class);
  }
}
