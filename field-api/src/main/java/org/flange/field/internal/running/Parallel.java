package org.flange.field.internal.running;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Independent tasks on the threads that the current computation allows. */
public final class Parallel {
  private Parallel() {}

  /**
   * The number of tasks into which to cut a pass over so many words. A small pass stays one task,
   * since it would be over before a thread had started.
   */
  public static int tasksFor(long words) {
    return words < 1 << 20 ? 1 : (int) (words >> 17);
  }

  /** The results in the order of the tasks, whichever thread ran them. */
  public static <R> List<R> map(int count, IntFunction<R> task) {
    List<R> results = new ArrayList<>(Collections.nCopies(count, null));
    forEach(count, i -> results.set(i, task.apply(i)));
    return results;
  }

  /** Runs a task for each stretch of a long range. The stretches do not depend on the threads. */
  public static void forRanges(int length, BiConsumer<Integer, Integer> task) {
    int count = 1 + (length >> 15);
    if (count == 1) {
      task.accept(0, length);
    } else {
      forEach(
          count,
          k ->
              task.accept(
                  (int) ((long) length * k / count), (int) ((long) length * (k + 1) / count)));
    }
  }

  /** Runs the tasks. If some fail, the failure of the earliest is thrown, as on one thread. */
  public static void forEach(int count, IntConsumer task) {
    Context context = Context.current();
    int threads = Math.min(context.threads(), count);
    var work = new Work(count, task, threads > 1 ? context.sequential() : context);
    List<Thread> helpers = new ArrayList<>();
    for (int t = 1; t < threads; t++) {
      var helper = new Thread(work, "flange-worker");
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    work.run();
    for (Thread helper : helpers) {
      try {
        helper.join();
      } catch (InterruptedException e) {
        // The helpers watch this flag, so it must stay set until they have stopped. While it is
        // set, this thread cannot sleep.
        Thread.currentThread().interrupt();
        while (helper.isAlive()) {
          Thread.onSpinWait();
        }
      }
    }
    if (work.failure instanceof Error error) {
      throw error;
    }
    if (work.failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private static final class Work implements Runnable {
    private final AtomicInteger next = new AtomicInteger();
    private final IntConsumer task;
    private final Context context;
    private volatile int end;
    private @Nullable Throwable failure;

    Work(int count, IntConsumer task, Context context) {
      this.end = count;
      this.task = task;
      this.context = context;
    }

    @Override
    public void run() {
      context.call(this::drain);
    }

    private Work drain() {
      for (int i = next.getAndIncrement(); i < end; i = next.getAndIncrement()) {
        try {
          context.checkInterrupt();
          task.accept(i);
        } catch (RuntimeException | Error e) {
          fail(i, e);
        }
      }
      return this;
    }

    private synchronized void fail(int index, Throwable cause) {
      if (index < end) {
        end = index;
        failure = cause;
      }
    }
  }
}
