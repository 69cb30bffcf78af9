package org.flange.benchmarks.comparison;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** The table that a comparison prints, and how thoroughly its rows are measured. */
record Report(boolean quick, Pattern filter) {
  static final String HEADING =
      "| work | 1 thread, s | 2 threads, s | peer | peer, s | ratio, 1 | ratio, 2 |\n|---|--:|--:|---|--:|--:|--:|";

  int runs() {
    return quick ? 2 : 3;
  }

  /** The quick list or the full one, without what the filter leaves out. */
  List<String> choose(List<String> few, List<String> all) {
    return (quick ? few : all).stream().filter(this::wants).toList();
  }

  /** A row without a peer. */
  void alone(String work, IntFunction<Timing> flange) {
    rows(work, flange, Map.of());
  }

  boolean wants(String work) {
    return filter.matcher(work).find();
  }

  /** A warm call, on a given number of threads. */
  IntFunction<Timing> call(Supplier<?> call) {
    return threads -> {
      System.gc();
      return Timing.ofCalls(runs(), quick ? 0.5 : 1.5, threads, call);
    };
  }

  /** Prints a row for each peer, or one without, and returns the time on two threads. */
  double rows(String work, IntFunction<Timing> flange, Map<String, Optional<Timing>> others) {
    Timing one = flange.apply(1);
    Timing two = flange.apply(2);
    checkArgument(one.answer().equals(two.answer()), "%s: the answer depends on the threads", work);
    String start = "| " + work + " | " + one + " | " + two + " | ";
    if (others.isEmpty()) {
      System.out.println(start + "| | | |");
    }
    new TreeMap<>(others)
        .forEach(
            (peer, timing) -> {
              timing.ifPresent(
                  other ->
                      checkArgument(
                          other.answer().equals(one.answer()),
                          "%s: %s answers %s, Flange %s",
                          work,
                          peer,
                          other.answer(),
                          one.answer()));
              System.out.println(
                  start
                      + peer
                      + timing
                          .map(
                              other ->
                                  String.format(
                                      Locale.ROOT,
                                      " | %s | %.1f | %.1f |",
                                      other,
                                      other.median() / one.median(),
                                      other.median() / two.median()))
                          .orElse(" | skipped | | |"));
            });
    return two.median();
  }
}
