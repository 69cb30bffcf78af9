package org.flange.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.flange.algorithms.Examples.companion;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;
import org.flange.field.Field;
import org.flange.fields.Fields;
import org.flange.presentation.Cores;
import org.flange.presentation.Degree;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.GradedModule;
import org.flange.presentation.Grading;
import org.flange.presentation.Matrix;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.internal.grid.Points;
import org.flange.presentation.internal.ranked.RankedFlange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@net.jqwik.api.PropertyDefaults(tries = 150)
class DecompositionTest {
  private static Sampler<?> exact(long seed) {
    return LongStream.iterate(seed, s -> s + 1)
        .<Sampler<?>>mapToObj(Sampler::of)
        .filter(sampler -> sampler.field.isExact() && !sampler.field.name().equals("adapted"))
        .findFirst()
        .orElseThrow();
  }

  /** The direct sum, with its generators and cogenerators mixed as far as their degrees allow. */
  private static <T> MonomialMatrix<T> hidden(
      List<MonomialMatrix<T>> summands, Sampler<T> sampler) {
    return mixed(mixed(Functors.sum(summands), sampler).dual(), sampler).dual();
  }

  private static <T> MonomialMatrix<T> mixed(MonomialMatrix<T> module, Sampler<T> sampler) {
    RankedFlange<T> flange = Cores.of(module);
    int size = flange.births().size();
    for (int round = 0; round < 2; round++) {
      Points births = flange.births();
      int side = 2 * round - 1;
      flange =
          flange.compose(
              births,
              Cores.of(
                  Matrix.of(
                      sampler.field,
                      size,
                      size,
                      (i, j) ->
                          i.equals(j)
                              ? sampler.field.one()
                              : i.compareTo(j) == side
                                      && births.isAtMost(i, births, j)
                                      && sampler.random.nextInt(size) < 3
                                  ? sampler.element()
                                  : sampler.field.zero())));
    }
    return Cores.wrap(flange);
  }

  private static <T> Decomposition<T> checked(GradedModule<T> module) {
    Decomposition<T> decomposition = Decomposition.of(module);
    Homomorphism<T> rest =
        Homomorphism.identity(decomposition.module()).scale(module.field().of(-1));
    for (Summand<T> summand : decomposition.summands()) {
      Homomorphism<T> in =
          Homomorphism.of(summand.module(), decomposition.module(), summand.inclusion().matrix());
      Homomorphism<T> out =
          Homomorphism.of(decomposition.module(), summand.module(), summand.projection().matrix());
      assertThat(in.andThen(out).matrix())
          .isEqualTo(Homomorphism.identity(summand.module()).matrix());
      rest = rest.add(out.andThen(in));
    }
    assertThat(rest.isZero()).isTrue();
    assertThat(Flanges.blocks(decomposition.sum()))
        .isEqualTo(Lists.transform(decomposition.summands(), Summand::module));
    assertThat(Flanges.isMinimal(decomposition.sum())).isTrue();
    return decomposition;
  }

  @Property(seed = "1")
  void aHiddenSumComesApart(@ForAll long seed) {
    checkHidden(exact(seed));
  }

  private static <T> void checkHidden(Sampler<T> sampler) {
    MonomialMatrix<T> base =
        sampler.matrix(sampler.field.order().isPresent() ? 8 : 4, Grading.INTEGER, true, true);
    List<MonomialMatrix<T>> parts =
        new ArrayList<>(
            Lists.transform(
                checked(
                        sampler.n > 1
                                && sampler.field.name().matches("Q|GF\\(\\d+\\)(\\[.*)?")
                                && sampler.random.nextBoolean()
                            ? base.directSum(companion(sampler.field, sampler.n, 1, 1))
                            : base)
                    .summands(),
                Summand::module));
    if (parts.isEmpty()) {
      return;
    }
    sampler.random.ints(3, 0, parts.size()).forEach(k -> parts.add(parts.get(k)));
    MonomialMatrix<T> module = hidden(parts, sampler);
    Decomposition<T> found = checked(module);
    assertThat(found.isComplete()).isTrue();
    assertThat(found.summands().stream().map(summand -> Sampler.degrees(summand.module())))
        .containsExactlyInAnyOrderElementsOf(Lists.transform(parts, Sampler::degrees));
    assertThat(found.classes().size()).isLessThanOrEqualTo(parts.size() - 3);
    Homomorphism<T> witness = Isomorphism.between(Functors.sum(parts), module).map().orElseThrow();
    Homomorphism<T> map = Homomorphism.of(witness.source(), witness.target(), witness.matrix());
    assertThat(List.of(map.kernel().generators(), map.cokernel().generators()))
        .containsOnly(List.of());
  }

  @ParameterizedTest
  @CsvSource({
    "Q, 1 0, 1",
    "2, 1 0, 1",
    "3, 1 0, 1",
    "5, 1 0, 2",
    "GF(9), 1 0, 2",
    "Q[a]/(a^2+1), 1 0, 2",
    "Q, 1 0 2 0, 1",
    "5, 1 0 2 0, 2",
    "Q, 4 0 0 0, 2",
    "Q, -2 0 0, 1",
    "31, -2 0 0, 3",
    "Q, -12 16 -7, 2",
    "2, 1 0 1 0, 1",
    "GF(4), 1 0 1 0, 2",
    "Q(t), -2 0, 1"
  })
  void summandsFollowTheFactorsOfAPolynomial(String name, String lower, int count) {
    Field<Object> field = Fields.dynamic(name);
    MonomialMatrix<Object> module =
        companion(
            field, 2, Splitter.on(' ').splitToStream(lower).mapToLong(Long::parseLong).toArray());
    for (int copies = 1; copies <= 3; copies++) {
      Decomposition<Object> found =
          checked(hidden(Collections.nCopies(copies, module), new Sampler<>(field, 2, 2, copies)));
      assertThat(found.isComplete()).isTrue();
      assertThat(Lists.transform(found.classes(), List::size))
          .isEqualTo(Collections.nCopies(count, copies));
    }
  }

  @Test
  void crossRatiosTellModulesApart() {
    MonomialMatrix<BigFraction> two = companion(Fields.rationals(), 2, -2);
    MonomialMatrix<BigFraction> three = companion(Fields.rationals(), 2, -3);
    assertThat(Resolutions.betti(two)).isEqualTo(Resolutions.betti(three));
    assertThat(Isomorphism.between(two, three).verdict()).isEqualTo(Isomorphism.Verdict.NO);
    assertThat(
            Isomorphism.between(two.directSum(three), companion(Fields.rationals(), 2, 6, -5))
                .verdict())
        .isEqualTo(Isomorphism.Verdict.YES);
    assertThat(Isomorphism.between(two, two.shift(Degree.of(0, 1))).reason())
        .contains("generators at (0,0) number 2");
  }

  /**
   * Five subspaces whose endomorphisms are the quaternions with i² = a and j² = b, and perhaps a
   * sixth that leaves only k(i).
   */
  private static FreePresentation<BigFraction> quaternions(long a, long b, boolean commutative) {
    long[][] one = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};
    long[][] i = {{0, 1, 0, 0}, {a, 0, 0, 0}, {0, 0, 0, 1}, {0, 0, a, 0}};
    long[][] j = {{0, 0, 1, 0}, {0, 0, 0, -1}, {b, 0, 0, 0}, {0, -b, 0, 0}};
    long[][] rightI = {{0, 1, 0, 0}, {a, 0, 0, 0}, {0, 0, 0, -1}, {0, 0, -a, 0}};
    var builder = FreePresentation.over(Fields.rationals(), 2);
    IntStream.range(0, 8).forEach(g -> builder.generator(0, 0));
    List<long[][]> graphs =
        List.of(new long[4][4], one, i, j, rightI).subList(0, commutative ? 5 : 4);
    for (int r = 0; r < 4; r++) {
      builder.relation(Degree.of(0, 9), Longs.concat(new long[4], one[r]));
      for (int k = 0; k < graphs.size(); k++) {
        builder.relation(Degree.of(k + 1, 8 - k), Longs.concat(one[r], graphs.get(k)[r]));
      }
    }
    return builder.build();
  }

  @Test
  void aDivisionAlgebraIsUndecidedUnlessLaterRelationsCutItDown() {
    Decomposition<BigFraction> hamilton = checked(quaternions(-1, -1, false));
    assertThat(hamilton).hasToString("1 summand over Q, not all of them decided");
    assertThat(
            Isomorphism.between(
                    hamilton.module(),
                    hidden(List.of(hamilton.module()), new Sampler<>(Fields.rationals(), 2, 2, 1)))
                .verdict())
        .isEqualTo(Isomorphism.Verdict.YES);
    assertThat(checked(quaternions(-1, -1, false).withField(Fields.prime(3))))
        .hasToString("2 summands over GF(3)");
    assertThat(checked(quaternions(-1, -1, true))).hasToString("1 summand over Q");
    assertThat(checked(quaternions(1, -1, false))).hasToString("2 summands over Q");
  }

  @Test
  void aFieldThatCannotFactorGetsWhatNeedsNoFactoring() {
    Field<BigFraction> own =
        Fields.adapt(org.apache.commons.numbers.field.BigFractionField.get(), "own");
    var sampler = new Sampler<>(own, 2, 2, 1);
    assertThat(checked(hidden(Collections.nCopies(3, companion(own, 2, 4, -4)), sampler)))
        .hasToString("3 summands over own");
    assertThat(checked(companion(own, 2, 1, 0)).isComplete()).isFalse();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Decomposition.of(companion(Fields.doubles(), 2, 1)))
        .withMessageContaining("--field Q");
  }

  @Property(seed = "2")
  void oneParameterGivesTheBarcode(@ForAll long seed) {
    MonomialMatrix<?> module =
        new Sampler<>(exact(seed).field, 1, 6, seed).matrix(12, Grading.REAL, true, true);
    assertThat(
            checked(module).summands().stream()
                .map(summand -> new Bar(summand.box().from().get(0), summand.box().to().get(0))))
        .containsExactlyInAnyOrderElementsOf(
            Invariants.of(module).barcode(Degree.of(0), Degree.of(1)));
  }

  @Property(seed = "3", tries = 300)
  void noSummandHasAProperIdempotent(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 3) int p,
      @ForAll @IntRange(min = 2, max = 3) int n) {
    var sampler = new Sampler<>(Fields.prime(p), n, 4, seed);
    for (Summand<Long> summand :
        checked(seed % 2 == 0 ? sampler.any(7) : sampler.thin(4, 7)).summands()) {
      MonomialMatrix<Long> module = summand.module();
      List<Homomorphism<Long>> all = List.of(Homomorphism.zero(module, module));
      for (Homomorphism<Long> map : Homomorphism.basis(module, module)) {
        all =
            all.stream()
                .flatMap(sum -> LongStream.range(0, p).mapToObj(c -> sum.add(map.scale(c))))
                .toList();
      }
      assertThat(all.stream().filter(e -> e.andThen(e).add(e.scale(-1L)).isZero())).hasSize(2);
      assertThat(summand.kind() == Summand.Kind.NON_INTERVAL)
          .isEqualTo(
              Collections.max(Invariants.of(module).hilbertFunction().dimensions()) > 1
                  || (n > 2 && summand.kind() == Summand.Kind.NON_INTERVAL));
    }
  }
}
