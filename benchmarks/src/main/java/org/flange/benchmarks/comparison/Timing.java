package org.flange.benchmarks.comparison;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import com.google.common.math.Quantiles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.flange.algorithms.Computation;

/** The times of repeated runs, in seconds, and the answer that they all gave. */
record Timing(List<Double> seconds, String answer) {
  /** Times calls in this JVM, after a warm-up of about the given length. */
  static Timing ofCalls(int runs, double warmUp, int threads, Supplier<?> call) {
    Computation computation = Computation.create().withThreads(threads);
    for (long start = System.nanoTime(); System.nanoTime() - start < warmUp * 1e9; ) {
      computation.run(call);
    }
    return of(runs, () -> String.valueOf(computation.run(call).value()));
  }

  static Timing of(int runs, Supplier<String> run) {
    List<Double> seconds = new ArrayList<>();
    Set<String> answers = new HashSet<>();
    for (int k = 0; k < runs; k++) {
      long start = System.nanoTime();
      answers.add(run.get());
      seconds.add((System.nanoTime() - start) / 1e9);
    }
    checkArgument(answers.size() == 1, "the runs gave different answers");
    return new Timing(seconds, answers.iterator().next());
  }

  /** Reads lines of an answer and a time, as the peers' drivers print them. */
  static Timing parse(String output) {
    List<List<String>> lines =
        output.lines().map(line -> Splitter.on(' ').splitToList(line.strip())).toList();
    return new Timing(
        lines.stream().map(line -> Double.parseDouble(line.get(1))).toList(), lines.get(0).get(0));
  }

  double median() {
    return Quantiles.median().compute(seconds);
  }

  /** The median, and half the range as a share of it. */
  @Override
  public String toString() {
    String median = new BigDecimal(median(), new MathContext(3)).toPlainString();
    return seconds.size() == 1
        ? median
        : median
            + " ±"
            + Math.round(50 * (Collections.max(seconds) - Collections.min(seconds)) / median())
            + "%";
  }

  Timing map(UnaryOperator<String> part) {
    return new Timing(seconds, part.apply(answer));
  }
}
