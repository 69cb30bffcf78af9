package org.flange.field.internal.running;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Which routes a computation is forced to take or to avoid, and which it has taken. */
public final class RouteLog {
  /** The use of one route: how often it ran, its largest input, and its time on all threads. */
  public record Use(long calls, Shape largest, long nanoseconds) {
    Use plus(Use other) {
      boolean larger =
          other.largest.columns() + other.largest.rows() > largest.columns() + largest.rows();
      return new Use(
          calls + other.calls, larger ? other.largest : largest, nanoseconds + other.nanoseconds);
    }
  }

  /** It records nothing. */
  static final RouteLog SILENT = new RouteLog(Map.of(), false);

  private final Map<Route, Boolean> forced;
  private final boolean recording;
  private final Map<Route, Use> uses = new LinkedHashMap<>();

  private RouteLog(Map<Route, Boolean> forced, boolean recording) {
    this.forced = forced;
    this.recording = recording;
  }

  /** A log that leaves the choice of the routes as it is. */
  public static RouteLog create() {
    return forcing(Map.of());
  }

  /** A log that switches these routes on or off, wherever they apply. */
  public static RouteLog forcing(Map<? extends Route, Boolean> choices) {
    return new RouteLog(Map.copyOf(choices), true);
  }

  /** Runs library calls under this log. */
  public <R> R call(Supplier<R> work) {
    return Context.current().with(this).call(work);
  }

  @Nullable Boolean forced(Route route) {
    return forced.get(route);
  }

  <R> R record(Route route, Shape shape, Supplier<R> work) {
    if (!recording) {
      return work.get();
    }
    long start = System.nanoTime();
    R value = work.get();
    var use =
        new Use(
            1,
            new Shape(shape.columns(), shape.rows(), shape.entries()),
            System.nanoTime() - start);
    synchronized (uses) {
      uses.merge(route, use, Use::plus);
    }
    return value;
  }

  /** The routes that have run, in the order in which each first ended. */
  public Map<Route, Use> uses() {
    synchronized (uses) {
      return new LinkedHashMap<>(uses);
    }
  }
}
