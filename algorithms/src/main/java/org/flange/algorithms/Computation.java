package org.flange.algorithms;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.flange.field.internal.expressions.Text;
import org.flange.field.internal.running.Context;

/**
 * Settings for running library calls: the number of threads, and a listener for progress. Instances
 * are immutable.
 *
 * <p>The settings apply to the calls that are made inside {@link #run}. Calls made outside it use
 * every processor and report no progress. In both cases the results do not depend on the number of
 * threads. Interrupting the calling thread ends a call with a {@link CancellationException} and
 * leaves the thread's interrupt flag set.
 *
 * @since 1.0.0
 */
public final class Computation {
  /**
   * Receives reports on how far a stage of a computation has come. A listener may be called from
   * any of the computation's threads, but never from two at once.
   *
   * @since 1.0.0
   */
  @FunctionalInterface
  public interface ProgressListener {
    /**
     * Reports the progress of one stage. A stage may occur several times, and the reports of
     * different stages may interleave.
     *
     * @param stage a short name for the stage
     * @param done the number of units of work that are finished
     * @param total the number of units of work in the stage
     */
    void advanced(String stage, long done, long total);
  }

  private final int threads;
  private final ProgressListener listener;

  private Computation(int threads, ProgressListener listener) {
    this.threads = threads;
    this.listener = listener;
  }

  /** {@return the default settings, which use every processor and report no progress} */
  public static Computation create() {
    return new Computation(Runtime.getRuntime().availableProcessors(), (stage, done, total) -> {});
  }

  /**
   * Limits the number of threads. A number above four times the number of processors is lowered to
   * that bound.
   *
   * @param threads the greatest number of threads to use, the calling thread included
   * @return a copy of these settings with that limit
   * @throws IllegalArgumentException if the number is not positive
   */
  public Computation withThreads(int threads) {
    checkArgument(threads > 0, "the number of threads must be positive");
    return new Computation(
        Math.min(threads, 4 * Runtime.getRuntime().availableProcessors()), listener);
  }

  /**
   * Sets the listener for progress, in place of any earlier listener.
   *
   * @param listener the listener that receives the reports
   * @return a copy of these settings with that listener
   */
  public Computation withProgress(ProgressListener listener) {
    return new Computation(threads, listener);
  }

  /**
   * Runs library calls on the current thread with these settings. An exception from the calls is
   * passed on to the caller.
   *
   * @param calls the code that makes the calls and returns their result
   * @param <R> the type of the result
   * @return the result, together with a measure of how safe its floating-point decisions were
   */
  public <R> Outcome<R> run(Supplier<R> calls) {
    Context context = Context.of(threads, listener::advanced);
    R value = context.call(calls);
    return new Outcome<>(value, context.margin(), context.noise());
  }

  @Override
  public String toString() {
    return "a computation on up to " + Text.count(threads, "thread");
  }
}
