package org.flange.fields;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.flange.field.internal.running.Context;
import org.flange.field.internal.vectors.Accumulator;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.field.internal.vectors.SparseVector;
import org.flange.field.internal.vectors.Vector;
import org.flange.field.testing.Eliminations;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The form of a vector changes no answer, so only these tests notice if full vectors stop being
 * dense, or if empty slots start to cost memory.
 */
class DenseFormsTest {
  private static <T> SparseVector<T> ones(Arithmetic<T> arithmetic, int weight, int lead) {
    return arithmetic.vector(
        IntStream.rangeClosed(lead - weight + 1, lead).toArray(), k -> arithmetic.field().one());
  }

  /** The second column is the number of slots that may be spent on one entry. */
  @ParameterizedTest
  @CsvSource({"GF(2), 32", "GF(7), 8", "GF(2147483647), 8", "GF(9), 4"})
  void aVectorIsDenseIfItIsLongAndFullEnough(String name, int slots) {
    Arithmetic<Object> arithmetic = Arithmetic.of(Fields.dynamic(name));
    for (int weight : new int[] {15, 16, 40}) {
      for (int lead : new int[] {weight - 1, slots * weight - 1, slots * weight}) {
        SparseVector<Object> vector = ones(arithmetic, weight, lead);
        Accumulator<Object> sum = arithmetic.accumulator(lead + 1);
        sum.add(vector);
        for (Vector<Object> form : List.of(arithmetic.pack(vector), sum.take(Accumulator.ALL))) {
          assertThat(form instanceof SparseVector).isEqualTo(weight < 16 || lead == slots * weight);
          assertThat(Eliminations.entries(form)).isEqualTo(Eliminations.entries(vector));
        }
      }
    }
  }

  /** A dense pivot is spared the pass that would drop the entries which are not needed. */
  @ParameterizedTest
  @ValueSource(strings = {"GF(2)", "GF(7)", "GF(9)"})
  void aPivotStaysDenseUnlessItsEntriesHaveCancelled(String name) {
    Arithmetic<Object> arithmetic = Arithmetic.of(Fields.dynamic(name));
    Vector<Object> full = arithmetic.pack(ones(arithmetic, 200, 199));
    Accumulator<Object> sum = arithmetic.accumulator(200);
    sum.add(full);
    assertThat(sum.takePivot(i -> i >= 198).weight()).isEqualTo(200);
    assertThat(sum.lead()).isEqualTo(-1);

    sum.add(full);
    sum.add(arithmetic.scale(arithmetic.field().of(-1), ones(arithmetic, 197, 196)));
    assertThat(sum.takePivot(i -> i >= 198).sparse().indices()).containsExactly(198, 199);

    sum.add(ones(arithmetic, 200, 199));
    assertThat(sum.takePivot(i -> i >= 198).sparse().indices()).containsExactly(198, 199);
  }

  @ParameterizedTest
  @ValueSource(strings = {"GF(2)", "GF(4)", "GF(7)", "GF(9)"})
  void aDenseBlockReportsItsProgressFromZero(String name) {
    Arithmetic<Object> arithmetic = Arithmetic.of(Fields.dynamic(name));
    List<SparseVector<Object>> block =
        IntStream.range(0, 130).mapToObj(j -> ones(arithmetic, j + 1, j)).toList();
    List<Double> shares = new ArrayList<>();
    Context.of(1, (stage, done, total) -> shares.add((double) done / total))
        .call(() -> arithmetic.reduceBlock(block, 130));
    assertThat(shares).hasSizeGreaterThan(2).startsWith(0.0).isSorted().allMatch(x -> x < 1);
  }
}
