package org.flange.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.IntRange;
import org.flange.field.Field;
import org.flange.presentation.Degree;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.PointwiseModule;

@PropertyDefaults(tries = 1000)
class ReductionTest {
  @Property(seed = "1")
  void theSweepIsThePapersAlgorithm(@ForAll long seed) {
    matchesLiteral(Sampler.of(seed).any(14));
  }

  /** Large enough for packed vectors, the blocked methods and the modular method. */
  @Property(seed = "2", tries = 60)
  void soItIsOnDenseBlocks(
      @ForAll long seed,
      @ForAll @IntRange(max = 5) int field,
      @ForAll @IntRange(min = 1, max = 3) int n,
      @ForAll @IntRange(min = 1, max = 3) int side) {
    matchesLiteral(
        new Sampler<>(Sampler.FIELDS.get(field), n, side, seed).finite(field == 0 ? 32 : 70));
  }

  private static <T> void matchesLiteral(MonomialMatrix<T> m) {
    MonomialMatrix<T> halfway = Literal.reduceGenerators(m);
    MonomialMatrix<T> minimal = Literal.reduce(halfway);
    assertThat(Flanges.minimizeGenerators(m)).isEqualTo(halfway);
    assertThat(Flanges.minimizeCogenerators(halfway)).isEqualTo(minimal);
    assertThat(Flanges.minimize(m)).isEqualTo(minimal).isEqualTo(Flanges.minimize(minimal));
    assertThat(Flanges.isMinimal(m)).isEqualTo(m.equals(minimal));
    assertThat(m.dual().dual()).isEqualTo(m);
    witnessesHold(m, halfway.generators().size());
  }

  private static <T> void witnessesHold(MonomialMatrix<T> m, int needed) {
    Field<T> field = m.field();
    List<Redundancy<T>> witnesses = Flanges.redundantGenerators(m);
    assertThat(witnesses).hasSize(m.generators().size() - needed);
    for (Redundancy<T> witness : witnesses) {
      Degree degree = m.generators().get(witness.index());
      assertThat(witness.combination().keySet())
          .allMatch(
              j ->
                  m.generators().get(j).isAtMost(degree)
                      && witnesses.stream().noneMatch(other -> other.index() == j));
      IntStream.range(0, m.cogenerators().size())
          .filter(i -> Literal.isPresent(m.cogenerators().get(i), degree, m.grading()))
          .forEach(
              i -> {
                T sum =
                    witness.combination().entrySet().stream()
                        .map(
                            term ->
                                field.multiply(term.getValue(), m.matrix().get(i, term.getKey())))
                        .reduce(field.zero(), field::add);
                assertThat(
                        Literal.isZero(
                            field, field.subtract(sum, m.matrix().get(i, witness.index()))))
                    .isTrue();
              });
    }
  }

  @Property(seed = "3", tries = 300)
  void theDirectRouteIsAssociatedThenMinimised(@ForAll long seed) {
    directRoute(Sampler.of(seed));
  }

  private static <T> void directRoute(Sampler<T> sampler) {
    MonomialMatrix<T> m = sampler.finite(7);
    PointwiseModule<T> module = Flanges.pointwise(m).withField(sampler.field);
    MonomialMatrix<T> associated = Flanges.associated(module);
    MonomialMatrix<T> direct = Flanges.minimize(module);
    assertThat(Sampler.degrees(direct))
        .isEqualTo(Sampler.degrees(Literal.reduce(m)))
        .isEqualTo(Sampler.degrees(Flanges.minimize(associated)));
    if (sampler.field.isExact()) {
      assertThat(direct).isEqualTo(Flanges.minimize(associated));
      assertThat(Flanges.minimizeGenerators(module))
          .isEqualTo(Flanges.minimizeGenerators(associated));
      assertThat(Flanges.minimizeCogenerators(module))
          .isEqualTo(Flanges.minimizeCogenerators(associated));
    }
    Stream.generate(sampler::pair)
        .limit(10)
        .forEach(
            p ->
                assertThat(Literal.rank(direct, p.from(), p.to()))
                    .isEqualTo(Literal.rank(m, p.from(), p.to())));
  }

  @Property(seed = "4", tries = 300)
  void blocksAddUp(@ForAll long seed) {
    blocks(Sampler.of(seed));
  }

  private static <T> void blocks(Sampler<T> sampler) {
    MonomialMatrix<T> m = sampler.finite(5).directSum(sampler.finite(5));
    List<MonomialMatrix<T>> blocks = Flanges.blocks(m);
    assertThat(blocks).allMatch(block -> Flanges.blocks(block).equals(List.of(block)));
    assertThat(
            blocks.stream()
                .mapToInt(block -> block.generators().size() + block.cogenerators().size())
                .sum())
        .isEqualTo(m.generators().size() + m.cogenerators().size());
    Stream.generate(sampler::pair)
        .limit(5)
        .forEach(
            p ->
                assertThat(
                        blocks.stream()
                            .mapToInt(block -> Literal.rank(block, p.from(), p.to()))
                            .sum())
                    .isEqualTo(Literal.rank(m, p.from(), p.to())));
  }
}
