package org.flange.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.flange.field.Field;
import org.flange.fields.Fields;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.GradedModule;
import org.flange.presentation.Matrix;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.io.DegreePair;
import org.junit.jupiter.api.Test;

@PropertyDefaults(tries = 400)
class InvariantsTest {
  @Property(seed = "1")
  void queriesAgreeWithTheDefinition(@ForAll long seed) {
    queries(Sampler.of(seed));
  }

  private static <T> void queries(Sampler<T> sampler) {
    MonomialMatrix<T> m = sampler.any(10);
    Invariants<T> invariants = Invariants.of(m);
    List<DegreePair> pairs = Stream.generate(sampler::pair).limit(6).toList();
    assertThat(invariants.ranks(pairs))
        .isEqualTo(pairs.stream().map(p -> Literal.rank(m, p.from(), p.to())).toList());
    DegreePair box = pairs.get(0);
    HilbertFunction hilbert = invariants.hilbertFunction(box.from(), box.to());
    assertThat(hilbert.dimensions())
        .isEqualTo(hilbert.degrees().stream().map(at -> Literal.rank(m, at, at)).toList());
    Degree middle = sampler.above(box.from()).meet(box.to());
    Matrix<T> whole = invariants.structureMap(box.from(), box.to());
    assertThat(Literal.rank(whole)).isEqualTo(invariants.rank(box.from(), box.to()));
    assertThat(
            Literal.rank(
                Invariants.of(Flanges.pointwise(m, box.from(), box.to()))
                    .structureMap(box.from(), box.to())))
        .isEqualTo(Literal.rank(whole));
    if (sampler.field.isExact()) {
      assertThat(
              invariants
                  .structureMap(middle, box.to())
                  .multiply(invariants.structureMap(box.from(), middle)))
          .isEqualTo(whole);
    }
    MonomialMatrix<T> restricted = Flanges.restrict(m, box.from(), box.to());
    for (DegreePair p : pairs) {
      boolean inside =
          box.from().isAtMost(p.from()) && Literal.isPresent(box.to(), p.to(), m.grading());
      assertThat(Literal.rank(restricted, p.from(), p.to()))
          .isEqualTo(inside ? Literal.rank(m, p.from(), p.to()) : 0);
    }
  }

  @Property(seed = "2")
  void barcodesAgreeWithRanks(@ForAll long seed) {
    Sampler<?> sampler = Sampler.of(seed);
    Invariants<?> invariants = Invariants.of(sampler.any(10));
    Degree point = sampler.degree();
    long[] direction = sampler.random.longs(sampler.n, 0, 3).toArray();
    direction[sampler.random.nextInt(sampler.n)] = 2;
    LongFunction<Degree> at =
        t -> point.add(Degree.of(Arrays.stream(direction).map(v -> t * v).toArray()));
    List<Bar> bars = invariants.barcode(point, Degree.of(direction));
    for (long s = -3; s < 4; s++) {
      for (long t = s; t < 4; t++) {
        Coordinate from = Coordinate.of(s);
        Coordinate to = Coordinate.of(t);
        assertThat(
                bars.stream()
                    .filter(
                        bar -> bar.birth().compareTo(from) <= 0 && to.compareTo(bar.death()) < 0))
            .hasSize(invariants.rank(at.apply(s), at.apply(t)));
      }
    }
  }

  @Test
  void barsHaveExactEnds() {
    GradedModule<?> module = Examples.read("indecomposable.module", Fields.rationals(), 0);
    assertThat(Invariants.of(module).barcode(Degree.of(0, 1), Degree.of(3, 0)))
        .hasToString("[[0, 1), [1/3, 2/3)]");
  }

  @Property(seed = "3")
  void homAgreesWithBruteForce(@ForAll long seed) {
    hom(
        new Sampler<>(
            Sampler.of(seed).field, 1 + Math.floorMod(seed, 3), 2 + Math.floorMod(seed, 2), seed));
  }

  private static <T> void hom(Sampler<T> sampler) {
    MonomialMatrix<T> source = sampler.finite(5);
    MonomialMatrix<T> target = sampler.random.nextInt(3) == 0 ? source : sampler.finite(5);
    List<Homomorphism<T>> basis = Homomorphism.basis(source, target);
    assertThat(basis)
        .hasSize(Literal.homDimension(Flanges.pointwise(source), Flanges.pointwise(target)))
        .noneMatch(Homomorphism::isZero);
    Homomorphism<T> map =
        basis.stream()
            .map(f -> f.scale(sampler.element()))
            .reduce(Homomorphism::add)
            .orElse(Homomorphism.identity(source));
    assertThat(
            Homomorphism.of(map.source(), map.target(), map.matrix())
                .andThen(Homomorphism.identity(map.target()))
                .add(map.scale(sampler.field.of(-1)))
                .isZero())
        .isTrue();
    List<MonomialMatrix<T>> parts = List.of(map.kernel(), map.image(), map.cokernel());
    assertThat(parts).allMatch(part -> Literal.reduce(part).equals(part));
    for (Degree at :
        Invariants.of(source)
            .hilbertFunction(
                Degree.of(new long[sampler.n]), Degree.of(sampler.n, k -> Coordinate.of(3)))
            .degrees()) {
      List<Integer> dimensions = parts.stream().map(part -> Literal.rank(part, at, at)).toList();
      assertThat(dimensions.get(0) + dimensions.get(1))
          .isEqualTo(Literal.rank(map.source(), at, at));
      assertThat(dimensions.get(1) + dimensions.get(2))
          .isEqualTo(Literal.rank(map.target(), at, at));
    }
  }

  @Test
  void aMatrixThatBreaksARelationIsNoHomomorphism() {
    Field<Long> field = Fields.prime(5);
    var brief = MonomialMatrix.over(field, 1).generator(0).cogenerator(Degree.of(1), 1).build();
    var lasting = MonomialMatrix.over(field, 1).generator(0).cogenerator(Degree.of(4), 1).build();
    Matrix<Long> one = Matrix.of(field, new long[] {1});
    assertThat(Homomorphism.of(lasting, brief, one).kernel().generators())
        .containsExactly(Degree.of(2));
    assertThatThrownBy(() -> Homomorphism.of(brief, lasting, one))
        .hasMessageContaining("relations");
  }
}
