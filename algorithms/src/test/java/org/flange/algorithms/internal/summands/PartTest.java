package org.flange.algorithms.internal.summands;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.field.internal.vectors.SparseVector;
import org.flange.fields.Fields;
import org.flange.presentation.internal.grid.Points;
import org.flange.presentation.internal.indices.Orders;
import org.flange.presentation.internal.matrix.SparseMatrix;
import org.junit.jupiter.api.Test;

/**
 * Parts over GF(3) with one parameter. A degree is named by its place in the list 0, 0, 1, 2, 3, …
 */
class PartTest {
  private static final Arithmetic<Long> ARITHMETIC = Arithmetic.of(Fields.prime(3));
  private final Part.Setting<Long> setting =
      new Part.Setting<>(ARITHMETIC, new Points(1, new int[] {0, 0, 1, 2, 3, 4, 5}));

  private static SparseVector<Long> vector(Long... entries) {
    return ARITHMETIC.vector(List.of(entries));
  }

  private Part<Long> free(int... generators) {
    return new Part<>(setting, generators, new int[0], List.of(), true);
  }

  private Part<Long> bar(int birth, int death) {
    return Part.merge(List.of(free(birth)), death, List.of(vector(1L)), true);
  }

  @Test
  void aSpaceIsKeptUntilThePartAbsorbsOneThatIsAliveThere() {
    Part<Long> part = free(0, 1);
    Part.Space<Long> early = part.at(2);
    Part.Space<Long> late = part.at(4);
    part.forgetSpaces();
    assertThat(part.at(2)).isSameAs(early);
    Part<Long> merged = Part.merge(List.of(part, free(3)), 5, List.of(vector(1L, 0L, 1L)), true);
    Part.Space<Long> kept = merged.at(2);
    assertThat(kept).isSameAs(early);
    assertThat(kept.image(2).weight()).isZero();
    assertThat(merged.at(4).dimension()).isEqualTo(late.dimension() + 1);
    assertThat(merged.at(5).dimension()).isEqualTo(2);
    assertThat(free(0).at(2)).isSameAs(setting.line());
  }

  @Test
  void aLargePartForgetsItsSpacesOnceTheyFillTheBudget() {
    int count = 1 << 11;
    var wide = new Part.Setting<>(ARITHMETIC, new Points(1, Orders.identity(count + 2)));
    int[] generators = new int[count];
    Arrays.fill(generators, count + 1);
    generators[0] = 0;
    var part = new Part<Long>(wide, generators, new int[0], List.of(), true);
    Part.Space<Long> first = part.at(0);
    IntStream.range(0, count).forEach(part::at);
    part.forgetSpaces();
    assertThat(part.at(0)).isSameAs(first);
    part.at(count);
    part.forgetSpaces();
    assertThat(part.at(0)).isNotSameAs(first);
  }

  @Test
  void theKindDependsOnlyOnTheDegrees() {
    assertThat(bar(0, 5).kind()).isEqualTo(bar(1, 5).kind());
    assertThat(Stream.of(bar(0, 5), bar(2, 3), bar(2, 5), bar(3, 4), bar(0, 2), free(0), free(2)))
        .map(Part::kind)
        .doesNotHaveDuplicates();
  }

  /** A bar maps to another exactly if it starts and ends no earlier. */
  @Test
  void mapsBetweenBarsAreThoseOfTheDefinition() {
    for (List<Integer> ends :
        Lists.cartesianProduct(List.of(0, 2), List.of(4, 5), List.of(0, 2), List.of(4, 5))) {
      Part<Long> source = bar(ends.get(0), ends.get(1));
      Part<Long> target = bar(ends.get(2), ends.get(3));
      assertThat(PartMap.spanning(source, target, 3))
          .hasSize(ends.get(0) >= ends.get(2) && ends.get(1) >= ends.get(3) ? 1 : 0);
    }
  }

  /** The second generator is tied to the first, but the target is zero where it is born. */
  @Test
  void theEquationsOfAMapNameEachGeneratorOnce() {
    Part<Long> source =
        new Part<>(
            setting,
            new int[] {2, 3},
            new int[] {4, 5},
            List.of(vector(1L, 1L), vector(1L, 2L)),
            true);
    List<PartMap<Long>> maps = PartMap.spanning(source, bar(0, 5), 2);
    assertThat(maps).hasSize(1);
    assertThat(maps.get(0).from().toArray()).containsExactly(0, 1);
  }

  @Test
  void imagesMeetOnlyTheRelationsThatAreNotZeroInThePart() {
    var images = new RelationImages<>(free(0), 2, List.of(vector(0L), vector(2L)));
    assertThat(images.meets(List.of(0))).isFalse();
    assertThat(images.meets(List.of(0, 1))).isTrue();
    images.recombine(
        List.of(0, 1), new SparseMatrix<>(ARITHMETIC, 2, List.of(vector(0L, 1L), vector(1L, 0L))));
    assertThat(List.of(images.get(0), images.get(1)))
        .map(SparseMatrix::entries)
        .map(Object::toString)
        .containsExactly("{0=2}", "{}");
  }
}
