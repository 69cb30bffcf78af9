package org.flange.field.testing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.flange.field.LimitExceededException;
import org.flange.field.internal.running.Context;
import org.flange.field.internal.running.Limit;
import org.flange.field.internal.running.Route;
import org.flange.field.internal.running.RouteLog;
import org.flange.field.internal.running.Steps;

/** What a computation does besides giving its answer. None of it depends on the machine. */
public final class Observed {
  private Observed() {}

  /** The steps that some work counts against a limit, up to a last batch of each search. */
  public static long steps(Limit limit, Runnable work) {
    return Context.of(1, (stage, done, total) -> {})
        .call(
            () ->
                Steps.together(
                    limit,
                    () -> {
                      work.run();
                      return limit.maximum() - allowance(new Steps(limit));
                    }));
  }

  private static long allowance(Steps steps) {
    long allowed = 0;
    for (long bit = 1L << 40; bit > 0; bit >>= 1) {
      allowed += allows(steps, allowed + bit) ? bit : 0;
    }
    return allowed;
  }

  private static boolean allows(Steps steps, long more) {
    try {
      steps.expect(BigInteger.valueOf(more));
      return true;
    } catch (LimitExceededException e) {
      return false;
    }
  }

  /** The reports of one stage, each as in "3/10". */
  public static List<String> progress(String wanted, Runnable work) {
    List<String> reports = new ArrayList<>();
    Context.Listener listener =
        (stage, done, total) -> {
          if (stage.equals(wanted)) {
            reports.add(done + "/" + total);
          }
        };
    Context.of(1, listener).call(returning(work));
    return reports;
  }

  public static Set<Route> routes(Runnable work) {
    RouteLog log = RouteLog.create();
    log.call(returning(work));
    return log.uses().keySet();
  }

  private static Supplier<Boolean> returning(Runnable work) {
    return () -> {
      work.run();
      return true;
    };
  }

  public static void assertCancellable(Runnable work) {
    interrupted(() -> assertThatThrownBy(work::run).isInstanceOf(CancellationException.class));
  }

  /** A pending interrupt shows that the refusal comes before any work. */
  public static void assertRefusedAtOnce(Limit limit, Runnable work) {
    interrupted(() -> assertRefused(limit, work));
  }

  private static void interrupted(Runnable check) {
    Thread.currentThread().interrupt();
    try {
      check.run();
    } finally {
      Thread.interrupted();
    }
  }

  public static void assertRefused(Limit limit, Runnable work) {
    assertThatThrownBy(work::run).hasMessageStartingWith(limit.exceeded().getMessage());
  }
}
