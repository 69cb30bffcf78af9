package org.flange.field.internal.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;

class ParallelTest {
  /** A helper that outlived the call would go on computing once the caller had cleared its flag. */
  @Test
  void anInterruptedCallEndsOnlyWhenItsHelpersHave() {
    Thread caller = Thread.currentThread();
    var started = new AtomicInteger();
    var ended = new AtomicInteger();

    IntConsumer task =
        unused -> {
          started.incrementAndGet();
          while (started.get() < 2) {
            Thread.onSpinWait();
          }
          if (Thread.currentThread().equals(caller)) {
            return;
          }
          while (caller.getState() != Thread.State.WAITING) {
            Thread.onSpinWait();
          }
          caller.interrupt();
          LockSupport.parkNanos(50_000_000);
          ended.incrementAndGet();
          throw new CancellationException();
        };
    try {
      assertThatThrownBy(
              () ->
                  Context.of(2, (stage, done, total) -> {})
                      .call(
                          () -> {
                            Parallel.forEach(2, task);
                            return true;
                          }))
          .isInstanceOf(CancellationException.class);
      assertThat(ended).hasValue(1);
    } finally {

      Thread.interrupted();
    }
  }
}
