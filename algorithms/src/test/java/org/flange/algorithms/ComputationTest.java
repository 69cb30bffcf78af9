package org.flange.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.flange.field.Field;
import org.flange.fields.Fields;
import org.flange.presentation.MonomialMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComputationTest {
  private static <T> MonomialMatrix<T> manyBlocks(Field<T> field, int size) {
    var sampler = new Sampler<>(field, 3, 6, 1);
    return Stream.generate(() -> sampler.finite(size))
        .limit(80)
        .reduce(MonomialMatrix::directSum)
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "32003", "Q", "double"})
  void threadsChangeNothing(String field) {
    MonomialMatrix<?> m = manyBlocks(Fields.named(field), 40);
    IntFunction<MonomialMatrix<?>> run =
        threads ->
            Computation.create()
                .withThreads(threads)
                .run(() -> Flanges.minimize(Resolutions.kernel(m)))
                .value();
    assertThat(run.apply(1)).isEqualTo(run.apply(3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "32003", "Q"})
  void threadsChangeNoSummand(String field) {
    MonomialMatrix<?> m = manyBlocks(Fields.named(field), 6);
    IntFunction<MonomialMatrix<?>> run =
        threads ->
            Computation.create().withThreads(threads).run(() -> Decomposition.of(m).sum()).value();
    assertThat(run.apply(1)).isEqualTo(run.apply(3));
  }

  @Test
  void progressIsHeardAndAnInterruptStopsTheCall() {
    MonomialMatrix<Long> m = manyBlocks(Fields.prime(3), 40);
    Thread caller = Thread.currentThread();
    Computation impatient =
        Computation.create()
            .withThreads(2)
            .withProgress((stage, done, total) -> caller.interrupt());
    assertThatThrownBy(() -> impatient.run(() -> Resolutions.free(m)))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
