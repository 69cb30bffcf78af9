package org.flange.algorithms;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.flange.field.internal.expressions.Text;
import org.flange.field.internal.running.Context;

/**
 * How library calls are run: on how many threads, and who hears of their progress. Immutable.
 *
 * <p>Calls made outside {@link #run} use every processor and report to nobody. Either way, results
 * do not depend on the threads, and interrupting the calling thread ends a call with a {@link
 * CancellationException}, leaving the interrupt set.
 */
public final class Computation {
  /** Hears how far a stage has come; called from any of the threads, but never from two at once. */
  @FunctionalInterface
  public interface ProgressListener {
    /** Reports that some of a stage's units of work are done. Stages may repeat and interleave. */
    void advanced(String stage, long done, long total);
  }

  private final int threads;
  private final ProgressListener listener;

  private Computation(int threads, ProgressListener listener) {
    this.threads = threads;
    this.listener = listener;
  }

  /** Returns the default settings. */
  public static Computation create() {
    return new Computation(Runtime.getRuntime().availableProcessors(), (stage, done, total) -> {});
  }

  /** Returns settings that use at most so many threads, the calling one included. */
  public Computation withThreads(int threads) {
    checkArgument(threads > 0, "the number of threads must be positive");
    return new Computation(
        Math.min(threads, 4 * Runtime.getRuntime().availableProcessors()), listener);
  }

  /** Returns settings that report to a listener. */
  public Computation withProgress(ProgressListener listener) {
    return new Computation(threads, listener);
  }

  /** Runs library calls on the current thread with these settings. */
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
