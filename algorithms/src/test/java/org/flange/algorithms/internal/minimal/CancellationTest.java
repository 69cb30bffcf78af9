package org.flange.algorithms.internal.minimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Longs;
import java.util.BitSet;
import java.util.stream.Stream;
import org.flange.algorithms.internal.sweep.FreeMap;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.fields.Fields;
import org.flange.presentation.internal.grid.Points;
import org.flange.presentation.internal.matrix.SparseMatrix;
import org.flange.presentation.internal.ranked.Cells;
import org.junit.jupiter.api.Test;

class CancellationTest {
  private static final Arithmetic<Long> ARITHMETIC = Arithmetic.of(Fields.prime(5));

  private static SparseMatrix<Long> columns(long[]... columns) {
    return new SparseMatrix<>(
        ARITHMETIC,
        columns[0].length,
        Stream.of(columns).map(column -> ARITHMETIC.vector(Longs.asList(column))).toList());
  }

  private static Points line(int... degrees) {
    return new Points(1, degrees);
  }

  @Test
  void aCellImpliesTheLastFaceOfItsOwnDegree() {
    Cells relations = Cells.of(line(1, 1, 0, 2));
    SparseMatrix<Long> boundary =
        columns(new long[] {1, 1, 1, 0}, new long[] {1, 0, 1, 0}, new long[] {0, 0, 1, 1});
    assertThat(Cancellation.implied(relations, Cells.of(line(1, 1, 3)), boundary).stream())
        .containsExactly(0, 1);
  }

  /** The first relation cancels a generator, the second repeats it, and the third is left. */
  @Test
  void relationsThatHaveBecomeZeroAreDropped() {
    Points generators = line(0, 1, 1);
    var map =
        new FreeMap<>(
            line(1, 1, 2),
            generators,
            columns(new long[] {1, 0, 1}, new long[] {2, 0, 2}, new long[] {0, 1, 1}));
    var cancellation = new Cancellation<>(map, Cells.of(generators), new BitSet());
    assertThat(cancellation.survivors).containsExactly(0, 1);
    assertThat(cancellation.relations().matrix().hasEntriesOf(columns(new long[] {4, 1}))).isTrue();

    var implied = new BitSet();
    implied.set(2);
    assertThat(new Cancellation<>(map, Cells.of(generators), implied).relations().source().size())
        .isZero();
  }

  @Test
  void aVectorOutsideTheSpanHasNoCoefficients() {
    var span = new FreeMap<>(line(1), line(0, 0), columns(new long[] {1, 2}));
    assertThat(
            Combinations.of(span, line(1), columns(new long[] {2, 4}))
                .coefficients()
                .hasEntriesOf(columns(new long[] {2})))
        .isTrue();
    assertThatThrownBy(
            () -> Combinations.of(span, line(0), columns(new long[] {2, 4})).coefficients())
        .hasMessageContaining("missing");
  }
}
